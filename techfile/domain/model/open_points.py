"""Lists all that stands between an assessment and a signature. Every output shows this one list."""

from collections.abc import Iterator, Sequence
from typing import Literal, get_args

import numpy as np

from techfile.domain.errors import quoted
from techfile.domain.frozen import frozen
from techfile.domain.language.citations import cited
from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.own_language import keeps_its_language
from techfile.domain.language.phrases import listed, some_of
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions import record
from techfile.domain.model.decisions.state import CALCS, Decisions, act_key, check_key, unlisted_key
from techfile.domain.model.decisions.wording import ROLE_LABELS, conflict_sentence
from techfile.domain.model.findings import CLAIM_RULE, Finding, FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.own_texts import OwnTexts
from techfile.domain.model.paperwork.declarations import Declaration
from techfile.domain.model.paperwork.documents import Document
from techfile.domain.model.paperwork.papers import Papers
from techfile.domain.model.register.proofs import FAILED, UNSETTLED
from techfile.domain.model.register.register import Register
from techfile.domain.model.subject import Unlisted
from techfile.domain.translation import tr, tr_count

# Worst first.
Kind = Literal[
    "engines_differ",
    "failure",
    "invalid",
    "objection",
    "conflict",
    "incomplete",
    "not_assessed",
    "claim",
    "risks",
    "origins",
    "limits",
    "requirements",
    "standards",
    "other_acts",
    "documents_missing",
    "documents_unknown",
    "translations",
    "sign_off",
]
_KINDS: tuple[Kind, ...] = get_args(Kind)
_FAILURES = ("engines_differ", "failure", "invalid", "objection")
_VERDICTS = {"failure": "fail", "invalid": "invalid", "incomplete": "incomplete"}
_MOST_DESCRIBED = 50  # items with one finding. More of them share a point, which gives their number.
_MOST_NAMED = 6
_PRODUCT = "product"


@frozen
class Target:
    """What to edit so as to close a point: a place in the project file, an entry of the decisions, or either."""

    section: str = ""  # of the project file: a subject's id, calcs, product, parts, limits or documents
    keys: tuple[str, ...] = ()  # the ids of what is meant there
    inputs: tuple[str, ...] = ()  # to give or to look at
    decisions: str = ""  # the section of the record. A failure has none.
    decision_keys: tuple[str, ...] = ()


@keeps_its_language
@frozen
class OpenPoint:
    kind: Kind
    subject: str
    text: str
    ids: tuple[str, ...] = ()  # of all the items, calculations, rows or documents that it is about
    rules: tuple[str, ...] = ()  # the checks that it is about
    target: Target = Target()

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
    decisions: Decisions | None = None,
    papers: Papers | None = None,
    unlisted: Sequence[Unlisted] = (),
    own_texts: OwnTexts | None = None,
) -> list[OpenPoint]:
    """The open points of these parts of an assessment, worst first."""
    points = [point for table in tables for point in _of_items(table)]
    points += [point for calc in calcs for point in _of_calculation(calc)]
    points += _of_claims(calcs)
    if machinery:
        points += _of_items(machinery, tr("Machinery law"))
    points += _of_unlisted(unlisted, decisions)
    if engine_difference is not None:
        points.append(OpenPoint("engines_differ", tr("The engines differ"), engine_difference))
    for declaration in declarations:
        for objection in declaration.objections:
            points.append(OpenPoint("objection", tr("Declaration"), objection, (declaration.id,), (), Target(_PRODUCT)))
    if register:
        points += [*_of_register(register), *_of_proofs(register)]
    if papers:
        points += _of_papers(papers)
    points += _of_missing_documents(documents)
    points += _of_unknown_documents(documents)
    if decisions:
        points += _of_decisions(decisions, register)
    if own_texts:
        points += _of_own_texts(own_texts)
    return sorted(points, key=lambda point: _KINDS.index(point.kind))


def _of_items(table: ItemTable, subject: str = "") -> Iterator[OpenPoint]:
    for column in table.findings:
        if column.verdict == "fail":
            yield from _of_finding(table, column, "invalid" if column.status == "invalid" else "failure", subject)
        elif column.is_open and not column.optional:
            yield from _of_finding(table, column, "incomplete", subject)
    yield from _not_assessed(table, subject)


