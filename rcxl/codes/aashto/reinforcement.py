"""8.8.1 and 8.8.9: the amount of longitudinal steel, and the spacing of the hinge's ties."""

from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation

_STEEL_CLAUSE = "Guide 8.8.1"
_LEAST_STEEL_RATIO, _MOST_STEEL_RATIO = 0.01, 0.04

_WIDEST_SPACING = Equation(
    "smax", "Widest spacing in the hinge", "MIN(Dmin/5, 6*dbl, 6)", "in", "Guide 8.8.9"
)


def check_longitudinal_steel(sheet: Calculation) -> None:
    """Check the least and the greatest ratio of longitudinal steel (8.8.1)."""
    sheet.limit("least longitudinal steel", "ρl", _STEEL_CLAUSE, least=_LEAST_STEEL_RATIO)
    sheet.limit("most longitudinal steel", "ρl", _STEEL_CLAUSE, most=_MOST_STEEL_RATIO)


def check_tie_spacing(sheet: Calculation) -> None:
    """Check the spacing of the ties in the hinge (8.8.9)."""
    sheet.let(_WIDEST_SPACING)
    sheet.check("tie spacing", "s", "smax", _WIDEST_SPACING.source)
