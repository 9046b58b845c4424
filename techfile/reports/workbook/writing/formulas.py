"""Makes formulas for cells, and the pieces that they consist of."""

import datetime
from typing import Any, NamedTuple

_DAY_ZERO = datetime.datetime(1899, 12, 30)


class FormulaCell(NamedTuple):
    """A formula of ours, with the value that it has now, for programs that do not calculate."""

    formula: str
    value: Any

    def __str__(self) -> str:
        return str(self.value)


def literal(text: str) -> str:
    """Text within a formula, where one piece may have 255 characters."""
    pieces = [text[start : start + 250] for start in range(0, len(text), 250)] or [""]
    return "&".join('"' + piece.replace('"', '""') + '"' for piece in pieces)


def sheet_prefix(name: str) -> str:
    return "'" + name.replace("'", "''") + "'!"


def stored_result(result: object) -> object:
    """A formula's result as the file holds it, where a date is a number of days."""
    if isinstance(result, datetime.date):
        moment = result if isinstance(result, datetime.datetime) else datetime.datetime.combine(result, datetime.time())
        return (moment - _DAY_ZERO) / datetime.timedelta(days=1)
    return result if isinstance(result, str | int | float) else ""
