"""Finds what a user added to a workbook beside the cells that are merged: what to carry over, and what to name."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from lxml import etree

from techfile.domain.files.workbook_package import Package, remove
from techfile.domain.language.phrases import first_few
from techfile.domain.model.decisions.record import OWN
from techfile.domain.model.register.edited_workbook import (
    DATA_SHEET,
    FORMAT_PROPERTY,
    HEADINGS_SHEET,
    LISTS_SHEET,
    OUR_COLOURS,
    OUR_TITLE,
    EditedWorkbook,
    choices_of,
)
from techfile.domain.model.register.own_work import Link, OwnWork
from techfile.inputs.edited_workbook.formatted_text import Runs, take_meanings, take_meanings_of_notes
from techfile.inputs.edited_workbook.inventory import (
    Loss,
    losses_of_file,
    losses_of_sheet,
    without_cells,
)
from techfile.inputs.edited_workbook.page_setup import has_other_settings, own_settings

_PICTURE_IN_CELL = re.compile(rb'<c r="([A-Z]+[0-9]+)"[^>]* vm="')
_HIDDEN = (LISTS_SHEET, HEADINGS_SHEET)
_BLACK_AND_WHITE = ("000000", "FFFFFF")


class OwnWorkReader:
    def __init__(self, raw: bytes, book: Any, head: Mapping[str, Any]) -> None:
        self._raw, self._package, self._book, self._head = raw, Package(raw), book, head
        self._parts = {name: sheet.target for name, sheet in self._package.sheets().items()}
        self._styles = self._package.related(self._package.workbook, "styles")
        self._registers = (head["sheets"]["register"], head["sheets"]["retired"])
        names = [name for name in head["written"] if name in book.sheetnames and name not in _HIDDEN]
        self._ours = [book[name] for name in names]
        self._losses: list[Loss] = []

    def take_meanings(self) -> Runs:
        """Leaves in each cell of our sheets the plain text that it means. Call it before any cell is read."""
        naming = (self._head["columns"]["id"], self._head["coverage"]["group"], self._head["coverage"]["origin"])
        runs: Runs = {}
        for sheet in self._ours:
            is_register, part = sheet.title in self._registers, self._parts[sheet.title]
            found, struck = take_meanings(sheet, naming[:1] if is_register else naming, is_register)
            runs |= found
            if struck and is_register:
                self._losses.append(("struck", f"'{sheet.title}', {first_few(list(map(str, struck)))}"))
            if notes := self._package.related(part, "comments"):
                take_meanings_of_notes(sheet, self._package.xml(notes))
            content = self._package.content(part)
            for place in _PICTURE_IN_CELL.findall(content) if b' vm="' in content else ():
                sheet[place.decode()].value = None  # it reads as an error
                self._losses.append(("shapes", f"'{sheet.title}'"))
        return runs

    def read(self, edited: EditedWorkbook) -> tuple[OwnWork, list[Loss]]:
        own = [name for name in self._parts if name not in (*self._head["written"], DATA_SHEET)]
        self._losses += losses_of_file(self._package, own)
        rules, setups = {}, {}
        for sheet in self._ours:
            outline = without_cells(self._package, self._parts[sheet.title])
            written = self._head.get("pages", {}).get(sheet.title)
            if written and _lacks_our_rules(outline, written, self._our_colour_rules(outline)):
                self._losses.append(("our_rules", f"'{sheet.title}'"))
            rules[sheet.title] = [etree.tostring(rule) for rule in self._own_rules(outline, written or {})]
            setups[sheet.title] = [etree.tostring(each) for each in own_settings(sheet, outline, written)]
            self._losses += self._losses_of(sheet, outline)
        title = self._book.properties.title or ""
        title = "" if any(str(s.cell(1, 1).value)[:255] == title for s in self._ours) else title
        links = {sheet.title: self._own_links(sheet) for sheet in self._ours if sheet.title not in self._registers}
        added = (own, title, *links.values(), *rules.values(), *setups.values(), self._book.defined_names)
        properties = self._book.properties
        work = OwnWork(
            self._raw,
            own,
            cells={sheet.title: _values(sheet) for sheet in self._ours},
            hidden=[sheet.title for sheet in self._ours if sheet.sheet_state != "visible"],
            links=links,
            rules=rules,
            title=title,
            page_setups=setups,
            is_any=any(added) or self._has_own_properties() or self._has_more_than_text(edited),
            is_saved_since=properties.modified != properties.created,
            written_edition=self._head.get("own_work", ""),
        )
        places: dict[str, dict[str, None]] = {}
        for kind, where in self._losses:
            places.setdefault(kind, {})[where] = None
        return work, [(kind, "; ".join(found)) for kind, found in places.items()]

    def _has_own_properties(self) -> bool:
        """The author does not count, as programs put one in by themselves."""
        found = self._book.properties
        is_described = found.subject or found.keywords or found.description or found.category
        return bool(is_described) or any(each.name != FORMAT_PROPERTY for each in self._book.custom_doc_props)

    def _has_more_than_text(self, edited: EditedWorkbook) -> bool:
        """Whether a cell of the register has a look, a link or a formula of the user's."""
        for key, cell in (each for row in (*edited.rows, *edited.retired) for each in row.items()):
            is_own_formula = cell.formula and (key.startswith(OWN) or key in self._head["digests"])
            if cell.look or cell.link or cell.runs or is_own_formula:
                return True
        return any(column.note for column in edited.columns)

    def _losses_of(self, sheet: Any, outline: Any) -> Iterator[Loss]:
        where, is_register = f"'{sheet.title}'", sheet.title in self._registers
        written = self._head.get("pages", {}).get(sheet.title)
        charts = written["charts"] if written else 0 if sheet.auto_filter.ref else None
        yield from losses_of_sheet(self._package, sheet.title, outline, charts)
        if has_other_settings(sheet, outline, written):
            yield "page_setup", where
        hides_columns = not is_register and any(size.hidden for size in sheet.column_dimensions.values())
        if hides_columns or any(size.hidden or size.outlineLevel for size in sheet.row_dimensions.values()):
            yield "hidden", where
        if not is_register and self._has_own_formats(sheet):
            yield "formats", where
        if any(":" in (formula.get("ref") or "") for formula in _arrays(sheet)):
            yield "arrays", where

    def _has_own_formats(self, sheet: Any) -> bool:
        """Looks at one cell of each style."""
        for cell in {bytes(cell._style or b""): cell for cell in sheet._cells.values()}.values():
            fill, ink = cell.fill, cell.font.color
            if fill.fill_type and not _is_ours(fill.fgColor):
                return True
            if cell.font.strike or cell.font.i or not (ink is None or _is_ours(ink) or cell.hyperlink):
                return True
        return False

    def _own_rules(self, outline: Any, written: Mapping[str, Any]) -> Iterator[Any]:
        """The drop-downs and conditional formats that are not ours."""
        yield from _own_drop_downs(outline, written)
        for rule in self._our_colour_rules(outline):
            remove(rule)
        yield from outline.iterfind("{*}conditionalFormatting[{*}cfRule]")

    def _our_colour_rules(self, outline: Any) -> list[Any]:
        """They are known by their colours."""
        looks = self._package.xml(self._styles).findall("{*}dxfs/{*}dxf")

        def colours(rule: Any) -> set[str]:
            return {each.get("rgb")[-6:] for each in looks[int(rule.get("dxfId"))].iterfind(".//*[@rgb]")}

        rules = outline.iterfind("{*}conditionalFormatting/{*}cfRule[@dxfId]")
        return [rule for rule in rules if colours(rule) & OUR_COLOURS]

    def _own_links(self, sheet: Any) -> list[Link]:
        ours = self._head.get("pages", {}).get(sheet.title, {}).get("has_links")
        return [
            Link(row - 1, column - 1, link.target or "", link.location or "", link.tooltip or "")
            for (row, column), cell in sheet._cells.items()
            if (link := cell.hyperlink) and (link.target or not ours)
        ]


