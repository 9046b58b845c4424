"""Puts a user's links, drop-downs, conditional formats and page setup back on our sheets."""

import re
from collections.abc import Sequence
from typing import Any

from openpyxl.worksheet.cell_range import CellRange
from xlsxwriter.utility import xl_rowcol_to_cell

from techfile.domain.files.workbook_package import (
    MAIN,
    RELATED,
    Package,
    Relation,
    add_child,
    parsed,
    placed_child,
    remove,
    tag_of,
)
from techfile.domain.model.register.own_work import Link
from techfile.reports.workbook.carrying.references import Follower, Home
from techfile.reports.workbook.carrying.styles import Styles

_ORDER = (
    *("conditionalFormatting", "dataValidations", "hyperlinks", "printOptions", "pageMargins", "pageSetup"),
    *("headerFooter", "rowBreaks", "colBreaks", "drawing", "legacyDrawing", "tableParts", "extLst"),
)
_LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink"


def followed_rule(xml: bytes, follower: Follower, home: Home) -> Any:
    """A drop-down or a group of conditional formats, for where its cells are now. Raises LostError."""
    rule = _in_plain_form(parsed(xml))
    was = rule.get("sqref").split()
    now = [follower.followed(cells, home) for cells in was]
    rule.set("sqref", " ".join(now))
    # Its relative rows count from its first cell. If that is in another row now, they must each be followed.
    starts = [re.sub(r"\D", "", cells[0].split(":")[0]) for cells in (was, now)]
    is_a_format = tag_of(rule) == "conditionalFormatting"
    for formula in rule.iter("{*}formula", "{*}formula1", "{*}formula2"):
        if formula.text:
            place = home._replace(for_every_row=starts[0] == starts[1])
            formula.text = follower.followed(formula.text, place, was[0] if is_a_format else "")
    for each in rule.iterfind("{*}cfRule[@text]"):  # it repeats the text of its formula
        if found := re.search(r'"((?:[^"]|"")*)"', each.findtext("{*}formula") or ""):
            each.set("text", found[1].replace('""', '"'))
    return rule


def _in_plain_form(rule: Any) -> Any:
    """Excel saves a drop-down that reads another sheet as an extension. It reads the plain form just as well."""
    for extensions in rule.findall(".//{*}extLst"):
        remove(extensions)
    if rule.tag.startswith(MAIN):
        return rule
    plain = rule.makeelement(f"{MAIN}dataValidation", {k: v for k, v in rule.items() if not k.startswith("{")})
    plain.set("sqref", rule.findtext("{*}sqref"))
    for formula in (child for child in rule if tag_of(child) != "sqref"):
        add_child(plain, tag_of(formula)).text = formula.findtext("{*}f")
    return plain


def add_rules(new: Package, name: str, rules: Sequence[Any], styles: Styles) -> None:
    sheet = new.xml(new.sheets()[name].target)
    for rule in rules:
        styles.renumber(rule)
        if tag_of(rule) == "dataValidation":
            holder = placed_child(sheet, "dataValidations", _ORDER)
            _make_way(holder, rule.get("sqref"))
            holder.append(rule)
            holder.set("count", str(len(holder)))
        else:
            sheet.replace(placed_child(sheet, "conditionalFormatting", _ORDER, another=True), rule)
    # No two may have the same priority. The user's follow ours, in the order that they had.
    theirs = sorted(
        (each for rule in rules for each in rule.findall("{*}cfRule")), key=lambda e: int(e.get("priority"))
    )
    ours = len(sheet.findall("{*}conditionalFormatting/{*}cfRule")) - len(theirs)
    for priority, each in enumerate(theirs, ours + 1):
        each.set("priority", str(priority))


def _make_way(drop_downs: Any, cells: str) -> None:
    """Takes these cells from the drop-downs that have them, as a cell can have only one."""
    for drop_down in list(drop_downs):
        left = drop_down.get("sqref").split()
        for taken in cells.split():
            left = [rest for each in left for rest in _without(each, taken)]
        drop_down.set("sqref", " ".join(left))
        if not left:
            remove(drop_down)


def _without(cells: str, taken: str) -> list[str]:
    """What is left of a range: the rows above and below the other, and the columns beside it."""
    whole, other = (CellRange(_with_rows_and_columns(each)) for each in (cells, taken))
    if whole.isdisjoint(other):
        return [cells]
    left, top, right, bottom = whole.bounds
    first, upper, last, lower = whole.intersection(other).bounds
    around = [(left, top, right, upper - 1), (left, lower + 1, right, bottom)]
    around += [(left, upper, first - 1, lower), (last + 1, upper, right, lower)]
    return [CellRange(None, *each).coord for each in around if each[0] <= each[2] and each[1] <= each[3]]


def _with_rows_and_columns(cells: str) -> str:
    cells = re.sub(r"^([A-Z]+):([A-Z]+)$", r"\g<1>1:\g<2>1048576", cells.replace("$", ""))
    return re.sub(r"^([0-9]+):([0-9]+)$", r"A\1:XFD\2", cells)  # not translated: a range


def add_page_setup(new: Package, name: str, settings: Sequence[bytes]) -> None:
    """The user's settings take the place of ours."""
    sheet = new.xml(new.sheets()[name].target)
    fitting = sheet.find("{*}sheetPr/{*}pageSetUpPr")
    for setting in map(parsed, settings):
        ours = fitting if tag_of(setting) == "pageSetUpPr" else placed_child(sheet, tag_of(setting), _ORDER)
        if tag_of(setting) == "pageSetup":
            fitting.attrib.clear()  # the user's follows, if they fit the sheet to pages
        ours.attrib.clear()
        # One with a namespace points to the settings of somebody's printer.
        ours.attrib.update({key: value for key, value in setting.items() if not key.startswith("{")})


def add_links(new: Package, name: str, links: Sequence[Link]) -> None:
    part = new.sheets()[name].target
    holder = placed_child(new.xml(part), "hyperlinks", _ORDER)
    linked = {each.get("ref") for each in holder}
    for link in links:
        if (cell := xl_rowcol_to_cell(link.row, link.column)) not in linked:
            entry = add_child(holder, "hyperlink", ref=cell)
            if link.address:
                entry.set(f"{RELATED}id", new.relate(part, Relation("", _LINK, link.address, True)))
            entry.attrib.update({k: v for k, v in (("location", link.location), ("tooltip", link.tip)) if v})
