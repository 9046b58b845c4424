"""Seals an output with its own digest, by which a later run knows that techfile wrote it and nobody has changed it.

The seal is a comment, where the format has them. CSV and JSON have none, so there it is the fraction of a second in
the time of the last change. A seal that is lost, as that one is in a copy, only costs a backup.
"""

import os
import re
import struct
import time
from contextlib import suppress
from pathlib import Path

from techfile.domain.files.versions import read_version, version_of

_ARCHIVES = (".xlsx", ".docx")
_WITH_COMMENTS = (*_ARCHIVES, ".html", ".pdf")
_BLANK = b"0" * 64  # stands in the digest's place while that is worked out
_LABEL = b"techfile seal "
_SEAL = re.compile(_LABEL + rb"([0-9a-f]{64})")
_TAIL = 200  # bytes, within which the seal stands
_SECOND, _TICK = 10**9, 100  # nanoseconds; Windows keeps times in such ticks


def seal(file: Path, suffix: str) -> str:
    """Gives the sealed file's version. `suffix` is that of the name which the file is to have."""
    if suffix.lower() in _WITH_COMMENTS:
        start, end = _around_comment(file.read_bytes(), suffix.lower())
        digest = version_of(start + _BLANK + end).encode()
        file.write_bytes(start + digest + end)
        return read_version(file)
    version, now = read_version(file), time.time_ns()
    changed = now - (now - _fraction(version)) % _SECOND
    with suppress(OSError):  # not every drive allows it
        os.utime(file, ns=(now, changed))
    return version


def is_sealed(path: Path, version: str) -> bool:
    """`version` is the one that the file has now."""
    if path.suffix.lower() not in _WITH_COMMENTS:
        return path.stat().st_mtime_ns % _SECOND == _fraction(version)
    content = path.read_bytes()
    found = _SEAL.search(content, max(0, len(content) - _TAIL))
    if found is None:
        return False
    return version_of(content[: found.start(1)] + _BLANK + content[found.end(1) :]) == found[1].decode()


def _around_comment(content: bytes, suffix: str) -> tuple[bytes, bytes]:
    """The file's content before the digest, and after it."""
    if suffix in _ARCHIVES:
        # An archive ends with the length of its comment, which is 0 so far.
        return content[:-2] + struct.pack("<H", len(_LABEL + _BLANK)) + _LABEL, b""
    if suffix == ".pdf":
        # All that is found by its offset lies before this word.
        body, word, end = content.rpartition(b"startxref")
        return body + b"% " + _LABEL, b"\n" + word + end
    return content + b"<!-- " + _LABEL, b" -->\n"


def _fraction(version: str) -> int:
    """In nanoseconds. It is never 0, which all files have on a drive that keeps whole seconds."""
    ticks = int(version, 16) % (_SECOND // _TICK - 1) + 1
    return ticks * _TICK
