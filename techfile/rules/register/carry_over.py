"""A workbook that was written in other words, or by another rating method, brought into line with this run."""

from dataclasses import replace

from techfile.domain.model.register.checksums import digest
from techfile.domain.model.register.edited_workbook import OWN, EditedWorkbook
from techfile.domain.model.register.rating import folded
from techfile.domain.model.register.risks import STAGES, Register, Risk
from techfile.rules.register.edits import Row, cell_text, is_edit, with_text


def with_todays_statuses(register: Register, saved: EditedWorkbook) -> EditedWorkbook:
    """A status means the same after the wording has been translated."""
    pairs = [(was, register.words[f"status.{status}"]) for status, was in saved.statuses.items()]
    if all(was == now for was, now in pairs):
        return saved
    words, digests = {folded(was): now for was, now in pairs}, {digest(was): digest(now) for was, now in pairs}

    def translated(row: Row) -> Row:
        word = words.get(folded(cell_text(row, "status")))
        return {**row, "status": with_text(row["status"], word)} if word else row

    baselines = {
        name: base._replace(digests={**base.digests, "status": digests.get(base.digests["status"], "")})
        for name, base in saved.baselines.items()
    }
    rows, retired = (list(map(translated, each)) for each in (saved.rows, saved.retired))
    return replace(saved, rows=rows, retired=retired, baselines=baselines)


def without_old_ratings(register: Register, saved: EditedWorkbook) -> tuple[EditedWorkbook, list[str]]:
    """After a change of method, a column of the earlier one becomes the user's own if it holds anything of theirs."""
    current = register.cells(Risk(""))

    def is_theirs(row: Row, key: str) -> bool:
        base = saved.baselines.get(cell_text(row, "id").strip())
        return is_edit(row, key, base.digests.get(key, "") if base else "") or (key in row and bool(row[key].note))

    old = {c.key for c in saved.columns if c.key.partition(".")[0] in STAGES and c.key.count(".") > 1} - current.keys()
    own = {key: OWN + key for key in old if any(is_theirs(row, key) for row in (*saved.rows, *saved.retired))}
    if not own:
        return saved, []
    phrase = register.words["merged.old_rating"]
    columns = [
        c._replace(key=own[c.key], heading=phrase.format(heading=c.heading)) if c.key in own else c
        for c in saved.columns
    ]
    rows, retired = (
        [{own.get(key, key): cell for key, cell in row.items()} for row in each] for each in (saved.rows, saved.retired)
    )
    moved = [column.heading for column in columns if column.key in own.values()]
    return replace(saved, columns=columns, rows=rows, retired=retired), moved
