"""Decides where each file of a technical file goes, given what the folder holds. Nothing is written before `write`.

A file is ours if it is, byte for byte, one that the manifest notes. Only such a file is ever replaced or removed.
Beside any other, the new draft becomes NAME.new.docx, or NAME.new-2.docx if that was edited too. Whoever deletes the
new draft is taken to have worked it in, so it comes back only with the next change.
"""

import os
import shutil
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import partial
from itertools import count, islice, takewhile
from pathlib import Path, PurePosixPath
from typing import BinaryIO, Literal, NamedTuple

from techfile.domain.files.locks import lock_on
from techfile.domain.files.versions import ABSENT, read_version, version_of, version_on_disk
from techfile.domain.language.languages import current_language
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.reports.dossier.folder import manifest
from techfile.reports.dossier.folder.changes import changes
from techfile.reports.dossier.folder.manifest import Manifest, Noted
from techfile.reports.files.outputs import Backup, Output, is_same_file, write_outputs

Action = Literal["written", "unchanged", "kept", "removed"]


class Wanted(NamedTuple):
    name: str
    document: str
    content: bytes | Path  # or the attached file that it is a copy of
    version: str
    sections: dict[str, str]


class Shown(NamedTuple):
    """A file as the index names it."""

    name: str
    version: str
    origin: Literal["draft", "attached", "edited", "outdated"]


class DossierFile(NamedTuple):
    """A file of the folder, and what a run did with it. One that is `kept` is a person's, or no longer needed."""

    path: Path
    document: str  # its id, or nothing
    action: Action


