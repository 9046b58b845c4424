"""Unpacks the zip archive that a workbook is, piece by piece and never beyond a limit."""

import zipfile
from collections.abc import Iterator
from copy import copy
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.translation import tr

MOST_UNPACKED = 2_000_000_000
_GIGABYTES = MOST_UNPACKED // 10**9
_STARTS = (b"<row ", b"<table:table-row", b"<c ", b"<")
_PIECE = 1_000_000  # bytes


def unpacked_size(archive: zipfile.ZipFile, path: Path) -> int:
    """The bytes in all members, as the archive's directory states it. `pieces` finds out whether that is true."""
    size = sum(member.file_size for member in archive.infolist())
    if size > MOST_UNPACKED:
        raise TechfileError(tr("A workbook may unpack to {most} GB at most. Split it.", most=_GIGABYTES), str(path))
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in archive.infolist()):
        raise zipfile.BadZipFile(tr("it is packed in a way that no spreadsheet program uses"))
    return size


def pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo, path: Path) -> Iterator[bytes]:
    """The member's XML, cut only where a row or a cell starts, or failing that any other element."""
    unbounded = copy(member)
    unbounded.file_size = 2 * MOST_UNPACKED  # zipfile would stop at the stated size, where other readers go on
    left, rest = member.file_size, b""
    with archive.open(unbounded) as stream:
        while more := stream.read(_PIECE):
            left -= len(more)
            if left < 0:
                message = tr(
                    "The workbook is larger than it states, and may unpack to more than the limit of {most} GB. "
                    "Open it, and save it again.",
                    most=_GIGABYTES,
                )
                raise TechfileError(message, str(path))
            cut = _last_start(more)
            yield rest + more[:cut]
            rest = more[cut:]
    yield rest


def _last_start(xml: bytes) -> int:
    for start in _STARTS:
        if (position := xml.rfind(start)) >= 0:
            return position
    return len(xml)
