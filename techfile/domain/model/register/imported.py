"""Holds the rows of an assessment that was imported, and what they mean for the register."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from techfile.domain.frozen import frozen
from techfile.domain.model.register.rating import Scale

# What a column can hold. One of a rating is named after its stage, as in `residual.severity`.
NUMBER, SITUATION, STATUS, OTHER = "number", "situation", "status", "other"
MEASURES = ("design", "safeguard", "information", "safety_function", "measures")
PLACES = ("part", "group", "phases")  # these may be written once for several rows
TEXTS = (SITUATION, "consequence", "origin", "exposed", *PLACES, *MEASURES, "owner", "due", "comment")
LEVEL, SCORE, PLR = "level", "score", "plr"
INITIAL, RESIDUAL = "initial", "residual"


class OldCell(NamedTuple):
    column: int  # from 1
    role: str
    heading: str
    text: str
    is_struck: bool = False

    @property
    def stage(self) -> str:
        """That of its rating. It is empty for a cell that is no part of one."""
        return self.role.rpartition(".")[0]

    @property
    def factor(self) -> str:
        return self.role.rpartition(".")[2]


@frozen
class ImportedRow:
    """A row as the file has it, with all its cells."""

    cells: Sequence[OldCell]
    sheet: str = ""
    row: str = ""  # its number there
    section: str = ""  # the line that it stands under
    group: str = ""  # of hazards, where its cells or its section name one
    id: str = ""
    source: str = ""  # the number of its file among those that were imported, which outlasts a new name
    file: str = ""
    is_gone: bool = False  # from the file, as it was last imported

    @property
    def is_struck(self) -> bool:
        named = [cell for cell in self.cells if cell.role == SITUATION and cell.text]
        return bool(named) and all(cell.is_struck for cell in named)

    @property
    def valid_cells(self) -> list[OldCell]:
        """Without single cells that are struck out. A row that is struck out as a whole keeps its words."""
        is_struck = self.is_struck
        return [cell if is_struck or not cell.is_struck else cell._replace(text="") for cell in self.cells]

    def texts(self, *roles: str) -> list[str]:
        return list(dict.fromkeys(cell.text for cell in self.valid_cells if cell.role in roles and cell.text))

    @property
    def by_heading(self) -> dict[str, str]:
        """Its cells. A heading that comes again gets a number."""
        found: dict[str, str] = {}
        for cell in self.cells:
            heading, number = cell.heading, 1
            while heading in found:
                number += 1
                heading = f"{cell.heading} ({number})"
            found[heading] = cell.text
        return found


class ScaleValue(NamedTuple):
    """One value of an old scale, and what the user says that it means."""

    key: str
    file: str
    heading: str
    value: str
    rows: Sequence[str]  # that have it
    means: Mapping[str, str]  # the value that it gives each factor of the register's method
    usual: Sequence[str]  # the factors that such a column usually gives


def mapping_field(scale: Scale, factor: str) -> str:
    """It names the method, so that a mapping to one is never read as one to another."""
    return f"{scale.id}.{factor}"


class Cover(NamedTuple):
    """The proposal that an imported row is about the same hazard as a generated one."""

    row: str
    by: str
    reason: str


@frozen
class Imported:
    rows: Sequence[ImportedRow]
    scale_values: Sequence[ScaleValue]
    covered: Sequence[Cover]
    lacking: Sequence[str]  # the generated rows that no imported one seems to cover, the highest risk first
    unrated: Sequence[str]  # the imported rows that are still to be rated
