"""18.10.4 and 18.10.6.4: a wall's nominal shear strength, and the ties of its boundary elements.

From ACI 318M-14, in kN, mm and MPa. The strength was checked against the ACI values in Tan's table
of wall tests, which leaves out the upper limit.
"""

from rcxl.equations.calculation import worked
from rcxl.equations.equation import Equation

_SHEAR_CLAUSE = "ACI 318M-14 18.10.4"
_GREATEST_STRESS = "0.83*SQRT(fc)"

SQUATNESS_FACTOR = Equation(
    "αc",
    "Factor for squatness",
    "MIN(MAX(0.25 - 0.16*(hw/L - 1.5), 0.17), 0.25)",
    "",
    _SHEAR_CLAUSE,
)
NOMINAL_SHEAR = Equation(
    "Vn",
    "Nominal shear strength",
    f"L*t*MIN(αc*SQRT(fc) + ρt*fyt, {_GREATEST_STRESS})/1000",
    "kN",
    _SHEAR_CLAUSE,
)
SHEAR = (SQUATNESS_FACTOR, NOMINAL_SHEAR)
GREATEST_SHEAR = Equation(
    "Vn", "Shear strength with any web steel", f"L*t*{_GREATEST_STRESS}/1000", "kN", _SHEAR_CLAUSE
)

BOUNDARY_TIES = Equation(
    "ρreq",
    "Ties that ACI 318 asks of a boundary element",
    "MAX(0.3*(Ab/Ach - 1), 0.09)*f'c/fyt",
    "",
    "ACI 318M-14 18.10.6.4",
)


def wall_shear(
    *, fc: float, length: float, height: float, thickness: float, web_ratio: float, fyt: float
) -> float:
    """Return Vn in N, with no φ. ``web_ratio`` is the horizontal web steel.

    600000 x (1.25 + 1.0):

    >>> round(wall_shear(fc=25, length=4000, height=3000, thickness=150, web_ratio=0.0025, fyt=400))
    1350000
    """
    sizes = {"L": length, "hw": height, "t": thickness}
    return worked(sizes | {"fc": fc, "ρt": web_ratio, "fyt": fyt}, *SHEAR)
