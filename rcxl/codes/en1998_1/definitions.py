"""5.1.2: what counts as a beam, a column or a wall, and the terms that their clauses share.

1000 x 1200/(250000 x 20):

>>> NORMALISED_LOAD({"NEd": 1200, "Ac": 250_000, "fcd": 20})
0.24
"""

from rcxl.assembly.cage import Row
from rcxl.assembly.outline import Outline
from rcxl.checking.held_bars import bar_sizes
from rcxl.equations.calculation import Calculation, passes
from rcxl.equations.equation import Equation
from rcxl.equations.validity import exceeds
from rcxl.stages.case import Case

NORMALISED_LOAD = Equation(
    "νd", "Normalised axial load", "1000*NEd/(Ac*fcd)", "", "EN 1998-1 5.1.2"
)
_GREATEST_BEAM_LOAD = 0.1  # νd
_WALL_ASPECT, _WALL_ASPECT_IN_WORDS = 4.0, "four times as long as it is thick"


def write_load_and_area(case: Case, sheet: Calculation) -> None:
    """Write NEd and Ac."""
    sheet.given("NEd", "Axial force", case.axial, "kN")
    sheet.given("Ac", "Gross area", case.outline.area, "mm2")


def doubt_the_kind(case: Case, sheet: Calculation, kind: str) -> None:
    """Add a doubt if the code would call the member something other than ``kind``."""
    width, depth = case.column.width, case.column.depth
    if kind == "beam" and not passes(sheet["νd"] / _GREATEST_BEAM_LOAD):
        sheet.doubts.append(f"with νd over {_GREATEST_BEAM_LOAD:g} the member is a column")
    if kind == "column" and exceeds(max(width, depth), _WALL_ASPECT * min(width, depth)):
        sheet.doubts.append(f"a section over {_WALL_ASPECT_IN_WORDS} is a wall")
    if kind == "wall" and exceeds(_WALL_ASPECT * width, depth):
        sheet.doubts.append(f"a section under {_WALL_ASPECT_IN_WORDS} is a column")


def write_bars_and_ties(case: Case, sheet: Calculation, rows: list[Row]) -> None:
    """Write the smallest and largest bar of these rows, and the size and spacing of the ties."""
    sizes = bar_sizes(rows)
    sheet.given("dbL", "Smallest bar", min(sizes), "mm")
    sheet.given("dbmax", "Largest bar", max(sizes), "mm")
    sheet.given("dbw", "Tie size", case.hoops.diameter, "mm")
    sheet.given("s", "Tie spacing", case.hoops.spacing, "mm")


def face_widths(outline: Outline) -> dict[str, float]:
    """Return the width of the "top" and of the "bottom" face, in mm."""
    _, _, top, _ = outline.strips[0]
    _, _, _, bottom = outline.strips[-1]
    return {"top": top, "bottom": bottom}
