"""All that stands between an assessment and a signature, as the one list that every output shows."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, get_args

import numpy as np

from techfile.domain.model.calculation import Calculation
from techfile.domain.model.findings import CLAIM_RULE, FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.register.risks import Register
from techfile.domain.phrases import counted, listed, some_of

if TYPE_CHECKING:
    from techfile.domain.model.assessment import Assessment, Document

# Worst first.
Kind = Literal[
    "engines_differ",
    "failure",
    "invalid",
    "objection",
    "incomplete",
    "not_assessed",
    "claim",
    "risks",
    "origins",
    "limits",
    "requirements",
    "documents_missing",
    "documents_unknown",
]
_KINDS: tuple[Kind, ...] = get_args(Kind)
_FAILURES = ("engines_differ", "failure", "invalid", "objection")
_VERDICTS = {"failure": "fail", "invalid": "invalid", "incomplete": "incomplete"}
_MOST_TOLD_APART = 50  # items with one fault. More of them share a point, which gives their number.
_MOST_NAMED = 6
_LAW = "Machinery law"


@dataclass(frozen=True)
class OpenPoint:
    kind: Kind
    subject: str
    text: str
    ids: tuple[str, ...] = ()  # of all the items, calculations, rows or documents that it is about
    rules: tuple[str, ...] = ()  # the checks that it is about

    @property
    def is_failure(self) -> bool:
        return self.kind in _FAILURES

    @property
    def heading(self) -> str:
        """The subject, with the verdict where the text does not give it."""
        return f"{self.subject}: {_VERDICTS[self.kind]}" if self.kind in _VERDICTS else self.subject


def open_points(assessment: "Assessment") -> list[OpenPoint]:
    points = [point for table in assessment.tables for point in _of_items(table)]
    points += [point for calc in assessment.calcs for point in _of_calculation(calc)]
    points += _of_claims(assessment.calcs)
    if assessment.machinery:
        points += _of_items(assessment.machinery, _LAW)
    if assessment.cross_check and not assessment.cross_check.agree:
        points.append(OpenPoint("engines_differ", "The engines differ", assessment.cross_check.text))
    for declaration in assessment.declarations:
        points += [OpenPoint("objection", "Declaration", text, (declaration.id,)) for text in declaration.objections]
    if assessment.register:
        points += _of_register(assessment.register)
    points += _of_documents(assessment.documents)
    return sorted(points, key=lambda point: _KINDS.index(point.kind))


def _of_items(table: ItemTable, subject: str = "") -> Iterator[OpenPoint]:
    for column in table.findings:
        if column.verdict == "fail":
            yield from _of_finding(table, column, "invalid" if column.status == "invalid" else "failure", subject)
        elif column.verdict == "unknown" and not column.optional:
            yield from _of_finding(table, column, "incomplete", subject)
    yield from _not_assessed(table, subject)


def _of_finding(table: ItemTable, column: FindingColumn, kind: Kind, subject: str) -> Iterator[OpenPoint]:
    """Items that are told the same share a point."""
    rows, rules = np.flatnonzero(column.rows).tolist(), (column.rule,) if column.rule else ()
    if len(rows) > _MOST_TOLD_APART:
        ids = tuple(dict.fromkeys(table.ids_of(column.rows)))
        text = f"The first is {ids[0]}: {column.describe(rows[0]).text}"
        yield OpenPoint(kind, counted(len(rows), "item"), text, ids, rules)
        return
    by_text: dict[str, dict[str, None]] = {}
    for row in rows:
        by_text.setdefault(column.describe(row).text, {})[table.listing.ids[row]] = None
    for text, names in by_text.items():
        named = ", ".join(names) if kind in _FAILURES else some_of(list(names), _MOST_NAMED)
        yield OpenPoint(kind, subject or named, text, tuple(names), rules)


def _not_assessed(table: ItemTable, subject: str) -> Iterator[OpenPoint]:
    """The checks that the same items lack share a point."""
    by_items: dict[bytes, list[FindingColumn]] = {}
    for column in table.findings:
        if column.optional:
            by_items.setdefault(np.packbits(column.rows).tobytes(), []).append(column)
    for columns in by_items.values():
        ids = tuple(dict.fromkeys(table.ids_of(columns[0].rows)))
        text, rules = _not_assessed_text([each.title for each in columns]), tuple(each.rule for each in columns)
        yield OpenPoint("not_assessed", subject or some_of(ids, _MOST_NAMED), text, ids, rules)


def _not_assessed_text(titles: Sequence[str]) -> str:
    return f"{counted(len(titles), 'check')} not assessed: {'; '.join(titles)}."


def _of_calculation(calc: Calculation) -> Iterator[OpenPoint]:
    findings = [finding for finding in calc.findings if finding.rule != CLAIM_RULE]
    kind: Kind = "invalid" if calc.status == "invalid" else "failure"
    for finding in (finding for finding in findings if finding.verdict == "fail"):
        yield OpenPoint(kind, calc.id, finding.text, (calc.id,), (finding.rule,))
    if unknown := [finding for finding in findings if finding.verdict == "unknown"]:
        rules = tuple(finding.rule for finding in unknown)
        if calc.status == "incomplete":
            yield OpenPoint("incomplete", calc.id, " ".join(f.text for f in unknown), (calc.id,), rules)
        else:
            text = _not_assessed_text([finding.title or finding.text.removesuffix(".") for finding in unknown])
            yield OpenPoint("not_assessed", calc.id, text, (calc.id,), rules)


def _of_claims(calcs: Sequence[Calculation]) -> Iterator[OpenPoint]:
    unsafe = [(calc.id, claim.fact.label) for calc in calcs for claim in calc.claims if claim.unsafe]
    if unsafe:
        named = "; ".join(f"{name} ({label})" for name, label in unsafe)
        text = f"Correct or remove the claimed values that flatter the design: {named}."
        subject = f"{counted(len(unsafe), 'claim')} on the unsafe side"
        yield OpenPoint("claim", subject, text, tuple(dict.fromkeys(name for name, _ in unsafe)))


def _of_register(register: Register) -> Iterator[OpenPoint]:
    words = register.words
    found: list[tuple[Kind, str, str, list[str]]] = [
        ("risks", "sheet.register", "rows", [risk.id for risk in register.actions]),
        ("origins", "sheet.coverage", "origins", [f"{c.group}/{c.origin}" for c in register.open_origins]),
        ("limits", "summary.limits", "limits", [key for key, text in register.limits.items() if not text]),
        ("requirements", "sheet.requirements", "requirements", [duty.id for duty in register.unanswered_duties]),
    ]
    for kind, subject, key, ids in found:
        if ids:
            text = f"{words[f'open.{key}'].format(count=len(ids))} {words[f'to_do.{key}']}"
            yield OpenPoint(kind, words[subject], text, tuple(ids))
    # A row that only may apply is open above. This says which inputs would settle it.
    if doubtful := [risk for risk in register.live if risk.missing]:
        text = f"Give {listed(dict.fromkeys(name for risk in doubtful for name in risk.missing))}."
        subject = f"{counted(len(doubtful), 'hazard')} to confirm"
        yield OpenPoint("risks", subject, text, tuple(risk.id for risk in doubtful))


def _of_documents(documents: Sequence["Document"]) -> Iterator[OpenPoint]:
    if wanted := [document for document in documents if document.status in ("missing", "required")]:
        titles = (f"{d.title} (there is no file {d.reference})" if d.file_absent else d.title for d in wanted)
        subject = f"{counted(len(wanted), 'document')} to provide"
        yield OpenPoint("documents_missing", subject, f"{'; '.join(titles)}.", tuple(d.id for d in wanted))
    if unsure := [document for document in documents if document.status == "unknown"]:
        needed = listed(dict.fromkeys(n for document in unsure for each in document.requirements for n in each.missing))
        text = f"Give {needed}. That decides on: {'; '.join(document.title for document in unsure)}."
        subject = f"{counted(len(unsure), 'document')} that may be required"
        yield OpenPoint("documents_unknown", subject, text, tuple(document.id for document in unsure))
