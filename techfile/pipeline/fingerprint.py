"""Works out the digests by which a reader can tell whether two results rest on the same inputs and packs."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.model.assessment import Fingerprint
from techfile.domain.model.decisions.record import Record
from techfile.domain.model.register.any_language import neutral_cells
from techfile.domain.model.register.register import Register
from techfile.rules.loading.pack_files import CALCS, PACKS, pack_files

_TEXT = (".yaml", ".yml", ".csv")


def fingerprint(inputs: Iterable[Path | bytes | str], folders: Sequence[Path]) -> Fingerprint:
    """Neither depends on where a file is, nor on how a checkout ends the lines of a text."""
    packs = _shipped_digests() + _pack_digests(folders)
    return Fingerprint(inputs_digest(inputs), hashlib.sha256(packs).hexdigest())


def project_inputs(data: Mapping[str, object], register: Register, record: Record) -> list[str]:
    """What people said of a project, in a form that is the same in every language. `data` is its file's content."""
    said = {key: value for key, value in data.items() if key != "language"}
    rows = sorted((risk.id, list(neutral_cells(register, risk).items())) for risk in register.rows)
    reasons = [(cover.group, cover.origin, cover.reason) for cover in register.coverage]
    scale = register.scale.id, register.scale.combinations, register.scale.outcomes
    return [repr(said), repr([rows, reasons, scale]), record.content_digest]


def inputs_digest(inputs: Iterable[Path | bytes | str]) -> str:
    return hashlib.sha256(_digests(inputs)).hexdigest()


@cached_on_disk
def _shipped_digests() -> bytes:
    return _pack_digests([PACKS, CALCS])


def _pack_digests(folders: Sequence[Path]) -> bytes:
    return _digests(path for folder in folders for path in sorted(pack_files(folder), key=Path.as_posix))


def _digests(parts: Iterable[Path | bytes | str]) -> bytes:
    return b"".join(hashlib.sha256(_content(part)).digest() for part in parts)


def _content(part: Path | bytes | str) -> bytes:
    if isinstance(part, Path):
        content = part.read_bytes()
        return content.replace(b"\r\n", b"\n") if part.suffix.lower() in _TEXT else content
    return part.encode(errors="surrogatepass") if isinstance(part, str) else part
