"""Inputs that any code's equations would take without complaint, but no real member has."""

from collections.abc import Iterator

from rcxl.checking.choices import member_type
from rcxl.checking.held_bars import faces_of
from rcxl.equations.validity import exceeds
from rcxl.stages.case import Case

_STRONGEST = {"fc": 110.0, "fy": 700.0, "fy_top": 700.0, "fyt": 830.0}  # MPa
_STRONGEST |= {"jacket_fc": 110.0, "jacket_fy": 700.0, "jacket_fyt": 830.0}
_SPANS = (0.25, 25.0)  # depths
_SHORTEST_LAP = 10.0  # bar diameters
_STOUTEST_WALL = 2.5  # length over thickness
_MOST_ROUND_LEGS = 6  # three hoops in a bundle


def implausible_inputs(case: Case) -> Iterator[str]:
    """Yield a warning, with its cure, for each input that no real member would have."""
    values, typed, column = case.values, case.given, case.column
    if typed.cover == 0:
        yield "cover is zero; give the clear cover to the ties"
    for name, most in _STRONGEST.items():
        if name in typed and exceeds(typed.named(name), most):
            yield f"{name} is over {most:g} MPa, past the materials that the code's rules rest on"
    span = (values.shear_span or column.depth) / column.depth
    if exceeds(_SPANS[0], span) or exceeds(span, _SPANS[1]):
        yield f"shear_span is {span:.3g} times the depth; check it, and its unit"
    if values.lap_length and exceeds(_SHORTEST_LAP * column.bar_diameter, values.lap_length):
        yield f"lap_length is under {_SHORTEST_LAP:g} bar diameters; check it, and its unit"
    if member_type(case) == "wall" and not case.off_axis:
        yield from _implausible_wall_inputs(case)
    elif case.hoops.legs > 4 and case.hoops.legs > _most_legs(case):
        yield "there are more tie legs than the bars can anchor; check tie_legs"


def _implausible_wall_inputs(case: Case) -> Iterator[str]:
    column, zone, rows = case.column, case.values.boundary_length, case.cage.rows
    if exceeds(_STOUTEST_WALL * column.width, column.depth):
        yield "so thick a section is no wall; check width, depth and member_type"
    depths = [row.depth for row in rows if row.area and row.field != "bars_side"]
    if zone and not (depths and min(depths) <= zone and max(depths) >= column.depth - zone):
        yield "an end zone of the wall has no bars; give bars_top and bars_bottom"


def _most_legs(case: Case) -> float:
    """Return the most tie legs that the bars can anchor: two to a bar, where hoops overlap."""
    if case.column.is_round:
        return _MOST_ROUND_LEGS
    is_counted = case.outline.shape == "rect" and case.column.core is not None
    bars = faces_of(case)[0].bars if is_counted else 0
    return 2 * bars if bars else case.hoops.legs
