"""Adapts a workbook that was written in other words, or by another rating method, to this run."""

from dataclasses import replace

from techfile.domain.model.decisions.record import OWN
from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.edited_workbook import EditedWorkbook
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import STAGES, Risk
from techfile.rules.register.edits import Row, cell_text, is_edit, with_text


def with_todays_statuses(register: Register, workbook: EditedWorkbook) -> EditedWorkbook:
    """Rewords the statuses, which mean the same after the wording has been translated."""
    pairs = [(was, register.words[f"status.{status}"]) for status, was in workbook.statuses.items()]
    if all(was == now for was, now in pairs):
        return workbook
    words, digests = {folded(was): now for was, now in pairs}, {digest(was): digest(now) for was, now in pairs}

    def translated(row: Row) -> Row:
        word = words.get(folded(cell_text(row, "status")))
        return {**row, "status": with_text(row["status"], word)} if word else row

    baselines = {
        name: baseline._replace(digests={**baseline.digests, "status": digests.get(baseline.digests["status"], "")})
        for name, baseline in workbook.baselines.items()
    }
    rows, retired = (list(map(translated, each)) for each in (workbook.rows, workbook.retired))
    return replace(workbook, rows=rows, retired=retired, baselines=baselines)


def _is_a_rating(key: str) -> bool:
    """The key of a rating's column has three parts, of which the first is the stage."""
    return key.partition(".")[0] in STAGES and key.count(".") > 1


def without_old_ratings(register: Register, workbook: EditedWorkbook) -> tuple[EditedWorkbook, list[str]]:
    """After a change of method, a column of the earlier one becomes the user's own if it holds anything of theirs."""
    current = register.cells(Risk(""))

    def is_theirs(row: Row, key: str) -> bool:
        baseline = workbook.baselines.get(cell_text(row, "id").strip())
        return is_edit(row, key, baseline.digests.get(key, "") if baseline else "") or (
            key in row and bool(row[key].note)
        )

    old = {column.key for column in workbook.columns if _is_a_rating(column.key)} - current.keys()
    own = {key: OWN + key for key in old if any(is_theirs(row, key) for row in (*workbook.rows, *workbook.retired))}
    if not own:
        return workbook, []
    phrase = register.words["merged.old_rating"]
    columns = [
        c._replace(key=own[c.key], heading=phrase.format(heading=c.heading)) if c.key in own else c
        for c in workbook.columns
    ]
    rows, retired = (
        [{own.get(key, key): cell for key, cell in row.items()} for row in each]
        for each in (workbook.rows, workbook.retired)
    )
    moved = [column.heading for column in columns if column.key in own.values()]
    return replace(workbook, columns=columns, rows=rows, retired=retired), moved
