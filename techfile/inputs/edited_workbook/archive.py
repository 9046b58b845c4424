"""A look through a register's workbook before openpyxl loads all of it."""

import io
import re
import zipfile
from pathlib import Path

from openpyxl.utils import range_boundaries

from techfile.domain.errors import TechfileError
from techfile.inputs.grids.archives import pieces, unpacked_size

_MOST_IN_RANGES = 200_000  # cells
_SHAPE = re.compile(rb"<(?:\w+:)?(?:sp|pic|cxnSp)[ >]")
# openpyxl makes an object for each cell of such a range.
_RANGE = re.compile(rb"""<(?:\w+:)?(?:mergeCell|hyperlink)\s[^<>]*?\bref=["']([^"':]+:[^"']+)["']""")


def surveyed(raw: bytes, path: Path) -> tuple[int, bool]:
    """Its size when unpacked, and whether it has pictures or shapes."""
    has_shapes, cells = False, 0
    with zipfile.ZipFile(io.BytesIO(raw)) as archive:
        size = unpacked_size(archive, path)
        for member in archive.infolist():
            for piece in pieces(archive, member, path):
                has_shapes |= member.filename.startswith("xl/drawings/drawing") and bool(_SHAPE.search(piece))
                for reference in _RANGE.findall(piece) if b"mergeCell" in piece or b"hyperlink" in piece else ():
                    left, top, right, bottom = range_boundaries(reference.decode())
                    if (cells := cells + (abs(right - left) + 1) * (abs(bottom - top) + 1)) > _MOST_IN_RANGES:
                        raise TechfileError(
                            f"Merged cells and links may cover {_MOST_IN_RANGES:,} cells of a register's workbook at "
                            f"most. Unmerge or unlink {reference.decode()}.",
                            str(path),
                        )
    return size, has_shapes
