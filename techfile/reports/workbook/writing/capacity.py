"""What Excel holds. XlsxWriter would cut or drop the rest without a word."""

from collections.abc import Sequence

from techfile.domain.errors import TechfileError
from techfile.domain.model.lists.listing import Listing

MOST_ROWS, MOST_COLUMNS, MOST_CHARACTERS = 1_048_576, 16_384, 32_767
SURELY_SHORT = MOST_CHARACTERS // 2  # Excel counts a character such as an emoji as two


def check_size(sheet: str, rows: int, columns: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS:
        count, most, what = (rows, MOST_ROWS, "rows") if rows > MOST_ROWS else (columns, MOST_COLUMNS, "columns")
        raise TechfileError(f"{sheet} would have {count:,} {what}, and Excel holds {most:,}. Write a CSV file.")


def is_too_long(text: str) -> bool:
    return len(text) > SURELY_SHORT and len(text.encode("utf-16-le", "replace")) > 2 * MOST_CHARACTERS


def first_too_long(cells: Sequence[object]) -> int | None:
    long = [cell for cell in cells if type(cell) is str and len(cell) > SURELY_SHORT]
    return next((cells.index(text) for text in long if is_too_long(text)), None)


def too_long(place: str, what: str = "A text") -> TechfileError:
    problem = f"{what} is longer than an Excel cell holds, which is {MOST_CHARACTERS:,} characters."
    return TechfileError(f"{problem} Shorten it, or write a CSV file.", place)


def check_listing(listing: Listing) -> None:
    """What shows before any rule has run."""
    original = listing.original
    check_size("The sheet of items", len(listing) + 1, len(original.columns) if original else 0)
    for column, cells in enumerate(original.columns) if original else ():
        if original and (row := first_too_long(cells)) is not None:
            raise too_long(original.place(row, column))
