"""5.3.9 and 8.4.1.1: the amount of longitudinal steel, and the spacing of the hinge's ties."""

from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation

_STEEL_CLAUSE = "SDC 5.3.9"
_LEAST_STEEL_RATIO, _MOST_STEEL_RATIO = 0.01, 0.04

_WIDEST_SPACING = Equation(
    "smax", "Widest spacing in the hinge", "MIN(6*dbl, 8)", "in", "SDC 8.4.1.1"
)


def check_longitudinal_steel(sheet: Calculation) -> None:
    """Check the least and the greatest ratio of longitudinal steel (5.3.9)."""
    sheet.limit("least longitudinal steel", "ρl", _STEEL_CLAUSE, least=_LEAST_STEEL_RATIO)
    sheet.limit("most longitudinal steel", "ρl", _STEEL_CLAUSE, most=_MOST_STEEL_RATIO)


def check_tie_spacing(sheet: Calculation) -> None:
    """Check the spacing of the ties in the hinge (8.4.1.1)."""
    sheet.let(_WIDEST_SPACING)
    sheet.check("tie spacing", "s", "smax", _WIDEST_SPACING.source)
