"""Tells which cells of a row in the workbook the user has edited."""

from collections.abc import Collection, Mapping

from techfile.domain.model.register.checksums import digest, result_digest
from techfile.domain.model.register.edited_workbook import Baseline, EditedCell

Row = Mapping[str, EditedCell]
# How the workbook's own formulas start, wherever their cells have been moved to.
_OUR_FORMULAS = ("=IFERROR(INDEX(", "=IF(AND(TRIM(", "=IF(TRIM(")


def edited_keys(row: Row, baseline: Baseline, present: Collection[str]) -> list[str]:
    """The edited cells of a row, among the columns that its sheet still has."""
    return [key for key, was in baseline.digests.items() if key in present and is_edit(row, key, was)]


def is_edit(row: Row, key: str, was: str) -> bool:
    """Whether a cell differs from the generated one, whose digest is `was`."""
    cell = row.get(key)
    return bool(cell.formula or digest(cell.text) != was) if cell else bool(was)


def is_typed_over(cell: EditedCell, key: str, results: Collection[str]) -> bool:
    """Whether a computed cell was overwritten. Its own result, pasted in the place of its formula, does not count."""
    if cell.formula:
        return not cell.formula.startswith(_OUR_FORMULAS)
    return bool(cell.text.strip()) and result_digest(key, cell.value) not in results


def holds(cell: EditedCell, text: str | None) -> bool:
    return cell.text == text and not cell.formula


def cell_text(row: Row, key: str) -> str:
    return row[key].text if key in row else ""


def with_text(cell: EditedCell, text: str) -> EditedCell:
    return cell._replace(text=text, value=text, formula="")
