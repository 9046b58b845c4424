"""Holds what the technical file is made from besides the assessment: numbers, pictures, files and signal words."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from techfile.domain.frozen import frozen

INDEX, CLASSIFICATION = "index", "classification"  # the ids of the two documents that no clause asks for
# What may stand in double braces in the headers and footers of a company's template.
PLACEHOLDERS = ("title", "number", "revision", "product", "manufacturer", "state", "prepared", "checked", "approved")
PLACEHOLDER_PATTERN = r"\{\{\s*(.*?)\s*\}\}"


class Image(NamedTuple):
    """A PNG or JPEG file that every format can show, with its size in pixels."""

    content: bytes
    media_type: str
    width: int
    height: int


class Illustration(NamedTuple):
    """A user's picture of a part, of a row of the register, or with neither of the whole product."""

    image: Image
    caption: str
    part: str
    hazard: str


@frozen
class Presentation:
    """What the project file says of the documents' look, and the files that it attaches."""

    number: str  # that each document's own starts with
    numbers: Mapping[str, str]  # by id, for the documents that have another
    revisions: Mapping[str, str]  # likewise
    logo: Image | None
    template: bytes | None  # a Word file with only styles, headers and footers
    illustrations: Sequence[Illustration]
    attached: Mapping[str, Path]  # a file or a folder, by its document's id
    messages: Sequence[str]


class MaterialUse(NamedTuple):
    """A material as one calculation or item has it."""

    owner: str
    title: str
    part: str
    designation: str  # empty where only its strengths are given
    values: Sequence[tuple[str, str]]  # that are relied on, each with its label
    doubt: str  # the calculation's verdict, unless it passes


@frozen
class DossierInputs:
    presentation: Presentation
    part_names: Mapping[str, str]
    phases: Sequence[str]  # of a product's life, in their order and as the register words them
    signals: Sequence[str]  # the keys of the signal words, the gravest first
    signal_of: Mapping[str, str]  # by the row's id. A row that is not rated has none.
    reworded: frozenset[str]  # rows whose information for use a person changed, and whose warning nobody did
    materials: Sequence[MaterialUse]
    labels: Mapping[str, str]  # of the inputs, by their keys
