"""The whole result on a terminal."""

from collections import Counter
from functools import partial

import numpy as np

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.conclusions import CheckCounts
from techfile.domain.model.item_results import ItemTable
from techfile.domain.phrases import capitalised, counted, some_of
from techfile.reports.terminal.calculation_lines import print_calcs
from techfile.reports.terminal.register_lines import print_machinery, print_register
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.summaries import (
    NOT_ASSESSED,
    REPLACED,
    document_status,
    fact_lines,
    item_tally,
    tally_words,
)

_MOST_ROWS = 60  # a longer list is summed up
_MOST_FINDINGS = 20
_MOST_VIEWS = 5


def print_assessment(screen: Screen, assessment: Assessment, explain: bool) -> None:
    for table in assessment.tables:
        _items(screen, table, single=len(table) == 1 and not assessment.about)
        _views(screen, table)
        _findings(screen, table)
        _not_assessed(screen, table)
        for row in range(len(table)) if explain else ():
            _explanation(screen, table, row)
    _assumptions(screen, assessment)
    print_calcs(screen, assessment.calcs, alone=assessment.about is None, explain=explain)
    if assessment.machinery and assessment.register:
        print_machinery(screen, assessment.machinery, assessment.register)
    _documents(screen, assessment, explain)
    if assessment.register:
        print_register(screen, assessment.register, explain)
    _caveats(screen, assessment)
    for table in assessment.tables if not assessment.about else ():
        if len(table) == 1:
            screen.heading("Result")
            screen.table([""], [table.verdicts], toned=[0])


def _words(fact: Fact, value: Value | None) -> str:
    return "" if value is None else fact.words(value, with_unit=False)


def _items(screen: Screen, table: ItemTable, single: bool) -> None:
    if single:
        _single(screen, table)
        return
    if len(table) <= _MOST_ROWS:
        print_item_rows(screen, table)
    screen.heading(item_tally(table))
    for name in table.results:
        screen.line(f"{capitalised(table.facts[name].label)}   {tally_words(table.tally(name))}")
    if len(table) > _MOST_ROWS:
        screen.line("For every row, use -o FILE.xlsx or --format csv.")
    else:
        _legends(screen, table)


def print_item_rows(screen: Screen, table: ItemTable) -> None:
    names = [name for name, fact in table.facts.items() if fact.shown_in == "terminal" and fact.type != "list"]
    columns = {table.facts[name].heading: cells for name in names if any(cells := _cells(table, name))}
    if any(made := [_checks_made(each.checks) for each in table.conclusions]):
        columns["Checks made"] = made
    rows = zip(table.listing.ids, *columns.values(), (each.word for each in table.conclusions), strict=True)
    screen.table(["ID", *columns, "Status"], rows, toned=[len(columns) + 1])


def _checks_made(checks: CheckCounts) -> str:
    return f"{checks.passed + checks.failed} of {sum(checks)}" if any(checks) else ""


def _cells(table: ItemTable, name: str) -> list[str]:
    cells = table.cells(name, partial(_words, table.facts[name]), "?")
    return [f"{cell.removeprefix('?: ')}?" if cell.startswith("?: ") else cell for cell in cells]


def _legends(screen: Screen, table: ItemTable) -> None:
    """A list is too wide for a column, so each is shown once, with its items."""
    for name, fact in table.facts.items():
        items: dict[str, list[str]] = {}
        for row in range(len(table)) if fact.shown_in == "terminal" and fact.type == "list" else ():
            if value := table.columns[name].value(row):
                items.setdefault(fact.words(value), []).append(table.listing.ids[row])
        for words, ids in items.items():
            screen.line(f"{capitalised(fact.label)} for {some_of(ids)}: {words}")


def _single(screen: Screen, table: ItemTable) -> None:
    screen.table(["", ""], fact_lines(table), toned=[1])
    if reason := table.reason(0):
        screen.heading("Reason")
        screen.line(reason)


