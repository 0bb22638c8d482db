"""8.5, 8.7.1 and 8.7.2: overstrength, the least lateral strength and the limit on axial load."""

from rcxl.codes.bridge_columns.strength import LeastLateralStrength, Overstrength
from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation
from rcxl.section import bilinear
from rcxl.stages.case import Case

OVERSTRENGTH = Overstrength(clause="Guide 8.5", factor=1.2)

LATERAL_STRENGTH = LeastLateralStrength(clause="Guide 8.7.1", share_of_load=0.1)

_AXIAL_RATIO = Equation("ρdl", "Axial load ratio", "P/(f'c*Ag)", "", "Guide 8.7.2")
_MOST_AXIAL_RATIO = 0.2


def check_lateral_strength(case: Case, sheet: Calculation) -> None:
    """Check the least lateral strength by Mp, and doubt it if the nominal moment falls short.

    Clause 8.7.1 is recalled as asking it of the nominal moment, which is under Mp.
    """
    LATERAL_STRENGTH.check(sheet)
    by_nominal_moment = bilinear.nominal_moment(case.response) / case.shear_span
    if by_nominal_moment < sheet.engine("Vmin") <= sheet.engine("Vy"):
        sheet.doubts.append(
            "the least lateral strength is met by Mp, but not by the nominal moment, which an "
            f"unconfirmed rule asks: look up {LATERAL_STRENGTH.clause}"
        )


def check_axial_load(sheet: Calculation) -> None:
    """Check the axial load's share of the concrete's specified strength (8.7.2)."""
    sheet.let(_AXIAL_RATIO)
    sheet.limit("axial load", "ρdl", _AXIAL_RATIO.source, most=_MOST_AXIAL_RATIO)
