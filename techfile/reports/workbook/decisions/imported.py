"""Writes the sheets of an imported assessment: its scale to map, how it compares, and its rows as they were."""

from techfile.domain.language.phrases import listed, some_of
from techfile.domain.model.decisions.record import SCALE_MAPPING, Record
from techfile.domain.model.register.imported import Imported, mapping_field
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr
from techfile.reports.wording.imported import on_proposals
from techfile.reports.wording.tones import Toned
from techfile.reports.workbook.decisions.forms import FormColumn, add_form
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.sizes import SheetColumn


def add_imported(book: Book, register: Register, imported: Imported, record: Record) -> None:
    if imported.scale_values:
        _add_scale(book, register, imported, record)
    _add_comparison(book, register, imported)
    _add_rows(book, register, imported)


def _add_scale(book: Book, register: Register, imported: Imported, record: Record) -> None:
    scale, words, values = register.scale, register.words, imported.scale_values
    keys = [value.key for value in values]
    hint = tr(
        "What this old value is on the register's scale. Leave it empty if the value says nothing of this factor."
    )
    columns: list[SheetColumn | FormColumn] = [
        SheetColumn(tr("Your column"), [value.heading for value in values], 28),
        SheetColumn(tr("Your value"), [value.value for value in values], 24),
    ]
    for name, fact in scale.factors.items():
        field = mapping_field(scale, name)
        typed = [record.entry(SCALE_MAPPING, key).text(field) for key in keys]
        column = SheetColumn(tr("Means: {factor}", factor=fact.label), typed, 24, narrowest=16, hint=fact.help or hint)
        columns.append(FormColumn(field, column, {word: word for word in scale.words(name)}))
    to_do = [
        tr("Choose the {factors}.", factors=listed(scale.factors[name].label for name in value.usual))
        if value.usual
        else tr("Choose what it says of any factor. If this column says nothing of them, leave it empty.")
        for value in values
    ]
    columns += [
        SheetColumn(words["column.action"], to_do, 36),
        SheetColumn(words["column.rows"], [some_of(value.rows, 4) for value in values], 36),
        SheetColumn(tr("File"), [value.file for value in values], 24),
        SheetColumn(words["column.id"], keys, 22),
    ]
    add_form(book, words["sheet.old_scale"], SCALE_MAPPING, words["column.id"], keys, columns)


def _add_comparison(book: Book, register: Register, imported: Imported) -> None:
    words, risks = register.words, {risk.id: risk for risk in register.rows}
    lines = [*((name, "", "") for name in imported.lacking), *imported.covered]
    ours = [risks[name] for name, _, _ in lines]
    findings = [
        Toned(tr("seems covered"), "fair")
        if by
        else Toned(tr("seems lacking, to confirm") if risk.unconfirmed else tr("seems lacking"), "warning")
        for risk, (_, by, _) in zip(ours, lines, strict=True)
    ]
    levels = [Toned(register.level_label(risk.initial.level), register.scale.tone(risk.initial.level)) for risk in ours]
    columns = [
        SheetColumn(words["column.id"], [risk.id for risk in ours], 26, names_row=True),
        SheetColumn(tr("In your assessment"), findings, 16, hint=on_proposals()),
        SheetColumn(words["column.initial"], levels, 12),
        SheetColumn(words["column.situation"], [risk.situation for risk in ours], 48),
        SheetColumn(tr("Covered by"), [by for _, by, _ in lines], 14, names_row=True),
        SheetColumn(tr("Your row says"), [risks[by].situation if by else "" for _, by, _ in lines], 40),
        SheetColumn(tr("Why"), [reason for _, _, reason in lines], 44),
    ]
    book.table(words["sheet.comparison"], columns)


def _add_rows(book: Book, register: Register, imported: Imported) -> None:
    words, rows = register.words, imported.rows
    cells = [row.by_heading for row in rows]
    remarks = [
        tr("no longer in the file")
        if row.is_gone
        else ", ".join(cell.heading for cell in row.cells if cell.is_struck and cell.text)
        for row in rows
    ]
    columns = [
        SheetColumn(words["column.id"], [row.id for row in rows], 14, names_row=True),
        *(
            SheetColumn(heading, [each.get(heading, "") for each in cells], 40, users_own=True)
            for heading in dict.fromkeys(heading for each in cells for heading in each)
        ),
        SheetColumn(tr("Section"), [row.section for row in rows], 24),
        SheetColumn(tr("Struck out, or gone"), remarks, 24),
        SheetColumn(tr("File"), [row.file for row in rows], 24),
        SheetColumn(tr("Sheet"), [row.sheet for row in rows], 20),
        SheetColumn(tr("Row"), [row.row for row in rows], 8),
    ]
    book.table(words["sheet.imported"], columns)
