"""Takes one output through the steps of `write_outputs`: staging, backup, putting in place, and undoing."""

import os
import shutil
from collections.abc import Callable
from contextlib import ExitStack, suppress
from enum import Enum, auto
from itertools import takewhile
from pathlib import Path
from typing import BinaryIO

from techfile.domain.files.retry import retried
from techfile.domain.files.versions import ABSENT, FileChangedError, read_version
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr
from techfile.reports.files.backups import move_to_backup, move_to_free_name, newest_backup
from techfile.reports.files.scratch import scratch
from techfile.reports.files.seals import is_sealed, seal


class Backup(Enum):
    """When the file that is replaced is kept, as NAME.backup-N."""

    UNLESS_OURS = auto()  # unless it is just as techfile wrote it
    ALWAYS = auto()
    NEVER = auto()  # for a file that was read, and all of whose content is in the new one


@frozen
class Output:
    path: Path
    content: bytes | Callable[[BinaryIO], object]  # or a function that writes it
    backup: Backup = Backup.UNLESS_OURS
    read_as: str | None = None  # the version that the file must still have; ABSENT if it must not exist
    is_input: bool = False  # a file that the project names, and that is meant to be brought up to date

    def __post_init__(self) -> None:
        assert self.backup is not Backup.NEVER or self.read_as  # a file that was not read may be anybody's own


class Replacement:
    def __init__(self, output: Output, temporary_files: ExitStack) -> None:
        self.path = output.path
        self.backup: Path | None = None
        self._output, self._temporary_files = output, temporary_files
        self._target = Path(os.path.realpath(output.path))  # a link stays one
        # Backups lie beside the real file, which may be on another drive than a link to it.
        self._real = self._target if os.path.islink(output.path) else output.path  # noqa: PTH114
        self._new_folders: list[Path] = []
        self._staged: Path | None = None
        self._previous: Path | None = None  # our copy of the file before, which may have become its backup
        self._old_version, self._new_version = ABSENT, ""
        self._is_begun = False

    def stage(self) -> None:
        """Writes the new file under a temporary name."""
        self._new_folders = list(takewhile(lambda folder: not folder.exists(), self._target.parents))
        self._target.parent.mkdir(parents=True, exist_ok=True)
        staged = self._staged = self._scratch()
        content = self._output.content
        with retried(lambda: staged.open("w+b")) as stream:
            if isinstance(content, bytes):
                stream.write(content)
            else:
                content(stream)
        if self._output.backup is Backup.UNLESS_OURS:
            self._new_version = retried(lambda: seal(staged, self.path.suffix))
        else:
            self._new_version = retried(lambda: read_version(staged))
        retried(lambda: _flush(staged))
        with suppress(OSError):
            shutil.copymode(self._target, staged)

    def keep_previous(self) -> None:
        """Copies the file that is there, so that it can be put back, and makes that copy a backup if one is due."""
        if self._target.exists():
            copy = self._previous = self._scratch()
            retried(lambda: _copy(self._target, copy))
            self._old_version = retried(lambda: read_version(copy))
        if self._output.read_as not in (None, self._old_version):
            raise FileChangedError(self.path)
        if self._previous and retried(self._needs_backup):
            self.backup = newest_backup(self._real, self._old_version)
            if self.backup is None:
                self.backup = self._previous = move_to_backup(self._previous, self._real)

    def put_in_place(self) -> None:
        self._is_begun = True
        retried(self._swap)

    def undo(self) -> str:
        """Leaves all as it was before. Where that fails, it gives a message on what is where."""
        try:
            if self._is_in_place():
                retried(self._put_back)
        except OSError:
            return self._left_behind()
        for path in filter(None, (self._staged, self._previous)):
            with suppress(OSError):
                if path != self.backup or read_version(self._target) == self._old_version:
                    path.unlink()
        for folder in self._new_folders:
            with suppress(OSError):
                folder.rmdir()
        return ""

    def _scratch(self) -> Path:
        return self._temporary_files.enter_context(scratch(self._target.parent))

    def _needs_backup(self) -> bool:
        if self._output.backup is Backup.UNLESS_OURS:
            return self._old_version != self._new_version and not is_sealed(self.path, self._old_version)
        return self._output.backup is Backup.ALWAYS

    def _swap(self) -> None:
        assert self._staged
        # On every try, as the program that held the file may have been saving it.
        if read_version(self._target) != self._old_version:
            raise FileChangedError(self.path)
        if self._previous:
            self._staged.replace(self._target)
            return
        try:
            move_to_free_name(self._staged, self._target)
        except FileExistsError:
            raise FileChangedError(self.path) from None

    def _is_in_place(self) -> bool:
        """Asked of the disk, as Ctrl+C may come between any two lines."""
        return self._is_begun and self._staged is not None and not self._staged.exists()

    def _put_back(self) -> None:
        if read_version(self._target) != self._new_version:
            raise FileExistsError  # somebody has saved over ours, and that save stays
        if self._previous:
            self._previous.replace(self._target)
        else:
            self._target.unlink()

    def _left_behind(self) -> str:
        with suppress(OSError):
            if self._previous and self.backup is None:
                self.backup = move_to_backup(self._previous, self._real)
        if self.backup is None:
            return tr("{path} was written, and that could not be undone.", path=self.path)
        return tr(
            "{path} was written, and that could not be undone. The previous file is kept as {backup}",
            path=self.path,
            backup=self.backup,
        )


def _copy(source: Path, target: Path) -> None:
    shutil.copyfile(source, target)
    _flush(target)
    with suppress(OSError):  # not every drive keeps times and permissions
        shutil.copystat(source, target)


def _flush(path: Path) -> None:
    with path.open("r+b") as stream:
        os.fsync(stream.fileno())
