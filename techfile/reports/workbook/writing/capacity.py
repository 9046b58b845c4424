"""Refuses what Excel cannot hold. XlsxWriter would cut or drop it without a word."""

from collections.abc import Sequence

from techfile.domain.errors import TechfileError
from techfile.domain.model.lists.listing import Listing
from techfile.domain.translation import tr, translatable

MOST_ROWS, MOST_COLUMNS, MOST_CHARACTERS = 1_048_576, 16_384, 32_767
SURELY_SHORT = MOST_CHARACTERS // 2  # Excel counts a character such as an emoji as two


def check_size(rows: int, columns: int = 0, sheet: str = "") -> None:
    """Refuses a sheet that is too large. One without a name is the sheet of items."""
    if rows > MOST_ROWS:
        if sheet:
            message = translatable(
                "The sheet '{sheet}' would have {size:,} rows, and Excel holds {most:,}. Write a CSV file."
            )
        else:
            message = translatable(
                "The sheet of items would have {size:,} rows, and Excel holds {most:,}. Write a CSV file."
            )
        raise TechfileError(tr(message, sheet=sheet, size=rows, most=MOST_ROWS))
    if columns > MOST_COLUMNS:
        if sheet:
            message = translatable(
                "The sheet '{sheet}' would have {size:,} columns, and Excel holds {most:,}. Write a CSV file."
            )
        else:
            message = translatable(
                "The sheet of items would have {size:,} columns, and Excel holds {most:,}. Write a CSV file."
            )
        raise TechfileError(tr(message, sheet=sheet, size=columns, most=MOST_COLUMNS))


def is_too_long(text: str) -> bool:
    return len(text) > SURELY_SHORT and len(text.encode("utf-16-le", "replace")) > 2 * MOST_CHARACTERS


def first_too_long(cells: Sequence[object]) -> int | None:
    long = [cell for cell in cells if type(cell) is str and len(cell) > SURELY_SHORT]
    return next((cells.index(text) for text in long if is_too_long(text)), None)


def row_place(sheet: str, row: int) -> str:
    return tr("sheet '{sheet}', row {row}", sheet=sheet, row=row + 1)


def text_too_long(place: str) -> TechfileError:
    message = tr(
        "A text is longer than an Excel cell holds, which is {most:,} characters. Shorten it, or write a CSV file.",
        most=MOST_CHARACTERS,
    )
    return TechfileError(message, place)


def note_too_long(place: str) -> TechfileError:
    message = tr(
        "A note or a link is longer than an Excel cell holds, which is {most:,} characters. "
        "Shorten it, or write a CSV file.",
        most=MOST_CHARACTERS,
    )
    return TechfileError(message, place)


def check_listing(listing: Listing) -> None:
    """Refuses a list that cannot fit, before any rule has run."""
    original = listing.original
    check_size(len(listing) + 1, len(original.columns) if original else 0)
    if original:
        for column, cells in enumerate(original.columns):
            if (row := first_too_long(cells)) is not None:
                raise text_too_long(original.place(row, column))
