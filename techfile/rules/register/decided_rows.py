"""Applies the record of decisions to the register as it is generated now.

A decision on a row keeps the facts that it was given for. While they are other than today's, the row has a note under
Review and is open. Such notes are worked out afresh on each run, and so are never stored.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from techfile.domain.language.phrases import listed
from techfile.domain.model.decisions.draft import Context, Draft
from techfile.domain.model.decisions.merge import row_ids_used, unused_id
from techfile.domain.model.decisions.record import (
    COLUMNS,
    IS_OWN,
    NOTE,
    ORIGINS,
    OWN,
    REVIEW,
    ROWS,
    Entry,
    Record,
    Texts,
    own_heading,
    short_digest,
)
from techfile.domain.model.decisions.wording import conflict_sentence
from techfile.domain.model.project import StatedRisk
from techfile.domain.model.register.any_language import english_cells
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import BOOKKEEPING, STAGES, STATUSES, Risk
from techfile.domain.translation import ENGLISH, tr

FACTS, ITEMS, WAITS_FOR, RATING, STATED, MEASURES = "facts", "items", "waits_for", "rating", "stated", "measures"
_MEASURES = ("design", "safeguard", "information", "safety_function")
_MOST_ITEMS_NAMED = 10
_VERDICT = ("status", "accepted_by")
_JOINT = "; "


def row_context(register: Register, risk: Risk, stated: StatedRisk | None) -> Context:
    """What a generated row rests on. It is the same in every language."""
    cells = register.cells(risk) | english_cells(risk)
    said = dict(stated.texts) if stated else {}
    for stage, factors in stated.factors.items() if stated else ():
        said |= {register.factor_keys(stage)[name]: text for name, text in factors.items()}
    judged = {key: text for key, text in said.items() if key not in BOOKKEEPING}
    ratings = (", ".join(filter(None, getattr(risk, stage).factors.values())) for stage in STAGES)
    items = sorted(risk.items)
    facts = {
        FACTS: joined_facts(risk.triggered_by),
        ITEMS: _JOINT.join(items) if len(items) <= _MOST_ITEMS_NAMED else short_digest(items),
        WAITS_FOR: _JOINT.join(sorted(risk.missing)),
        RATING: _JOINT.join([register.scale.id, *filter(None, ratings)]),
        STATED: short_digest(judged) if judged else "",
        MEASURES: f"{ENGLISH.language} {short_digest([cells[key].split() for key in _MEASURES])}",
    }
    return Context({name: text for name, text in facts.items() if text}, said)


def joined_facts(facts: Iterable[str]) -> str:
    return _JOINT.join(sorted(facts))


def settle_rows(draft: Draft, register: Register, contexts: Mapping[str, Context]) -> None:
    """Gives today's facts to decisions that have none, such as an acceptance in the project file."""
    for risk in register.rows:
        entry = draft.record.entry(ROWS, risk.id)
        if IS_OWN in entry.fields:  # the rules have raised a row with its ID since
            name = unused_id(risk.id, {*row_ids_used(draft.record), *contexts})
            draft.remove(ROWS, risk.id)
            draft.put(ROWS, name, entry)
        elif not entry.fields and not risk.accepted_by.strip():
            if entry.given_for:
                draft.give_for(ROWS, risk.id, {})
        elif not entry.given_for:
            draft.give_for(ROWS, risk.id, contexts[risk.id].facts)


class DecidedRows:
    """The register with the record's decisions."""

    def __init__(self, generated: Register, record: Record, contexts: Mapping[str, Context], day: str) -> None:
        self._generated, self._record, self._day = generated, record, day
        self._keys = list(generated.cells(Risk("")))
        self._conflicts: dict[str, list[str]] = {}
        for conflict in (each for each in record.conflicts if each.section == ROWS):
            self._conflicts.setdefault(conflict.key, []).append(conflict_sentence(conflict, generated))
        self.contexts = dict(contexts)  # with each row's notes
        self.reopened: list[str] = []
        self.register = self._register()

    def _register(self) -> Register:
        rows, retired = list(map(self._decided, self._generated.rows)), []
        raised = {risk.id for risk in rows}
        for name, entry in sorted(self._record.entries(ROWS).items(), key=lambda each: (len(each[0]), each[0])):
            if name in raised or not entry.fields:
                continue
            proposed = Risk(name, status=self._generated.words["status.proposed"])
            if IS_OWN in entry.fields:
                rows.append(self._decided(replace(proposed, made_in="workbook")))
            else:
                facts = tuple(filter(None, entry.given_for.get(FACTS, "").split(_JOINT)))
                retired.append(self._decided(replace(proposed, retired=self._day, triggered_by=facts)))
        used = (key for risk in (*rows, *retired) for key in risk.own_cells)
        columns = {key: own_heading(key) for key in (*self._record.entries(COLUMNS), *used) if key.startswith(OWN)}
        reasons = self._record.values(ORIGINS, "reason")
        return replace(self._generated, rows=rows, retired=retired, own_columns=columns, reasons=reasons)

    def _decided(self, risk: Risk) -> Risk:
        entry, context = self._record.entry(ROWS, risk.id), self.contexts.get(risk.id, Context())
        if not (entry.fields or entry.given_for or risk.id in self._conflicts):
            return risk
        changes = {key: text for key, text in entry.fields.items() if key in self._keys}
        if changes.get("status") in STATUSES:
            changes["status"] = self._generated.words[f"status.{changes['status']}"]
        notes = list(self._changes(entry.given_for, context.facts)) if _is_judged(risk, entry) else []
        if notes:
            self.reopened.append(risk.id)
        notes += self._conflicts.get(risk.id, ())
        self.contexts[risk.id] = context._replace(notes=tuple(notes))
        changes[REVIEW] = "\n".join(filter(None, [changes.get(REVIEW, ""), *notes]))
        own_cells = {key: text for key, text in sorted(entry.fields.items()) if key.startswith(OWN)}
        return replace(self._generated.edited(risk, changes), own_cells=own_cells)

    def _changes(self, then: Texts, now: Texts) -> Iterator[str]:
        """A sentence for each thing that is not as it was when the row was decided on."""
        if not (then and now):
            return
        words = self._generated.words
        changed = {name for name in {*then, *now} if then.get(name) != now.get(name)}
        if FACTS in changed:
            before, after = (texts.get(FACTS, "").split(_JOINT) for texts in (then, now))
            was, new = listed(f for f in before if f not in after), listed(f for f in after if f not in before)
            yield words["review.facts"].format(was=was or "–", now=new or "–")
        elif changed & {ITEMS, WAITS_FOR}:
            yield words["review.items"]
        if RATING in changed and RATING in then:
            if then[RATING].split(_JOINT)[0] != self._generated.scale.id:
                yield words["review.method"]
            else:
                was, new = (texts[RATING].partition(_JOINT)[2] or "–" for texts in (then, now))
                yield tr("The proposed rating changed. Before: {was}. Now: {now}.", was=was, now=new)
        if STATED in changed:
            yield tr("What the project file says of this row changed.")
        elif MEASURES in changed:
            yield tr("The proposals for this row changed. Read its rating and its measures again.")


def _is_judged(risk: Risk, entry: Entry) -> bool:
    """Whether somebody has judged the row, and not only remarked on it."""
    judged = (key for key in entry.fields if not key.startswith((OWN, NOTE)))
    return bool(risk.accepted_by.strip()) or any(key not in BOOKKEEPING or key in _VERDICT for key in judged)
