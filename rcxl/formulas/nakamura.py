"""Displacement ductility of a column under cyclic load.

Nakamura, Niwa and Tanabe (1992), "An analytical evaluation of the ductility of reinforced concrete
members", Concrete Library of JSCE 21, Eq. 9. Checked against the paper's full-scale pier.

The paper writes its steel ratios in percent; here they are fractions. ``axial_ratio`` is the mean
axial stress over fc. ``RANGE`` is the range of the analyses that the equation was fitted to.
"""

from math import exp

from rcxl.formulas.validity import Limit, Validity

RANGE = Validity(
    "the Nakamura 1992 equation",
    ("rect",),
    web_ratio=Limit("web_ratio", 0, 0.01, "%"),
    tension_ratio=Limit("tension_ratio", 0.003, 0.015, "%"),
    shear_span_ratio=Limit("shear_span_ratio", 1, 6),
    axial_ratio=Limit("axial_stress/fc", 0, 8 / 30),
)


def web_ductility(web_ratio: float, axial_ratio: float) -> float:
    """Return mu_w = 2.9 exp(-10n/3) + 7.0 exp(-7n) rho_w[%]: the ductility at Pt 1%, a/d 4.

    >>> round(web_ductility(0.002, 0), 3)
    4.3
    """
    return 2.9 * exp(-10 / 3 * axial_ratio) + 7.0 * exp(-7 * axial_ratio) * 100 * web_ratio


def tension_factor(tension_ratio: float, axial_ratio: float) -> float:
    """Return beta_Pt = 1.03 Pt[%]^(-0.85 exp(-9n)), kept between 1.0 and 2.8.

    >>> tension_factor(0.01, 0.1)
    1.03
    """
    factor = 1.03 * (100 * tension_ratio) ** (-0.85 * exp(-9 * axial_ratio))
    return min(max(factor, 1.0), 2.8)


def span_factor(shear_span_ratio: float, axial_ratio: float) -> float:
    """Return beta_AD = (5/7) exp(8n/7) (a/d)^((7/30) exp(-4.2n)), at most 1.

    >>> round(span_factor(1, 0), 4)
    0.7143
    """
    power = 7 / 30 * exp(-4.2 * axial_ratio)
    return min(5 / 7 * exp(8 / 7 * axial_ratio) * shear_span_ratio**power, 1.0)


def ductility(
    web_ratio: float, tension_ratio: float, shear_span_ratio: float, axial_ratio: float
) -> float:
    """Return mu = mu_w beta_Pt beta_AD: displacement at peak moment over that at first yield.

    The paper's pier, printed as 4.9:

    >>> round(ductility(0.0014, 0.0055, 3.7, 1 / 30), 1)
    4.9
    """
    return (
        web_ductility(web_ratio, axial_ratio)
        * tension_factor(tension_ratio, axial_ratio)
        * span_factor(shear_span_ratio, axial_ratio)
    )
