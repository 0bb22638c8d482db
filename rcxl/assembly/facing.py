"""Turns a member's outline, bars and ties for a load from the side, or at an angle.

``side`` is 1 for a load that compresses the right side, and -1 for the left.
"""

from collections.abc import Callable
from functools import lru_cache
from itertools import groupby, starmap
from operator import attrgetter
from typing import NamedTuple

from rcxl.assembly.cage import Cage, Existing, Row, cage_of, placed_rows
from rcxl.assembly.cage.rows import NO_BARS
from rcxl.assembly.core import Confined, core_of
from rcxl.assembly.outline import (
    Outline,
    outline_loops,
    outline_of,
    polygon_corners,
    turned_polygon,
)
from rcxl.assembly.ties import Hoops
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.fields.notation import BarGroup, Bars
from rcxl.materials.confinement import Core
from rcxl.member.properties import ROUND_SHAPES
from rcxl.section.model import Point
from rcxl.section.turning import direction

ONE_WAY_SHAPES = ("tee", "i", "wall")  # no shape can be typed as one of these on its side
_PLACED = frozenset(("bar_layers", "bar_coordinates", "tendon_area"))
_UNLIKE_FACES = _PLACED | {
    *("existing", "fy_top", "fy_side", "top_bar_depth", "tension_ratio", "compression_ratio"),
    *("bars_top_row2", "bars_bottom_row2"),
}
_DEPTH = attrgetter("depth")


class Parts(NamedTuple):
    """A member's fields, with the outline, bars and ties that are built from them."""

    values: Inputs
    outline: Outline
    cage: Cage
    hoops: Hoops


def is_ring(parts: Parts) -> bool:
    """Return whether the shape is round with only rings of bars, so is alike from any side."""
    typed = parts.values.existing or parts.values
    return parts.outline.shape in ROUND_SHAPES and not typed.has_any(_PLACED)


def transposed_parts(values: Inputs, outline: Outline, hoops: Hoops) -> Parts | None:
    """Return a rectangle or box as if it had been typed with its width and depth swapped.

    Return None unless it is doubly symmetric, and its call-outs can describe it that way round.
    """
    if outline.shape not in ("rect", "box") or values.has_any(_UNLIKE_FACES):
        return None
    call_outs = values.bars_top, values.bars_bottom, values.bars_side, values.bars
    if (bars := _transposed_bars(*[it or NO_BARS for it in call_outs])) is None:
        return None
    swapped = _transposed_sizes(values, outline).replaced(**bars)
    if values.effective_depth:
        if values.cover is not None:
            return None
        swapped.effective_depth += swapped.depth - outline.depth
    try:
        turned = outline_of(swapped)
        return Parts(
            swapped, turned, cage_of(swapped, turned, hoops.diameter), _transposed_hoops(hoops)
        )
    except InputError:  # it would name the wrong face
        return None


def from_the_side(parts: Parts, side: float) -> Parts:
    """Return the parts with the right side uppermost, or the left if ``side`` is -1."""
    values, outline, hoops = sizes_from_the_side(parts, side)
    return Parts(values, outline, cage_from_the_side(parts, side, outline.shape), hoops)


def sizes_from_the_side(parts: Parts, side: float) -> tuple[Inputs, Outline, Hoops]:
    """Return the fields, outline and ties of the section turned so that a side is uppermost."""
    values, outline, _, hoops = parts
    if outline.shape in ROUND_SHAPES:
        return values, outline, hoops
    if outline.shape == "box" or (len(outline.strips) == 1 and outline.shape != "polygon"):
        swapped = _transposed_sizes(values, outline)
        turned = outline_of(swapped)
    else:
        edges = {"vertices": outline_loops(values, outline)[0]}
        if values.core_vertices and outline.shape == "polygon":  # other shapes ignore them
            edges["core_vertices"] = polygon_corners(values, "core_vertices")[0]
        swapped, move = (
            values.replaced(shape="polygon", core_vertices=None),
            _quarter_turn(parts, side),
        )
        for name, corners in edges.items():
            setattr(swapped, name, tuple((x, -depth) for x, depth in starmap(move, corners)))
        turned = turned_polygon(swapped)
    ties = _transposed_hoops(hoops)
    if outline.shape in ONE_WAY_SHAPES:  # the thin parts govern shear: a harmonic mean width
        depth_over_width = sum((bottom - top) / width for top, bottom, width, _ in turned.strips)
        turned = turned._replace(width=turned.depth / depth_over_width)
    if outline.shape == "wall":  # its web steel lies in its plane, and its hoops only at the ends
        ties = ties._replace(area_per_length=0.0)
    elif outline.shape in ONE_WAY_SHAPES:  # the legs span the web alone
        ties = ties._replace(area_per_length=ties.area_per_length * outline.width / turned.depth)
    return swapped, turned, ties


def cage_from_the_side(parts: Parts, side: float, shape: str) -> Cage:
    """Return the bars at their depths below a side. ``shape`` is that of the turned outline."""
    values, outline, cage, hoops = parts
    if is_ring(parts):
        return cage
    move, placed = _quarter_turn(parts, side), placed_rows(values, outline, cage, hoops.diameter)
    bars = [
        Row(depth, bar.area, bar.diameter, min(row.bars, 1), row.field, x, (), row.fy)
        for row, own in zip(cage.rows, placed, strict=True)
        for bar in own
        for x, depth in (move(bar.x, row.depth),)
    ]
    old = cage.existing and Existing(*from_the_side(Parts(*cage.existing), side))
    rows = _gathered_rows(bars) if shape in ("rect", "box") else sorted(bars, key=_DEPTH)
    return cage._replace(rows=rows, existing=old)