def _offered(drop_down: Any) -> str:
    source = drop_down.find("{*}formula1")
    return "" if source is None else choices_of("".join(source.itertext()))


def _own_drop_downs(outline: Any, written: Mapping[str, Any]) -> Iterator[Any]:
    """Ours are known by their lists and titles. One to which the user gave other choices is theirs."""
    for rule in outline.iter("{*}dataValidation"):
        is_hint = rule.get("type", "none") == "none" and re.fullmatch(r"([A-Z]+1[ :]?)+", rule.get("sqref", ""))
        is_as_written = rule.get("errorTitle") == OUR_TITLE and _offered(rule) in written.get(
            "choices", [_offered(rule)]
        )
        if not (is_hint or is_as_written or LISTS_SHEET in "".join(rule.itertext())):
            yield rule


def _lacks_our_rules(outline: Any, written: Mapping[str, Any], colour_rules: list[Any]) -> bool:
    """A drop-down of ours that is gone may have given way to one of the user's, which is kept."""
    gone = set(written.get("choices", ())) - set(map(_offered, outline.iter("{*}dataValidation")))
    has_fewer_colours = len(colour_rules) < written.get("colour_rules", 0)
    return bool(has_fewer_colours) or len(gone) > len(list(_own_drop_downs(outline, written)))


def _is_ours(colour: Any) -> bool:
    if colour.type == "rgb":
        return colour.rgb[-6:] in OUR_COLOURS or colour.rgb[-6:] in _BLACK_AND_WHITE
    return bool(colour.type == "theme" and colour.theme in (0, 1) and not colour.tint)


def _arrays(sheet: Any) -> Iterator[dict[str, str]]:
    return (dict(c.value) for c in sheet._cells.values() if c.data_type == "f" and not isinstance(c.value, str))


def _values(sheet: Any) -> dict[tuple[int, int], Any]:
    return {(row - 1, column - 1): c._value for (row, column), c in sheet._cells.items() if c._value is not None}
