"""What the rules of ``best_estimate`` start from."""

from typing import NamedTuple

from rcxl.equations.calculation import INPUT, SECTION_ANALYSIS
from rcxl.member.estimate.rules import ASSUMED, COLUMN, LAP, RULE, WALL


class Given(NamedTuple):
    """A symbol that the rules start from.

    It is printed only for a member with all the traits of ``printed_with``.
    """

    symbol: str
    meaning: str
    unit: str
    source: str
    printed_with: tuple[str, ...] = ()


_DERIVED, _OR_DEFAULT = "from the inputs", "input, or the model's default"
GIVENS = (
    Given("L", "Length", "mm", INPUT),
    Given("Ls", "Shear span", "mm", INPUT),
    Given("h", "Depth", "mm", INPUT),
    Given("b", "Width of the web", "mm", INPUT),
    Given(
        "bc",
        "Width of the compression zone, up to three webs",
        "mm",
        _DERIVED,
        printed_with=(WALL,),
    ),
    Given("d", "Depth of the outermost tension bars", "mm", _DERIVED),
    Given("Ag", "Gross area", "mm2", _DERIVED),
    Given("Aw", "Area of the web", "mm2", _DERIVED),
    Given("Ak", "Area inside the cover", "mm2", _DERIVED, printed_with=(COLUMN,)),
    Given("i", "Radius of gyration", "mm", _DERIVED),
    Given("kr", "1 if the section is round", "", _DERIVED, printed_with=(COLUMN,)),
    Given("kw", "How far the member is a wall, by h/b", "", ASSUMED, printed_with=(COLUMN, WALL)),
    Given("fc", "Concrete strength", "MPa", INPUT),
    Given("Ec", "Concrete's modulus", "MPa", _OR_DEFAULT),
    Given("As", "Area of all the bars", "mm2", _DERIVED),
    Given("db", "Diameter of the tension bars", "mm", INPUT),
    Given("fy", "Bars' yield strength", "MPa", INPUT),
    Given("εsu", "Bars' rupture strain", "", _OR_DEFAULT),
    Given("lo", "Lap length", "mm", INPUT, printed_with=(LAP,)),
    Given("Asw", "Av/s; π/4 of it if the ties are round", "mm2/mm", _DERIVED),
    Given("s", "Tie spacing, up to 15 bar diameters", "mm", _DERIVED, printed_with=(COLUMN,)),
    Given("fyt", "Ties' yield strength", "MPa", _OR_DEFAULT),
    Given(
        "ρe", "Confining pressure over the ties' stress", "", "Mander, Priestley and Park (1988)"
    ),
    Given("N", "Axial force", "kN", INPUT),
    Given("NΔ", "Compression that acts through the sway", "kN", _DERIVED),
    Given(
        "Nu",
        "Prestress, and the tension side's excess of steel",
        "kN",
        _DERIVED,
        printed_with=(COLUMN,),
    ),
    Given("ks", "1 if the bars slip out of the footing", "", _OR_DEFAULT),
    Given("Lp", "Hinge length", "mm", _OR_DEFAULT),
    Given("ku", "Allowance for a shape, bars or loading that few tests had", "", ASSUMED),
    Given(
        "φ1", "Curvature at first yield, or at the concrete's peak strain", "1/m", SECTION_ANALYSIS
    ),
    Given("M1", "Moment there", "kNm", SECTION_ANALYSIS),
    Given("fs", "Stress of the tension bars there", "MPa", SECTION_ANALYSIS),
    Given("Mn", "Moment at 0.004 in the concrete or 0.015 in the bars", "kNm", SECTION_ANALYSIS),
    Given("c", "Depth of the neutral axis there", "mm", SECTION_ANALYSIS, printed_with=(WALL,)),
    Given("M4", "Moment at 0.004 in the concrete", "kNm", SECTION_ANALYSIS),
    Given("Mp", "Peak moment", "kNm", SECTION_ANALYSIS),
    Given("φu", "Ultimate curvature", "1/m", SECTION_ANALYSIS, printed_with=(RULE,)),
)