def _findings(screen: Screen, table: ItemTable) -> None:
    """The worst first. Items that have the same finding share a line."""
    grouped: dict[tuple[str, str], list[str]] = {}
    left_out = 0
    for verdict in ("fail", "unknown", "note", *["pass"] * (len(table) == 1)):
        for column in (
            c for c in table.findings if c.verdict == verdict and not c.optional and (c.rule or verdict != "pass")
        ):
            rows = np.flatnonzero(column.rows).tolist()
            room = len(rows) if len(table) <= _MOST_ROWS else max(0, _MOST_FINDINGS - sum(map(len, grouped.values())))
            left_out += len(rows[room:])
            for row in rows[:room]:
                finding = column.describe(row)
                text = f"{finding.text} ({finding.source})" if finding.source else finding.text
                grouped.setdefault((verdict, text), []).append(table.listing.ids[row])
    if grouped:
        screen.heading("Findings")
        lines = [(v, text if len(table) == 1 else f"{some_of(ids)}: {text}") for (v, text), ids in grouped.items()]
        screen.table(["", ""], lines, toned=[0])
    if left_out:
        screen.line(f"{counted(left_out, 'more finding')} in the workbook and the JSON.")


def _not_assessed(screen: Screen, table: ItemTable) -> None:
    titles = [
        column.title if column.rows.all() else f"{column.title} ({counted(int(column.rows.sum()), 'item')})"
        for column in table.findings
        if column.optional
    ]
    if titles:
        screen.heading(NOT_ASSESSED)
        screen.line("; ".join(titles), indent=2)


def _views(screen: Screen, table: ItemTable) -> None:
    """Those that are to be signed are for the workbook."""
    for view in (view for view in table.views if not view.signed_by and view.rows.sum() <= _MOST_VIEWS):
        for row in np.flatnonzero(view.rows).tolist():
            screen.heading(view.title if len(table) == 1 else f"{view.title}: {table.listing.ids[row]}")
            screen.table(view.columns, view.cells(row))


def _explanation(screen: Screen, table: ItemTable, row: int) -> None:
    steps = table.explain(row)
    if steps:
        screen.heading(f"How {table.listing.ids[row]} was assessed")
    for step in steps:
        screen.line(step.text, indent=2)
        if step.source:
            screen.line(f"{step.source}{f'; rule {step.rule}' if step.rule else ''}", "dim", indent=6)
    for column in (column for column in table.findings if column.optional and column.rows[row]):
        screen.line(column.describe(row).text, indent=2)


def _assumptions(screen: Screen, assessment: Assessment) -> None:
    assumptions, items = assessment.assumptions(), assessment.counts().total()
    if assumptions:
        screen.heading("Assumed")
    for text, names in assumptions.items():
        everywhere = len(names) == items and text not in assessment.part_assumptions
        screen.line(text if everywhere else f"{text} ({some_of(names, 6)})", indent=2)


def _documents(screen: Screen, assessment: Assessment, explain: bool) -> None:
    documents = assessment.documents
    if not documents:
        return
    if not (assessment.about or explain):
        screen.heading("Required documents")
        screen.line("; ".join(document.title for document in documents), indent=2)
        return
    screen.heading(f"{counted(len(documents), 'document')}   {tally_words(Counter(d.status for d in documents))}")
    screen.table(["Document", "ID", "Status"], [(d.title, d.id, document_status(d)) for d in documents], toned=[2])
    for document in documents if explain else ():
        screen.line(document.title, indent=2)
        for reason in document.requirements:
            items = f" For {some_of(reason.items)}." if reason.items else ""
            screen.line(f"{reason.because}{items} {reason.source}", "dim", indent=6)


def _caveats(screen: Screen, assessment: Assessment) -> None:
    caveats = {"Unverified": assessment.unverified, REPLACED: assessment.replaced}
    if any(caveats.values()) or assessment.coverage:
        screen.heading("Sources")
    for sentence in assessment.coverage:
        screen.line(sentence, indent=2)
    for words, ids in caveats.items():
        if ids:
            screen.line(f"{words}: {', '.join(ids)}", indent=2)
