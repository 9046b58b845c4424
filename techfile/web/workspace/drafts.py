"""Keeps what was typed and cannot go into the project file yet, in a file beside it, so that no restart loses it."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from techfile.domain.yaml_file import Location
from techfile.web.editing.paths import entries_at, value_at


class Draft(BaseModel):
    model_config = ConfigDict(frozen=True)

    path: Location
    value: Any = None
    message: str = ""  # why the file cannot have it
    ids: tuple[str | None, ...] = ()  # of each list's entry on the path, by which it is found again when rows move

    @property
    def key(self) -> str:
        """The same for what was typed, in whatever language its message is."""
        return repr((self.path, self.value))


class _DraftsFile(BaseModel):
    format: Literal[1]
    drafts: list[Draft]


def drafts_path(project: Path) -> Path:
    return project.with_name(f".{project.name}.drafts.json")


def read_drafts(content: bytes | None) -> list[Draft]:
    """A spoilt file must not keep the project from opening."""
    try:
        return [draft for draft in _DraftsFile.model_validate_json(content or b"").drafts if draft.path]
    except ValidationError:
        return []


def drafts_content(drafts: Sequence[Draft]) -> bytes | None:
    """None where there is to be no file."""
    return _DraftsFile(format=1, drafts=list(drafts)).model_dump_json(indent=1).encode() if drafts else None


def draft_in(data: Any, path: Location, value: Any, message: str) -> Draft:
    ids = [value_at(data, (*path[: depth + 1], "id")) for depth, step in enumerate(path) if isinstance(step, int)]
    return Draft(path=path, value=value, message=message, ids=tuple(i if isinstance(i, str) else None for i in ids))


def relocated(drafts: Sequence[Draft], data: Any) -> list[Draft]:
    """The drafts at the places that their entries have now. One whose entry is gone goes too."""
    paths = ((draft, _path_now(draft, data)) for draft in drafts)
    return [draft.model_copy(update={"path": path}) for draft, path in paths if path]


def _path_now(draft: Draft, data: Any) -> Location | None:
    path: Location = ()
    ids = iter(draft.ids)
    for step in draft.path:
        if isinstance(step, int):
            known, wanted = [entry.get("id") for entry in entries_at(data, path)], next(ids, None)
            if len(path) + 1 == len(draft.path) and wanted is None:
                step = min(step, len(known))  # it is a whole entry that waits to be added
            elif known[step : step + 1] != [wanted]:
                if wanted is None or wanted not in known:
                    return None
                step = known.index(wanted)
        path = (*path, step)
    return path
