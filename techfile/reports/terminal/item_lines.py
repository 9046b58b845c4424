"""Prints a table of items on a terminal: their results, their findings, and how each was assessed."""

import numpy as np

from techfile.domain.language.phrases import capitalised, some_of
from techfile.domain.model.conclusions import CheckCounts
from techfile.domain.model.findings import WORST_FIRST
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr, tr_count
from techfile.reports.terminal.calculation_lines import print_not_assessed
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.item_text import fact_lines, main_columns, main_facts
from techfile.reports.wording.not_assessed import check_titles, lines_by_group
from techfile.reports.wording.summaries import item_tally, result_tallies
from techfile.reports.wording.tones import toned_keyword

_MOST_ROWS = 60  # a longer list is summed up
_MOST_FINDINGS = 20  # of such a list
_MOST_VIEWS = 5


def print_items(screen: Screen, table: ItemTable, single: bool, explain: bool) -> None:
    """A `single` item has a line for each fact, and a list has a row for each item."""
    if single:
        _single_item(screen, table)
    else:
        _list(screen, table)
    _views(screen, table)
    _findings(screen, table)
    _not_assessed(screen, table)
    if explain:
        for row in range(len(table)):
            _explanation(screen, table, row)


def print_item_rows(screen: Screen, table: ItemTable) -> None:
    """A row for each item. An unknown fact has a question mark, after what it may still be."""
    columns = main_columns(table, unknown=lambda span: f"{span}?")
    checks_made = [_checks_made(conclusion.checks) for conclusion in table.conclusions]
    if any(checks_made):
        columns[tr("Checks made")] = checks_made
    verdicts = [toned_keyword(conclusion.word) for conclusion in table.conclusions]
    rows = zip(table.listing.ids, *columns.values(), verdicts, strict=True)
    screen.table([tr("ID"), *columns, tr("Status")], rows, ids_first=True)


def _checks_made(checks: CheckCounts) -> str:
    return tr("{made} of {total}", made=checks.passed + checks.failed, total=sum(checks)) if any(checks) else ""


def _single_item(screen: Screen, table: ItemTable) -> None:
    screen.table(["", ""], fact_lines(table))
    if reason := table.reason(0):
        screen.heading(tr("Reason"))
        screen.line(reason)


def _list(screen: Screen, table: ItemTable) -> None:
    if len(table) <= _MOST_ROWS:
        print_item_rows(screen, table)
    screen.heading(item_tally(table))
    for label, counts in result_tallies(table):
        screen.line(f"{label}   {counts}")
    if len(table) > _MOST_ROWS:
        screen.line(tr("For every row, use -o FILE.xlsx or --format csv."))
        return
    for name in main_facts(table):
        if table.facts[name].type == "list":
            _legend(screen, table, name)


def _legend(screen: Screen, table: ItemTable, name: str) -> None:
    """A fact that is a list is too wide for a column, so each of its values is shown once, with its items."""
    fact = table.facts[name]
    owners: dict[str, list[str]] = {}
    for row, item in enumerate(table.listing.ids):
        if value := table.columns[name].value(row):
            owners.setdefault(fact.words(value), []).append(item)
    for words, ids in owners.items():
        screen.line(tr("{label} for {items}: {value}", label=capitalised(fact.label), items=some_of(ids), value=words))


def _findings(screen: Screen, table: ItemTable) -> None:
    """The worst first. Items that have the same finding share a line, and only a single item shows what it passes."""
    single = len(table) == 1
    owners: dict[tuple[str, str], list[str]] = {}
    shown = left_out = 0
    for column in sorted(table.findings, key=lambda column: WORST_FIRST.index(column.verdict)):
        if column.optional or (column.verdict == "pass" and not (single and column.rule)):
            continue
        rows = np.flatnonzero(column.rows).tolist()
        room = len(rows) if len(table) <= _MOST_ROWS else _MOST_FINDINGS - shown
        left_out += len(rows[room:])
        for row in rows[:room]:
            finding = column.describe(row)
            text = f"{finding.text} ({finding.source})" if finding.source else finding.text
            owners.setdefault((column.keyword, text), []).append(table.listing.ids[row])
            shown += 1
    if owners:
        screen.heading(tr("Findings"))
        lines = [
            (toned_keyword(verdict), text if single else f"{some_of(ids)}: {text}")
            for (verdict, text), ids in owners.items()
        ]
        screen.table(["", ""], lines)
    if left_out:
        screen.line(
            tr_count(
                "{count:,} more finding in the workbook and the JSON.",
                "{count:,} more findings in the workbook and the JSON.",
                left_out,
            )
        )


def _not_assessed(screen: Screen, table: ItemTable) -> None:
    if table.groups:
        if lines := lines_by_group(table, screen.width):
            screen.heading(tr("Not assessed (--explain says what each one needs)"))
            screen.table(["", ""], lines)
        return
    print_not_assessed(screen, check_titles(column for column in table.findings if column.optional))


def _views(screen: Screen, table: ItemTable) -> None:
    """The small tables that the packs lay out. Those that are to be signed are only in the workbook."""
    for view in table.views:
        if view.signed_by or view.rows.sum() > _MOST_VIEWS:
            continue
        for row in np.flatnonzero(view.rows).tolist():
            screen.heading(view.title if len(table) == 1 else f"{view.title}: {table.listing.ids[row]}")
            screen.table(view.columns, view.cells(row))


def _explanation(screen: Screen, table: ItemTable, row: int) -> None:
    steps = table.explain(row)
    if steps:
        screen.heading(tr("How {item} was assessed", item=table.listing.ids[row]))
    for step in steps:
        screen.line(step.text, indent=2)
        if step.source:
            cited = tr("{source}; rule {rule}", source=step.source, rule=step.rule) if step.rule else str(step.source)
            screen.line(cited, "dim", indent=6)
    for column in table.findings:
        if column.optional and column.rows[row]:
            screen.line(column.describe(row).text, indent=2)
