"""The centre lines of the hoops and cross-ties, for drawing."""

import math

from rcxl.assembly.cage import Cage
from rcxl.assembly.core import core_of, core_shape
from rcxl.assembly.core.hollow import Size, cross_tie_pitch, has_inner_hoops, hoop_sizes, wall_shape
from rcxl.assembly.core.solid import held_bars
from rcxl.assembly.outline import HOLLOW_SHAPES, Outline
from rcxl.assembly.ties import Hoops
from rcxl.fields.inputs import Inputs
from rcxl.member.properties import ROUND_SHAPES
from rcxl.section import loops
from rcxl.section.model import Point, Shape


def tie_paths(
    values: Inputs, outline: Outline, cage: Cage, hoops: Hoops
) -> tuple[Shape, list[list[Point]]]:
    """Return the hoops round the core, and the two ends of each further leg."""
    found, shape = core_of(values, outline, cage, hoops, 1.0), outline.shape
    edges = core_shape(values, outline, cage, hoops)
    if shape in HOLLOW_SHAPES and values.ties:
        sizes = hoop_sizes(values, outline, cage, hoops)
        legs = _cross_ties(values, outline, *sizes) if values.wall_tie_pitch else []
        return wall_shape(outline, *sizes)[: 1 + has_inner_hoops(values)], legs
    if found is None or shape == "polygon":
        return edges, []
    legs = []
    for strip, sign in zip(() if shape in ROUND_SHAPES else found[1], (1.0, -1.0), strict=False):
        top, bottom, width, _ = strip
        held = held_bars(values, outline, cage, hoops, sign)
        legs += [[(x, top), (x, bottom)] for x in held.xs[1:-1]]
        legs += [[(-width / 2, depth), (width / 2, depth)] for depth in held.depths[1:-1]]
    return edges, legs


def _cross_ties(values: Inputs, outline: Outline, outer: Size, inner: Size) -> list[list[Point]]:
    """Return the two ends of each cross-tie through a hollow section's wall."""
    pitch, centre = cross_tie_pitch(values, outline, inner), outline.depth / 2
    if outline.shape == "hollow_circle":
        count = max(round(math.pi * (outer[0] + inner[0]) / (2 * pitch)), 1)
        rings = (loops.ring(size[0] / 2, centre, count) for size in (outer, inner))
        return [list(ends) for ends in zip(*rings, strict=True)]
    legs = []
    for side in (-0.5, 0.5):
        for x in _tie_offsets(inner[0], pitch):
            legs.append([(x, centre + side * outer[1]), (x, centre + side * inner[1])])
        for y in _tie_offsets(inner[1], pitch):
            legs.append([(side * outer[0], centre + y), (side * inner[0], centre + y)])
    return legs


def _tie_offsets(length: float, pitch: float) -> list[float]:
    """Return the distance of each cross-tie from the middle of a face, with one at each end."""
    gaps = max(round(length / pitch), 1)
    return [length * (i / gaps - 0.5) for i in range(gaps + 1)]
