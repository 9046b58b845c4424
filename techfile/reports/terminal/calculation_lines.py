"""Calculations on a terminal."""

from collections.abc import Iterable, Sequence

from techfile.domain.model.calculation import Calculation
from techfile.domain.model.findings import WORST_FIRST, Finding
from techfile.domain.phrases import capitalised
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.calculation_text import Grid, given_words, headline, percent, sweep_grids, table_grids
from techfile.reports.wording.summaries import NOT_ASSESSED, calc_tally

_MOST_ROWS = 100
_WIDTH_OF_A_NUMBER = 11


def print_calcs(screen: Screen, calcs: Sequence[Calculation], alone: bool, explain: bool) -> None:
    if calcs and not alone:
        screen.heading(calc_tally(calcs))
        rows = [(calc.id, headline(calc), percent(calc.utilisation), calc.verdict) for calc in calcs]
        screen.table(["ID", "Result", "Utilisation", "Status"], rows, toned=[3])
        found = [(calc, finding) for calc in calcs for finding in calc.findings if finding.verdict != "pass"]
        optional = [(c, f) for c, f in found if f.verdict == "unknown" and c.status != "incomplete" and f.source]
        _findings(screen, ((f"{c.id}: ", f) for c, f in found if (c, f) not in optional))
        if optional:
            screen.heading(NOT_ASSESSED)
            screen.line("; ".join(f"{calc.id}: {finding.title}" for calc, finding in optional), indent=2)
    for calc in calcs if alone or explain else ():
        _whole(screen, calc)


def _findings(screen: Screen, findings: Iterable[tuple[str, Finding]]) -> None:
    rows = []
    for prefix, finding in sorted(findings, key=lambda entry: WORST_FIRST.index(entry[1].verdict)):
        ratio = percent(finding.comparison.utilisation) if finding.comparison else ""
        notes = [f"Utilisation {ratio}." * bool(ratio), f"({finding.source})" * bool(finding.source)]
        rows.append((finding.verdict, " ".join(filter(None, [prefix + finding.text, *notes]))))
    if rows:
        screen.heading("Findings")
        screen.table(["", ""], rows, toned=[0])


def _whole(screen: Screen, calc: Calculation) -> None:
    screen.heading(calc.title if calc.id == calc.method.id else f"{calc.id}: {calc.title}")
    rows = [(capitalised(each.fact.label), each.fact.symbol, given_words(each), each.origin) for each in calc.given]
    screen.table(["", "", "", ""], rows)
    if calc.steps:
        screen.heading("Steps")
    last = None
    for step in calc.steps:
        cited = "" if step.source == last else f" ({step.source})"
        screen.line(capitalised(step.fact.label) + cited, "dim", indent=2)
        last = step.source
        parts = [step.fact.symbol, step.formula, step.substituted, step.result]
        screen.line(" = ".join(dict.fromkeys(filter(None, parts))), indent=6)
        if step.note:
            screen.line(step.note, indent=6)
    grids = list(table_grids(calc))
    grids += sweep_grids(calc, calc.sweep, screen.width // _WIDTH_OF_A_NUMBER - 1) if calc.sweep else []
    for grid in grids:
        _grid(screen, grid)
    _findings(screen, (("", finding) for finding in calc.findings))
    if calc.assumptions:
        screen.heading("Assumptions and limits")
    for sentence in calc.assumptions:
        screen.line(sentence, indent=2)
    screen.heading("Result")
    if result := headline(calc):
        screen.line(capitalised(result))
    screen.table([""], [[calc.verdict]], toned=[0])


def _grid(screen: Screen, grid: Grid) -> None:
    screen.heading(grid.title)
    if len(grid.rows) > _MOST_ROWS:
        screen.line(f"{len(grid.rows):,} rows. They are in the workbook and the JSON.", indent=2)
    elif len(grid.headings) == 1:
        screen.line(", ".join(cells[0] for cells in grid.words()), indent=2)
    else:
        screen.table(grid.headings, grid.words(), toned=[i for i, fact in enumerate(grid.facts) if fact is None])
