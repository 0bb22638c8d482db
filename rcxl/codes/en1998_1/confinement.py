"""5.4.3.2.2(8): the confinement that ties provide, α ωwd. EN 1998-3 takes the same α.

The core runs to the centre line of the ties. (5/6)^2 x (1 - 250000/540000):

>>> from rcxl.equations.calculation import worked
>>> sizes = {"s": 100, "b0": 300, "h0": 300, "lb": 250, "lh": 250, "bi": 250, "hi": 250}
>>> round(worked(sizes, BETWEEN_TIES, *_TIED), 4)
0.3729
"""

from rcxl.checking.held_bars import faces_of
from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation
from rcxl.errors import RangeError
from rcxl.stages.case import Case

CLAUSE = "EN 1998-1 5.4.3.2.2(8)"
_SOURCE = f"{CLAUSE}; EN 1998-3 A.2"
_EFFECTIVENESS = "Effectiveness of confinement"

BETWEEN_TIES = Equation(
    "αs", "Confined share between ties", "MAX(1 - s/(2*b0), 0)*MAX(1 - s/(2*h0), 0)", "", _SOURCE
)
_TIED = (
    Equation("Σbi²", "Sum of squared gaps between held bars", "2*(lb*bi + lh*hi)", "mm2", _SOURCE),
    Equation("αn", "Confined share in plan", "MAX(1 - Σbi²/(6*b0*h0), 0)", "", _SOURCE),
    Equation("α", _EFFECTIVENESS, "αn*αs", "", _SOURCE),
)
_ROUND_HOOPS = Equation("α", f"{_EFFECTIVENESS}, with no arching in plan", "αs", "", _SOURCE)
_SPIRAL = Equation("α", f"{_EFFECTIVENESS}, of a spiral", "SQRT(αs)", "", "EN 1998-1 Eq. 5.17c")

_VOLUME = "Mechanical volumetric ratio of the ties"
_TIED_VOLUME = Equation("ωwd", _VOLUME, "Asw*(nh*h0 + nb*b0)/(b0*h0*s)*fywd/fcd", "", CLAUSE)
_ROUND_VOLUME = Equation("ωwd", _VOLUME, "2*nh*Asw/(b0*s)*fywd/fcd", "", CLAUSE)
_PROVIDED = Equation("αωwd", "Confinement provided", "α*ωwd", "", CLAUSE)


def required_confinement(meaning: str, source: str, *, load: str, width_ratio: str) -> Equation:
    """Return the equation of the least α ωwd, whose form columns and walls share."""
    return Equation(
        "αωreq", meaning, f"MAX(30*μφ*{load}*εsyd*{width_ratio} - 0.035, 0)", "", source
    )


def write_provided(case: Case, sheet: Calculation) -> None:
    """Write α, ωwd and their product."""
    hoops, is_round, tie_type = case.hoops, case.column.is_round, case.values.tie_type
    write_effectiveness(case, sheet, evenly=False, spiral=tie_type == "spiral")
    sheet.given("Asw", "One leg", hoops.area, "mm2")
    sheet.given("nh", "Legs along the load", hoops.legs)
    if not is_round:
        sheet.given("nb", "Legs across the load", hoops.cross_legs)
    elif not tie_type:
        sheet.assumed.append("tie_type is taken as hoop")
    sheet.let(_ROUND_VOLUME if is_round else _TIED_VOLUME, _PROVIDED)


def write_effectiveness(case: Case, sheet: Calculation, *, evenly: bool, spiral: bool) -> None:
    """Write α for a member with a core. If ``evenly``, the held bars share each side equally."""
    column, core = case.column, case.column.core
    if core is None:
        raise RangeError(
            "boundary_length: missing; a wall that is bent sideways is checked as a column, which "
            "needs a confined core, so give it, or type the wall as a rect"
        )
    sheet.given("b0", "Width of the core, to the ties' centres", core.width, "mm")
    sheet.given("h0", "Depth of the core", core.depth, "mm")
    sheet.let(BETWEEN_TIES)
    if column.is_round:
        sheet.let(_SPIRAL if spiral else _ROUND_HOOPS)
        return
    inset = column.tie_diameter + column.bar_diameter
    for side, size, face in zip("bh", (core.width, core.depth), faces_of(case), strict=True):
        length = sheet.given(f"l{side}", f"Between corner bars, along {side}", size - inset, "mm")
        gap = length * (1 / face.gaps if evenly else face.widest_share)
        sheet.given(f"{side}i", f"Between held bars, along {side}", gap, "mm", "one held bar a leg")
    sheet.let(*_TIED)
