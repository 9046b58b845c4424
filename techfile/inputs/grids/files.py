"""What lists and tables share on their way in from a file."""

from collections.abc import Sequence
from pathlib import Path

from techfile.domain.errors import TechfileError, nearest, quoted, unreadable
from techfile.inputs.grids.grid import MOST_BYTES, Grid

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_WORKBOOK_EXTENSIONS = (".xlsx", ".xlsm", ".xlsb", ".ods")


def content_of(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            raw = b"" if (too_large := path.stat().st_size > MOST_BYTES) else stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise unreadable(path, error) from None
    if too_large or len(raw) > MOST_BYTES:
        raise TechfileError(f"A list or a workbook may hold {MOST_BYTES // 10**6} MB at most. Split it.", str(path))
    return raw


def is_workbook(raw: bytes, path: Path) -> bool:
    return raw.startswith(_WORKBOOK_STARTS) or path.suffix.lower() in _WORKBOOK_EXTENSIONS


def named_sheet(grids: Sequence[Grid], name: str, path: Path) -> Grid:
    for grid in grids:
        if grid.sheet.casefold().strip() == name.casefold().strip():
            return grid
    raise TechfileError(f"There is no sheet {quoted(name)}. {nearest(name, (g.sheet for g in grids))}", str(path))
