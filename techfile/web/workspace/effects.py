"""Says what a change did to the results: a category that rose, a check that fails, a row that is open again."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.phrases import some_of
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import CHECKS
from techfile.domain.model.decisions.state import act_key
from techfile.domain.model.decisions.wording import ROLE_LABELS
from techfile.domain.model.item_results import ItemTable
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, tr_count
from techfile.reports.wording.item_text import fact_cells
from techfile.reports.wording.tones import keyword_tone

_MOST_NAMED, _NONE = 4, "–"
_WORST_FIRST = ("bad", "warning", "fair", "good")


class Effect(NamedTuple):
    text: str
    tone: str
    step: str  # of the workspace, where it can be seen


def effects_between(old: Assessment, new: Assessment) -> list[Effect]:
    earlier = {table.topic: table for table in old.tables}
    found = [e for table in new.tables if table.topic in earlier for e in _of_items(earlier[table.topic], table)]
    if old.machinery and new.machinery:
        found += (e._replace(step="product") for e in _of_items(old.machinery, new.machinery, tr("Machinery law")))
    found += _of_calcs(old.calcs, new.calcs)
    if old.register and new.register:
        found += _of_register(old.register, new.register)
        found += _of_judgements(old.register, new.register)
    found += _of_documents(old, new)
    found += _of_answers(old, new)
    return sorted(found, key=lambda effect: _WORST_FIRST.index(effect.tone))


def _rows_by_id(table: ItemTable) -> dict[tuple[str, int], int]:
    """The chambers of one vessel share an id, and are told apart by their order."""
    seen: dict[str, int] = {}
    rows = {}
    for row, name in enumerate(table.listing.ids):
        seen[name] = seen.get(name, 0) + 1
        rows[name, seen[name]] = row
    return rows


def _of_items(old: ItemTable, new: ItemTable, title: str = "") -> Iterator[Effect]:
    """Items to which the same happened share a sentence."""
    before, step = _rows_by_id(old), f"items.{new.topic}"
    pairs = [(key[0], before[key], row) for key, row in _rows_by_id(new).items() if key in before]
    for name in (name for name in new.results if name in old.columns and name in new.columns):
        fact, was, now = new.facts[name], fact_cells(old, name), fact_cells(new, name)
        moves: dict[tuple[str, str], list[str]] = {}
        for item, one, other in pairs:
            if was[one] != now[other]:
                moves.setdefault((was[one] or _NONE, now[other] or _NONE), []).append(item)
        order = [fact.words(value) for value in fact.values] if not title else []
        for (first, second), items in moves.items():
            places = {"items": title or some_of(items, _MOST_NAMED), "label": fact.label, "old": first, "new": second}
            if second == _NONE:
                yield Effect(tr("{items}: there is no {label} now. It was {old}.", **places), "fair", step)
            elif first not in order or second not in order:
                yield Effect(tr("{items}: the {label} is now {new}. It was {old}.", **places), "fair", step)
            elif order.index(second) > order.index(first):
                yield Effect(tr("{items}: the {label} rose from {old} to {new}.", **places), "warning", step)
            else:
                yield Effect(tr("{items}: the {label} fell from {old} to {new}.", **places), "fair", step)
    verdicts: dict[tuple[str, str], list[str]] = {}
    for item, one, other in pairs:
        if old.conclusions[one][:2] != new.conclusions[other][:2]:
            verdicts.setdefault((new.conclusions[other].word, new.verdicts[other]), []).append(item)
    for (word, verdict), items in verdicts.items():
        text = tr("{items}: now {verdict}.", items=title or some_of(items, _MOST_NAMED), verdict=verdict)
        yield Effect(text, keyword_tone(word) or "fair", step)


def _of_calcs(old: Sequence[Calculation], new: Sequence[Calculation]) -> Iterator[Effect]:
    before, moved = {calc.id: calc for calc in old}, []
    for calc in (calc for calc in new if calc.id in before):
        was, word = before[calc.id], calc.conclusion.word
        if was.conclusion.word != word:
            places = {"calc": calc.title or calc.id, "old": keyword_label(was.conclusion.word), "new": calc.verdict}
            yield Effect(tr("{calc}: now {new}. It was: {old}.", **places), keyword_tone(word) or "fair", "calcs")
        elif any(isinstance(value, float) and was.facts.get(name) != value for name, value in calc.facts.items()):
            moved.append(calc.id)
    if moved:
        text = tr("New figures and the same verdict: {calcs}.", calcs=some_of(moved, _MOST_NAMED))
        yield Effect(text, "fair", "calcs")


def _of_register(old: Register, new: Register) -> Iterator[Effect]:
    before, now = {risk.id: risk for risk in old.rows}, {risk.id for risk in new.rows}
    pairs = [(before[risk.id], risk) for risk in new.rows if risk.id in before]
    reopened = [
        risk.id
        for was, risk in pairs
        if was.standing in ("closed", "implement") and risk.standing not in ("closed", "implement")
    ]
    rank = new.scale.rank if old.scale.id == new.scale.id else lambda _: 0
    higher = [risk.id for was, risk in pairs if rank(risk.initial.level) > rank(was.initial.level)]
    added, gone = [risk.id for risk in new.rows if risk.id not in before], [name for name in before if name not in now]
    if rows := some_of(reopened, _MOST_NAMED) if reopened else "":
        text = tr_count(
            "{count} accepted row is open again: {rows}.",
            "{count} accepted rows are open again: {rows}.",
            len(reopened),
            rows=rows,
        )
        yield Effect(text, "bad", "risks")
    if rows := some_of(higher, _MOST_NAMED) if higher else "":
        text = tr_count("{count} risk is higher: {rows}.", "{count} risks are higher: {rows}.", len(higher), rows=rows)
        yield Effect(text, "warning", "risks")
    if rows := some_of(added, _MOST_NAMED) if added else "":
        text = tr_count("{count} new hazard: {rows}.", "{count} new hazards: {rows}.", len(added), rows=rows)
        yield Effect(text, "warning", "risks")
    if rows := some_of(gone, _MOST_NAMED) if gone else "":
        text = tr_count("{count} hazard is gone: {rows}.", "{count} hazards are gone: {rows}.", len(gone), rows=rows)
        yield Effect(text, "fair", "risks")


def _of_judgements(old: Register, new: Register) -> Iterator[Effect]:
    before = {risk.id: risk.standing for risk in old.rows}
    moved = [risk for risk in new.rows if before.get(risk.id, risk.standing) != risk.standing]
    if ids := [risk.id for risk in moved if risk.standing == "closed"]:
        yield Effect(tr("Closed: {rows}.", rows=some_of(ids, _MOST_NAMED)), "good", "risks")
    if ids := [risk.id for risk in moved if risk.standing == "implement"]:
        yield Effect(tr("Accepted, and still to implement: {rows}.", rows=some_of(ids, _MOST_NAMED)), "good", "risks")


def _of_answers(old: Assessment, new: Assessment) -> Iterator[Effect]:
    """What a person had closed or signed, and a change has opened again."""
    before = _to_review(old)
    for step, names in _to_review(new).items():
        if reopened := [name for name in names if name not in before[step]]:
            yield Effect(tr("To be looked at again: {names}.", names=some_of(reopened, _MOST_NAMED)), "bad", step)


def _to_review(assessment: Assessment) -> dict[str, list[str]]:
    """By step. A long list has many checks, so they are looked for only once somebody has closed one."""
    decisions, register, papers = assessment.decisions, assessment.register, assessment.papers
    checks = decisions.checks if decisions and decisions.record.entries(CHECKS) else ()
    answers = {
        "checks": [(f"{each.owner} {each.title}", each.decision) for each in checks if each.key != act_key(each.rule)],
        "requirements": [(duty.id, duty.decision) for duty in (register.duties if register else ())],
        "standards": [(act.act, act.decision) for act in (papers.other_acts if papers else ())],
        "documents": [(document.title, document.decision) for document in assessment.documents],
    }
    found = {step: [name for name, decision in own if decision and decision.review] for step, own in answers.items()}
    signed = decisions.sign_offs if decisions else ()
    return found | {"sign-off": [f"{tr(ROLE_LABELS[each.role])} {each.by}" for each in signed if each.review]}


def _of_documents(old: Assessment, new: Assessment) -> Iterator[Effect]:
    def needed(assessment: Assessment) -> dict[str, str]:
        return {
            document.id: document.title
            for document in assessment.documents
            if not all(requirement.missing for requirement in document.requirements)
        }

    before, now = needed(old), needed(new)
    if added := [title for name, title in now.items() if name not in before]:
        yield Effect(tr("Now required: {documents}.", documents=some_of(added, _MOST_NAMED)), "warning", "documents")
    listed = {document.id for document in new.documents}
    if gone := [title for name, title in before.items() if name not in listed]:
        yield Effect(tr("No longer required: {documents}.", documents=some_of(gone, _MOST_NAMED)), "fair", "documents")
