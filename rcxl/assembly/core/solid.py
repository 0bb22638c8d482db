"""The rectangular core of a solid shape, and the bars that its ties hold."""

import math
from itertools import pairwise
from typing import NamedTuple

from rcxl.assembly.cage import Cage, Row
from rcxl.assembly.outline import Outline
from rcxl.assembly.ties import Hoops
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.materials.confinement import Core, tied_core
from rcxl.section.geometry import Strips


class HeldBars(NamedTuple):
    """The bars round a rectangular core, and those that ties hold: one for each leg at most."""

    across: int  # bars on the top or bottom face, whichever has fewer; 0 if given as an area
    along: int  # bars on a side face; both counts take in the corners
    xs: list[float]  # of the held bars of the top and bottom
    depths: list[float]  # of the held bars of a side

    @property
    def number(self) -> int:
        """How many bars are held, all round."""
        return 2 * (len(self.xs) + len(self.depths)) - 4

    @property
    def widest_across(self) -> float:
        """The greatest distance between the centres of held bars on the top or bottom."""
        return max(b - a for a, b in pairwise(self.xs))

    @property
    def widest_along(self) -> float:
        """The greatest distance between the centres of held bars on a side."""
        return max(b - a for a, b in pairwise(self.depths))


def inside_ties(size: float, inset: float, cage: Cage) -> float:
    """Return the core's width or depth to the centre line of the ties, from the section's."""
    if size - 2 * inset < 0.1 * size:
        raise InputError(
            f"cover: {cage.cover:g} mm leaves no core inside ties in a size of {size:g} mm; "
            "give the clear cover to the ties"
        )
    return size - 2 * inset


def rectangular_core(
    values: Inputs, outline: Outline, cage: Cage, hoops: Hoops, sign: float
) -> tuple[Core, Strips]:
    """Return the core of a rectangle or a web, or of a wall's two end zones."""
    width, depth, tops, rows = _core_layout(values, outline, cage, hoops, sign)
    strips = tuple([(top, top + depth, width, width) for top in tops])
    steel_area = sum(row.area for row in rows) if len(tops) > 1 else cage.area
    diameter, squared_gaps = (rows[0].diameter + rows[-1].diameter) / 2, 0.0
    across = along = 0
    if hoops.legs > 2 or hoops.cross_legs > 2:
        across, side = _bars_on_faces(rows)
        along = len(side)
    for size, legs, bars in ((width, hoops.legs, across), (depth, hoops.cross_legs, along)):
        # A slanting leg's fraction holds no bar. So that Mander's core has no jump, one that is
        # nearly whole comes in gradually.
        part = max(2 * (legs % 1) - 1, 0) if values.concrete == "mander" else 0
        gaps = max(min(int(legs) + part, bars or 100) - 1, 1)
        clear = (size - hoops.diameter - diameter) / gaps - diameter
        if clear > 0:
            squared_gaps += 2 * gaps * clear**2
    core = tied_core(
        width,
        depth,
        (hoops.legs * hoops.area, hoops.cross_legs * hoops.area),
        hoops.spacing,
        max(hoops.spacing - hoops.diameter, 0.0),
        min(steel_area, 0.2 * width * depth),
        squared_gaps,
    )
    return core, strips


def held_bars(values: Inputs, outline: Outline, cage: Cage, hoops: Hoops, sign: float) -> HeldBars:
    """Return the bars round a rectangular core; of a wall, round the zone in compression."""
    width, depth, tops, rows = _core_layout(values, outline, cage, hoops, sign)
    across, side = _bars_on_faces(rows)
    inset = hoops.diameter / 2 + (rows[0].diameter + rows[-1].diameter) / 4
    top = tops[0 if sign > 0 else -1]
    xs = _evenly_spaced(inset - width / 2, width / 2 - inset, across or int(hoops.legs))
    depths = side
    if len(side) < 2:
        depths = _evenly_spaced(
            top + inset, top + depth - inset, len(side) or int(hoops.cross_legs)
        )
    return HeldBars(
        across,
        len(side),
        _nearest_to_legs(xs, hoops.legs),
        _nearest_to_legs(depths, hoops.cross_legs),
    )


def _core_layout(
    values: Inputs, outline: Outline, cage: Cage, hoops: Hoops, sign: float
) -> tuple[float, float, tuple[float, ...], list[Row]]:
    """Return a core's width and depth, the top of each such core, and the bars that it holds."""
    inset, rows = cage.cover + hoops.diameter / 2, cage.rows
    if outline.shape == "wall" and values.boundary_length:
        zone, width = values.boundary_length, inside_ties(outline.strips[0][2], inset, cage)
        # Both end zones are given the confinement of the one in compression.
        face = 0.0 if sign > 0 else outline.depth
        rows = [row for row in rows if abs(row.depth - face) < zone] or rows
        return width, inside_ties(zone, inset, cage), (inset, outline.depth - zone + inset), rows
    if cage.existing:
        rows = [row for row in rows if row.field != "existing"]
    width, depth = inside_ties(outline.width, inset, cage), inside_ties(outline.depth, inset, cage)
    return width, depth, (inset,), rows


def _bars_on_faces(rows: list[Row]) -> tuple[int, list[float]]:
    """Return the count of bars on the top or bottom, and the depths of those on a side."""
    if not all(row.bars for row in rows):
        return 0, []
    placed = [row for row in rows if row.x is not None]
    if not placed:
        return min(rows[0].bars, rows[-1].bars), [row.depth for row in rows]
    across = min(
        sum(row.bars for row in rows if abs(row.depth - end.depth) < end.diameter)
        for end in (rows[0], rows[-1])
    )
    on_ties = [row for row in rows if row.x is None]
    outermost = max(abs(row.x or 0.0) - row.diameter for row in placed)
    sides = (
        {row.depth for row in on_ties + [r for r in placed if side * (r.x or 0.0) > outermost]}
        for side in (1, -1)
    )
    fewer = min(sides, key=len)
    return across, sorted(fewer) or [rows[0].depth]


def _evenly_spaced(first: float, last: float, count: int) -> list[float]:
    gaps = max(count - 1, 1)
    return [first + (last - first) * i / gaps for i in range(gaps + 1)]


def _nearest_to_legs(places: list[float], legs: float) -> list[float]:
    """Return the places of the bars that lie nearest to evenly spaced legs."""
    if math.floor(legs) >= len(places):
        return places
    evenly = _evenly_spaced(places[0], places[-1], int(legs))
    return sorted({min(places, key=lambda place: abs(place - leg)) for leg in evenly})
