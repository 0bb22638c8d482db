"""From the bar fields to rows of bars at their depths."""

import math
from operator import attrgetter

from rcxl.assembly.cage.faces import face_rows
from rcxl.assembly.cage.placing import placed_rows
from rcxl.assembly.cage.rings import inner_ring, outer_ring
from rcxl.assembly.cage.rows import (
    FACE_FIELDS,
    Cage,
    Existing,
    Row,
    bar_size,
    new_row,
    own_strength,
)
from rcxl.assembly.outline import Outline, outline_of, spans_finder, top_y
from rcxl.assembly.ties import hoops_of
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.member.properties import ROUND_SHAPES
from rcxl.section import geometry

__all__ = ["FACE_FIELDS", "Cage", "Existing", "Row", "cage_of", "placed_rows"]

_AREA, _DEPTH = attrgetter("area"), attrgetter("depth")
_GREATEST_STEEL_RATIO = 0.2
_MOST_ROWS = 2000
_LEAST_AREA_WITH_FY = 100.0  # mm2; less is likely to be 12,500 split at its comma


def cage_of(values: Inputs, outline: Outline, tie_diameter: float) -> Cage:
    """Return the longitudinal bars, each checked to lie within the concrete."""
    if values.existing:
        return _jacketed_cage(values, values.existing, outline, tie_diameter)
    return _plain_cage(values, outline, tie_diameter)


def _plain_cage(values: Inputs, outline: Outline, tie_diameter: float) -> Cage:
    """Return the bars of a member with no concrete jacket, or those of the jacket alone."""
    if outline.shape in ROUND_SHAPES:
        rows = outer_ring(values, outline, tie_diameter)
    else:
        rows = face_rows(values, outline, tie_diameter)
    if values.bar_layers:
        rows += _layer_rows(values, outline)
    if values.bar_coordinates:
        rows += _coordinate_rows(values, outline)
    rows = sorted(filter(_AREA, rows), key=_DEPTH)
    cover = values.cover
    if cover is None:
        ends = rows[:1] + rows[-1:]
        gaps = [min(row.depth, outline.depth - row.depth) - row.diameter / 2 for row in ends]
        cover = max(min(gaps, default=0.0) - tie_diameter, 0.0)
    if values.bars_inner and values.bars_inner.area:
        inner = inner_ring(values.bars_inner, values, outline, rows, cover, tie_diameter)
        rows = sorted(rows + inner, key=_DEPTH)
    area, depth, web = 0.0, outline.depth, outline.width**2 * math.pi / 4
    for row in rows:
        at, own, size, bars, _, _, _, _ = row
        if not size / 2 < at < depth - size / 2 or own * bars > web:
            _check_fit(row, values, outline)
        area += own
    if not rows and not values.tendon_area:
        name = "bars" if outline.shape in ROUND_SHAPES else "bars_bottom"
        raise InputError(f"{name}: missing; give the longitudinal bars, such as 4x25")
    if len(rows) > _MOST_ROWS:
        raise InputError(
            f"{rows[1].field}: past the limit of {_MOST_ROWS} rows of bars; merge some"
        )
    if area > _GREATEST_STEEL_RATIO * outline.area:
        raise InputError(
            f"{max(rows, key=_AREA).field}: the bars fill "
            f"{area / outline.area:.0%} of the section; check their sizes and units"
        )
    if values.top_bars_in == "web" and outline.shape in ("tee", "i"):
        _check_web(rows, outline.width - 2 * (cover + tie_diameter))
    return Cage(rows, cover, area)


def _jacketed_cage(values: Inputs, old: Inputs, outline: Outline, tie_diameter: float) -> Cage:
    """Return the jacket's own ring, with the bars of the member inside it."""
    thickness = values.jacket_thickness
    assert values.cover is not None and values.bars  # the jacket's own, which it must have
    old_outline = outline_of(old)
    hoops = hoops_of(old, old_outline)
    inside = _plain_cage(old, old_outline, hoops.diameter)
    needed = values.cover + tie_diameter + bar_size(values.bars, values, outline)
    if needed > thickness:
        raise InputError(
            f"jacket_thickness: {thickness:g} mm does not hold the jacket's cover, ties and bars, "
            f"which need {needed:.0f} mm; thicken it, or reduce jacket_cover"
        )
    try:
        rows, cover, area, _ = _plain_cage(values, outline, tie_diameter)
    except InputError as error:  # of the ring, which the user gave as jacket_bars
        raise InputError(f"jacket_{str(error).partition('; otherwise')[0]}") from None
    placed = placed_rows(old, old_outline, inside, hoops.diameter)
    for row, bars in zip(inside.rows, placed, strict=True):
        x = max(bar.x for bar in bars)
        rows.append(row._replace(depth=row.depth + thickness, field="existing", x=x))
    existing = Existing(old, old_outline, inside, hoops)
    return Cage(sorted(rows, key=_DEPTH), cover, area + inside.area, existing)


