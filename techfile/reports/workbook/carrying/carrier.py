"""Decides what becomes of each thing that a user added, says what could not be kept, and puts the rest in the file.

A user's sheet is not made again from what we understand of it. Its XML is copied, with all the parts that it refers to,
and only what points outside it is changed: its strings, the numbers of its styles, and formulas that read our sheets.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial
from typing import Any

from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from techfile.domain.errors import quoted
from techfile.domain.files.workbook_package import Package
from techfile.domain.language.phrases import some_of
from techfile.domain.model.register.edited_workbook import DATA_SHEET, LISTS_SHEET, EditedCell, EditedWorkbook
from techfile.domain.model.register.own_work import CARRIED_PARTS, LABELS, Link, OwnWork
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, translatable
from techfile.reports.workbook.carrying.additions import add_links, add_page_setup, add_rules, followed_rule
from techfile.reports.workbook.carrying.moves import Move, moves_of, same_value, value_at
from techfile.reports.workbook.carrying.other_language import OtherLanguage, Sheets
from techfile.reports.workbook.carrying.own_sheets import OwnSheet
from techfile.reports.workbook.carrying.parts import PartCopier
from techfile.reports.workbook.carrying.properties import add_property, own_properties
from techfile.reports.workbook.carrying.references import Follower, Home, LostError
from techfile.reports.workbook.carrying.styles import Styles
from techfile.reports.workbook.writing.formulas import sheet_prefix
from techfile.reports.workbook.writing.names import fitting_name

_MOST_NAMED = 12
_ONE_CELL = re.compile(r"(?:'((?:[^']|'')+)'|([\w.]+))!(\$?[A-Z]{1,3}\$?[0-9]+)")
_BUILT_IN = ("_xlnm.", "Excel_BuiltIn")  # names of print areas and filters
_RENAMED = translatable("Your sheets have new names, as techfile now writes sheets of the old ones: {where}.")
_FROZEN = translatable(
    "What these formulas read is gone or cannot be found again, so they are frozen at their last value: {where}. "
    "The formulas are only in the backup."
)
_FROZEN_OBJECTS = translatable(
    "What a chart, a drop-down or a conditional format on {where} read cannot be found again. "
    "A chart is frozen at its last values, and the others are only in the backup."
)
_OTHER_LANGUAGE = translatable(
    "The workbook is now in another language. Your formulas follow the new names of techfile's sheets, and the words "
    "that they compare directly with its cells. Check any that takes such a word from a cell of your own."
)
_OLD_WORDS = translatable(
    "Your formulas or conditional formats look for words that techfile's cells had in the other language, and may "
    "now find nothing. Correct these: {where}."
)
_LINKS = translatable("The cells that had your links have changed, so these links are only in the backup: {where}.")


class Carrier:
    """Make it once all sheets but the register's are written, as it must know where their rows are now."""

    def __init__(self, now: Sheets, saved: EditedWorkbook, work: OwnWork, other: OtherLanguage | None) -> None:
        """There is an `other` language where the user's workbook was written in one."""
        book, register, layout, _ = now
        self._book, self._work, self._old, self._other = book, work, Package(work.file), other
        self._lost: dict[str, list[str]] = {}  # the places, for each message
        self._sheets = self._free_names(register)
        ours = {name.lower(): name for name in saved.written if name != LISTS_SHEET}
        move_of = other.move_of if other else partial(moves_of, book, register, layout, saved)
        self._move_of = cache(lambda name: move_of(ours.get(name, "")))
        tables = {is_own: set(self._tables(is_own)) for is_own in (True, False)}
        self._follower = Follower(
            ours,
            self._move_of,
            {was.lower(): now for was, now in self._sheets.items() if was != now},
            tables[True],
            sum(relation.kind == "externalLink" for relation in self._old.relations(self._old.workbook)),
            tables[False],
            other.words if other else None,
        )
        self._names = self._followed_names(register.words["dropped.names"])
        self._prepare_sheets()
        self._rules = {
            move.name: rules
            for name in work.rules
            if (rules := self._followed_rules(name)) and (move := self._move_of(name.lower()))
        }
        self._links: dict[str, list[Link]] = {}
        for name, links in work.links.items():
            for link in links:
                self._follow_link(name, link)

    @property
    def messages(self) -> list[str]:
        self._tell(_OLD_WORDS, *map(quoted, self._follower.doubtful))
        lost = [
            message.format(where=some_of(list(dict.fromkeys(places)), _MOST_NAMED))
            for message, places in self._lost.items()
        ]
        return [tr(_OTHER_LANGUAGE), *lost] if self._other and self._follower.reads_ours else lost

    def _tell(self, message: str, *places: str) -> None:
        if places:
            self._lost.setdefault(tr(message, where="{where}"), []).extend(places)

    def _free_names(self, register: Register) -> dict[str, str]:
        """A user's sheet gives way where one of ours has since come to have its name."""
        later = [register.words["sheet.register"], LISTS_SHEET, DATA_SHEET]
        later += [register.words["sheet.retired"]] if register.retired else []
        ours = {name.lower() for name in (*self._book.written, *later)}
        self._book.reserve(self._work.sheets)
        names = {name: name for name in self._work.sheets}
        for name in [name for name in names if name.lower() in ours]:
            names[name] = fitting_name(f"{name[:25]} (own)", self._book.is_taken)
            self._book.reserve([names[name]])
            self._tell(_RENAMED, f"{quoted(name)} → {quoted(names[name])}")
        return names

    def _tables(self, on_own_sheets: bool) -> Iterator[str]:
        for name, sheet in self._old.sheets().items():
            for relation in self._old.relations(sheet.target) if (name in self._sheets) == on_own_sheets else ():
                if relation.kind == "table":
                    yield self._old.xml(relation.target).get("displayName", "").lower()

    def _followed_names(self, message: str) -> list[tuple[Any, str]]:
        """The user's names for cells, each with the sheet that it belongs to. One may rest on another that is lost."""
        sheets, names = list(self._old.sheets()), {}
        for name in self._old.xml(self._old.workbook).iterfind("{*}definedNames/*"):
            sheet = sheets[int(name.get("localSheetId"))] if name.get("localSheetId") else ""
            if sheet in self._sheets or not name.get("name").startswith(_BUILT_IN):
                names[name] = sheet
        while lost := [name for name, sheet in names.items() if self._followed_name(name, sheet) is None]:
            for name in lost:
                del names[name]
                self._follower.lost_names.add(name.get("name").lower())
                self._lost.setdefault(message, []).append(quoted(name.get("name")))
        found = []
        for name, sheet in names.items():
            name.text, now = self._followed_name(name, sheet) or ("", "")
            found.append((name, now))
        return found

    def _followed_name(self, name: Any, sheet: str) -> tuple[str, str] | None:
        move = Move(self._sheets.get(sheet, "")) if not sheet or sheet in self._sheets else self._move_of(sheet.lower())
        with suppress(LostError):
            return (self._follower.followed(name.text or ""), move.name) if move else None
        return None

    def _prepare_sheets(self) -> None:
        table = self._old.related(self._old.workbook, "sharedStrings") if self._sheets else ""
        strings, seen = self._old.xml(table).findall("{*}si") if table else [], set[str]()
        for name in self._sheets:
            sheet = OwnSheet(self._old, name, self._follower, self._value_at)
            sheet.prepare(strings, seen)
            self._tell(_FROZEN, *sheet.frozen)
            self._tell(_FROZEN_OBJECTS, *([quoted(name)] if sheet.has_frozen_objects else []))

    def _value_at(self, formula: str) -> str | float | None:
        match = _ONE_CELL.fullmatch(formula)
        value = match and value_at(self._book, (match[1] or match[2]).replace("''", "'"), *xl_cell_to_rowcol(match[3]))
        return value if type(value) in (int, float) or isinstance(value, str) else None

    def _followed_rules(self, name: str) -> list[Any]:
        rules = []
        for xml in self._work.rules[name]:
            move = self._move_of(name.lower())
            try:
                rules.append(followed_rule(xml, self._follower, Home(name, move.name if move else "")))
            except LostError:
                self._tell(_FROZEN_OBJECTS, quoted(name))
        return rules

    def _follow_link(self, name: str, link: Link) -> None:
        """It stays with its cell while that has the same text."""
        move, text = self._move_of(name.lower()), self._work.cells[name].get((link.row, link.column))
        rows = move and move.rows.moved(link.row, link.row)
        columns = move and move.columns.moved(link.column, link.column)
        if move and rows and columns:
            now = value_at(self._book, move.name, rows[0], columns[0])
            twins = self._other.words(move.name, *columns) if self._other else ()
            if not move.is_table or same_value(now) == same_value(text) or (text, now) in twins:
                location = link.location if link.address else self._followed_location(link.location)
                self._links.setdefault(move.name, []).append(
                    Link(rows[0], columns[0], link.address, location, link.tip)
                )
                return
        self._tell(
            _LINKS, f"{sheet_prefix(name)}{xl_rowcol_to_cell(link.row, link.column)} ({link.address or link.location})"
        )

    def _followed_location(self, location: str) -> str:
        with suppress(LostError):
            return self._follower.followed(location)
        return location

    def followed_cell(self, cell: EditedCell, sheet: str, row: int, column: int) -> EditedCell:
        """A user's cell of the register, for its new place."""
        if cell.link.startswith("#"):
            cell = cell._replace(link=f"#{self._followed_location(cell.link[1:])}")
        try:
            return cell._replace(
                formula=self._follower.followed(cell.formula, Home(cell.sheet, sheet, (cell.row, row)))
            )
        except LostError:
            self._tell(_FROZEN, f"{sheet_prefix(sheet)}{xl_rowcol_to_cell(row, column)} ({cell.formula})")
            return cell._replace(formula="", value=cell.formula if cell.value in (None, "") else cell.value)

    @property
    def hidden_sheets(self) -> list[str]:
        """Those of ours that the user had hidden."""
        return list(map(self._name_now, self._work.hidden))

    def _name_now(self, name: str) -> str:
        if self._other:
            return self._other.name_now(name)
        move = self._move_of(name.lower())
        return move.name if move else name

    def finished(self, packed: bytes, place: int) -> bytes:
        """The new workbook with all that is carried over. The user's sheets stand from `place` on."""
        properties = list(own_properties(self._old, bool(self._work.title)))
        has_parts = any(relation.kind in CARRIED_PARTS for relation in self._old.relations(self._old.workbook))
        has_parts = has_parts or bool(self._old.related("", LABELS))
        setups = {self._name_now(name): each for name, each in self._work.page_setups.items() if each}
        if not (setups or self._sheets or self._names or self._rules or self._links or properties or has_parts):
            return packed
        new = Package(packed)
        styles = Styles(self._old, new)
        copier = PartCopier(self._old, new, styles)
        copier.add_sheets(self._sheets, place)
        copier.add_shared_parts()
        copier.add_names(self._names)
        for name, rules in self._rules.items():
            add_rules(new, name, rules, styles)
        for name, links in self._links.items():
            add_links(new, name, links)
        for name in setups.keys() & self._book.written.keys():
            add_page_setup(new, name, setups[name])
        for kind, element in properties:
            add_property(new, kind, element)
        return new.packed()
