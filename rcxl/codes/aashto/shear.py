"""8.6: the shear strength of the hinge, in kip, in and ksi.

The 3rd edition prints 0.0032 in vc; its errata of September 2024 give 0.032. The factor α' and the
ties' strength are in ``bridge_columns/shear.py``.

>>> round(SHEAR.concrete_stress({"α'": 2, "P": 720, "Ag": 1809.6, "f'c": 4}), 4)
0.1535
"""

from rcxl.codes.bridge_columns.shear import MOST_TIE_STRESS, HingeShear, straight_tie_equations
from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation
from rcxl.stages.case import Case

_CLAUSE = "Guide 8.6"

SHEAR = HingeShear(
    clause=_CLAUSE,
    concrete_stress=Equation(
        "vc",
        "Concrete shear stress",
        "MIN(0.032*α'*(1 + P/(2*Ag)), 0.11, 0.047*α')*SQRT(f'c)",
        "ksi",
        _CLAUSE,
    ),
    straight_ties=straight_tie_equations(
        _CLAUSE, stress_index=f"MIN(2*fyh*Av/(b*s), {MOST_TIE_STRESS})"
    ),
    resistance_factor=0.9,
)


def check_shear(case: Case, sheet: Calculation) -> None:
    """Check the hinge's shear strength. The concrete counts only in compression."""
    SHEAR.check(case, sheet, concrete_counts=case.axial > 0)
