"""Prints calculations on a terminal."""

from collections.abc import Iterable, Sequence

from techfile.domain.language.notation import joined
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.findings import WORST_FIRST, Finding
from techfile.domain.translation import tr, tr_count
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.calculation_text import Grid, given_words, headline, percent, sweep_grids, table_grids
from techfile.reports.wording.summaries import calc_tally
from techfile.reports.wording.tones import toned_conclusion, toned_keyword

_MOST_ROWS = 100
_WIDTH_OF_A_NUMBER = 11


def print_calcs(screen: Screen, calcs: Sequence[Calculation], alone: bool, explain: bool) -> None:
    """A project's calculations in brief. One that stands `alone`, and all with `explain`, are printed step by step."""
    if calcs and not alone:
        _overview(screen, calcs)
    if alone or explain:
        for calc in calcs:
            _in_full(screen, calc)


def overview_headings() -> list[str]:
    return [tr("ID"), tr("Result"), tr("Utilisation"), tr("Status")]


def print_not_assessed(screen: Screen, titles: Sequence[str]) -> None:
    if titles:
        screen.heading(tr("Not assessed (--explain says what each one needs)"))
        screen.line("; ".join(titles), indent=2)


def _overview(screen: Screen, calcs: Sequence[Calculation]) -> None:
    screen.heading(calc_tally(calcs))
    rows = [(calc.id, headline(calc), percent(calc.utilisation), toned_conclusion(calc.conclusion)) for calc in calcs]
    screen.table(overview_headings(), rows)
    findings, not_assessed = [], []
    for calc in calcs:
        for finding in calc.findings:
            if finding.is_open and calc.status != "incomplete" and finding.source:
                not_assessed.append(f"{calc.id}: {finding.title}")
            elif finding.verdict != "pass":
                findings.append((f"{calc.id}: ", finding))
    _findings(screen, findings)
    print_not_assessed(screen, not_assessed)


def _findings(screen: Screen, findings: Iterable[tuple[str, Finding]]) -> None:
    """Each finding after its prefix, the worst first."""
    rows = []
    for prefix, finding in sorted(findings, key=lambda entry: WORST_FIRST.index(entry[1].verdict)):
        sentences = [prefix + finding.text]
        if finding.comparison and finding.comparison.utilisation is not None:
            sentences.append(tr("Utilisation {percent}.", percent=percent(finding.comparison.utilisation)))
        if finding.source:
            sentences.append(f"({finding.source})")
        rows.append((toned_keyword(finding.keyword), " ".join(sentences)))
    if rows:
        screen.heading(tr("Findings"))
        screen.table(["", ""], rows)


def _in_full(screen: Screen, calc: Calculation) -> None:
    screen.heading(calc.title if calc.id == calc.method.id else f"{calc.id}: {calc.title}")
    rows = [
        (capitalised(each.fact.label), each.fact.symbol, given_words(each), each.origin_label) for each in calc.given
    ]
    screen.table(["", "", "", ""], rows)
    _steps(screen, calc)
    grids = list(table_grids(calc))
    if calc.sweep:
        grids += sweep_grids(calc, calc.sweep, screen.width // _WIDTH_OF_A_NUMBER - 1)
    for grid in grids:
        _grid(screen, grid)
    _findings(screen, (("", finding) for finding in calc.findings))
    if calc.assumptions:
        screen.heading(tr("Assumptions and limits"))
    for sentence in calc.assumptions:
        screen.line(sentence, indent=2)
    screen.heading(tr("Result"))
    if result := headline(calc):
        screen.line(capitalised(result))
    screen.table([""], [[toned_conclusion(calc.conclusion)]])


def _steps(screen: Screen, calc: Calculation) -> None:
    if calc.steps:
        screen.heading(tr("Steps"))
    last_source = None
    for step in calc.steps:
        cited = "" if step.source == last_source else f" ({step.source})"
        screen.line(capitalised(step.fact.label) + cited, "dim", indent=2)
        last_source = step.source
        parts = [step.fact.symbol, step.formula, step.substituted, step.result]
        screen.line(" = ".join(dict.fromkeys(filter(None, parts))), indent=6)
        if step.note:
            screen.line(step.note, indent=6)


def _grid(screen: Screen, grid: Grid) -> None:
    screen.heading(grid.title)
    if len(grid.rows) > _MOST_ROWS:
        text = tr_count(
            "{count:,} row. It is in the workbook and the JSON.",
            "{count:,} rows. They are in the workbook and the JSON.",
            len(grid.rows),
        )
        screen.line(text, indent=2)
    elif len(grid.headings) == 1:
        screen.line(joined(cells[0] for cells in grid.words()), indent=2)
    else:
        screen.table(grid.headings, grid.words())
