"""Makes the checksums by which the next run tells a cell that a user edited from one that techfile wrote."""

import datetime
import zlib
from functools import lru_cache

from techfile.domain.language.phrases import same_text


def checksum(value: object) -> int:
    """The checksum of a cell's value. Those of a sheet are added up, so that sorting it changes nothing."""
    if type(value) is str:
        return _of_text(value)
    if isinstance(value, datetime.date):
        value = value.isoformat()[:10]
    elif isinstance(value, int | float):
        value = f"{value:.10g}"
    return _of_text(str(value))


@lru_cache(maxsize=4096)
def _of_text(text: str) -> int:
    return zlib.crc32(same_text(text).encode(errors="replace"))


def result_digest(key: str, value: object) -> str:
    """A digest of a formula's result, together with the key of its column."""
    return f"{checksum(key) ^ checksum(value):x}"


def digest(text: str) -> str:
    """A digest of a cell's text. That of an empty cell is empty."""
    found = checksum(text) if text else 0
    return f"{found:x}" if found else ""
