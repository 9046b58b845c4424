"""Writes a profile's workbook. One that exists is only added to, so that all that the engineer put in it stays."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import openpyxl
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink

from techfile.domain.errors import TechfileError
from techfile.domain.language.languages import translation_notice
from techfile.domain.model.lists.profile import PROFILE_FORMAT, Entry, Profile, find_fields, storable
from techfile.domain.model.lists.profile_sheets import CHOICES_SHEET, HEADINGS, MARK_SHEET, SHEETS, Field, Sheet
from techfile.domain.translation import ENGLISH, current_catalogue, tr, translatable
from techfile.reports.workbook.writing.filling import LONGEST_HINT, LONGEST_HINT_TITLE

_NAVY, _GREY, _NEEDED, _OPTIONAL = "1F3A5F", "5A6470", "FFE98A", "FFFBE6"
_BORDER = Border(*[Side("thin", color="C8CDD3")] * 4)
_TOP = 4  # the row of headings
_LINE = 14.5  # points
_NUMBERS = ("rows", "waiting", "highest")
_NOTES = Field("notes", translatable("Your notes"), 24)
_STEPS = (
    translatable(
        "Go through the sheets below in their order. On each, the questions that settle most rows come first."
    ),
    translatable(
        "Fill the yellow cells. The pale ones may stay empty. Most have a drop-down, and help appears when you click "
        "one."
    ),
    translatable("Save and close this file. Run the same command again, or choose the file on techfile's page."),
    translatable("Use the same file for the plant's next list. New questions are added at the foot of their sheet."),
)
_PROMISE = translatable(
    "techfile never changes your answers, and names them in each result. Add notes, columns and sheets as you like, "
    "but leave the names of these sheets and their headings as they are."
)
# What openpyxl drops or alters when it saves a workbook. Comments are drawn in another kind of file.
_NOT_KEPT = re.compile(r"xl/(drawings/drawing|threadedComments|pivot|slicer|embeddings|richData|ctrlProps)")


class _StartLine(NamedTuple):
    label: str
    text: str
    fill: str = ""
    is_link: bool = False  # to the sheet that the label names


def loses_parts(content: bytes) -> bool:
    """Whether this workbook has pictures or the like, which would be lost if it were added to."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        names = archive.namelist()
        sheets = (archive.read(name) for name in names if name.startswith("xl/worksheets/sheet"))
        return any(map(_NOT_KEPT.match, names)) or any(b"<x14:" in sheet for sheet in sheets)


def profile_workbook(profile: Profile, choices: Mapping[str, Sequence[str]]) -> bytes:
    """The file's content. `choices` has the long lists that drop-downs offer, and any notes beside them, by title."""
    book = _new(profile) if profile.content is None else _loaded(profile.content, profile.name)
    choices = {HEADINGS: profile.headings, **choices}
    page = _find_page(book, CHOICES_SHEET) or _new_choices(book)
    ranges = {tuple(texts): _offer(page, title, texts) for title, texts in choices.items()}
    for sheet in SHEETS.values():
        if news := [entry for entry in profile.on(sheet) if entry.row is None or entry.changed]:
            _add_entries(_find_page(book, sheet.name) or _new_page(book, sheet), sheet, news, ranges)
    if profile.content is None:
        _write_start_page(book)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def _loaded(content: bytes, name: str) -> Any:
    try:
        with warnings.catch_warnings(action="ignore"):
            return openpyxl.load_workbook(io.BytesIO(content), rich_text=True)
    except MemoryError:
        raise
    except Exception:  # openpyxl lets through whatever its parsers raise
        raise TechfileError(tr("The file cannot be added to. Open it in Excel, and save it as .xlsx."), name) from None


def _new(profile: Profile) -> Any:
    book = openpyxl.Workbook()
    book.properties.creator, book.properties.title = "techfile", tr("Plant profile")
    book.active.title = tr("Start")
    mark = book.create_sheet(MARK_SHEET)
    mark.append(["format", PROFILE_FORMAT])
    mark.append(["subject", profile.subject])
    mark.sheet_state = "hidden"
    return book


def _find_page(book: Any, name: str) -> Any:
    return next((page for page in book.worksheets if page.title.casefold() == name.casefold()), None)


