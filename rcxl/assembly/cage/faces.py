"""Bars along the faces of a shape that is not round."""

from rcxl.assembly.cage.rings import split_ring
from rcxl.assembly.cage.rows import (
    NO_BARS,
    SMEARED_ROWS,
    Row,
    bar_size,
    inset_of,
    new_row,
    own_strength,
    side_pair,
)
from rcxl.assembly.outline import Outline
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.fields.notation import BarGroup, Bars

LEAST_ROW_GAP = 25.0  # mm, clear


def face_rows(values: Inputs, outline: Outline, tie_diameter: float) -> list[Row]:
    """Return the rows of the top, the bottom and the sides, or of a ring shared between them."""
    top, bottom = values.bars_top or NO_BARS, values.bars_bottom or NO_BARS
    side, ring = values.bars_side or NO_BARS, values.bars or NO_BARS
    top_pitch = bottom_pitch = 0.0
    if values.bars_top_row2 or values.bars_bottom_row2:
        top_pitch = _row_pitch(top, values.bars_top_row2, "bars_top", values, outline)
        bottom_pitch = _row_pitch(bottom, values.bars_bottom_row2, "bars_bottom", values, outline)
    names, top_fy, side_fy = ("bars_top", "bars_bottom", "bars_side"), 0.0, 0.0
    sides: list[BarGroup] = []
    if ring.area:
        if top.area or bottom.area or side.area:
            raise InputError("bars: given with the bars of a face; give one or the other")
        top, sides = _ring_on_faces(ring, values, outline, tie_diameter)
        bottom, side, names = top, ring, ("bars", "bars", "bars")
    else:
        if side.area:
            sides = _side_bars(side)
            side_fy = own_strength(values, "fy_side", values.fy_side or None)
        if values.fy_top and values.steel != "table":
            top_fy = values.fy_top
    by_ratio = values.tension_ratio is not None or values.compression_ratio is not None
    if not (top.area or bottom.area or sides or by_ratio):
        return []
    upper, lower = _outer_depths(
        top, bottom, values, outline, tie_diameter, top_pitch, bottom_pitch
    )
    if by_ratio:
        top = _from_ratio(top, values.compression_ratio, "compression_ratio", outline.width * lower)
        bottom = _from_ratio(bottom, values.tension_ratio, "tension_ratio", outline.width * lower)
    rows = [
        _row(upper, top, names[0], top_fy, values, outline),
        _row(lower, bottom, names[1], 0.0, values, outline),
    ]
    if outline.shape == "wall" and values.boundary_length:
        zone = values.boundary_length
        ends = max(zone - upper, upper), min(2 * outline.depth - zone - lower, lower)
        rows = [*_in_pairs(rows[0], ends[0]), *_in_pairs(rows[1], ends[1])]
        upper, lower = ends
    if top_pitch or bottom_pitch:
        upper, lower = upper + top_pitch, lower - bottom_pitch
        rows += _second_rows(values, outline, upper, lower, top_fy)
    if sides:
        assumed = bar_size(side, values, outline)
        pitch = (lower - upper) / (len(sides) + 1)
        if side.count and pitch < (size := max(sides)[1]):
            raise InputError(f"{names[2]}: {len(sides)} bars of {size:g} mm do not fit on a side")
        rows += [
            side_pair(upper + i * pitch, bar, assumed, "bars_side", side_fy)
            for i, bar in enumerate(sides, 1)
        ]
    return rows


def _row(depth: float, bars: Bars, name: str, fy: float, values: Inputs, outline: Outline) -> Row:
    size = bars.diameter or bar_size(bars, values, outline)
    return new_row((depth, bars.area, size, bars.count, name, None, bars.groups, fy))


def _ring_on_faces(
    ring: Bars, values: Inputs, outline: Outline, tie_diameter: float
) -> tuple[Bars, list[BarGroup]]:
    """Return a ring's bars on the top or bottom face, and each bar down one side."""
    if outline.shape not in ("rect", "box"):
        raise InputError(
            "bars: a ring needs a round shape, or an even count of 4 or more in a rect or box; "
            "otherwise give bars_top, bars_bottom and bars_side"
        )
    inset = 0.0
    if len(ring.groups) > 1:
        corner = ring._replace(groups=())
        inset = _outer_depths(corner, corner, values, outline, tie_diameter, 0.0, 0.0)[0]
    face, sides = split_ring(ring, outline.strips[0][2], outline.depth, "bars", inset)
    if sides and not ring.count:
        sides = _side_bars(Bars(0, len(sides) * sides[0].area, 0.0, ()))
    return face, sides


