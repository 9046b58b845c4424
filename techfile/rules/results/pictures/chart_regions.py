"""Turns a table on x, y and their product into regions of a plane. On logarithmic axes each limit is straight."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise, product
from typing import NamedTuple

from techfile.domain.facts.declaration import Value
from techfile.domain.model.pictures import Point
from techfile.rules.forms.table import Table

_TINY = 1e-9
Polygon = list[Point]  # in logarithms


class Limit(NamedTuple):
    name: str
    value: float


class Border(NamedTuple):
    limit: Limit
    start: Point
    end: Point


class Plane:
    """A table's rows as polygons. `axes` gives each fact as the powers of x and y that it is made of."""

    def __init__(self, table: Table, output: str, axes: Mapping[str, Point], corners: tuple[Point, Point]) -> None:
        self._axes = axes
        (left, bottom), (right, top) = ((math.log10(x), math.log10(y)) for x, y in corners)
        self._limits: dict[Limit, None] = {}
        self.pieces: list[tuple[Value, Polygon]] = []
        for row in table.rows:
            cells = row.condition.cells
            for chosen in product(*(cell.alternatives for cell in cells)):
                polygon = [(left, bottom), (right, bottom), (right, top), (left, top)]
                for cell, bounds in zip(cells, chosen, strict=True):
                    for sign, value, _ in bounds:
                        polygon = self._clipped(polygon, Limit(cell.name, float(value)), above=sign[0] == ">")  # type: ignore[arg-type]
                if area(polygon) > _TINY:
                    self.pieces.append((row.outputs[output], polygon))  # type: ignore[arg-type]

    def _beyond(self, limit: Limit, point: Point) -> float:
        of_x, of_y = self._axes[limit.name]
        return of_x * point[0] + of_y * point[1] - math.log10(max(limit.value, 1e-300))

    def _clipped(self, polygon: Polygon, limit: Limit, above: bool) -> Polygon:
        self._limits[limit] = None
        kept = []
        for start, end in pairwise([*polygon, *polygon[:1]]):
            before, after = ((1 if above else -1) * self._beyond(limit, point) for point in (start, end))
            if before >= 0:
                kept.append(start)
            if before * after < 0:
                share = before / (before - after)
                kept.append((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        return kept

    def _touching(self, limit: Limit) -> Iterator[tuple[int, int, Point, Point]]:
        """Each two pieces that meet along the limit, with the ends of the stretch that they share."""
        edges = {}
        for index, (_, piece) in enumerate(self.pieces):
            on_the_limit = sorted(_snapped(point) for point in piece if abs(self._beyond(limit, point)) < _TINY)
            if len(on_the_limit) > 1:
                edges[index] = on_the_limit
        for (one, own), (other, opposite) in combinations(edges.items(), 2):
            start, end = max(own[0], opposite[0]), min(own[-1], opposite[-1])
            if start < end:
                yield one, other, start, end

    def borders(self) -> Iterator[Border]:
        """The stretches of each limit that have different values on their two sides."""
        for limit in self._limits:
            joined: list[Border] = []
            for one, other, start, end in sorted(self._touching(limit), key=lambda found: found[2:]):
                if self.pieces[one][0] != self.pieces[other][0]:
                    continues = joined and joined[-1].end == start
                    joined.append(Border(limit, joined.pop().start if continues else start, end))
            yield from joined

    def regions(self) -> list[tuple[Value, list[Polygon]]]:
        """The pieces of one value that hang together."""
        groups = list(range(len(self.pieces)))
        for one, other, *_ in (found for limit in self._limits for found in self._touching(limit)):
            if self.pieces[one][0] == self.pieces[other][0]:
                groups = [groups[one] if group == groups[other] else group for group in groups]
        members: dict[int, list[Polygon]] = {}
        for group, (_, piece) in zip(groups, self.pieces, strict=True):
            members.setdefault(group, []).append(piece)
        return [(self.pieces[group][0], pieces) for group, pieces in members.items()]


def centre(pieces: Sequence[Polygon]) -> Point:
    """Finds the centroid of the largest piece, where the region's label goes."""
    largest = max(pieces, key=area)
    fans = [(largest[0], second, third) for second, third in pairwise(largest[1:])]
    x, y = (sum(area(fan) * sum(p[axis] for p in fan) / 3 for fan in fans) / area(largest) for axis in (0, 1))
    return x, y


def _snapped(point: Point) -> Point:
    return round(point[0], 7), round(point[1], 7)


def area(polygon: Sequence[Point]) -> float:
    return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in pairwise([*polygon, *polygon[:1]]))) / 2


def can_be_drawn(table: Table, output: str, axes: Mapping[str, Point]) -> bool:
    """A user's table in the place of a shipped one may test other facts, or depend on the order of its rows."""
    plain = all(
        cell.name in axes
        and cell.alternatives
        and not cell.negated
        and all(b.sign != "==" and not b.fact for b in cell.bounds)
        for cell in table.cells
    )
    return plain and table.unique and all(isinstance(row.outputs[output], str | int) for row in table.rows)