class Folder:
    """`named` are the files that the project names. With no `path` it is an empty one, as for an archive."""

    def __init__(self, path: Path | None, project: str, named: Collection[Path] = ()) -> None:
        self._path, self._project, self._named = path, project, named
        self._before = manifest.read_manifest(path, project) if path else Manifest({})
        self._noted: dict[str, Noted] = {}
        self._versions: dict[str, str] = {}
        self._obsolete: list[str] = []
        self.to_write: dict[str, Wanted] = {}
        self.files: list[DossierFile] = []
        self.messages: list[str] = []

    def name_within(self, file: Path) -> str:
        """That of a file which lies in the folder already, or nothing."""
        real, folder = Path(os.path.realpath(file)), Path(os.path.realpath(self._path or ""))
        return real.relative_to(folder).as_posix() if self._path and real.is_relative_to(folder) else ""

    def lies_in(self, other: Path) -> bool:
        return self._path is not None and Path(os.path.realpath(self._path)).is_relative_to(os.path.realpath(other))

    def place(self, wanted: Wanted) -> list[Shown]:
        earlier = {name: noted for name, noted in self._before.files.items() if noted.place == wanted.name}
        ours = {wanted.version, *(noted.version for noted in earlier.values())}
        names = self._names_in_use(wanted.name, earlier)
        theirs = [name for name in names if not self._is_free(name, ours)]
        free = next(name for name in _names(wanted.name) if name not in theirs)
        theirs = [name for name in theirs if self._version(name) != ABSENT]
        if wanted.name not in theirs:
            target, basis = free, earlier.get(free)
        else:
            # The last draft that a person has had in hand: one that they edited, or a new one that they removed.
            seen = [name for name in names if name in earlier and (name in theirs or self._version(name) == ABSENT)]
            basis = earlier[seen[-1]] if seen else None
            is_known = basis is not None and basis.sections == wanted.sections
            is_same = self._version(wanted.name) == wanted.version
            target = "" if is_known or is_same else free
        for name in theirs:
            unknown = Noted(wanted.name, "", {}, isinstance(wanted.content, Path))
            own = earlier.get(name, unknown)
            self._noted[name] = own
            if basis and target != wanted.name and basis.language == own.language:
                self._noted[name] = own._replace(sections=basis.sections)
            self._add(name, wanted.document, "kept")
        self._obsolete += [name for name in names if name not in (*theirs, target) and self._version(name) != ABSENT]
        shown = [Shown(name, self._version(name), "outdated" if target else "edited") for name in theirs]
        if not target:
            return shown
        # Sections are known by their titles, and so cannot be compared with those in another language.
        self._put(target, wanted, basis.sections if basis and basis.language == current_language() else {})
        return [*shown, Shown(target, wanted.version, "attached" if isinstance(wanted.content, Path) else "draft")]

    def keep_if_current(self, name: str, sections: dict[str, str]) -> bool:
        """Keeps a file of ours that was made from the same content, which then need not be made again."""
        noted = self._before.files.get(name)
        is_current = noted is not None and (noted.sections, noted.version) == (sections, self._version(name))
        if noted and is_current:
            self._noted[name] = noted
            self._add(name, "", "unchanged")
        return is_current

    def strays(self, but: Collection[str] = ()) -> dict[str, str]:
        """The version of each earlier file that has no place now and must stay. `but` are places still to be filled."""
        left = (name for name in self._unplaced() if self._before.files[name].place not in but)
        return {name: self._version(name) for name in left if not self._can_go(name)}

    def write(self) -> None:
        """All or none. What is no longer needed is removed only after that."""
        assert self._path is not None
        outputs = [
            Output(self._path / name, _content(wanted), Backup.NEVER, read_as=self._version(name))
            for name, wanted in self.to_write.items()
        ]
        self.messages[:0] = self._on_languages()
        gone = [name for name in self._unplaced() if self._can_go(name)]
        for name in self.strays():
            self._noted[name] = self._before.files[name]
            self._leave(name)
        for name in (*gone, *self._obsolete):
            if lock_on(self._path / name) and name in self._before.files:
                self._noted[name] = self._before.files[name]  # so that the next run tries again
        listing = manifest.manifest_bytes(self._noted, self._project)
        if version_of(listing) != self._before.version:
            outputs.append(Output(self._path / manifest.NAME, listing, Backup.NEVER, read_as=self._before.version))
        write_outputs(outputs, self._named)
        for name in (*gone, *self._obsolete):
            self._remove(self._path, name)

    def _on_languages(self) -> Iterator[str]:
        """A folder holds the file in one language, but what a person has edited stays as it is."""
        now = current_language()
        others = {name: each for name, each in self._before.files.items() if each.language != now and not each.is_copy}
        if replaced := sorted({others[name].language for name in others.keys() & self.to_write.keys()}):
            yield tr(
                "This folder held the technical file in the language {before}. Its unedited documents are now in "
                "{now}. To keep both, give each language a folder of its own.",
                before=listed(replaced),
                now=now,
            )
        if edited := [name for name, each in others.items() if self._noted.get(name) == each]:
            yield tr(
                "These were edited in another language than {now}, and are not translated: {names}.",
                now=now,
                names=listed(edited),
            )

    def _put(self, target: str, wanted: Wanted, before: dict[str, str]) -> None:
        is_copy = isinstance(wanted.content, Path)
        self._noted[target] = Noted(wanted.name, wanted.version, wanted.sections, is_copy, current_language())
        is_there = self._version(target) == wanted.version
        if not is_there:
            self.to_write[target] = wanted
        self._add(target, wanted.document, "unchanged" if is_there else "written")
        what = " ".join(changes(before, wanted.sections)) if before and "" not in wanted.sections else ""
        if target != wanted.name:
            text = tr("{name} is a person's, and is left as it is. The new one is {new}.", name=wanted.name, new=target)
            self.messages.append(f"{text} {what}".strip())
        elif what and not is_there:
            self.messages.append(f"{target}: {what}")

    def _names_in_use(self, place: str, earlier: Collection[str]) -> list[str]:
        """The place and the names beside it, up to the first that is free and beyond all that were noted."""
        names = _names(place)
        noted = list(islice(names, len(earlier) + 1))
        return [*noted, *takewhile(lambda name: name in earlier or self._version(name) != ABSENT, names)]

    def _is_free(self, name: str, ours: Collection[str]) -> bool:
        """A name that the project gives for a finished document is never free, or a draft would count as that."""
        return self._version(name) in (ABSENT, *ours) and not self._is_named(name)

    def _is_named(self, name: str) -> bool:
        return self._path is not None and any(is_same_file(self._path / name, each) for each in self._named)

    def _unplaced(self) -> list[str]:
        placed = {*self._noted, *self._obsolete}
        names = (name for name in self._before.files if name not in placed and self._version(name) != ABSENT)
        return [name for name in names if not self._is_named(name)]

    def _can_go(self, name: str) -> bool:
        """A copy may be the last one of its file, and goes only if the folder has it under another name."""
        noted = self._before.files[name]
        has_a_twin = any(each.version == noted.version for other, each in self._noted.items() if other != name)
        return self._version(name) == noted.version and (has_a_twin or not noted.is_copy)

    def _leave(self, name: str) -> None:
        self._add(name, "", "kept")
        self.messages.append(tr("{name} is no longer part of the file. It is left for you to remove.", name=name))

    def _remove(self, folder: Path, name: str) -> None:
        with suppress(OSError):
            if not lock_on(folder / name) and read_version(folder / name) == self._version(name):
                (folder / name).unlink()
                self._add(name, "", "removed")
                self.messages.append(tr("{name} is removed. It was out of date, and nobody had edited it.", name=name))
                return
        self._leave(name)

    def _add(self, name: str, document: str, action: Action) -> None:
        self.files.append(DossierFile((self._path or Path()) / name, document, action))

    def _version(self, name: str) -> str:
        if name not in self._versions:
            self._versions[name] = version_on_disk(self._path / name) if self._path else ABSENT
        return self._versions[name]


def _names(place: str) -> Iterator[str]:
    path = PurePosixPath(place)
    yield place
    for number in count(1):
        yield str(path.with_stem(f"{path.stem}.new" if number == 1 else f"{path.stem}.new-{number}"))


def _content(wanted: Wanted) -> bytes | Callable[[BinaryIO], None]:
    return wanted.content if isinstance(wanted.content, bytes) else partial(_copy, wanted.content)


def _copy(source: Path, stream: BinaryIO) -> None:
    with source.open("rb") as original:
        shutil.copyfileobj(original, stream)
