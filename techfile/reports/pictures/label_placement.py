"""Places the labels on a picture, so that none covers another or a dot. All lengths are in the picture's points."""

import math
from collections.abc import Sequence
from itertools import pairwise, product

from techfile.domain.model.pictures import Point

Box = tuple[float, float, float, float]  # left, top, right, bottom
_WAYS = ((1, -1), (-1, 1), (0, -1), (0, 1), (1, 1), (-1, -1))
_UP_AND_DOWN = ((0, -1), (0, 1), (0.5, -1), (-0.5, 1), (-0.5, -1), (0.5, 1))
_REACHES = (8, 16, 26, 38, 52, 68)
_STEP = 6


def around(point: Point, across: float, down: float) -> Box:
    return point[0] - across, point[1] - down, point[0] + across, point[1] + down


def _between(start: Point, end: Point) -> list[Point]:
    count = int(math.dist(start, end) // _STEP) + 1
    return [_part_way(start, end, step / count) for step in range(count + 1)]


def _part_way(start: Point, end: Point, share: float) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def _crosses(first: Sequence[Point], second: Sequence[Point]) -> bool:
    return all(_side(a, b, c) * _side(a, b, d) < 0 for (a, b), (c, d) in ((first, second), (second, first)))


def _side(start: Point, end: Point, point: Point) -> float:
    return (end[0] - start[0]) * (point[1] - start[1]) - (end[1] - start[1]) * (point[0] - start[0])


def _within(point: Point, convex: Sequence[Point]) -> bool:
    sides = [_side(start, end, point) for start, end in pairwise([*convex, convex[0]])]
    return min(sides) >= 0 or max(sides) <= 0


class Space:
    """The room within a frame, and the boxes of it that are taken."""

    def __init__(self, frame: Box) -> None:
        self._frame = frame
        self.taken: list[Box] = []

    def _is_free(self, box: Box) -> bool:
        left, top, right, bottom = box
        inside = (
            self._frame[0] <= left and self._frame[1] <= top and right <= self._frame[2] and bottom <= self._frame[3]
        )
        return inside and not any(left < o[2] and o[0] < right and top < o[3] and o[1] < bottom for o in self.taken)

    def _claim(self, boxes: Sequence[Box]) -> bool:
        if free := all(map(self._is_free, boxes)):
            self.taken += boxes
        return free

    def along(self, start: Point, end: Point, width: float, lines: Sequence[Sequence[Point]]) -> Point | None:
        """The middle of words that stand on a line, on either side of it, where none of `lines` runs through them."""
        length = math.dist(start, end)
        for rise in (7, -8) if length > width else ():
            up = (end[1] - start[1]) / length * rise, (start[0] - end[0]) / length * rise
            for first in range(8, int(length - width), 2 * _STEP):
                shares = first / length, (first + width) / length
                ends = [(x + up[0], y + up[1]) for x, y in (_part_way(start, end, share) for share in shares)]
                clear = not any(_crosses(ends, line) for line in lines)
                if clear and self._claim([around(point, 3.5, 3.5) for point in _between(*ends)]):
                    return _part_way(ends[0], ends[1], 0.5)
        return None

    def inside(self, centre: Point, width: float, pieces: Sequence[Sequence[Point]]) -> Point:
        """Near the centre, and never outside the region. It slides along the diagonal, as narrow regions run so."""
        for slide in (0, 24, -24, 48, -48, 72):
            point = centre[0] + slide, centre[1] + slide * 0.8
            if any(_within(point, piece) for piece in pieces) and self._claim([around(point, width / 2, 8)]):
                return point
        return centre

    def beside(self, dot: Point, width: float, upright: bool) -> tuple[Point, Point] | None:
        """The middle of the nearest free place, and the end of the line that leads there from the dot."""
        half = (6.5, width / 2) if upright else (width / 2, 6.5)
        for strict, reach, (across, down) in product((True, False), _REACHES, _UP_AND_DOWN if upright else _WAYS):
            end = dot[0] + across * reach, dot[1] + down * reach
            middle = end[0] + (0 if upright else across * half[0]), end[1] + (1 if down > 0 else -1) * half[1]
            leader = [around(point, 1, 1) for point in _between(dot, end) if math.dist(point, dot) > 8]
            if self._claim([around(middle, *half), *(leader if strict else ())]):
                return middle, end
        return None
