"""All packs as a workbook, to be held against the printed standards and ticked line by line."""

import datetime
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import Any, BinaryIO

from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.phrases import natural_order
from techfile.domain.units.conversion import show_unit
from techfile.reports.wording.rule_text import RuleText, cell_text
from techfile.reports.wording.summaries import HOW_CHECKED
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.formulas import FormulaCell, literal, sheet_prefix
from techfile.reports.workbook.writing.sizes import SheetColumn, fit_row

_TICK = "Tick"
_GRID, _GRID_WIDTH = 12, 11  # a rule's columns share these, each by the length of its cells
_WIDTHS = [5, 5, *[_GRID_WIDTH] * _GRID, 26, 11]
_LAST = len(_WIDTHS) - 1
_FEWEST_FOR_A_SHEET, _OTHERS = 8, "Other documents"
_UNFIT = re.compile(r"[^\w .,()-]")
_ABOUT = [
    ("Index", "Each clause that a rule cites, by document. Click on a rule to go to it."),
    (
        "A document's sheet",
        "Its rules, by clause. Tick each line that agrees with the printed text.",
    ),
    ("Inputs", "The values that inputs may take, and those that are assumed where none is given."),
    ("Cells", "- is anything. (50..200] is above 50 and at most 200. A comma means or. not(…) is the opposite."),
    ("Results", "→ marks a result, and = a formula. none: it does not apply. A bare number is in its column's unit."),
    ("Checked", HOW_CHECKED),
]


def write_rules(
    rules: Sequence[RuleText], inputs: Sequence[tuple[str, str, Fact]], stream: BinaryIO, day: datetime.date
) -> None:
    """`inputs` has each one's pack, name and declaration."""
    ordered = sorted(
        rules, key=lambda rule: (natural_order(rule.source.title.casefold()), natural_order(rule.source.clause))
    )
    sheets = _by_sheet(ordered)
    blocks = {rule.id: list(_block(rule)) for rule in ordered}
    places: dict[str, str] = {}
    for name, own in sheets.items():
        row = 2
        for rule in own:
            places[rule.id] = f"{sheet_prefix(name)}A{row}"
            row += len(blocks[rule.id]) + 1
    with Book(stream, "The rules of techfile", day) as book:
        labels, texts = zip(*_ABOUT, strict=True)
        book.table("About", [SheetColumn("What", labels, style="label"), SheetColumn("How to read it", texts, 90)])
        _add_index(book, ordered, places)
        for name, own in sheets.items():
            _add_sheet(book, name, [row for rule in own for row in (*blocks[rule.id], [])])
        _add_inputs(book, inputs)


def _by_sheet(rules: Sequence[RuleText]) -> dict[str, list[RuleText]]:
    documents: dict[str, list[RuleText]] = {}
    for rule in rules:
        documents.setdefault(rule.source.title, []).append(rule)
    sheets: dict[str, list[RuleText]] = {}
    for title, own in documents.items():
        if len(own) >= _FEWEST_FOR_A_SHEET:
            # The number keeps apart titles that begin alike. Excel takes 31 characters, and not all signs.
            sheets[f"{len(sheets) + 1} {_UNFIT.sub('-', title)}"[:31]] = own
    others = [rule for own in documents.values() if len(own) < _FEWEST_FOR_A_SHEET for rule in own]
    return sheets | ({_OTHERS: others} if others else {})


def _add_index(book: Book, rules: Sequence[RuleText], places: Mapping[str, str]) -> None:
    cited = [(s, rule) for rule in rules for s in dict.fromkeys(_cited(line.source) for line in rule.lines)]
    cited.sort(key=lambda pair: (natural_order(pair[0][0].casefold()), natural_order(pair[0][1])))
    links = [_link(places[rule.id], rule.id) for _, rule in cited]
    columns = [
        SheetColumn("Document", [source[0] for source, _ in cited], 34),
        SheetColumn("Clause", [source[1] for source, _ in cited], 34),
        SheetColumn("Rule", links, 40, style="link"),
        SheetColumn("Title", [rule.title for _, rule in cited], 55),
        SheetColumn("Checked", [source[2] for source, _ in cited], toned=True),
        SheetColumn(_TICK, [None] * len(cited), users_own=True),
    ]
    book.table("Index", columns)


def _link(place: str, text: str) -> FormulaCell:
    return FormulaCell(f"=HYPERLINK({literal('#' + place)},{literal(text)})", text)


def _cited(source: Source) -> tuple[str, str, str]:
    return source.title, source.clause, source.checked


Piece = tuple[int, Any, str]  # how many columns it spans, the cell, and its style


def _block(rule: RuleText) -> Iterator[list[Piece]]:
    yield [(_LAST + 1, f"{rule.source.title}, {rule.source.clause}: {rule.title}", "section")]
    name = ", ".join(filter(None, [rule.id, rule.form, "replaces a shipped rule" * rule.replaces_shipped]))
    about = [("Rule", name), ("When", rule.when), ("In force", rule.dates), ("Note", rule.source.note), *rule.details]
    for label, text in (pair for pair in about if pair[1]):
        yield [(1, None, "cell"), (3, label, "label"), (_LAST - 3, text, "cell")]
    # A table that is wider than the grid goes on below, under the same row numbers.
    for start in range(0, len(rule.headings), _GRID):
        part = slice(start, start + _GRID)
        spans = _spans([rule.headings[part], *(line.cells[part] for line in rule.lines)])
        headings = zip([1, 1, *spans, 1, 1], [_TICK, "Row", *rule.headings[part], "Source", "Checked"], strict=True)
        yield [(span, heading, "own heading") for span, heading in headings]
        for number, line in enumerate(rule.lines, 1):
            source = line.source
            cited = source.clause if source.title == rule.source.title else f"{source.title}, {source.clause}"
            cells = [(span, cell, "cell") for span, cell in zip(spans, line.cells[part], strict=True)]
            mark = (1, source.checked, Book.toned(source.checked, "cell"))
            yield [(1, None, "cell"), (1, number, "centred"), *cells, (1, cited, "cell"), mark]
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
        ends = (("above", fact.above), ("at least", fact.at_least), ("at most", fact.at_most))
        limits = [*(f"{words} {fact.words(end)}" for words, end in ends if end is not None), *["whole"] * fact.whole]
        return "the features" if fact.from_vocabulary else ", ".join([*limits, *map(str, fact.values)])

    facts = [fact for _, _, fact in inputs]
    columns = [
        SheetColumn(_TICK, [None] * len(inputs), users_own=True),
        SheetColumn("Of", [owner for owner, _, _ in inputs]),
        SheetColumn("Input", [name for _, name, _ in inputs]),
        SheetColumn("Meaning", [fact.label for fact in facts], 45),
        SheetColumn("Unit", [show_unit(fact.unit) for fact in facts]),
        SheetColumn("Values", list(map(allowed, facts)), 45),
        SheetColumn("Assumed", [None if fact.assume is None else cell_text(fact.assume) for fact in facts], 20),
    ]
    book.table("Inputs", columns)