def _layer_rows(values: Inputs, outline: Outline) -> list[Row]:
    rows = []
    for number, (depth, bars, *own) in enumerate(values.bar_layers, 1):
        if own and not bars.count and bars.area < _LEAST_AREA_WITH_FY:
            raise InputError(
                f"bar_layers: row {number} reads as {bars.area:g} mm2 with its own fy; leave out "
                "any thousands separator, or give the bars"
            )
        fy = own_strength(values, f"bar_layers: row {number}", own[0] if own else None)
        size = bar_size(bars, values, outline)
        rows.append(Row(depth, bars.area, size, bars.count, "bar_layers", None, bars.groups, fy))
    return rows


def _coordinate_rows(values: Inputs, outline: Outline) -> list[Row]:
    top, spans_at, rows = top_y(values, outline), spans_finder(values, outline), []
    spans: dict[float, list[tuple[float, float]]] = {}
    for number, entry in enumerate(values.bar_coordinates, 1):
        x, y, bars = entry[:3]
        radius = bars.diameter / 2
        if y not in spans:
            spans[y] = spans_at(top - y)
        for left, right in spans[y]:
            if left + radius <= x <= right - radius:
                break
        else:
            axes = (
                ""
                if outline.shape == "polygon"
                else "; x runs from the centre line, y up from the bottom"
            )
            raise InputError(
                f"bar_coordinates: row {number}, at x = {x:g} and y = {y:g} mm, is outside the "
                f"concrete{axes}"
            )
        fy = own_strength(values, f"bar_coordinates: row {number}", entry[3]) if entry[3:] else 0.0
        size = bars.diameter or bar_size(bars, values, outline)
        rows.append(new_row((top - y, bars.area, size, 1, "bar_coordinates", x, (), fy)))
    return rows


def _check_fit(row: Row, values: Inputs, outline: Outline) -> None:
    """Raise InputError if a row lies outside the concrete, or is wider than it."""
    radius = row.diameter / 2 if row.bars else 0.0
    if not radius < row.depth + 1e-9 < outline.depth - radius + 2e-9:
        name = "top_bar_depth" if row.depth < outline.depth / 2 else "effective_depth"
        if name not in values or row.field.startswith("bar_"):
            name = row.field if row.field.startswith("bar_") else "effective_depth"
        raise InputError(
            f"{name}: bars at depth {row.depth:g} mm lie outside a section {outline.depth:g} mm "
            "deep; move them inside the concrete"
        )
    needed = _touching_width(row)
    if needed > outline.width and needed > geometry.width_at(outline.strips, row.depth):
        second = row.field in ("bars_top", "bars_bottom") and outline.shape != "wall"
        raise InputError(
            f"{row.field}: {row.bars} bars side by side need {needed:.0f} mm, more than the "
            f"section's width there; put some in {f'{row.field}_row2' if second else 'bar_layers'}"
            ", or widen it"
        )


def _check_web(rows: list[Row], inside_ties: float) -> None:
    """Raise InputError if a row of top bars is too wide for the ties of the web."""
    for row in rows:
        if row.field.startswith("bars_top") and _touching_width(row) > inside_ties:
            raise InputError(
                f"top_bars_in: {row.bars} bars need {_touching_width(row):.0f} mm, and the web has "
                f"{inside_ties:.0f} mm inside its ties; put some in bars_top_row2, or choose flange"
            )


def _touching_width(row: Row) -> float:
    """Return the width of a row's bars if they touch. Mixed sizes are taken at their mean."""
    return math.sqrt(4 * row.area * row.bars / math.pi)