def _of_finding(table: ItemTable, column: FindingColumn, kind: Kind, subject: str) -> Iterator[OpenPoint]:
    """Items whose findings have the same text share a point."""
    rows = np.flatnonzero(column.rows).tolist()
    rules = (column.rule,) if column.rule else ()

    def target(rows: Sequence[int]) -> Target:
        return _item_target(table, [column], rows, is_the_product=bool(subject))

    if len(rows) > _MOST_DESCRIBED:
        ids = tuple(dict.fromkeys(table.ids_of(column.rows)))
        text = tr("The first is {item}: {finding}", item=ids[0], finding=column.describe(rows[0]).text)
        yield OpenPoint(kind, tr_count("{count:,} item", "{count:,} items", len(rows)), text, ids, rules, target(rows))
        return
    by_text: dict[str, list[int]] = {}
    for row in rows:
        by_text.setdefault(column.describe(row).text, []).append(row)
    for text, alike in by_text.items():
        names = dict.fromkeys(table.listing.ids[row] for row in alike)
        named = ", ".join(names) if kind in _FAILURES else some_of(list(names), _MOST_NAMED)
        yield OpenPoint(kind, subject or named, text, tuple(names), rules, target(alike))


def _item_target(
    table: ItemTable, columns: Sequence[FindingColumn], rows: Sequence[int], is_the_product: bool
) -> Target:
    ids = tuple(dict.fromkeys(table.listing.ids[row] for row in rows))
    inputs = dict.fromkeys(name for column in columns for name in column.about(rows[0]))
    checks = tuple(check_key(table.topic, name, c.rule) for name in ids for c in columns if c.can_be_closed)
    section, keys = (_PRODUCT, ()) if is_the_product else (table.topic, ids)
    return Target(section, keys, tuple(inputs), record.CHECKS if checks else "", checks)


def _calc_target(calc: Calculation, findings: Sequence[Finding]) -> Target:
    checks = tuple(check_key(CALCS, calc.id, finding.rule) for finding in findings if finding.can_be_closed)
    return Target(CALCS, (calc.id,), tuple(calc.missing), record.CHECKS if checks else "", checks)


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
        target = _item_target(table, columns, np.flatnonzero(columns[0].rows).tolist(), is_the_product=bool(subject))
        yield OpenPoint("not_assessed", subject or some_of(ids, _MOST_NAMED), text, ids, rules, target)


def _not_assessed_text(titles: Sequence[str]) -> str:
    return tr_count(
        "{count:,} check not assessed: {titles}.",
        "{count:,} checks not assessed: {titles}.",
        len(titles),
        titles="; ".join(titles),
    )


def _of_unlisted(unlisted: Sequence[Unlisted], decisions: Decisions | None) -> Iterator[OpenPoint]:
    checks = decisions.checks if unlisted and decisions else ()
    closed = {check.key for check in checks if check.decision and check.decision.holds}
    for each in unlisted:
        if (key := unlisted_key(each.subject.id)) not in closed:
            yield OpenPoint("not_assessed", each.title, each.text, target=Target("", (), (), record.CHECKS, (key,)))


def _of_calculation(calc: Calculation) -> Iterator[OpenPoint]:
    findings = [finding for finding in calc.findings if finding.rule != CLAIM_RULE]
    kind: Kind = "invalid" if calc.status == "invalid" else "failure"
    for finding in findings:
        if finding.verdict == "fail":
            yield OpenPoint(kind, calc.id, finding.text, (calc.id,), (finding.rule,), Target(CALCS, (calc.id,)))
    if unknown := [finding for finding in findings if finding.is_open]:
        rules, target = tuple(finding.rule for finding in unknown), _calc_target(calc, unknown)
        if calc.status == "incomplete":
            yield OpenPoint("incomplete", calc.id, " ".join(f.text for f in unknown), (calc.id,), rules, target)
        else:
            text = _not_assessed_text([finding.title or finding.text.removesuffix(".") for finding in unknown])
            yield OpenPoint("not_assessed", calc.id, text, (calc.id,), rules, target)


