"""Assesses a project's data, and gives either the result or each problem with its place in the data."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple, Self

from techfile.domain.confinement import confined_to
from techfile.domain.errors import SeveralErrors, TechfileError
from techfile.domain.front_end import wording_for_the_page
from techfile.domain.model.assessment import Assessment
from techfile.domain.yaml_file import Location, YamlFile
from techfile.inputs.project.file import opened_from
from techfile.pipeline.assess import assess_opened
from techfile.rules.engine_choice import COLUMNS, using_engine
from techfile.web.editing.paths import value_at
from techfile.web.packs import Packs


class Fault(NamedTuple):
    location: Location | None  # None where it is about no one place in the project file
    message: str
    place: str = ""  # for a person with an editor: the file and its line


@dataclass(frozen=True)
class Outcome:
    assessment: Assessment | None
    faults: Sequence[Fault] = ()
    files: frozenset[Path] = frozenset()  # that the project named on the way


class _Place(str):
    """A place in words, which also knows where in the data it is."""

    location: Location

    def __new__(cls, text: str, location: Location = ()) -> Self:
        place = super().__new__(cls, text)
        place.location = location
        return place


@dataclass(frozen=True)
class _FileOnThePage(YamlFile):
    """Names places by ids and keys, as line numbers mean nothing on the page and change with each edit."""

    def place(self, location: Location) -> str:
        return _Place(place_words(self.data, location) or self.name, location)


def place_words(data: Any, location: Location) -> str:
    """From the innermost entry that has an id, such as 'V-1 › ps'."""
    words: list[str] = []
    for depth, step in enumerate(location, 1):
        if isinstance(step, str):
            words.append(step)
        elif name := value_at(data, (*location[:depth], "id")):
            words = [str(name)]
        else:
            words.append(str(step + 1))
    return " › ".join(words)


def outcome_of(file: YamlFile, path: Path, folder: Path, packs: Packs, workbook: Path | None = None) -> Outcome:
    """`file` is the content that the project at `path` has or is to have. Nothing outside `folder` is touched."""
    with confined_to(folder) as named, wording_for_the_page(), using_engine(COLUMNS):
        try:
            opened = opened_from(_FileOnThePage(file.name, file.data, file.lines), path.parent)
            assessment = assess_opened(opened, packs.date, packs.folders, workbook=workbook)
        except TechfileError as error:
            problems = error.problems if isinstance(error, SeveralErrors) else [error]
            return Outcome(None, list(dict.fromkeys(_fault(each, file) for each in problems)), frozenset(named))
    return Outcome(assessment, (), frozenset(named))


def _fault(error: TechfileError, file: YamlFile) -> Fault:
    if not isinstance(error.place, _Place):
        return Fault(None, str(error))
    location = error.place.location
    # Beside its field, a message need not start with the field's key.
    message = error.message.removeprefix(f"{location[-1]}: ") if location else error.message
    return Fault(location, message, file.place(location))
