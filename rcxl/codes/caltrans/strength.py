"""4.4, 4.4.2 and 5.3.3: the least lateral strength, overstrength and the limit on axial load."""

from rcxl.codes.bridge_columns.strength import LeastLateralStrength, Overstrength
from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation

LATERAL_STRENGTH = LeastLateralStrength(clause="SDC 4.4", share_of_load=0.1)

OVERSTRENGTH = Overstrength(clause="SDC 4.4.2", factor=1.2)

_AXIAL_RATIO = Equation("ρdl", "Axial load ratio", "P/(MIN(f'c, 5)*Ag)", "", "SDC 5.3.3")
_MOST_AXIAL_RATIO = 0.15


def check_axial_load(sheet: Calculation) -> None:
    """Check the dead load's share of the concrete's specified strength (5.3.3)."""
    sheet.let(_AXIAL_RATIO)
    sheet.limit("axial load", "ρdl", _AXIAL_RATIO.source, most=_MOST_AXIAL_RATIO)