def _of_claims(calcs: Sequence[Calculation]) -> Iterator[OpenPoint]:
    unsafe = [(calc.id, claim.fact.label) for calc in calcs for claim in calc.claims if claim.unsafe]
    if unsafe:
        named = "; ".join(f"{name} ({label})" for name, label in unsafe)
        text = tr("Correct or remove the claimed values that flatter the design: {claims}.", claims=named)
        subject = tr_count("{count:,} claim on the unsafe side", "{count:,} claims on the unsafe side", len(unsafe))
        ids = tuple(dict.fromkeys(name for name, _ in unsafe))
        yield OpenPoint("claim", subject, text, ids, target=Target(CALCS, ids, ("claimed",)))


def _of_register(register: Register) -> Iterator[OpenPoint]:
    words = register.words
    found: list[tuple[Kind, str, str, list[str]]] = [
        ("risks", "sheet.register", "rows", [risk.id for risk in register.actions]),
        ("origins", "sheet.coverage", "origins", [f"{c.group}/{c.origin}" for c in register.open_origins]),
        ("limits", "summary.limits", "limits", register.open_limits),
        ("requirements", "sheet.requirements", "requirements", [duty.id for duty in register.unanswered_duties]),
    ]
    for kind, subject, key, ids in found:
        if ids:
            text = f"{words[f'open.{key}'].format(count=len(ids))} {words[f'to_do.{key}']}"
            in_the_project = (key, tuple(ids)) if key == record.LIMITS else ("", ())
            yield OpenPoint(kind, words[subject], text, tuple(ids), target=Target(*in_the_project, (), key, tuple(ids)))
    # A row that only may apply is open above. This says which inputs would settle it.
    if doubtful := [risk for risk in register.live if risk.missing]:
        needed = dict.fromkeys(name for risk in doubtful for name in risk.missing)
        text = tr("Give {inputs}.", inputs=listed(needed))
        subject = tr_count("{count:,} hazard to confirm", "{count:,} hazards to confirm", len(doubtful))
        rows = tuple(risk.id for risk in doubtful)
        parts = tuple(dict.fromkeys(name.rpartition("/")[0] for name in rows))
        yield OpenPoint("risks", subject, text, rows, target=Target("parts", parts, tuple(needed), record.ROWS, rows))
    if questions := register.open_questions:
        subject = tr_count("{count:,} question to answer", "{count:,} questions to answer", len(questions))
        asked, parts = tuple(each.id for each in questions), tuple(dict.fromkeys(each.part for each in questions))
        target = Target("parts", parts, ("features", "without"), record.ANSWERS, asked)
        yield OpenPoint("risks", subject, words["to_do.questions"], asked, target=target)


def _of_proofs(register: Register) -> Iterator[OpenPoint]:
    for risk in register.with_proof(*FAILED, *UNSETTLED):
        name = register.calculation_id(risk.calculation)
        is_the_calculation = risk.proof in (*FAILED, "incomplete")
        target = (
            Target(CALCS, (name,)) if is_the_calculation else Target(decisions=record.ROWS, decision_keys=(risk.id,))
        )
        kind: Kind = "failure" if risk.proof in FAILED else "incomplete"
        yield OpenPoint(kind, risk.id, register.on_proof(risk), (risk.id,), target=target)


