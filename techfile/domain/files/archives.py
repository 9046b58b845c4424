"""Writes zip archives so that the same content always gives the same bytes."""

import io
import zipfile
from collections.abc import Mapping

_STAMP = (1980, 1, 1, 0, 0, 0)
_DOS = 0  # as the system that made an entry, on whichever one we run


def zipped(members: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in members.items():
            entry = zipfile.ZipInfo(name, _STAMP)
            entry.create_system = _DOS
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def without_times(archive: bytes) -> bytes:
    with zipfile.ZipFile(io.BytesIO(archive)) as opened:
        return zipped({name: opened.read(name) for name in opened.namelist()})
