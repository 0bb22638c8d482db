"""A section's drawing, as short lines in a frame one unit high whose centre is the origin."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from rcxl.errors import RcxlError
from rcxl.fields.units import default_unit
from rcxl.kernels.jit import Array
from rcxl.section.turning import direction
from rcxl.stages import drawing
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.stages.planes import strain_plane
from rcxl.worksheet.printing.typeset import quantity

# The points in one piece of each part.
POINTS = {"concrete": 9, "core": 2, "ties": 5, "bars": 8, "dots": 1, "axis": 2, "marks": 2}
AWAY = 99.0  # where a spare piece is put
_BESIDE, _UNDER, _OVER = 0.36, 0.15, 0.05  # margins, for the arrow and the dimensions
_SLENDER = 3.0  # a section this much deeper than wide is laid on its side
_OFFSET, _TICK, _ARROW, _BARB, _OVERRUN = 0.06, 0.015, 0.2, 0.05, 0.035
_HATCH, _WRAP = 0.04, 0.016


class Figure:
    """A section's drawing, scaled and centred in its frame.

    ``aspect`` is the frame's width over its height.
    """

    def __init__(self, case: Case, aspect: float) -> None:
        self.case, self.typed = case, case.unturned
        self.loops = [np.array(loop) for loop in drawing.concrete_loops(self.typed)]
        low, high = self.loops[0].min(axis=0), self.loops[0].max(axis=0)
        self.middle, size = (low + high) / 2, high - low
        self.is_turned = bool(size[1] > _SLENDER * size[0])
        self.turn = np.array([[0.0, -1.0], [1.0, 0.0]]) if self.is_turned else np.eye(2)
        self.size = np.abs(size @ self.turn)
        self.beside = min(_BESIDE, 0.21 * aspect)
        self.scale = min((aspect - 2 * self.beside, 1 - _UNDER - _OVER) / self.size)
        self.centre = np.array((0.0, (_UNDER - _OVER) / 2))
        self.half = self.scale * self.size / 2

    def placed(self, points: Array) -> Array:
        """Return points of the section in the frame's coordinates."""
        return (points - self.middle) @ self.turn * self.scale + self.centre

    def pieces(self, part: str) -> list[Array]:
        """Return the part's lines, cut into pieces of equal length."""
        count = POINTS[part]
        found: list[Array] = []
        for line in getattr(self, f"_{part}")():
            for start in range(0, max(len(line) - 1, 1), max(count - 1, 1)):
                piece = line[np.minimum(np.arange(start, start + count), len(line) - 1)]
                # Calc drops a point that repeats the one before, even across a gap.
                follows = found and math.dist(piece[0], found[-1][-1]) < _TICK
                found.append(piece[::-1] if follows else piece)
        return found

    def labels(self) -> list[tuple[float, float, str]]:
        """Return x, y and text of four labels: the width, the depth, the load and the top."""
        case, (right, top), (_, level) = self.case, self.half, self.centre
        unit = default_unit("length", case.system)
        across, up = (quantity(size / size_of(case, "length"), unit) for size in self.size)
        x, y = self._arrow_centre
        return [
            (0.0, level - top - _OFFSET, across),
            (right + _OFFSET, level, up),
            (x, y - abs(self._load[1]) * _ARROW / 2 - _TICK, "Load"),
            (right, level + top, "top") if self.is_turned else (AWAY, AWAY, ""),
        ]

    @cached_property
    def _load(self) -> Array:
        """The load's direction in the frame, toward the side in compression."""
        return np.array(direction(self.case.angle)) @ self.turn

    @property
    def _arrow_centre(self) -> Array:
        return self.centre - (self.half[0] + self.beside / 2, 0.0)

    def _concrete(self) -> Iterator[Array]:
        return map(self.placed, self.loops)

    def _ties(self) -> Iterator[Array]:
        """Yield the ties, and a line outside the concrete for a jacket too thin to draw."""
        yield from (self.placed(np.array(line)) for line in drawing.tie_lines(self.typed))
        if self.case.values.jacket_type in ("steel", "frp"):
            outline = self.placed(self.loops[0]) - self.centre
            yield self.centre + outline * (1 + _WRAP / self.half)

    def _dots(self) -> Iterator[Array]:
        """Yield the centre of each bar."""
        return (self.placed(bar[None, :2]) for bar in drawing.bar_circles(self.typed))

    def _bars(self) -> Iterator[Array]:
        """Yield the outline of each bar."""
        angles = np.linspace(0, 2 * math.pi, POINTS["bars"])
        ring = np.column_stack((np.sin(angles), np.cos(angles))) / 2
        return (self.placed(bar[:2] + bar[2] * ring) for bar in drawing.bar_circles(self.typed))

    def _core(self) -> Iterator[Array]:
        """Yield the hatching of the confined core."""
        loops = [self.placed(np.array(loop)) for loop in drawing.core_loops(self.typed)]
        reach = float(self.half.sum()) + _UNDER
        for level in np.arange(-reach, reach, math.sqrt(2) * _HATCH) if loops else ():
            crossings = _crossings(loops, np.array((1.0, -1.0)), level)
            yield from crossings.reshape(-1, 2, 2)

    def _axis(self) -> Iterator[Array]:
        """Yield the neutral axis at the ultimate point, if it crosses the section."""
        try:
            at_origin, *slope = strain_plane(self.case, "ultimate")
        except RcxlError:  # the results say why there is no such point
            return
        ends = self.placed(_crossings(self.loops[:1], np.array(slope), -at_origin))
        if len(ends) and (length := math.dist(ends[0], ends[-1])):
            beyond = _OVERRUN * (ends[-1] - ends[0]) / length
            yield np.array((ends[0] - beyond, ends[-1] + beyond))

    def _marks(self) -> Iterator[Array]:
        """Yield the two dimension lines, and the load's arrow."""
        right, top = self.half
        under = np.array(((-right, -top - _OFFSET), (right, -top - _OFFSET)))
        beside = np.array(((right + _OFFSET, -top), (right + _OFFSET, top)))
        for line in (under + self.centre, beside + self.centre):
            yield line
            yield from (np.array((end - _TICK, end + _TICK)) for end in line)
        along, across = self._load, self._load[::-1] * (1, -1)
        tip = self._arrow_centre + along * _ARROW / 2
        yield np.array((tip - along * _ARROW, tip))
        for side in (-0.4, 0.4):
            yield np.array((tip - _BARB * (along + side * across), tip))


def _crossings(loops: list[Array], normal: Array, level: float) -> Array:
    """Return, in order along it, where the line ``normal . point = level`` cuts closed loops."""
    found = []
    for loop in loops:
        heights = loop @ normal - level
        for i in np.flatnonzero((heights[:-1] > 0) != (heights[1:] > 0)):
            found.append(
                loop[i] + (loop[i + 1] - loop[i]) * heights[i] / (heights[i] - heights[i + 1])
            )
    points = np.array(found).reshape(-1, 2)
    return points[np.argsort(points @ (normal[::-1] * (1, -1)))]


def pad_or_thin(pieces: list[Array], part: str, count: int) -> list[Array]:
    """Return exactly ``count`` pieces, padded with some out of sight, or thinned out.

    Too many outlines of bars are all dropped, so that only their dots show.
    """
    if len(pieces) > count:
        kept = np.linspace(0, len(pieces) - 1, count).round().astype(int)
        pieces = [] if part == "bars" else [pieces[place] for place in kept]
    return pieces + [np.full((POINTS[part], 2), AWAY)] * (count - len(pieces))
