"""Writes the sheets that are drawn from the register: actions, residual risks, heat maps, coverage, requirements."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from techfile.domain.language.choices import choice_label, origin_label
from techfile.domain.language.phrases import capitalised, some_of
from techfile.domain.model.decisions.record import REQUIREMENTS, Record
from techfile.domain.model.register.coverage import OriginCoverage
from techfile.domain.model.register.rating import Tone
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import NO_VALUE, Risk
from techfile.domain.translation import tr
from techfile.reports.pictures.heat_maps import heat_maps
from techfile.reports.wording.decisions import duty_standings
from techfile.reports.wording.papers import pointer_lines
from techfile.reports.wording.tones import Toned
from techfile.reports.workbook.decisions.forms import FormColumn, add_form
from techfile.reports.workbook.decisions.sheets import name_column, review_column, status_column, text_column
from techfile.reports.workbook.register.layout import Layout
from techfile.reports.workbook.writing.book import Book
from techfile.reports.workbook.writing.formulas import FormulaCell, literal, sheet_prefix
from techfile.reports.workbook.writing.sizes import SheetColumn, fit_row

COVERAGE_COLUMNS = {"group": "column.group", "origin": "column.origin", "reason": "column.ruled_out"}
_MOST_ROWS_NAMED = 40
_HEAT_WIDTH, _HEAT_HEIGHT = 19, 30
_CENTRED = (("align", "center"), ("valign", "vcenter"))
_COVER_TONES: dict[str, Tone] = {"addressed": "good", "ruled_out": "fair", "open": "warning"}


class _Columns:
    def __init__(self, register: Register, risks: Sequence[Risk]) -> None:
        self._register, self._risks = register, risks

    def of(self, key: str, widest: int, cell: Callable[[Risk], Any] | None = None) -> SheetColumn:
        cells = [cell(risk) if cell else getattr(risk, key) for risk in self._risks]
        return SheetColumn(self._register.words[f"column.{key}"], cells, widest)

    def level(self, key: str, level: Callable[[Risk], str]) -> SheetColumn:
        register = self._register
        return self.of(key, 16, lambda risk: Toned(register.level_label(level(risk)), register.scale.tone(level(risk))))

    def standing(self) -> SheetColumn:
        return self.of("standing", 18, lambda risk: self._register.words[f"standing.{risk.standing}"])


def add_actions(book: Book, register: Register) -> None:
    def what_to_do(risk: Risk) -> str:
        if risk.standing == "confirm" and risk.question.strip():
            return f"{risk.question}\n{register.words['action.question']}"
        if risk.standing == "rate" and risk.old_rating.strip() not in ("", NO_VALUE) and not risk.initial.level:
            return register.words["action.map"]
        more = {"implement": [risk.design, risk.safeguard, risk.information], "review": [risk.review]}
        more["confirm"] = [", ".join(risk.missing)]
        more["fails"] = more["prove"] = [register.on_proof(risk)]
        details = more.get(risk.standing, [])
        return "\n".join(filter(None, [register.words[f"action.{risk.standing}"], *details]))

    column = _Columns(register, register.actions)
    columns = [column.of("id", 26), column.level("level", lambda risk: risk.level), column.of("situation", 50)]
    columns += [
        column.of("action", 60, what_to_do),
        column.of("owner", 16),
        replace(column.of("due", 12), narrowest=10),
    ]
    book.table(register.words["sheet.actions"], columns)


def add_residual_risks(book: Book, register: Register) -> None:
    column = _Columns(register, register.residual_risks)
    columns = [column.of("id", 26), column.of("situation", 45), column.of("consequence", 24)]
    columns += [column.level("residual", lambda risk: risk.residual.level)]
    columns += [column.of("statement", 50, lambda risk: risk.information), column.standing()]
    book.table(register.words["sheet.residual"], columns)


def origin_cells(cover: OriginCoverage) -> tuple[str, str]:
    """Its group and its name in the reader's language, with the name that the register's cells have."""
    label = origin_label(cover.origin)
    return choice_label(cover.group), label if label == cover.origin else f"{label} ({cover.origin})"


def add_coverage(book: Book, register: Register) -> None:
    words, covers = register.words, register.coverage
    statuses = [Toned(words[f"cover.{cover.status}"], _COVER_TONES[cover.status]) for cover in covers]
    columns = [
        SheetColumn(words["column.group"], [origin_cells(cover)[0] for cover in covers]),
        SheetColumn(words["column.origin"], [origin_cells(cover)[1] for cover in covers], 40),
        SheetColumn(words["column.status"], statuses),
        SheetColumn(words["column.rows"], [some_of(cover.rows, _MOST_ROWS_NAMED) for cover in covers], 50),
        SheetColumn(words["column.ruled_out"], [cover.reason for cover in covers], 45, narrowest=45, editable=True),
    ]
    book.table(words["sheet.coverage"], columns)


def add_requirements(book: Book, register: Register, layout: Layout, record: Record) -> None:
    words, duties = register.words, register.duties

    def link(name: str) -> FormulaCell:
        """It looks the row up, and so holds after sorting."""
        place = literal(f"#{sheet_prefix(words['sheet.register'])}{layout.letters['id']}")
        found = f"MATCH({literal(name)},{layout.whole_column('id')},0)"
        return FormulaCell(f"=IFERROR(HYPERLINK({place}&{found},{literal(name)}),{literal(name)})", name)

    keys, found = [duty.id for duty in duties], [words[f"duty.{duty.status}"] for duty in duties]
    entries = [record.entry(REQUIREMENTS, key) for key in keys]
    hint = tr("Choose, and give your grounds and name. Closed rows answer only a requirement of machinery law.")
    columns: list[SheetColumn | FormColumn] = [
        SheetColumn(words["column.requirement"], keys),
        SheetColumn(words["column.title"], [duty.title for duty in duties], 28),
        status_column(REQUIREMENTS, words["column.status"], entries, found, hint),
        text_column("reason", words["column.reason"], entries, 24, tr("How it is met, or why it does not apply.")),
        text_column("evidence", tr("Evidence"), entries, 18, tr("The drawing, test or calculation that shows it.")),
        name_column(entries),
        SheetColumn(words["column.standing"], duty_standings(register), 20),
        review_column([duty.decision for duty in duties]),
        SheetColumn(words["column.rows"], [some_of(duty.rows, _MOST_ROWS_NAMED) for duty in duties], 36),
        SheetColumn(words["column.first_row"], [link(d.rows[0]) if d.rows else "" for d in duties], style="link"),
        SheetColumn(words["column.source"], [duty.source for duty in duties], 34),
        SheetColumn(tr("To look at, not proof"), [pointer_lines(duty.pointers) for duty in duties], 44),
        SheetColumn(tr("For"), [some_of(duty.items, _MOST_ROWS_NAMED) for duty in duties], 20),
    ]
    add_form(book, words["sheet.requirements"], REQUIREMENTS, words["column.requirement"], keys, columns)


def add_heat_maps(book: Book, register: Register, layout: Layout) -> None:
    words, maps = register.words, heat_maps(register)
    widths = [_HEAT_WIDTH + 9, *[_HEAT_WIDTH] * len(maps[0][-1].columns)]
    sheet = book.sheet(words["sheet.heat_maps"], widths, landscape=len(widths) > 5)
    book.write_title(sheet, words["sheet.heat_maps"])
    row = 1
    book.write(sheet, row, 0, words["heat.note"], "unwrapped")
    live = f"(TRIM({layout.cells('status')})<>{literal(words['status.dismissed'])})"
    doubts = f"TRIM({layout.cells('question')}&{layout.cells('missing')})"
    for title, confirmed, found in maps:
        which = f'({doubts}="")' if confirmed else f'({doubts}<>"")'
        row += 2
        book.write(sheet, row, 0, title, "caption")
        headings = [f"{capitalised(found.down)} ↓  {capitalised(found.across)} →", *found.column_labels]
        row += 1
        fit_row(sheet, row, headings, widths)
        for index, text in enumerate(headings):
            book.write(sheet, row, index, text, "heading", look=_CENTRED if index else ())
        for (name, cells), label in zip(found.rows, found.row_labels, strict=True):
            row += 1
            sheet.set_row(row, _HEAT_HEIGHT)
            book.write(sheet, row, 0, label, "label", look=_CENTRED[1:])
            for index, (column, cell) in enumerate(zip(found.columns, cells, strict=True), 1):
                # COUNTIFS would see a test in a value such as '< 1 a year', and would miss one with a stray space.
                tests = (
                    f"(TRIM({layout.cells(key)})={literal(text)})"
                    for key, text in zip(found.keys, (name, column), strict=True)
                )
                counted = FormulaCell(f"=SUMPRODUCT({'*'.join(tests)}*{live}*{which})", cell.risks)
                # The level's name stands behind the count, so that colour is never the only sign.
                shown = f'0"  ({register.scale.label(cell.level).replace(chr(34), "")})"'
                book.write(sheet, row, index, counted, register.scale.tone(cell.level), shown, _CENTRED)


def add_method(book: Book, register: Register) -> None:
    words = register.words
    lines: list[tuple[str, str]] = []
    first_rows = set()
    for scale in (register.scale, register.plr):
        first_rows.add(len(lines))
        lines.append((words["rating.method"], f"{scale.title}. {scale.about}"))
        lines += [(capitalised(f.label), f"{', '.join(scale.legend(n))}. {f.help}") for n, f in scale.factors.items()]
        lines.append((words["rating.levels"], ", ".join(scale.legend())))
        lines += [(words["column.source"], f"{source}. {source.note}") for source in scale.sources]
    subjects, texts = zip(
        *lines, (capitalised(choice_label(words["status.proposed"])), words["rating.proposals"]), strict=True
    )
    book.table(
        words["sheet.rating"],
        [SheetColumn(words["column.title"], subjects), SheetColumn(words["rating.method"], texts, 80)],
        bands=first_rows,
    )


def state_now(register: Register, layout: Layout) -> FormulaCell:
    """Whether the register is a draft, in a cell that follows the edits."""
    words = register.words
    used = "&".join(map(layout.cells, ("id", "origin", "situation", "consequence", "status")))
    not_closed = f"{layout.cells('standing')}<>{literal(words['standing.closed'])}"
    reasons = f"{sheet_prefix(words['sheet.coverage'])}$E:$E"
    # The headings count as one. To delete a row, or a reason for ruling out, closes nothing.
    tests = [
        f'SUMPRODUCT((TRIM({used})<>"")*({not_closed}))>1',
        f"COUNTA({layout.whole_column('id')})<={len(register.rows)}",
        f"COUNTA({reasons})<={sum(bool(cover.reason) for cover in register.coverage)}",
        f"{sum(count for kind, count in register.open_points.items() if kind != 'rows')}>0",
    ]
    draft, complete = words["state.draft_now"], words["state.complete"]
    formula = f"=IF(OR({','.join(tests)}),{literal(draft)},{literal(complete)})"
    return FormulaCell(formula, draft if register.draft else complete)
