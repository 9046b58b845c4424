"""The cells of a saved row, and which of them the user has edited."""

from collections.abc import Collection, Mapping

from techfile.domain.model.register.checksums import digest, result_digest
from techfile.domain.model.register.edited_workbook import Baseline, EditedCell

Row = Mapping[str, EditedCell]
# How the workbook's own formulas start, wherever their cells have been moved to.
_OUR_FORMULAS = ("=IFERROR(INDEX(", "=IF(AND(TRIM(", "=IF(TRIM(")


def edited_keys(row: Row, base: Baseline, present: Collection[str]) -> list[str]:
    return [key for key, was in base.digests.items() if key in present and is_edit(row, key, was)]


def is_edit(row: Row, key: str, was: str) -> bool:
    cell = row.get(key)
    return bool(cell.formula or digest(cell.text) != was) if cell else bool(was)


def is_typed_over(cell: EditedCell, key: str, results: Collection[str]) -> bool:
    """A result that was pasted in the place of its formula is no edit."""
    if cell.formula:
        return not cell.formula.startswith(_OUR_FORMULAS)
    return bool(cell.text.strip()) and result_digest(key, cell.value) not in results


def holds(cell: EditedCell, text: str | None) -> bool:
    return cell.text == text and not cell.formula


def cell_text(row: Row, key: str) -> str:
    return row[key].text if key in row else ""


def with_text(cell: EditedCell, text: str) -> EditedCell:
    return cell._replace(text=text, value=text, formula="")
