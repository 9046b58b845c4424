"""Writes a file so that it is either whole or untouched, and keeps a backup of the one before."""

import errno
import os
import re
import shutil
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from techfile.domain.errors import TechfileError
from techfile.domain.model.lists.profile_sheets import MARK_SHEET
from techfile.domain.model.register.edited_workbook import DATA_SHEET
from techfile.domain.translation import tr
from techfile.reports.files.scratch import scratch

_START = 100_000  # bytes, within which a workbook names its sheets


@contextmanager
def atomic(path: Path) -> Iterator[BinaryIO]:
    """A stream whose content replaces the file only once all of it has been written."""
    target = Path(os.path.realpath(path))  # a link stays one
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with scratch(target.parent) as temporary:
            with temporary.open("wb") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            with suppress(OSError):
                shutil.copymode(target, temporary)
            temporary.replace(target)
    except OSError as error:
        raise TechfileError(_cannot_write(error), str(path)) from None


def _cannot_write(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return tr(
            "The file cannot be written ({reason}). Make room on the disk, or choose another place.",
            reason=error.strerror,
        )
    return tr(
        "The file cannot be written ({reason}). Close it if it is open in Excel, or choose another place.",
        reason=error.strerror,
    )


def keep_previous(path: Path) -> Path | None:
    """Copy the file, if there is one, to NAME.backup-N beside it. The newest backup serves if it is the same."""
    if not path.exists():
        return None
    pattern = re.compile(rf"{re.escape(path.stem)}\.backup-([0-9]+){re.escape(path.suffix)}")
    found = {int(match[1]): other for other in path.parent.iterdir() if (match := pattern.fullmatch(other.name))}
    content, last = path.read_bytes(), max(found, default=0)
    if found and found[last].read_bytes() == content:
        return found[last]
    backup = path.with_name(f"{path.stem}.backup-{last + 1:03}{path.suffix}")
    with atomic(backup) as stream:
        stream.write(content)
    return backup


def holds_a_register(path: Path) -> bool:
    return _has_sheet(path, DATA_SHEET)


def holds_a_profile(path: Path) -> bool:
    return _has_sheet(path, MARK_SHEET)


def _has_sheet(path: Path, name: str) -> bool:
    import zipfile

    try:
        with zipfile.ZipFile(path) as archive, archive.open("xl/workbook.xml") as member:
            return f'"{name}"'.encode() in member.read(_START)
    except (OSError, KeyError, EOFError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return False
