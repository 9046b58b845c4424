"""The zip archive that a workbook is, unpacked piece by piece and never beyond the limit."""

import zipfile
from collections.abc import Iterator
from copy import copy
from pathlib import Path

from techfile.domain.errors import TechfileError

MOST_UNPACKED = 2_000_000_000
_LIMIT = f"{MOST_UNPACKED // 10**9} GB"
_STARTS = (b"<row ", b"<table:table-row", b"<c ", b"<")
_PIECE = 1_000_000  # bytes


def unpacked_size(archive: zipfile.ZipFile, path: Path) -> int:
    """As the archive's directory states it. `pieces` finds out whether that is true."""
    size = sum(member.file_size for member in archive.infolist())
    if size > MOST_UNPACKED:
        raise TechfileError(f"A workbook may unpack to {_LIMIT} at most. Split it.", str(path))
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in archive.infolist()):
        raise zipfile.BadZipFile("it is packed in a way that no spreadsheet program uses")
    return size


def pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo, path: Path) -> Iterator[bytes]:
    """The member's XML, cut only where a row or a cell starts, or failing that any other element."""
    unbounded = copy(member)
    unbounded.file_size = 2 * MOST_UNPACKED  # zipfile would stop at the stated size, where other readers go on
    left, rest = member.file_size, b""
    with archive.open(unbounded) as stream:
        while more := stream.read(_PIECE):
            if (left := left - len(more)) < 0:
                problem = f"The workbook is larger than it states, and may unpack to more than the limit of {_LIMIT}."
                raise TechfileError(f"{problem} Open it, and save it again.", str(path))
            cut = next((at for start in _STARTS if (at := more.rfind(start)) >= 0), len(more))
            yield rest + more[:cut]
            rest = more[cut:]
    yield rest