def _side_bars(side: Bars) -> list[BarGroup]:
    """Return each bar of a side face. Mixed sizes, in an unknown order, get their mean area."""
    count = side.count or SMEARED_ROWS
    return [BarGroup(1, side.diameter, side.area / count)] * count


def _row_pitch(
    first: Bars, second: Bars | None, face: str, values: Inputs, outline: Outline
) -> float:
    """Return the distance between the centres of a face's two rows; 0 if it has one."""
    if not (second and second.area):
        return 0.0
    if not first.area:
        raise InputError(f"{face}_row2: there is no first row; give it in {face}")
    if outline.shape == "wall" and values.boundary_length:
        raise InputError(f"{face}_row2: a wall's end zone is in rows already; put all in {face}")
    sizes = bar_size(first, values, outline), bar_size(second, values, outline)
    gap = max(LEAST_ROW_GAP, *sizes) if values.bar_row_gap is None else values.bar_row_gap
    return gap + sum(sizes) / 2


def _second_rows(
    values: Inputs, outline: Outline, upper: float, lower: float, top_fy: float
) -> list[Row]:
    """Return the second rows of the top and bottom, at the depths ``upper`` and ``lower``."""
    faces = (
        ("bars_top_row2", values.bars_top_row2, upper, top_fy),
        ("bars_bottom_row2", values.bars_bottom_row2, lower, 0.0),
    )
    rows = [
        _row(depth, bars, name, fy, values, outline)
        for name, bars, depth, fy in faces
        if bars and bars.area
    ]
    if lower - upper < rows[-1].diameter:
        raise InputError(
            f"{rows[-1].field}: the second row meets the other face's bars; reduce bar_row_gap, "
            "or deepen the section"
        )
    return rows


def _outer_depths(
    top: Bars,
    bottom: Bars,
    values: Inputs,
    outline: Outline,
    tie_diameter: float,
    top_pitch: float,
    bottom_pitch: float,
) -> tuple[float, float]:
    """Return the depths of the outer rows. A given depth is that of a face's centroid."""
    depth = outline.depth
    upper, lower = values.top_bar_depth or None, values.effective_depth or None
    if top_pitch and values.bars_top_row2 and upper is not None:
        upper -= top_pitch / (1 + top.area / values.bars_top_row2.area)
    if bottom_pitch and values.bars_bottom_row2 and lower is not None:
        lower += bottom_pitch / (1 + bottom.area / values.bars_bottom_row2.area)
    if lower is None:
        inset = inset_of(bottom, values, outline, tie_diameter) or upper
        if inset is None:
            raise InputError("cover: missing; give it, or effective_depth")
        lower = depth - inset
    elif lower >= depth:
        raise InputError(
            f"effective_depth: {values.effective_depth:g} mm puts the bars outside a section "
            f"{depth:g} mm deep; make it less than the depth"
        )
    if upper is None:
        upper = inset_of(top, values, outline, tie_diameter) or depth - lower
    if upper >= lower:
        name = next(n for n in ("top_bar_depth", "effective_depth", "cover") if n in values)
        raise InputError(
            f"{name}: {values.named(name):g} mm puts the top bars at depth {upper:g} mm and the "
            f"bottom bars at {lower:g} mm; both are measured from the top face, within {depth:g} mm"
        )
    return upper, lower


def _from_ratio(bars: Bars, ratio: float | None, name: str, area: float) -> Bars:
    """Return a face's steel as ``ratio`` times ``area``; its ``bars`` if the ratio is blank."""
    if ratio is None:
        return bars
    if bars.area:
        raise InputError(f"{name}: that face has bars already; give one or the other")
    return Bars(0, ratio * area, 0.0, ())


def _in_pairs(row: Row, inner_depth: float) -> list[Row]:
    """Spread a boundary zone's bars in pairs, from the end of the wall to the zone's far side."""
    count = max((row.bars + 1) // 2, 2) if row.bars else SMEARED_ROWS
    pitch = (inner_depth - row.depth) / (count - 1)
    bars = min(row.bars // count + row.bars % 2, 2)
    pair = row._replace(area=row.area / count, bars=bars, groups=())
    return [pair._replace(depth=row.depth + i * pitch) for i in range(count)]
