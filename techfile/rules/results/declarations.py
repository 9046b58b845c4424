"""Drafts declarations. Each is a collect table whose rows are its lines, with the words in their `why`."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from techfile.domain.facts.truth import Rows
from techfile.domain.model.declarations import Declaration, blank, bracketed
from techfile.domain.phrases import and_more, listed, natural_order
from techfile.domain.translation import tr
from techfile.rules.forms.table import Collect
from techfile.rules.results.records import Record, collectors, records
from techfile.rules.ruleset import Evaluation, RuleSet

DECLARATIONS = "declarations"
_LABEL, _NAMES_ITEMS = "declaration.label", "declaration.names_items"
_OBJECTION, _INSTEAD_OF = "declaration.objection", "declaration.instead_of"
_MOST_OBJECTED = 12  # items named in an objection. A line names them all.


class DraftDeclarations(NamedTuple):
    declarations: list[Declaration]
    withheld: list[str]  # why one that a reader may look for is not there


def declaration_rules(rules: RuleSet) -> list[Collect]:
    return collectors(rules, DECLARATIONS, [_LABEL])


def declarations(evaluation: Evaluation, ids: Sequence[str]) -> DraftDeclarations:
    """Drafts each declaration that applies, or may apply.

    `ids` names the item in each row of the evaluation. A row that stands for the whole product has no name.
    """
    drafted, notes = {}, []
    for rule in declaration_rules(evaluation.rules):
        found = list(records(evaluation, [rule]))
        notes += [record for record in found if record.text(_INSTEAD_OF)]
        if own := [record for record in found if not record.text(_INSTEAD_OF)]:
            drafted[rule.id] = _declaration(rule, own, ids)
    withheld = [_words(record, ids) for record in notes if record.text(_INSTEAD_OF) not in drafted]
    return DraftDeclarations(list(drafted.values()), withheld)


def _declaration(rule: Collect, found: Sequence[Record], ids: Sequence[str]) -> Declaration:
    gate = rule.gate.test(found[0].scope)
    lines, objections = [], []
    for record in found:
        if record.fields.get(_OBJECTION):
            texts = _variants(record, np.flatnonzero(record.truth.true), ids, _MOST_OBJECTED)
            objections += [bracketed(text) for text in texts]
        else:
            lines.append((record.text(_LABEL), _words(record, ids)))
    missing = [] if gate.true.any() else sorted(gate.needs)
    return Declaration(rule.id, rule.title, rule.source, lines, missing, objections)


def _words(record: Record, ids: Sequence[str]) -> str:
    """A line that differs from item to item is given in each variant. One that only may belong says so."""
    own = record.rule.rows[record.index].condition.test(record.scope)
    sure, doubtful = (np.flatnonzero(record.truth.possible & mask) for mask in (own.true, own.unknown))
    names_items = record.fields.get(_NAMES_ITEMS)
    lines = list(_variants(record, sure, ids))
    if len(doubtful) and (names_items or not lines):
        needed = listed(sorted(name for name, waiting in own.needs.items() if waiting[doubtful].any()))
        mark = blank(tr("only if it applies, which depends on {inputs}", inputs=needed))
        lines += [f"{mark} {line}" for line in _variants(record, doubtful, ids)]
    return "\n".join(lines)


def _variants(record: Record, rows: Rows, ids: Sequence[str], most: int | None = None) -> Iterator[str]:
    """Gives each wording that a line has in these rows, in an order that does not depend on that of the items."""
    by_text: dict[str, set[str]] = {}
    for alike in _alike(record, rows):
        names = by_text.setdefault(_filled(record, int(alike[0])), set())
        if record.fields.get(_NAMES_ITEMS):
            names.update(ids[row] for row in alike.tolist() if ids[row])
    for text, names in sorted(by_text.items()):
        named = sorted(names, key=natural_order)[:most]
        yield f"{and_more(named, len(names) - len(named))}: {text}" if names else text


def _alike(record: Record, rows: Rows) -> list[Rows]:
    """The rows in groups that fill the line with the same values, since a long list has few such groups."""
    if not len(rows):
        return []
    varying = []
    for name in record.rule.rows[record.index].why.reads:
        column = record.scope[name]
        for cells in (np.nan_to_num(column.data, nan=np.inf)[rows], column.unknown[rows]):
            if (cells != cells[0]).any():
                varying.append(cells)
    if not varying:
        return [rows]
    order = np.lexsort(varying)
    differs_from_next = np.any([cells[order][1:] != cells[order][:-1] for cells in varying], axis=0)
    return np.split(rows[order], np.flatnonzero(differs_from_next) + 1)


def _filled(record: Record, row: int) -> str:
    template, scope = record.rule.rows[record.index].why, record.scope
    lacking = (name for name in template.reads if scope[name].unknown[row] or scope[name].value(row) == "")
    return template.fill(scope, row, {name: blank(template.facts[name].label) for name in lacking})
