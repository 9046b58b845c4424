"""Describes what a picture shows, in the units of its facts. The reports draw it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]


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


@dataclass(frozen=True)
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


@dataclass(frozen=True)
class Bars:
    title: str
    caption: str
    bars: Sequence[Bar]
    against: Bar | None  # drawn as a line across them


Picture = Plot | Bars
