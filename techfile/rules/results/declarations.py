"""Drafts declarations. Each is a collect table whose rows are its lines, with the words in their `why`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from techfile.domain.facts.truth import Rows
from techfile.domain.language.citations import cited
from techfile.domain.language.phrases import and_more, capitalised, listed, natural_order
from techfile.domain.model.paperwork.declarations import Declaration, blank, bracketed
from techfile.domain.translation import tr
from techfile.rules.forms.table import Collect
from techfile.rules.language.templates import Template
from techfile.rules.results.records import Record, collectors, records
from techfile.rules.ruleset import Evaluation, RuleSet

DECLARATIONS = "declarations"
_LABEL, _NAMES_ITEMS = "declaration.label", "declaration.names_items"
_OBJECTION, _INSTEAD_OF = "declaration.objection", "declaration.instead_of"
_JOINS, _FRAME, _HOLDS_ACTS = "declaration.joins", "declaration.frame", "declaration.holds_acts"
_MOST_OBJECTED = 12  # items named in an objection. A line names them all.


class DraftDeclarations(NamedTuple):
    declarations: list[Declaration]  # one for each act
    withheld: list[str]  # why one that a reader may look for is not there
    to_sign: list[Declaration]  # the same, with those of several acts joined into one


def declaration_rules(rules: RuleSet) -> list[Collect]:
    return collectors(rules, DECLARATIONS, [_LABEL])


def declarations(evaluation: Evaluation, ids: Sequence[str], texts: Mapping[str, str]) -> DraftDeclarations:
    """Drafts each declaration that applies, or may apply.

    `ids` names the item in each row of the evaluation. A row that stands for the whole product has no name. `texts`
    take the place of the facts that they name.
    """
    own_records: dict[str, list[Record]] = {}
    notes, frame = [], []
    for record in records(evaluation, declaration_rules(evaluation.rules)):
        if record.text(_INSTEAD_OF):
            notes.append(record)
        elif record.fields.get(_FRAME):
            frame.append(record)
        else:
            own_records.setdefault(record.rule.id, []).append(record)
    drafted = {name: _declaration(own, ids, texts) for name, own in own_records.items()}
    withheld = [_words(record, ids, texts) for record in notes if record.text(_INSTEAD_OF) not in drafted]
    joining = {name: own for name, own in own_records.items() if own[0].text(_JOINS)}
    if not frame or len(joining) <= 1:
        return DraftDeclarations(list(drafted.values()), withheld, list(drafted.values()))
    single = _joined(frame, list(joining.values()), ids, texts)
    each_act = [replace(each, part_of=single.id) if name in joining else each for name, each in drafted.items()]
    return DraftDeclarations(each_act, withheld, [single, *(each for each in each_act if not each.part_of)])


def filled_words(record: Record, ids: Sequence[str]) -> str:
    """The words of any record, in each variant that its items give them, with a blank for an unknown fact."""
    lines = filter(None, _variants(record, np.flatnonzero(record.truth.possible), ids, {}))
    return "\n".join(sorted(lines, key=_id_order))  # by the item that each starts with


def _declaration(found: Sequence[Record], ids: Sequence[str], texts: Mapping[str, str]) -> Declaration:
    rule = found[0].rule
    gate = rule.gate.test(found[0].scope)
    lines, objections = [], []
    for record in found:
        if record.fields.get(_OBJECTION):
            objected = _variants(record, np.flatnonzero(record.truth.true), ids, texts, _MOST_OBJECTED)
            objections += [bracketed(text) for text in objected]
        else:
            lines.append((record.text(_LABEL), _words(record, ids, texts)))
    missing = [] if gate.true.any() else sorted(gate.needs)
    return Declaration(rule.id, rule.title, rule.source, lines, missing, objections)


def _joined(
    frame: Sequence[Record], acts: Sequence[Sequence[Record]], ids: Sequence[str], texts: Mapping[str, str]
) -> Declaration:
    """One declaration for several acts: what they share once, and under each act's name what is its own."""
    shared = {_template(record).parts for record in frame}
    own_lines: list[tuple[str, str]] = []
    objections: list[str] = []
    for found in acts:
        own = _declaration([record for record in found if _template(record).parts not in shared] or found, ids, texts)
        objections += own.objections
        act = capitalised(cited(found[0].text(_JOINS)))
        if own.missing:
            own_lines.append((act, _only_if(found[0], own.missing)))
        for label, text in own.lines:
            own_lines.append((tr("{act}: {line}", act=act, line=label), text))
    lines = []
    for record in frame:
        lines += own_lines if record.fields.get(_HOLDS_ACTS) else [(record.text(_LABEL), _words(record, ids, texts))]
    rule = frame[0].rule
    return Declaration(rule.id, rule.title, rule.source, lines, [], objections)


def _template(record: Record) -> Template:
    return record.rule.rows[record.index].why


def _only_if(record: Record, inputs: Sequence[str]) -> str:
    facts = record.rule.context.facts
    labels = (f"'{facts[name].label}'" if name in facts else name for name in inputs)
    return blank(tr("only if it applies, which depends on {inputs}", inputs=listed(labels)))


def _words(record: Record, ids: Sequence[str], texts: Mapping[str, str]) -> str:
    """A line that differs from item to item is given in each variant. One that only may belong says so."""
    own = record.rule.rows[record.index].condition.test(record.scope)
    sure, doubtful = (np.flatnonzero(record.truth.possible & mask) for mask in (own.true, own.unknown))
    names_items = record.fields.get(_NAMES_ITEMS)
    lines = list(_variants(record, sure, ids, texts))
    if len(doubtful) and (names_items or not lines):
        mark = _only_if(record, sorted(name for name, waiting in own.needs.items() if waiting[doubtful].any()))
        lines += [f"{mark} {line}" for line in _variants(record, doubtful, ids, texts)]
    return "\n".join(lines)


def _variants(
    record: Record, rows: Rows, ids: Sequence[str], texts: Mapping[str, str], most: int | None = None
) -> Iterator[str]:
    """Gives each wording that a line has in these rows, in an order that does not depend on that of the items."""
    by_text: dict[str, set[str]] = {}
    for alike in _alike(record, rows):
        names = by_text.setdefault(_filled(record, int(alike[0]), texts), set())
        if record.fields.get(_NAMES_ITEMS):
            names.update(ids[row] for row in alike.tolist() if ids[row])
    for text, names in sorted(by_text.items()):
        named = sorted(names, key=_id_order)[:most]
        yield f"{and_more(named, len(names) - len(named))}: {text}" if named and text else text


def _id_order(name: str) -> tuple[tuple[str, str], str]:
    return natural_order(name.casefold()), name


def _alike(record: Record, rows: Rows) -> list[Rows]:
    """The rows in groups that fill the line with the same values, since a long list has few such groups."""
    if not len(rows):
        return []
    varying = []
    for name in _template(record).reads:
        column = record.scope[name]
        for cells in (np.nan_to_num(column.data, nan=np.inf)[rows], column.unknown[rows]):
            if (cells != cells[0]).any():
                varying.append(cells)
    if not varying:
        return [rows]
    order = np.lexsort(varying)
    differs_from_next = np.any([cells[order][1:] != cells[order][:-1] for cells in varying], axis=0)
    return np.split(rows[order], np.flatnonzero(differs_from_next) + 1)


def _filled(record: Record, row: int, texts: Mapping[str, str]) -> str:
    template, scope = _template(record), record.scope
    lacking = (name for name in template.reads if scope[name].unknown[row] or scope[name].value(row) == "")
    return template.fill(scope, row, {name: blank(template.facts[name].label) for name in lacking} | dict(texts))
