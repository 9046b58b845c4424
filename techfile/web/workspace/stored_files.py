"""Reads and replaces the files that the page edits. None is replaced unless it is still the one that was read."""

import os
from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path

from techfile.domain.confinement import permitted
from techfile.domain.errors import TechfileError
from techfile.domain.files.refusals import unreadable, unwritable
from techfile.domain.files.retry import retried
from techfile.domain.files.versions import ABSENT, FileChangedError, version_of
from techfile.domain.translation import tr
from techfile.domain.yaml_file import MOST_BYTES, YamlFile, parse_yaml
from techfile.domain.yaml_validation import check_format
from techfile.inputs.project.shape import PROJECT_FORMAT
from techfile.pipeline.decisions import usual_name
from techfile.reports.files.outputs import Backup, Output, write_outputs
from techfile.web.editing.encoding import EditableText
from techfile.web.workspace.history import Contents

Stamp = tuple[int, int] | None


def content_or_none(path: Path) -> bytes | None:
    """None for a file that does not exist."""
    try:
        if not permitted(path).exists():
            return None
        if path.stat().st_size > MOST_BYTES:
            raise _too_large(path)
        return retried(path.read_bytes)
    except OSError as error:
        raise unreadable(path, error) from None


def _too_large(path: Path) -> TechfileError:
    return TechfileError(tr("A YAML file may hold {most} MB at most. Split it.", most=MOST_BYTES // 10**6), path.name)


def free_record_name(project: Path) -> str:
    """A file that is there already may hold another project's decisions."""
    names = (
        usual_name(project if number == 1 else project.with_stem(f"{project.stem}-{number}")) for number in count(1)
    )
    return next(name for name in names if not os.path.lexists(project.with_name(name)))


def parsed_project(content: bytes | None, name: str) -> YamlFile:
    if content is None:
        raise TechfileError(tr("The file has been moved or deleted. Put it back, or open another."), name)
    try:
        file = parse_yaml(EditableText.of(content).text, name)
    except UnicodeDecodeError:
        raise TechfileError(tr("This is not UTF-8 text. Save the file as UTF-8."), name) from None
    check_format(file, "project", PROJECT_FORMAT)
    return file


def stamps_of(paths: Iterable[Path]) -> dict[Path, Stamp]:
    """For files that are too large to be read again at every look."""
    return {path: _stamp(path) for path in paths}


def _stamp(path: Path) -> Stamp:
    try:
        about = path.stat()
    except OSError:
        return None
    return about.st_mtime_ns, about.st_size


def replace_files(before: Contents, after: Contents, backups: Mapping[Path, Backup] | None = None) -> None:
    """All or none. Raises FileChangedError if any is no longer as `before`."""
    outputs = []
    for path, content in after.items():
        known = before[path]
        if content is not None and len(content) > MOST_BYTES:
            raise _too_large(path)
        if content is not None:
            version = ABSENT if known is None else version_of(known)
            backup = (backups or {}).get(path, Backup.NEVER)
            outputs.append(Output(path, content, backup, read_as=version, is_input=True))
        elif content_or_none(path) != known:
            raise FileChangedError(path)
    write_outputs(outputs)
    for path in (path for path, content in after.items() if content is None):
        try:
            permitted(path).unlink(missing_ok=True)
        except OSError as error:
            raise unwritable(path, error, False) from None
