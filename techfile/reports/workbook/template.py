"""Writes an empty list to fill in, with drop-downs and a sheet that explains its columns."""

import datetime
from collections.abc import Mapping, Sequence
from typing import BinaryIO

from xlsxwriter.utility import xl_col_to_name

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.languages import translation_notice
from techfile.domain.language.phrases import capitalised
from techfile.domain.translation import tr
from techfile.domain.units.conversion import show_unit
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.filling import LONGEST_HINT, LONGEST_HINT_TITLE
from techfile.reports.workbook.writing.formulas import sheet_prefix
from techfile.reports.workbook.writing.sizes import SheetColumn

_ROWS = 5000  # that have drop-downs


def write_template(
    stream: BinaryIO,
    title: str,
    facts: Mapping[str, Fact],
    offered: Mapping[str, Sequence[str]],
    groups: Mapping[str, str] | None = None,
) -> None:
    """`offered` has names to choose from for a text, in which any other may be typed too.

    `groups` has the title of each group, by its id. The headings change colour from one group to the next.
    """
    titles = [(groups or {}).get(fact.group, "") for fact in facts.values()]
    order = list(dict.fromkeys(titles))
    choices = {name: options for name, fact in facts.items() if (options := offered.get(name) or _options(fact))}
    headings = [f"{name} ({show_unit(fact.unit)})" if fact.unit else name for name, fact in facts.items()]
    choices_sheet = tr("Choices")
    columns = [
        SheetColumn(heading, [], users_own=bool(group) and order.index(group) % 2 == 0)
        for heading, group in zip(headings, titles, strict=True)
    ]
    with Book(stream, title, datetime.date.today()) as book:
        sheet = book.table(tr("List"), columns)
        for index, (name, fact) in enumerate(facts.items()):
            longest = max(map(len, [headings[index] + "    ", *choices.get(name, ())]))
            # As text, so that Excel turns neither 1/2 nor 9-12 into a date.
            as_text = fact.type != "number" or fact.written.inch_sizes or fact.written.highest_of_range
            sheet.set_column(index, index, min(max(longest, 10), 24) + 2, book.format("plain", "@" if as_text else ""))
            rule: dict[str, object] = {
                "validate": "any",
                "input_title": name[:LONGEST_HINT_TITLE],
                "input_message": "\n".join(filter(None, [titles[index], _help(fact)]))[:LONGEST_HINT],
            }
            if name in choices:
                letter = xl_col_to_name(list(choices).index(name))
                source = f"={sheet_prefix(choices_sheet)}${letter}$2:${letter}${len(choices[name]) + 1}"
                rule |= {"validate": "list", "source": source, "show_error": name not in offered}
            sheet.data_validation(1, index, _ROWS, index, rule)
        lines = list(zip(headings, map(_meaning, facts.values()), titles, strict=True))
        if notice := translation_notice():
            lines.append((tr("Translation"), notice, ""))
        names, texts, in_groups = zip(*lines, strict=True)
        meanings = [SheetColumn(tr("Column"), names), SheetColumn(tr("Meaning"), texts, 100)]
        book.table(tr("Help"), [*meanings, SheetColumn(tr("Group"), in_groups, 45)] if groups else meanings)
        if choices:
            _add_choices(book, choices_sheet, choices)


def _add_choices(book: Book, sheet: str, choices: Mapping[str, Sequence[str]]) -> None:
    size = max(map(len, choices.values()))
    columns = [
        SheetColumn(tr("Values of {name}", name=name), [*options, *[""] * (size - len(options))])
        for name, options in choices.items()
    ]
    book.table(sheet, columns)


def _options(fact: Fact) -> list[str]:
    return ["yes", "no"] if fact.type == "flag" else [str(value) for value in fact.choices or ()]


def _meaning(fact: Fact) -> str:
    """Values are typed alike in every language, so it says what those mean that have a label in this one."""
    values = (value for value in fact.values if isinstance(value, str) and fact.words(value) != fact.english(value))
    return "\n".join(filter(None, [_help(fact), "; ".join(f"{value} = {fact.words(value)}" for value in values)]))


def _help(fact: Fact) -> str:
    return f"{capitalised(fact.label)}. {fact.help}".strip()
