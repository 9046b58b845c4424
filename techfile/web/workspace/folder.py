"""Holds the folder that the server was started in: its projects, new ones, and files that are sent to it."""

import os
import re
import secrets
import threading
from collections.abc import Iterator
from contextlib import suppress
from itertools import count, islice
from pathlib import Path

from techfile.domain.confinement import confined_to, permitted
from techfile.domain.errors import TechfileError, quoted
from techfile.domain.files.refusals import check_name
from techfile.domain.files.versions import ABSENT, version_of, version_on_disk
from techfile.domain.translation import tr
from techfile.domain.yaml_file import read_yaml
from techfile.inputs.project.own_texts import folded_texts
from techfile.reports.files.outputs import Backup, Output, write_outputs
from techfile.web.packs import Packs
from techfile.web.workspace.project import OUTPUTS, OpenProject

SUFFIXES = (".yaml", ".yml")
_MOST_LOOKED_AT, _LONGEST_NAME = 500, 60
_NOT_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"/\\|?*]')


class Folder:
    def __init__(self, path: Path, packs: Packs) -> None:
        self.path, self._packs = Path(os.path.realpath(path)), packs
        self.token = secrets.token_urlsafe(24)
        self._open: dict[Path, OpenProject] = {}
        self._turn = threading.Lock()

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.path).as_posix()

    def project(self, name: str) -> OpenProject:
        """By its path from the folder."""
        with confined_to(self.path):
            path = Path(os.path.abspath(permitted(self.path / name.replace("\\", "/"))))  # noqa: PTH100
        with self._turn:
            if path not in self._open:
                if path.suffix.lower() not in SUFFIXES or not os.path.isfile(path):  # noqa: PTH113
                    raise TechfileError(tr("The folder has no project file {name}. Choose another.", name=quoted(name)))
                self._open[path] = OpenProject(path, self.path, self._packs)
            return self._open[path]

    def projects(self) -> Iterator[tuple[Path, str]]:
        """Those in the folder and in the folders directly within it, each with its name unless it is broken."""
        for path in islice(self._yaml_files(), _MOST_LOOKED_AT):
            try:
                data = read_yaml(path).data
            except TechfileError:
                yield path, ""
                continue
            # Rule packs and records of decisions have a format number too, but no name.
            if isinstance(data, dict) and "format" in data and "name" in data:
                yield path, str(folded_texts(data)[0]["name"] or "")

    def _yaml_files(self) -> Iterator[Path]:
        entries = self._entries(self.path)
        inner = (path for folder in entries if folder.is_dir() for path in self._entries(folder))
        for paths in (entries, inner):
            yield from (path for path in paths if path.suffix.lower() in SUFFIXES and path.is_file())

    def _entries(self, folder: Path) -> list[Path]:
        found = []
        with confined_to(self.path), suppress(OSError):
            for path in sorted(folder.iterdir()):
                with suppress(TechfileError):
                    found += [] if path.name.startswith(".") else [permitted(path)]
        return found

    def new_path(self, name: str) -> Path:
        """For a project of that name. It takes over neither a file, nor the record or workbook of one that is gone."""
        stem = "-".join(re.findall(r"[^\W_]+", name.lower()))[:_LONGEST_NAME].strip("-") or "project"
        try:
            check_name(Path(f"{stem}.yaml"))
        except TechfileError:
            stem += "-project"
        stems = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        free = (s for s in stems if not any(self.path.glob(f"{s}.*")) and not any(self.path.glob(f"{OUTPUTS}/{s}.*")))
        return self.path / f"{next(free)}.yaml"

    def create(self, path: Path, content: bytes) -> None:
        """Never in the place of a file."""
        with confined_to(self.path):
            write_outputs([Output(permitted(path), content, Backup.NEVER, read_as=ABSENT)])

    def keep_upload(self, directory: Path, name: str, content: bytes) -> Path:
        """Stores a file under its own name, with a number if another has it. The same file is not stored twice."""
        plain = Path(_NOT_IN_A_NAME.sub("_", re.split(r"[/\\]", name)[-1]).strip(". ") or "file")
        for number in count(1):
            stem = plain.stem[:_LONGEST_NAME] + (f"-{number}" if number > 1 else "")
            path = directory / f"{stem}{plain.suffix}"
            if not os.path.lexists(path):
                self.create(path, content)
                break
            with confined_to(self.path), suppress(TechfileError):
                if version_on_disk(permitted(path)) == version_of(content):
                    break
        return path
