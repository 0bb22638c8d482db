"""Nominal shear strength of a structural wall: ACI 318M-14, 18.10.4; in N, mm and MPa.

Checked against the ACI values in Tan's table of wall tests, which leaves out the upper limit.
"""

from math import sqrt


def wall_shear(
    *, fc: float, length: float, height: float, thickness: float, web_ratio: float, fyt: float
) -> float:
    """Return Vn = Acv (alpha_c sqrt(fc) + rho_t fyt), at most 0.83 sqrt(fc) Acv, with no phi.

    alpha_c is 0.25 up to hw/lw = 1.5 and 0.17 from 2. rho_t is the horizontal web steel.
    600000 x (1.25 + 1.0):

    >>> round(wall_shear(fc=25, length=4000, height=3000, thickness=150, web_ratio=0.0025, fyt=400))
    1350000
    """
    alpha = min(max(0.25 - 0.16 * (height / length - 1.5), 0.17), 0.25)
    return length * thickness * min(alpha * sqrt(fc) + web_ratio * fyt, 0.83 * sqrt(fc))
