"""Helps people to fill cells in, with drop-downs and hints."""

from collections.abc import Sequence
from typing import Any

from techfile.domain.model.register.edited_workbook import OUR_TITLE

LONGEST_HINT_TITLE = 32
LONGEST_HINT = 255  # characters that Excel takes in a hint, and in a list that is written into its drop-down


def add_choices(sheet: Any, span: tuple[int, int, int, int], choices: Sequence[str]) -> None:
    """A drop-down for the cells from a first row and column to a last. Choices that Excel cannot list get none."""
    if len(",".join(choices)) <= LONGEST_HINT and not any("," in choice or '"' in choice for choice in choices):
        sheet.data_validation(*span, {"validate": "list", "source": list(choices), "error_title": OUR_TITLE})


def add_hint(sheet: Any, row: int, column: int, text: str) -> None:
    """Text that Excel shows while the cell is selected. Unlike a note, it is never taken for the user's."""
    if text:
        sheet.data_validation(row, column, row, column, {"validate": "any", "input_message": text[:LONGEST_HINT]})
