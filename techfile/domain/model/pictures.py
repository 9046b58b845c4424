"""Describes what a picture shows, in the units of its facts. The reports draw it."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from techfile.domain.frozen import frozen

Point = tuple[float, float]
Look = Literal["part", "solid", "space", "dashed"]


class Axis(NamedTuple):
    label: str
    low: float
    high: float
    logarithmic: bool = True


class Region(NamedTuple):
    """One connected area of a chart that has one value. A value that holds in two places has two regions."""

    label: str
    shade: float  # from 0 for the lowest value to 1 for the highest
    pieces: Sequence[Sequence[Point]]  # convex polygons
    centre: Point  # where its label goes


class Stroke(NamedTuple):
    label: str
    points: Sequence[Point]


class Mark(NamedTuple):
    label: str
    x: float
    y: float
    remark: str = ""  # follows the label, and is never cut


@frozen
class Plot:
    title: str
    caption: str
    x: Axis
    y: Axis
    regions: Sequence[Region] = ()
    borders: Sequence[Stroke] = ()
    lines: Sequence[Stroke] = ()
    marks: Sequence[Mark] = ()
    limits: Sequence[Stroke] = ()  # straight lines that the marks are held against


class Bar(NamedTuple):
    label: str
    value: float
    words: str


@frozen
class Bars:
    title: str
    caption: str
    bars: Sequence[Bar]
    against: Bar | None  # drawn as a line across them


class Shape(NamedTuple):
    kind: Literal["area", "line", "dimension", "text"]
    points: Sequence[Point]  # with y upwards
    look: Look
    label: str
    utilisation: float | None  # which colours it


class DrawingView(NamedTuple):
    title: str
    shapes: Sequence[Shape]


class Drawing(NamedTuple):
    """A sketch whose views share one scale."""

    title: str
    caption: str
    views: Sequence[DrawingView]
    group: str


class Limit(NamedTuple):
    label: str
    value: float
    limit: float
    is_upper: bool
    words: str
    limit_words: str

    @property
    def is_met(self) -> bool:
        return self.value <= self.limit if self.is_upper else self.value >= self.limit


class Limits(NamedTuple):
    """Values, each against a limit of its own."""

    title: str
    caption: str
    rows: Sequence[Limit]
    group: str


Picture = Plot | Bars | Drawing | Limits


def group_of(picture: Picture) -> str:
    """The group in whose part of a dossier the picture stands, if it has one."""
    return picture.group if isinstance(picture, Drawing | Limits) else ""
