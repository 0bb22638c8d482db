"""Rings of bars: round a circle, round a rectangle, and round a void."""

import math
from functools import lru_cache

from rcxl.assembly.cage.rows import (
    FACE_FIELDS,
    NO_BARS,
    SMEARED_RING,
    Row,
    bar_size,
    inset_of,
    new_row,
    own_strength,
    side_pair,
)
from rcxl.assembly.outline import Outline, void_size
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.fields.notation import BarGroup, Bars


def outer_ring(values: Inputs, outline: Outline, tie_diameter: float) -> list[Row]:
    """Return the rows of ``bars`` in a round shape."""
    bars = values.bars or NO_BARS
    if not bars.area:
        for name in FACE_FIELDS:
            given = values.named(name)
            if given.area if isinstance(given, Bars) else given:
                raise InputError(f"{name}: a {outline.shape} has no faces; give its ring in bars")
        return []
    centre = outline.depth / 2
    if values.effective_depth:
        name, radius = "effective_depth", values.effective_depth - centre
        if abs(centre - radius - (values.top_bar_depth or centre - radius)) > 0.01 * centre:
            raise InputError(
                "top_bar_depth: with effective_depth it puts the ring of bars off centre; "
                "give one of them"
            )
    elif values.top_bar_depth:
        name, radius = "top_bar_depth", centre - values.top_bar_depth
    elif (inset := inset_of(bars, values, outline, tie_diameter)) is not None:
        name, radius = "cover", centre - inset
    else:
        raise InputError("cover: missing; give it, or effective_depth")
    void = centre - values.wall_thickness if outline.shape == "hollow_circle" else 0.0
    if not void < radius < centre:
        raise InputError(
            f"{name}: {values.named(name):g} mm puts the ring of bars outside the concrete"
        )
    return _on_circle(bars, bar_size(bars, values, outline), "bars", radius, centre)


def inner_ring(
    bars: Bars,
    values: Inputs,
    outline: Outline,
    outer: list[Row],
    cover: float,
    tie_diameter: float,
) -> list[Row]:
    """Return the rows of ``bars_inner``, which rest on hoops round the void."""
    name = "bars_inner"
    if outline.shape not in ("box", "hollow_circle"):
        raise InputError(f"{name}: a {outline.shape} has no void; use bar_layers for inner bars")
    diameter, fy = bar_size(bars, values, outline), values.fy_inner or None
    inset = (values.inner_cover or cover) + tie_diameter + diameter / 2
    width, depth = void_size(values, outline)
    wall = min(values.wall_thickness, (outline.depth - depth) / 2)
    needed = inset + diameter / 2 + (cover + tie_diameter + outer[-1].diameter if outer else 0.0)
    if needed > wall:
        raise InputError(
            f"{name}: two curtains need a wall of {needed:.0f} mm, and it is {wall:g} mm; reduce "
            "the covers, or thicken the wall"
        )
    centre, x, reach = outline.depth / 2, width / 2 + inset, depth / 2 + inset
    if outline.shape == "hollow_circle":
        rows = _on_circle(bars, diameter, name, reach, centre)
    else:
        face, sides = split_ring(bars, x, reach, name)
        if bars.count * diameter > 4 * (x + reach):
            raise InputError(f"{name}: {bars.count} bars of {diameter:g} mm do not fit the ring")
        pitch = 2 * reach / (len(sides) + 1)
        rows = [
            Row(at, face.area, diameter, face.count, name, x, face.groups)
            for at in (centre - reach, centre + reach)
        ]
        rows += [
            side_pair(centre - reach + i * pitch, bar, diameter, name)._replace(x=x)
            for i, bar in enumerate(sides, 1)
        ]
    return [row._replace(fy=own_strength(values, "fy_inner", fy)) for row in rows]


def _on_circle(bars: Bars, diameter: float, name: str, radius: float, centre: float) -> list[Row]:
    """Return the rows of bars spaced evenly round a circle.

    Mixed sizes alternate, so each bar is given their mean area.
    """
    count = bars.count or SMEARED_RING
    if bars.count * diameter > 2 * math.pi * radius:
        raise InputError(f"{name}: {count} bars of {diameter:g} mm do not fit round the ring")
    area = bars.area / count
    return [
        new_row((centre + radius * cos, pair * area, diameter, pair, name, radius * sin, (), 0.0))
        for sin, cos, pair in _half_circle(count)
    ]


@lru_cache(maxsize=64)
def _half_circle(count: int) -> list[tuple[float, float, int]]:
    """Return the sine, the cosine and the count of bars at each depth of a ring, bottom first."""
    angles = [2 * math.pi * i / count for i in range(count // 2 + 1)]
    return [
        (math.sin(a), math.cos(a), 1 if 2 * i in (0, count) else 2) for i, a in enumerate(angles)
    ]


def split_ring(
    bars: Bars, width: float, depth: float, name: str, inset: float = 0.0
) -> tuple[Bars, list[BarGroup]]:
    """Return the bars of the top or bottom of a rectangle, and each bar down one of its sides.

    A bar lies in each corner, and the faces share the rest by their lengths. Mixed sizes, whose
    centres are ``inset`` from the faces, are shared so that the widest gap is least.
    """
    count = bars.count or SMEARED_RING
    if count < 4 or count % 2:
        raise InputError(
            f"{name}: a ring needs a round shape, or an even count of 4 or more in a rect or box; "
            "otherwise give bars_top, bars_bottom and bars_side"
        )
    gaps = count // 2
    # Rounding the shorter face's share gives the same ring whichever way round it is typed.
    shorter = min(max(round(gaps * min(width, depth) / (width + depth)), 1), gaps - 1)
    across = shorter if width <= depth else gaps - shorter
    if len({group.area for group in bars.groups}) > 1:
        width, depth = max(width - 2 * inset, 1.0), max(depth - 2 * inset, 1.0)
        across = min(range(1, gaps), key=lambda n: max(width / n, depth / (gaps - n)))
        return _largest_at_corners(bars, across, gaps - across)
    face = Bars(bars.count and across + 1, (across + 1) * bars.area / count, bars.diameter, ())
    return face, [BarGroup(1, bars.diameter, bars.area / count)] * (gaps - across - 1)


def _largest_at_corners(bars: Bars, across: int, down: int) -> tuple[Bars, list[BarGroup]]:
    """Split a ring of mixed sizes as ``split_ring`` does, with the largest bars in the corners.

    The order of the other bars is unknown, so each is given their mean area.
    """
    each = sorted((g._replace(count=1) for g in bars.groups for _ in range(g.count)), reverse=True)
    corner, other = mean_bar(each[:4]), mean_bar(each[4:] or each)
    face = (corner._replace(count=2), other._replace(count=across - 1))[: min(across, 2)]
    area = sum(group.count * group.area for group in face)
    return Bars(across + 1, area, corner.diameter, face), [other] * (down - 1)


def mean_bar(bars: list[BarGroup]) -> BarGroup:
    """Return one bar of the mean size and area of several, to keep unlike bars symmetric."""
    count = len(bars)
    return BarGroup(1, sum(b.diameter for b in bars) / count, sum(b.area for b in bars) / count)
