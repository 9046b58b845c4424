"""Works out the digests by which a reader can tell whether two results rest on the same inputs and packs."""

import hashlib
from collections.abc import Iterable, Sequence
from pathlib import Path

from techfile.domain.model.assessment import Fingerprint
from techfile.rules.loading.pack_files import CALCS, PACKS, pack_files

_TEXT = (".yaml", ".yml", ".csv")


def fingerprint(inputs: Iterable[Path | bytes | str], folders: Sequence[Path]) -> Fingerprint:
    """Neither depends on where a file is, nor on how a checkout ends the lines of a text."""
    packs = (path for folder in (PACKS, CALCS, *folders) for path in sorted(pack_files(folder), key=Path.as_posix))
    return Fingerprint(_digest(inputs), _digest(packs))


def _digest(parts: Iterable[Path | bytes | str]) -> str:
    whole = hashlib.sha256()
    for part in parts:
        whole.update(hashlib.sha256(_content(part)).digest())
    return whole.hexdigest()


def _content(part: Path | bytes | str) -> bytes:
    if isinstance(part, Path):
        content = part.read_bytes()
        return content.replace(b"\r\n", b"\n") if part.suffix.lower() in _TEXT else content
    return part.encode(errors="surrogatepass") if isinstance(part, str) else part