def _quarter_turn(parts: Parts, side: float) -> Callable[[float, float], Point]:
    """Return a function that moves a point's x and depth to those with a side uppermost."""
    middle = edge = parts.outline.depth / 2
    if parts.outline.shape not in ROUND_SHAPES:
        edge = max(side * x for x, _ in outline_loops(parts.values, parts.outline)[0])
    return lambda x, depth: (side * (depth - middle), edge - side * x)


def wall_core_at(parts: Parts, angle: float) -> Confined | None:
    """Return a wall's core for a load at an angle.

    Its effectiveness passes from that of the end zone in compression, for a load along the wall, to
    the mean of both zones for a load from the side.
    """
    top, bottom = core_of(*parts, 1.0), core_of(*parts, -1.0)
    if top is None or bottom is None:
        return None
    share = (1 + direction(angle)[1]) / 2
    effectiveness = share * top[0].effectiveness + (1 - share) * bottom[0].effectiveness
    return top[0]._replace(effectiveness=effectiveness), top[1]


def for_kent_and_park(
    parts: Parts, found: Confined | None, angle: float
) -> tuple[Hoops, Confined | None]:
    """Return the ties and the core that Kent and Park's law takes for a load at an angle.

    It is the only law that depends on the direction of the load, through the legs and the width.
    """
    share, hoops = direction(angle)[0] ** 2, parts.hoops
    _, turned, ties = sizes_from_the_side(parts, 1.0)
    across = ties.area_per_length * parts.outline.width / turned.width
    hoops = hoops._replace(area_per_length=(1 - share) * hoops.area_per_length + share * across)
    if found is None or parts.outline.shape in ONE_WAY_SHAPES:
        return hoops, found
    core, strips = found
    return hoops, (core._replace(width=(1 - share) * core.width + share * core.depth), strips)


def transposed_core(core: Core) -> Core:
    """Return the core with its width and depth, and the ties along each, swapped."""
    return Core(core.depth, core.width, core.across_ratio, core.along_ratio, *core[4:])


def _transposed_hoops(hoops: Hoops) -> Hoops:
    diameter, area, spacing, legs, cross_legs, _ = hoops
    return Hoops(diameter, area, spacing, cross_legs, legs, cross_legs * area / spacing)


def _transposed_sizes(values: Inputs, outline: Outline) -> Inputs:
    """Return the fields of a rectangle or box with its width and depth swapped."""
    swapped = values.replaced(width=values.depth, depth=values.width)
    if outline.shape != "box":
        swapped.shape = "rect"
    elif values.flange_thickness:
        swapped.flange_thickness = values.wall_thickness
        swapped.wall_thickness = values.flange_thickness
    return swapped


@lru_cache(maxsize=256)
def _transposed_bars(top: Bars, bottom: Bars, side: Bars, ring: Bars) -> dict[str, Bars] | None:
    """Return the faces' call-outs after a quarter turn; None unless every bar is of one size."""
    given = [bars for bars in (top, bottom, side, ring) if bars.area]
    if any(len(bars.groups) != 1 or not bars.count for bars in given):
        return None
    if ring.area:
        return {}
    if not top.area or top.count < 2 or top != bottom:
        return None
    bar = top.groups[0]
    if side.area and side.groups[0][1:] != bar[1:]:
        return None
    face, between = (
        Bars(count, count * bar.area, bar.diameter, (bar._replace(count=count),))
        for count in (side.count + 2 if side.area else 2, top.count - 2)
    )
    return {"bars_top": face, "bars_bottom": face, "bars_side": between}


def _gathered_rows(bars: list[Row]) -> list[Row]:
    """Return single bars gathered into a top row, a bottom row and the pairs between them."""
    bars.sort(key=_DEPTH)
    rows = [bar for bar in bars if bar.field in ("bar_coordinates", "existing", "bars_inner")]
    rest = [bar for bar in bars if bar.field not in ("bar_coordinates", "existing", "bars_inner")]
    for name, end in (("bars_bottom", -1), ("bars_top", 0)):
        if rest:
            last = rest[end]
            face = [bar for bar in rest if abs(bar.depth - last.depth) < last.diameter]
            rows.append(_merged(face, name))
            rest = [bar for bar in rest if bar not in face]
    for _, level in groupby(rest, key=lambda bar: round(bar.depth / bar.diameter, 3)):
        found = [bar._replace(field="bars_side") for bar in level]
        rows += [_merged(found, "bars_side")] if len(found) > 1 else found
    return sorted(rows, key=_DEPTH)


def _merged(bars: list[Row], field: str) -> Row:
    """Return bars as one row at their centroid."""
    area, size = sum(bar.area for bar in bars), max(bar.diameter for bar in bars)
    depth = sum(bar.area * bar.depth for bar in bars) / area
    if not all(bar.bars for bar in bars):
        return Row(depth, area, size, 0, field)
    sizes = sorted((bar.diameter, bar.area) for bar in bars)
    groups = tuple(BarGroup(len([*same]), *bar) for bar, same in groupby(reversed(sizes)))
    return Row(depth, area, size, len(bars), field, None, groups, bars[0].fy)
