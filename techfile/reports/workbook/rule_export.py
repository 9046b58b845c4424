"""Writes all packs as a workbook, to be held against the printed standards and ticked line by line."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any, BinaryIO

from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.language.languages import translation_notice
from techfile.domain.language.phrases import natural_order
from techfile.domain.translation import tr, translatable
from techfile.domain.units.conversion import show_unit
from techfile.reports.wording.rule_text import RuleText, cell_text
from techfile.reports.wording.summaries import HOW_CHECKED
from techfile.reports.wording.tones import toned_keyword
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.formulas import FormulaCell, literal, sheet_prefix
from techfile.reports.workbook.writing.sizes import SheetColumn, fit_row

_GRID, _GRID_WIDTH = 12, 11  # a rule's columns share these, each by the length of its cells
_WIDTHS = [5, 5, *[_GRID_WIDTH] * _GRID, 26, 11]
_LAST = len(_WIDTHS) - 1
_FEWEST_FOR_A_SHEET = 8  # rules of one document
_UNFIT = re.compile(r"[^\w .,()-]")


def write_rules(
    rules: Sequence[RuleText], inputs: Sequence[tuple[str, str, Fact]], stream: BinaryIO, day: datetime.date
) -> None:
    """Writes an index, the rules by document, and the `inputs`, each of which has its pack, name and declaration."""
    ordered = sorted(rules, key=lambda rule: _by_clause(rule.source))
    sheets = _by_sheet(ordered)
    blocks = {rule.id: list(_block(rule)) for rule in ordered}
    places: dict[str, str] = {}
    for name, own in sheets.items():
        row = 2
        for rule in own:
            places[rule.id] = f"{sheet_prefix(name)}A{row}"
            row += len(blocks[rule.id]) + 1
    with Book(stream, tr("The rules of techfile"), day) as book:
        _add_about(book)
        _add_index(book, ordered, places)
        for name, own in sheets.items():
            _add_sheet(book, name, [row for rule in own for row in (*blocks[rule.id], [])])
        _add_inputs(book, inputs)


def _add_about(book: Book) -> None:
    lines = [
        (tr("Index"), tr("Each clause that a rule cites, by document. Click on a rule to go to it.")),
        (tr("A document's sheet"), tr("Its rules, by clause. Tick each line that agrees with the printed text.")),
        (tr("Inputs"), tr("The values that inputs may take, and those that are assumed where none is given.")),
        (
            tr("Cells"),
            tr("- is anything. (50..200] is above 50 and at most 200. A comma means or. not(…) is the opposite."),
        ),
        (
            tr("Results"),
            tr("→ marks a result, and = a formula. none: it does not apply. A bare number is in its column's unit."),
        ),
        (tr("Checked"), tr(HOW_CHECKED)),
    ]
    if notice := translation_notice():
        lines.append((tr("Translation"), notice))
    labels, texts = zip(*lines, strict=True)
    book.table(
        tr("About"), [SheetColumn(tr("What"), labels, style="label"), SheetColumn(tr("How to read it"), texts, 90)]
    )


def _by_sheet(rules: Sequence[RuleText]) -> dict[str, list[RuleText]]:
    documents: dict[str, list[RuleText]] = {}
    for rule in rules:
        documents.setdefault(rule.source.shown_title, []).append(rule)
    sheets: dict[str, list[RuleText]] = {}
    for title, own in documents.items():
        if len(own) >= _FEWEST_FOR_A_SHEET:
            # The number keeps apart titles that begin alike. Excel takes 31 characters, and not all signs.
            sheets[f"{len(sheets) + 1} {_UNFIT.sub('-', title)}"[:31]] = own
    others = [rule for own in documents.values() if len(own) < _FEWEST_FOR_A_SHEET for rule in own]
    return sheets | ({tr("Other documents"): others} if others else {})


def _add_index(book: Book, rules: Sequence[RuleText], places: Mapping[str, str]) -> None:
    cited: list[tuple[Source, RuleText]] = []
    for rule in rules:
        sources = {str(line.source): line.source for line in rule.lines}  # each once, whatever its note
        cited += [(source, rule) for source in sources.values()]
    cited.sort(key=lambda pair: _by_clause(pair[0]))
    links = [_link(places[rule.id], rule.id) for _, rule in cited]
    columns = [
        SheetColumn(tr("Document"), [source.shown_title for source, _ in cited], 34),
        SheetColumn(tr("Clause"), [source.shown_clause for source, _ in cited], 34),
        SheetColumn(tr("Rule"), links, 40, style="link"),
        SheetColumn(tr("Title"), [rule.title for _, rule in cited], 55),
        SheetColumn(tr("Checked"), [toned_keyword(source.checked) for source, _ in cited]),
        SheetColumn(tr("Tick"), [None] * len(cited), users_own=True),
    ]
    book.table(tr("Index"), columns)


def _link(place: str, text: str) -> FormulaCell:
    return FormulaCell(f"=HYPERLINK({literal('#' + place)},{literal(text)})", text)


def _by_clause(source: Source) -> tuple[Any, ...]:
    return natural_order(source.shown_title.casefold()), natural_order(source.shown_clause)


Piece = tuple[int, Any, str]  # how many columns it spans, the cell, and its style


def _block(rule: RuleText) -> Iterator[list[Piece]]:
    yield [(_LAST + 1, f"{rule.source.shown_title}, {rule.source.shown_clause}: {rule.title}", "section")]
    name = ", ".join(filter(None, [rule.id, rule.form_label, rule.replacement_note]))
    about = [(tr("Rule"), name), (tr("When"), rule.when), (tr("In force"), rule.dates), (tr("Note"), rule.source.note)]
    for label, text in (*about, *rule.details):
        if text:
            yield [(1, None, "cell"), (3, label, "label"), (_LAST - 3, text, "cell")]
    # A table that is wider than the grid goes on below, under the same row numbers.
    for start in range(0, len(rule.headings), _GRID):
        part = slice(start, start + _GRID)
        spans = _spans([rule.headings[part], *(line.cells[part] for line in rule.lines)])
        headings = zip(
            [1, 1, *spans, 1, 1],
            [tr("Tick"), tr("Row"), *rule.headings[part], tr("Source"), tr("Checked")],
            strict=True,
        )
        yield [(span, heading, "own_heading") for span, heading in headings]
        for number, line in enumerate(rule.lines, 1):
            source = line.source
            cited = (
                source.shown_clause
                if source.shown_title == rule.source.shown_title
                else f"{source.shown_title}, {source.shown_clause}"
            )
            cells = [(span, cell, "cell") for span, cell in zip(spans, line.cells[part], strict=True)]
            mark = toned_keyword(source.checked)
            yield [
                (1, None, "cell"),
                (1, number, "centred"),
                *cells,
                (1, cited, "cell"),
                (1, mark, mark.tone or "cell"),
            ]
            if source.note not in ("", rule.source.note):
                yield [(2, None, "cell"), (_LAST - 1, source.note, "tentative")]


def _spans(rows: Sequence[Sequence[str]]) -> list[int]:
    """Each spare column of the grid goes to the column whose longest cell would take the most lines."""
    longest = [max(map(len, column)) for column in zip(*rows, strict=True)]
    spans = [1] * len(longest)
    for _ in range(_GRID - len(spans)):
        spans[max(range(len(spans)), key=lambda index: longest[index] ** 0.5 / spans[index])] += 1
    return spans


def _add_sheet(book: Book, name: str, rows: Sequence[Sequence[Piece]]) -> None:
    sheet = book.sheet(name, _WIDTHS)
    book.write(sheet, 0, 0, name, "caption")
    for row, pieces in enumerate(rows, 1):
        starts = [0, *accumulate(span for span, _, _ in pieces)]
        fit_row(sheet, row, [cell for _, cell, _ in pieces], [sum(_WIDTHS[a:b]) - 1 for a, b in pairwise(starts)])
        for start, (span, cell, style) in zip(starts, pieces, strict=False):
            if span > 1:
                sheet.merge_range(row, start, row, start + span - 1, None, book.format(style))
            book.write(sheet, row, start, cell, style)


def _add_inputs(book: Book, inputs: Sequence[tuple[str, str, Fact]]) -> None:
    def allowed(fact: Fact) -> str:
        if fact.from_vocabulary:
            return tr("the features")
        bounds = [
            (translatable("above {value}"), fact.above),
            (translatable("at least {value}"), fact.at_least),
            (translatable("at most {value}"), fact.at_most),
        ]
        limits = [tr(message, value=fact.words(bound)) for message, bound in bounds if bound is not None]
        if fact.whole:
            limits.append(tr("whole"))
        return ", ".join([*limits, *map(str, fact.values)])

    facts = [fact for _, _, fact in inputs]
    columns = [
        SheetColumn(tr("Tick"), [None] * len(inputs), users_own=True),
        SheetColumn(tr("Of"), [owner for owner, _, _ in inputs]),
        SheetColumn(tr("Input"), [name for _, name, _ in inputs]),
        SheetColumn(tr("Meaning"), [fact.label for fact in facts], 45),
        SheetColumn(tr("Unit"), [show_unit(fact.unit) for fact in facts]),
        SheetColumn(tr("Values"), list(map(allowed, facts)), 45),
        SheetColumn(tr("Assumed"), [None if fact.assume is None else cell_text(fact.assume) for fact in facts], 20),
    ]
    book.table(tr("Inputs"), columns)