def _put(cell: Any, text: str, fill: str = "", **font: Any) -> Any:
    """Writes a text into a cell, and gives the cell. A text that starts with = stays a text."""
    if text:
        cell.value = storable(text)
        cell.data_type = "s"
    cell.font = Font(name="Calibri", **{"size": 10.5} | font)  # not translated: a font
    cell.alignment = Alignment(wrap_text=True, vertical="center")
    cell.quotePrefix = text.startswith(("=", "+", "-", "@"))
    if fill:
        cell.fill = PatternFill("solid", fgColor=fill)
    return cell


def _lay_out(page: Any, title: str, widths: Sequence[int]) -> None:
    page.sheet_view.showGridLines = False
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr = openpyxl.worksheet.properties.PageSetupProperties(fitToPage=True)
    for index, width in enumerate(widths, 1):
        page.column_dimensions[get_column_letter(index)].width = width + 1
    _put(page["A1"], title, bold=True, size=16, color=_NAVY).alignment = Alignment(vertical="center")
    page.row_dimensions[1].height = 28


def _write_start_page(book: Any) -> None:
    page = book.worksheets[0]
    _lay_out(page, tr("Plant profile"), [12, 100])
    _put(page["A2"], tr("What techfile must ask about your plant's lists, and your answers."), color=_GREY)
    page.merge_cells("A2:B2")
    sheets = [sheet for sheet in SHEETS.values() if sheet.name in book.sheetnames]
    gap = _StartLine("", "")
    lines = [
        *(_StartLine(tr("Step {number}", number=number), tr(step)) for number, step in enumerate(_STEPS, 1)),
        gap,
        *(_StartLine(sheet.name, f"{sheet.title}.", is_link=True) for sheet in sheets),
        gap,
        _StartLine(tr("Yellow"), tr("An answer is needed."), _NEEDED),
        _StartLine(tr("Pale"), tr("An answer may be given."), _OPTIONAL),
        gap,
        _StartLine(tr("Your work"), tr(_PROMISE)),
        _StartLine(tr("Format"), str(PROFILE_FORMAT)),
    ]
    if notice := translation_notice():
        lines.append(_StartLine(tr("Translation"), notice))
    for row, line in enumerate(lines, _TOP):
        cell = _put(page.cell(row, 1), line.label, line.fill, bold=True)
        _put(page.cell(row, 2), line.text).alignment = Alignment(wrap_text=True, vertical="center", indent=1)
        page.row_dimensions[row].height = _lines(line.text, 110) * _LINE + 5
        if line.is_link:
            cell.hyperlink = Hyperlink(cell.coordinate, location=f"{line.label}!A{_TOP + 1}")
            _put(cell, line.label, bold=True, underline="single", color="0B57A4")


def _new_page(book: Any, sheet: Sheet) -> Any:
    later = [*list(SHEETS)[list(SHEETS).index(sheet.name) + 1 :], CHOICES_SHEET]
    following = [found for name in later if (found := _find_page(book, name))]
    page = book.create_sheet(sheet.name, book.index(following[0]))
    fields = [*sheet.fields, _NOTES]
    _lay_out(page, sheet.title, [each.width for each in fields])
    _put(page["A2"], sheet.instruction)
    page.merge_cells(start_row=2, start_column=1, end_row=2, end_column=6)
    page.row_dimensions[2].height, page.row_dimensions[3].height = 2 * _LINE + 6, 6
    for index, each in enumerate(fields, 1):
        fill, colour = ("F2C230", "000000") if each.is_answer else (_NAVY, "FFFFFF")
        _put(page.cell(_TOP, index), tr(each.heading), fill, bold=True, color=colour).border = _BORDER
    mark = _find_page(book, MARK_SHEET)
    # A sheet that the user deleted is made again, perhaps in another language. The last note on a heading holds.
    if current_catalogue() is not ENGLISH or mark.max_column > 2:
        for each in sheet.fields:
            mark.append([sheet.name, each.key, tr(each.heading)])
    page.row_dimensions[_TOP].height = 2 * _LINE + 4
    page.freeze_panes, page.print_title_rows = f"B{_TOP + 1}", f"{_TOP}:{_TOP}"
    return page


def _new_choices(book: Any) -> Any:
    page = book.create_sheet(CHOICES_SHEET, book.index(_find_page(book, MARK_SHEET)))
    page.freeze_panes = "A2"
    return page


