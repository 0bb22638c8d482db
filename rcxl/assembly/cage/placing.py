"""Where each bar of a row lies across the section."""

import math
from functools import partial
from typing import NamedTuple

from rcxl.assembly.cage.rings import mean_bar
from rcxl.assembly.cage.rows import Cage, Row
from rcxl.assembly.outline import Outline, outline_loops
from rcxl.fields.inputs import Inputs
from rcxl.fields.notation import BarGroup
from rcxl.member.properties import ROUND_SHAPES
from rcxl.section import loops
from rcxl.section.model import Point


class Bar(NamedTuple):
    """One bar of a row, at ``x`` from the centre line."""

    x: float
    area: float
    diameter: float


_new_bar = partial(tuple.__new__, Bar)


def placed_rows(
    values: Inputs, outline: Outline, cage: Cage, tie_diameter: float, smeared: int = 2
) -> list[list[Bar]]:
    """Return the bars of each row. A plain area along a face is ``smeared`` bars."""
    edges, clear = outline_loops(values, outline), cage.cover + tie_diameter
    return [_row_bars(row, values, outline, edges, clear, smeared) for row in cage.rows]


def _row_bars(
    row: Row, values: Inputs, outline: Outline, edges: list[list[Point]], clear: float, smeared: int
) -> list[Bar]:
    if row.x is not None and row.bars == 1:
        return [Bar(row.x, row.area, row.diameter)]
    if row.x is None and row.bars > 1 and len(row.groups) < 2 and outline.shape == "rect":
        half, area = max(outline.width / 2 - clear - row.diameter / 2, 0.0), row.area / row.bars
        return [_new_bar((x, area, row.diameter)) for x in _evenly_spaced(-half, half, row.bars)]
    sizes = _bar_sizes(row, smeared)
    if row.x is not None:
        xs = (
            [row.x, -row.x][: row.bars]
            if 0 < row.bars < 3
            else _evenly_spaced(-row.x, row.x, len(sizes))
        )
    else:
        spans = _spans(row, values, outline, edges, clear)
        xs = _in_spans(spans, len(sizes), clear + sizes[0].diameter / 2)
    return [Bar(x, size.area, size.diameter) for x, size in zip(xs, sizes, strict=True)]


def _bar_sizes(row: Row, smeared: int) -> list[BarGroup]:
    """Return the bars from left to right, the largest outermost."""
    if len(row.groups) < 2:
        count = row.bars or (row.groups[0].count if row.groups else smeared)
        return [BarGroup(1, row.diameter, row.area / count)] * count
    bars = sorted((g._replace(count=1) for g in row.groups for _ in range(g.count)), reverse=True)
    middle = []
    if len(bars) % 2:
        middle.append(next(bar for bar in reversed(bars) if bars.count(bar) % 2))
        bars.remove(middle[0])
    half = [mean_bar(bars[i : i + 2]) for i in range(0, len(bars), 2)]
    return [*half, *middle, *reversed(half)]


def _spans(
    row: Row, values: Inputs, outline: Outline, edges: list[list[Point]], clear: float
) -> list[tuple[float, float]]:
    """Return the stretches of concrete that a row lies in."""
    if outline.shape == "rect":
        return [(-outline.width / 2, outline.width / 2)]
    spans = loops.spans(edges, row.depth)
    if outline.shape in ("tee", "i"):
        half = (
            outline.width
            + _spread_into_flange(row, values, outline, clear) * (2 * spans[0][1] - outline.width)
        ) / 2
        return [(-half, half)]
    if outline.shape in ROUND_SHAPES and len(spans) == 1:  # the ends lie on the ring of the ties
        inset, centre = clear + row.diameter / 2, outline.depth / 2
        half = math.sqrt(max((centre - inset) ** 2 - (row.depth - centre) ** 2, 0.0)) + inset
        return [(-half, half)]
    return spans


def _spread_into_flange(row: Row, values: Inputs, outline: Outline, clear: float) -> float:
    """Return how far a row has moved out of the web: 0 within it, and 1 across the flange.

    It starts to move when the web leaves less than a bar's size between bars, and has arrived when
    they would touch, so no result jumps as the bars grow.
    """
    if row.field.startswith("bars_top") and values.top_bars_in:
        return float(values.top_bars_in == "flange")
    if row.field == "bars_side" or row.bars < 2:
        return 0.0
    gap = (outline.width - 2 * clear - row.bars * row.diameter) / (row.bars - 1)
    return min(max(1 - gap / row.diameter, 0.0), 1.0)


def _in_spans(spans: list[tuple[float, float]], count: int, inset: float) -> list[float]:
    """Return the x of bars shared between stretches of concrete.

    A bar that is alone in an end stretch lies at the outer face.
    """
    inner = [(min(a + inset, (a + b) / 2), max(b - inset, (a + b) / 2)) for a, b in spans]
    if len(inner) == 1:
        return _evenly_spaced(*inner[0], count)
    each, extra = divmod(count, len(inner))
    outermost_first = sorted(range(len(inner)), key=lambda i: min(i, len(inner) - 1 - i))
    xs = []
    for i, (left, right) in enumerate(inner):
        share = each + (i in outermost_first[:extra])
        if share == 1 and i in (0, len(inner) - 1):
            xs.append(right if i else left)
        else:
            xs += _evenly_spaced(left, right, share)
    return xs


def _evenly_spaced(left: float, right: float, count: int) -> list[float]:
    if count == 1:
        return [(left + right) / 2]
    return [left + (right - left) * i / (count - 1) for i in range(count)]
