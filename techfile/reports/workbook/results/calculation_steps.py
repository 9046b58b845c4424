"""Writes the sheet of calculations, with a row for each input, step and finding."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from techfile.domain.language.keywords import keyword_label
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.findings import Finding
from techfile.domain.translation import tr
from techfile.domain.units.display import shown_unit
from techfile.reports.wording.calculation_text import (
    headline,
    percent,
    sheet_value,
    sides,
)
from techfile.reports.wording.tones import toned_conclusion, toned_keyword
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn

_MOST_WRITTEN_IN_FULL = 2000  # rows


class _Line(NamedTuple):
    kind: str
    subject: str
    symbol: str = ""
    working: str = ""
    value: Any = ""
    unit: str = ""
    limit: str = ""
    utilisation: str = ""
    verdict: str = ""
    source: str = ""


def add_calculation_steps(book: Book, calcs: Sequence[Calculation]) -> None:
    lines: list[tuple[Any, ...]] = []
    first_rows = set()
    for calc in calcs:
        first_rows.add(len(lines))
        lines += [(calc.id, *line) for line in _lines(calc)]
    ids, kinds, subjects, symbols, workings, values, units, limits, ratios, verdicts, sources = zip(*lines, strict=True)
    columns = [
        SheetColumn(tr("ID"), ids, 14, names_row=True),
        SheetColumn(tr("Line"), kinds, names_row=True),
        SheetColumn(tr("Subject"), subjects, 32, names_row=True),
        SheetColumn(tr("Symbol"), symbols, names_row=True),
        SheetColumn(tr("Working"), workings, 54),
        SheetColumn(tr("Value"), values, 12, style="right"),
        SheetColumn(tr("Unit"), units),
        SheetColumn(tr("Limit"), limits, 12, style="right"),
        SheetColumn(tr("Utilisation"), ratios, style="right"),
        SheetColumn(tr("Verdict"), verdicts, 16),
        SheetColumn(tr("Source"), sources, 30),
    ]
    book.table(tr(sheet_names.CALCULATIONS), columns, bands=first_rows, sparse=len(lines) > _MOST_WRITTEN_IN_FULL)


def _lines(calc: Calculation) -> Iterator[_Line]:
    result, ratio = capitalised(headline(calc)), percent(calc.utilisation)
    yield _Line(
        tr("method"),
        calc.title,
        working=result,
        utilisation=ratio,
        verdict=toned_conclusion(calc.conclusion),
        source=calc.method.id,
    )
    for given in calc.given:
        fact = given.fact
        if given.value is None:
            value: float | str = keyword_label("unknown")
        else:
            value = str(given.value) if fact.columns else sheet_value(given.value, fact)
        yield _Line(tr("input"), capitalised(fact.label), fact.symbol, given.origin_label, value, shown_unit(fact.unit))
    for step in calc.steps:
        fact = step.fact
        parts = [step.formula, step.substituted and f"= {step.substituted}", step.note]
        value = step.result if fact.columns else sheet_value(step.value, fact)
        working, unit = "\n".join(filter(None, parts)), shown_unit(fact.unit)
        yield _Line(tr("step"), capitalised(fact.label), fact.symbol, working, value, unit, source=str(step.source))
    yield from map(_finding, calc.findings)
    if calc.assumptions:
        yield _Line(tr("assumed"), tr("Assumptions and limits"), working="\n".join(calc.assumptions))


def _finding(finding: Finding) -> _Line:
    line = _Line(
        tr("finding"),
        finding.title,
        working=finding.text,
        verdict=toned_keyword(finding.keyword),
        source=str(finding.source or ""),
    )
    if finding.comparison is None:
        return line
    demand, limit = sides(finding.comparison)
    return line._replace(value=demand, limit=limit, utilisation=percent(finding.comparison.utilisation))
