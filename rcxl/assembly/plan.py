"""Where a section's concrete and steel lie from left to right."""

from collections.abc import Sequence
from operator import attrgetter

from rcxl.assembly.cage import Cage, placed_rows
from rcxl.assembly.core import core_shape
from rcxl.assembly.outline import Outline, outline_loops, outline_shape
from rcxl.assembly.ties import Hoops
from rcxl.fields.inputs import Inputs
from rcxl.section import loops
from rcxl.section.model import Circle, Layer, Loop, Plan, Shape

_FIELD = attrgetter("field")
SMEARED_BARS = 8  # that stand for a face's steel given as an area


def plan_of(
    values: Inputs,
    outline: Outline,
    cage: Cage,
    hoops: Hoops,
    regions: int,
    layers: Sequence[Layer],
) -> Plan:
    """Return the shape of each concrete region, and the x of each bar.

    ``regions`` is their count; the shapes come in the order that ``regions.py`` builds them.
    """
    if {*map(_FIELD, cage.rows)} == {"bar_coordinates"}:
        rows = iter([[(row.x or 0.0, row.area)] for row in cage.rows])
    else:
        placed = placed_rows(values, outline, cage, hoops.diameter, SMEARED_BARS)
        rows = iter([[bar[:2] for bar in row] for row in placed])
    bars = [tendon_places(values, outline, it) if it.tendon else next(rows) for it in layers]
    if is_symmetric(values, outline):
        bars = [_made_symmetric(row) for row in bars]
    shapes, faces = _region_shapes(values, outline, cage, hoops, regions)
    return Plan(shapes, tuple(bars), faces, outline.shape != "polygon")


def is_symmetric(values: Inputs, outline: Outline) -> bool:
    """Return whether the section is sure to be symmetric from left to right, as it is typed."""
    return outline.shape != "polygon" and "bar_coordinates" not in (values.existing or values)


def tendon_places(values: Inputs, outline: Outline, layer: Layer) -> list[tuple[float, float]]:
    """Return the x and area of a layer's tendons: a share in the middle of each web."""
    spans = loops.spans(outline_loops(values, outline), layer.depth)
    width = sum(right - left for left, right in spans)
    return [((left + right) / 2, layer.area * (right - left) / width) for left, right in spans]


def inside_jacket(shape: Shape, thickness: float) -> Shape:
    """Return a shape of the old member, moved down by the thickness of its jacket."""
    return tuple(
        part._replace(depth=part.depth + thickness)
        if isinstance(part, Circle)
        else Loop([(x, depth + thickness) for x, depth in part.corners], part.void)
        for part in shape
    )


def _region_shapes(
    values: Inputs, outline: Outline, cage: Cage, hoops: Hoops, regions: int
) -> tuple[tuple[Shape, ...], tuple[Shape, ...]]:
    """Return the shape of each region, and of each edge whose crushing ends the analysis."""
    whole = outline_shape(values, outline)
    if regions == 1:
        return (whole,), ()
    core, old = core_shape(values, outline, cage, hoops), cage.existing
    if old is None:
        return (_with_hole(whole, core), core), tuple(_with_hole((), (void,)) for void in whole[1:])
    inside = inside_jacket(outline_shape(old.values, old.outline), values.jacket_thickness)
    if regions == 2:
        return (_with_hole(whole, inside), inside), (whole,)
    if regions == 3:
        return (_with_hole(whole, core), inside, _with_hole(core, inside)), (inside,)
    middle = inside_jacket(core_shape(*old), values.jacket_thickness)
    shapes = _with_hole(whole, core), _with_hole(inside, middle), middle, _with_hole(core, inside)
    return shapes, (inside, middle)


def _with_hole(shape: Shape, hole: Shape) -> Shape:
    return (*shape, *(part._replace(void=not part.void) for part in hole))


def _made_symmetric(bars: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Return a row's bars, halved and mirrored if they are off centre.

    So an odd bar between two webs is shared by both.
    """
    moment = total = 0.0
    for x, area in bars:
        moment, total = moment + x * area, total + area
    if abs(moment) < 1e-6 * total:
        return bars
    return [(side * x, area / 2) for x, area in bars for side in (1, -1)]
