"""Table 10-5: a member's effective stiffness, and its chord rotation at yield.

>>> round(COLUMN_STIFFNESS({"n": 0.3}), 2)
0.5
"""

import math

from rcxl.codes.asce41 import fields
from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation
from rcxl.materials.concrete import ACI318_MODULUS
from rcxl.stages.case import Case

_TABLE = "ASCE 41-17 Table 10-5"

_STIFFNESS = "Effective stiffness over Ec Ig"
COLUMN_STIFFNESS = Equation("ke", _STIFFNESS, "MIN(MAX(0.2 + n, 0.3), 0.7)", "", _TABLE)
_FIXED_STIFFNESS = {"beam": 0.3, "wall": 0.5}  # a wall's is also given as 0.35, which yields later

_YIELD = "Chord rotation at yield"
_IN_BENDING, _IN_SHEAR = "1000*Vy*Lv^2/(3*ke*Ec*Ag*r^2)", "1000*Vy/(0.4*Ec*bw*h)"
YIELD_ROTATION = Equation("θy", _YIELD, _IN_BENDING, "rad", _TABLE)
WALL_YIELD_ROTATION = Equation("θy", _YIELD, f"{_IN_BENDING} + {_IN_SHEAR}", "rad", _TABLE)


def write_yield_rotation(case: Case, sheet: Calculation, kind: str) -> None:
    """Write Ec, the effective stiffness, and the rotation θy under the strength Vy."""
    column, values = case.column, case.values
    if case.given.Ec and values.Ec:  # a concrete jacket drops the old concrete's from the values
        sheet.given("Ec", ACI318_MODULUS.meaning, values.Ec, "MPa")
    else:
        sheet.let(ACI318_MODULUS)
    sheet.given("r", "Radius of gyration", math.sqrt(column.inertia / column.area), "mm")
    if fields.EFFECTIVE_STIFFNESS_RATIO in values:
        sheet.given("ke", _STIFFNESS, values[fields.EFFECTIVE_STIFFNESS_RATIO])
    elif kind == "column":
        sheet.let(COLUMN_STIFFNESS)
    else:
        sheet.given("ke", _STIFFNESS, _FIXED_STIFFNESS[kind], "", _TABLE)
    sheet.let(WALL_YIELD_ROTATION if kind == "wall" else YIELD_ROTATION)
