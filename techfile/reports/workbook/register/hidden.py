"""Writes the hidden sheets: the lists behind drop-downs and formulas, and what the next run needs to find edits."""

import json
from itertools import zip_longest

from techfile.domain.language.languages import current_language
from techfile.domain.model.decisions.record import OWN, own_heading
from techfile.domain.model.decisions.state import Decisions
from techfile.domain.model.register.any_language import IN_ENGLISH
from techfile.domain.model.register.checksums import digest, result_digest
from techfile.domain.model.register.edited_workbook import DATA_SHEET, FACTS, LISTS_SHEET, WORKBOOK_FORMAT
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import STATUSES, Risk
from techfile.domain.translation import tr
from techfile.reports.workbook import sheet_names
from techfile.reports.workbook.decisions.forms import remembered
from techfile.reports.workbook.register.layout import Heading, Layout
from techfile.reports.workbook.register.overviews import COVERAGE_COLUMNS, origin_cells
from techfile.reports.workbook.writing.book import Book

_LONGEST_CELL = 30_000


def _has_given_way(column: Heading) -> bool:
    return column.key.startswith(OWN) and column.text != own_heading(column.key) and column.key.count(":") > 1


def _translated(register: Register) -> dict[str, dict[str, tuple[str, str]]]:
    """For each cell that shows a user's translation, the digest of that and the original."""
    found = {
        risk.id: {key: (digest(getattr(risk, key)), text) for key, text in risk.originals.items()}
        for risk in (*register.rows, *register.retired)
    }
    found[""] = {f"{c.group}/{c.origin}": (digest(c.reason), c.original) for c in register.coverage if c.original}
    return {name: cells for name, cells in found.items() if cells}


def add_hidden(book: Book, register: Register, layout: Layout, decisions: Decisions | None) -> None:
    """Call it last, as the data hold a digest of every other sheet."""
    sheet, words = book.hidden_sheet(LISTS_SHEET), register.words
    for row, cells in enumerate(zip_longest(*layout.lists.values())):
        for column, cell in enumerate(cells):
            book.write(sheet, row, column, cell, "bare")
    rows = (*register.rows, *register.retired)
    in_english = sorted({key for risk in rows for key in risk.generated if key.startswith(IN_ENGLISH)})
    keys = [*register.cells(Risk("")), FACTS, *in_english]
    columns = {column.key: column.text for column in layout.columns if not column.key.startswith(OWN)}
    origins = {"/".join(origin_cells(cover)): f"{cover.group}/{cover.origin}" for cover in register.coverage}
    head = {
        "format": WORKBOOK_FORMAT,
        "project": register.project,
        "language": current_language(),
        "has_results": tr(sheet_names.DOCUMENTS) in book.written,
        "translated": _translated(register),
        # A column of the user's gives way where one of ours has its heading in this language.
        "own_columns": {c.text: c.key for c in layout.columns if _has_given_way(c)},
        "sheets": {name: words[f"sheet.{name}"] for name in ("register", "retired", "coverage")},
        "columns": {"id": columns["id"], **columns, "retired": layout.retired.text},
        "coverage": {key: words[phrase] for key, phrase in COVERAGE_COLUMNS.items()},
        "decisions": remembered(book, decisions) if decisions else {},
        "reasons": {f"{cover.group}/{cover.origin}": cover.stated for cover in register.coverage if cover.stated},
        "origins": {shown: key for shown, key in origins.items() if shown != key},
        "statuses": {status: words[f"status.{status}"] for status in STATUSES},
        "written": dict(book.written),
        "pages": book.pages(),
        "digests": keys,
    }
    own_work = register.saved.own_work if register.saved else None
    if own_work and own_work.edition and decisions and decisions.path:
        head["own_work"] = own_work.edition
    entries = (
        [
            risk.id,
            ",".join(risk.generated.get(key, "") for key in keys) if risk.generated else "",
            risk.triggered_by,
            ",".join(result_digest(*result) for result in register.computed(risk).items()),
        ]
        for risk in rows
    )
    sheet = book.hidden_sheet(DATA_SHEET)
    for row, entry in enumerate((head, *entries)):
        text = json.dumps(entry)
        for column, start in enumerate(range(0, len(text), _LONGEST_CELL)):
            sheet.write_string(row, column, text[start : start + _LONGEST_CELL])