def _of_papers(papers: Papers) -> Iterator[OpenPoint]:
    if papers.procedure_doubt:
        target = Target(_PRODUCT, inputs=("fully_harmonised", "standards"))
        yield OpenPoint("incomplete", tr("Harmonised standards"), papers.procedure_doubt, target=target)
    if doubtful := [each for each in papers.standards if each.is_open]:
        text = tr(
            "{standards} Name a listed edition, or move it to other_specifications.",
            standards=" ".join(dict.fromkeys(f"{each.reference}: {each.remark}" for each in doubtful)),
        )
        ids = tuple(dict.fromkeys(each.reference for each in doubtful))
        subject = tr_count("{count:,} standard to check", "{count:,} standards to check", len(ids))
        yield OpenPoint(
            "standards", subject, text, ids, target=Target(_PRODUCT, inputs=("standards", "other_specifications"))
        )
    if acts := [each for each in papers.other_acts if each.is_open]:
        text = tr(
            "Not assessed: {acts}. Close each on the sheet Checks to close. Or name each that the product meets under "
            "other_legislation, and list under acts_ruled_out the id of any that does not apply ({ids}).",
            acts="; ".join(f"{cited(each.act)} ({each.status_words})" for each in acts),
            ids=", ".join(each.id for each in acts),
        )
        text = " ".join([text, *(f"{cited(each.act)}: {each.reopened}" for each in acts if each.reopened)])
        subject = tr_count("{count:,} other Union act", "{count:,} other Union acts", len(acts))
        keys = tuple(act_key(each.id) for each in acts)
        target = Target(_PRODUCT, (), ("other_legislation", "acts_ruled_out"), record.CHECKS, keys)
        yield OpenPoint("other_acts", subject, text, tuple(each.id for each in acts), target=target)


def _of_missing_documents(documents: Sequence[Document]) -> Iterator[OpenPoint]:
    wanted = [document for document in documents if document.status in ("missing", "required")]
    if wanted:
        subject = tr_count("{count:,} document to provide", "{count:,} documents to provide", len(wanted))
        titles = "; ".join(map(_title_of_missing, wanted))
        ids = tuple(document.id for document in wanted)
        target = Target(record.DOCUMENTS, ids, (), record.DOCUMENTS, ids)
        yield OpenPoint("documents_missing", subject, f"{titles}.", ids, target=target)


def _title_of_missing(document: Document) -> str:
    if document.file_absent:
        return tr("{title} (there is no file {file})", title=document.title, file=document.reference)
    return document.title


def _of_unknown_documents(documents: Sequence[Document]) -> Iterator[OpenPoint]:
    unsure = [document for document in documents if document.inputs_to_give]
    if unsure:
        needed = dict.fromkeys(name for document in unsure for name in document.inputs_to_give)
        titles = "; ".join(document.title for document in unsure)
        text = tr("Give {inputs}. That decides on: {titles}.", inputs=listed(needed), titles=titles)
        subject = tr_count(
            "{count:,} document that may be required", "{count:,} documents that may be required", len(unsure)
        )
        ids = tuple(document.id for document in unsure)
        target = Target(record.DOCUMENTS, ids, tuple(needed), record.DOCUMENTS, ids)
        yield OpenPoint("documents_unknown", subject, text, ids, target=target)


def _of_own_texts(own: OwnTexts) -> Iterator[OpenPoint]:
    """The law asks for the instructions and the declaration in their reader's language."""
    if texts := [text for text in own.lacking if text.is_for_readers]:
        subject = tr_count("{count:,} text to translate", "{count:,} texts to translate", len(texts))
        text = tr(
            "{remedy} These reach the instructions or the declaration: {places}.",
            remedy=own.remedy,
            places=own.named(texts, _MOST_DESCRIBED),
        )
        target = Target(decisions=record.TRANSLATIONS, decision_keys=tuple(each.key for each in texts))
        yield OpenPoint("translations", subject, text, tuple(each.places[0].id for each in texts), target=target)


def _of_decisions(decisions: Decisions, register: Register | None) -> Iterator[OpenPoint]:
    for conflict in decisions.conflicts:
        text = f"{conflict_sentence(conflict, register)} {tr('Choose one on the sheet Conflicts.')}"
        target = Target(decisions=record.CONFLICTS, decision_keys=(conflict.id,))
        yield OpenPoint("conflict", conflict.key, text, (conflict.key,), target=target)
    for signed in (each for each in decisions.sign_offs if each.review):
        text = tr("{reason} The name {name} does not stand for it now.", reason=signed.review, name=quoted(signed.by))
        target = Target(decisions=record.SIGN_OFF, decision_keys=(signed.role,))
        yield OpenPoint("sign_off", tr(ROLE_LABELS[signed.role]), text, (signed.role,), target=target)