def _offer(page: Any, title: str, texts: Sequence[str]) -> str:
    """Write a list of choices, and give its name. One that is there keeps its rows, as drop-downs point to them."""
    titles = [cell.value for cell in page[1]]
    column = titles.index(title) + 1 if title in titles else len(titles) + any(titles)
    letter = get_column_letter(column)
    there = [cell.value for cell in page[letter][1:]] if title in titles else []
    while there and there[-1] is None:
        there.pop()
    more = [text for text in texts if storable(text) not in there] if title == HEADINGS or not there else []
    _put(page.cell(1, column), title, _NAVY, bold=True, color="FFFFFF")
    page.column_dimensions[letter].width = min(max(map(len, [title, *texts])) + 2, 70)
    for row, text in enumerate(more, len(there) + 2):
        _put(page.cell(row, column), text)
    # By a name, because Excel saves a drop-down that points to another sheet in a form that openpyxl drops.
    name, cells = title.replace(" ", "_"), f"${letter}$2:${letter}${len(there) + len(more) + 1}"
    page.parent.defined_names[name] = DefinedName(name, attr_text=f"{CHOICES_SHEET}!{cells}")
    return name


def _add_entries(page: Any, sheet: Sheet, entries: Sequence[Entry], ranges: Mapping[tuple[str, ...], str]) -> None:
    rows = [[cell if cell is not None else "" for cell in row] for row in page.iter_rows(values_only=True)]
    top, columns = find_fields(sheet, rows, _find_page(page.parent, MARK_SHEET).iter_rows(values_only=True))
    last = max(number for number, row in enumerate(rows, 1) if any(cell != "" for cell in row))
    last = max([last, *(merged.max_row for merged in page.merged_cells.ranges)])
    rules: dict[tuple[str, tuple[str, ...]], Any] = {}
    for entry in entries:
        if entry.row is not None:
            for key in sheet.answers:
                cell = page.cell(entry.row, columns[key] + 1)
                cell.value = storable(entry[key]) or None
                cell.data_type = "s" if entry[key] else "n"
            continue
        last += 1
        page.row_dimensions[last].height = max(_lines(entry[f.key], f.width) for f in sheet.fields) * _LINE + 4
        if tr(_NOTES.heading) in rows[top]:
            _put(page.cell(last, rows[top].index(tr(_NOTES.heading)) + 1), "").border = _BORDER
        for each in sheet.fields:
            cell = _write(page.cell(last, columns[each.key] + 1), entry, each)
            if each.is_answer:
                kind = (each.key, tuple(entry.offered.get(each.key, ())))
                if kind not in rules:
                    rules[kind] = _drop_down(each, kind[1], ranges)
                    page.add_data_validation(rules[kind])
                rules[kind].add(cell)


def _write(cell: Any, entry: Entry, field: Field) -> Any:
    text = entry[field.key]
    if field.is_answer:
        # As text, so that Excel turns neither 1/2 nor 9-12 into a date.
        _put(cell, text, _NEEDED if field.key in entry.needed else _OPTIONAL).number_format = "@"
    elif field.key in _NUMBERS and re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]+)?", text):
        _put(cell, "").value = float(text)
        cell.alignment = Alignment(horizontal="center", vertical="center")
    else:
        is_subject = field.key in ("label", "code", "text")
        _put(cell, text, bold=is_subject, color=_GREY if field.key in ("input", "samples", "first") else "000000")
    cell.border = _BORDER
    return cell


def _drop_down(field: Field, offered: tuple[str, ...], ranges: Mapping[tuple[str, ...], str]) -> Any:
    """Any other text may be typed too: techfile says what it cannot read."""
    rule = DataValidation(allow_blank=True, showErrorMessage=False, showInputMessage=bool(field.help))
    rule.promptTitle, rule.prompt = tr(field.heading)[:LONGEST_HINT_TITLE], field.help or None
    if offered and offered in ranges:
        rule.type, rule.formula1 = "list", ranges[offered]
    elif offered:
        words = [word for word in offered if not set(word) & set(',"')]
        fitting, _, _ = ",".join([*words, ""])[: LONGEST_HINT + 1].rpartition(",")  # whole words only
        rule.type, rule.formula1 = "list", f'"{fitting}"'
    return rule


def _lines(text: str, width: int) -> int:
    return min(sum(max(1, math.ceil(len(line) / width)) for line in text.split("\n")), 12)
