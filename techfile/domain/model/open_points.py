"""Lists all that stands between an assessment and a signature. Every output shows this one list."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from techfile.domain.keywords import keyword_label
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.declarations import Declaration
from techfile.domain.model.documents import Document
from techfile.domain.model.findings import CLAIM_RULE, FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.register.risks import Register
from techfile.domain.phrases import listed, some_of
from techfile.domain.translation import tr, tr_count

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
_MOST_DESCRIBED = 50  # items with one finding. More of them share a point, which gives their number.
_MOST_NAMED = 6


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
        return f"{self.subject}: {keyword_label(_VERDICTS[self.kind])}" if self.kind in _VERDICTS else self.subject


def open_points(
    *,
    tables: Sequence[ItemTable],
    calcs: Sequence[Calculation],
    machinery: ItemTable | None,
    engine_difference: str | None,
    declarations: Sequence[Declaration],
    register: Register | None,
    documents: Sequence[Document],
) -> list[OpenPoint]:
    """The open points of these parts of an assessment, worst first."""
    points = [point for table in tables for point in _of_items(table)]
    points += [point for calc in calcs for point in _of_calculation(calc)]
    points += _of_claims(calcs)
    if machinery:
        points += _of_items(machinery, tr("Machinery law"))
    if engine_difference is not None:
        points.append(OpenPoint("engines_differ", tr("The engines differ"), engine_difference))
    for declaration in declarations:
        for objection in declaration.objections:
            points.append(OpenPoint("objection", tr("Declaration"), objection, (declaration.id,)))
    if register:
        points += _of_register(register)
    points += _of_missing_documents(documents)
    points += _of_unknown_documents(documents)
    return sorted(points, key=lambda point: _KINDS.index(point.kind))


def _of_items(table: ItemTable, subject: str = "") -> Iterator[OpenPoint]:
    for column in table.findings:
        if column.verdict == "fail":
            yield from _of_finding(table, column, "invalid" if column.status == "invalid" else "failure", subject)
        elif column.verdict == "unknown" and not column.optional:
            yield from _of_finding(table, column, "incomplete", subject)
    yield from _not_assessed(table, subject)


def _of_finding(table: ItemTable, column: FindingColumn, kind: Kind, subject: str) -> Iterator[OpenPoint]:
    """Items whose findings have the same text share a point."""
    rows = np.flatnonzero(column.rows).tolist()
    rules = (column.rule,) if column.rule else ()
    if len(rows) > _MOST_DESCRIBED:
        ids = tuple(dict.fromkeys(table.ids_of(column.rows)))
        text = tr("The first is {item}: {finding}", item=ids[0], finding=column.describe(rows[0]).text)
        yield OpenPoint(kind, tr_count("{count:,} item", "{count:,} items", len(rows)), text, ids, rules)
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
        text = _not_assessed_text([column.title for column in columns])
        rules = tuple(column.rule for column in columns)
        yield OpenPoint("not_assessed", subject or some_of(ids, _MOST_NAMED), text, ids, rules)


def _not_assessed_text(titles: Sequence[str]) -> str:
    return tr_count(
        "{count:,} check not assessed: {titles}.",
        "{count:,} checks not assessed: {titles}.",
        len(titles),
        titles="; ".join(titles),
    )


def _of_calculation(calc: Calculation) -> Iterator[OpenPoint]:
    findings = [finding for finding in calc.findings if finding.rule != CLAIM_RULE]
    kind: Kind = "invalid" if calc.status == "invalid" else "failure"
    for finding in findings:
        if finding.verdict == "fail":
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
        text = tr("Correct or remove the claimed values that flatter the design: {claims}.", claims=named)
        subject = tr_count("{count:,} claim on the unsafe side", "{count:,} claims on the unsafe side", len(unsafe))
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
        needed = dict.fromkeys(name for risk in doubtful for name in risk.missing)
        text = tr("Give {inputs}.", inputs=listed(needed))
        subject = tr_count("{count:,} hazard to confirm", "{count:,} hazards to confirm", len(doubtful))
        yield OpenPoint("risks", subject, text, tuple(risk.id for risk in doubtful))


def _of_missing_documents(documents: Sequence[Document]) -> Iterator[OpenPoint]:
    wanted = [document for document in documents if document.status in ("missing", "required")]
    if wanted:
        subject = tr_count("{count:,} document to provide", "{count:,} documents to provide", len(wanted))
        titles = "; ".join(map(_title_of_missing, wanted))
        yield OpenPoint("documents_missing", subject, f"{titles}.", tuple(document.id for document in wanted))


def _title_of_missing(document: Document) -> str:
    if document.file_absent:
        return tr("{title} (there is no file {file})", title=document.title, file=document.reference)
    return document.title


def _of_unknown_documents(documents: Sequence[Document]) -> Iterator[OpenPoint]:
    unsure = [document for document in documents if document.status == "unknown"]
    if unsure:
        requirements = [requirement for document in unsure for requirement in document.requirements]
        needed = dict.fromkeys(name for requirement in requirements for name in requirement.missing)
        titles = "; ".join(document.title for document in unsure)
        text = tr("Give {inputs}. That decides on: {titles}.", inputs=listed(needed), titles=titles)
        subject = tr_count(
            "{count:,} document that may be required", "{count:,} documents that may be required", len(unsure)
        )
        yield OpenPoint("documents_unknown", subject, text, tuple(document.id for document in unsure))
