"""Reads and writes the list of what techfile put in a folder, by which it tells its own files from edited ones."""

import json
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.files.refusals import unreadable
from techfile.domain.files.versions import ABSENT, version_of
from techfile.domain.translation import ENGLISH, tr

NAME = ".techfile-dossier.json"
_FORMAT = 1


class Noted(NamedTuple):
    """A file as techfile wrote it."""

    place: str  # the name that it has, unless it had to go beside an edited file
    version: str
    sections: dict[str, str]  # a digest of each, by its title
    is_copy: bool  # of an attached file, which cannot be made again
    language: str = ENGLISH.language  # of the run that wrote it


class Manifest(NamedTuple):
    files: dict[str, Noted]  # by name, from the folder
    version: str = ABSENT


def read_manifest(folder: Path, project: str) -> Manifest:
    path = folder / NAME
    try:
        raw = path.read_bytes() if path.is_file() else None
    except OSError as error:
        raise unreadable(path, error) from None
    if raw is None:
        return Manifest({})
    try:
        data = json.loads(raw)
        if data["format"] > _FORMAT:
            raise TechfileError(tr("A later techfile wrote this folder. Update techfile."), str(path))
        files = {_inside(name): _noted(entry) for name, entry in data["files"].items()}
        owner = data["project"]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        message = tr("The file is damaged. Delete it. Each document that differs from its draft then counts as edited.")
        raise TechfileError(message, str(path)) from None
    if owner != project:
        message = tr(
            "This folder holds the technical file of {other}. Choose another folder. If the product was only renamed, "
            "give the project that name as its 'id'.",
            other=quoted(owner),
        )
        raise TechfileError(message, str(folder))
    return Manifest(files, version_of(raw))


def manifest_bytes(files: dict[str, Noted], project: str) -> bytes:
    data = {"format": _FORMAT, "project": project, "files": {name: files[name]._asdict() for name in sorted(files)}}
    return json.dumps(data, indent=1).encode() + b"\n"


def _noted(entry: dict[str, Any]) -> Noted:
    noted = Noted(_inside(entry["place"]), str(entry["version"]), dict(entry["sections"]), bool(entry["is_copy"]))
    return noted._replace(language=str(entry.get("language", noted.language)))


def _inside(name: str) -> str:
    """A file that is listed may be removed, so its name must not lead out of the folder."""
    parts = PurePosixPath(name).parts
    if not parts or name.startswith("/") or ".." in parts or any(sign in name for sign in "\\:\0"):
        raise ValueError(name)
    return name
