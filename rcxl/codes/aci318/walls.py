"""Nominal shear strength of a structural wall: ACI 318M-14, 18.10.4; in N, mm and MPa.

Checked against the ACI values in Tan's table of wall tests, which leaves out the upper limit.
"""

from rcxl.equations.calculation import worked
from rcxl.equations.equation import Equation

_SOURCE = "ACI 318M-14 18.10.4"
SHEAR = (
    Equation(
        "αc", "Factor for squatness", "MIN(MAX(0.25 - 0.16*(hw/L - 1.5), 0.17), 0.25)", "", _SOURCE
    ),
    Equation(
        "Vn",
        "Nominal shear strength",
        "L*t*MIN(αc*SQRT(fc) + ρt*fyt, 0.83*SQRT(fc))/1000",
        "kN",
        _SOURCE,
    ),
)


def wall_shear(
    *, fc: float, length: float, height: float, thickness: float, web_ratio: float, fyt: float
) -> float:
    """Return Vn, with no phi. ``web_ratio`` is the horizontal web steel.

    600000 x (1.25 + 1.0):

    >>> round(wall_shear(fc=25, length=4000, height=3000, thickness=150, web_ratio=0.0025, fyt=400))
    1350000
    """
    sizes = {"L": length, "hw": height, "t": thickness}
    return worked(sizes | {"fc": fc, "ρt": web_ratio, "fyt": fyt}, *SHEAR)
