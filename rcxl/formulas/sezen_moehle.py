"""Shear strength of a lightly tied column, falling with ductility; in N, mm and MPa.

Sezen and Moehle (2004), "Shear strength model for lightly reinforced concrete columns", Journal of
Structural Engineering 130(11). Checked against open implementations, not the paper. ``RANGE`` is
the span of the tests behind the model, as recalled.
"""

from math import sqrt

from rcxl.formulas.validity import Limit, Validity

RANGE = Validity(
    "the Sezen-Moehle shear strength",
    ("rect",),
    shear_span_ratio=Limit("shear_span/d", 2, 4),
    axial_ratio=Limit("axial_ratio", 0, 0.6),
    fc=Limit("fc", 13, 45, "MPa"),
    web_ratio=Limit("web_ratio", high=0.0065, unit="%"),
)


def concrete_shear(fc: float, area: float, axial: float, shear_span_ratio: float) -> float:
    """Return Vc = 0.5 sqrt(fc)/(a/d) sqrt(1 + P/(0.5 sqrt(fc) Ag)) 0.8 Ag, a/d kept within 2-4.

    Tension that alone would crack the concrete leaves nothing. 2.5/2.5 x 2 x 80000:

    >>> round(concrete_shear(25, 100_000, 750_000, 2.5))
    160000
    """
    tensile_strength = 0.5 * sqrt(fc)
    gain = sqrt(max(1 + axial / (tensile_strength * area), 0.0))
    return tensile_strength / min(max(shear_span_ratio, 2.0), 4.0) * gain * 0.8 * area


def steel_shear(tie_area_per_length: float, fyt: float, effective_depth: float) -> float:
    """Return Vs = (Av/s) fyt d.

    >>> steel_shear(0.5, 400, 300)
    60000.0
    """
    return tie_area_per_length * fyt * effective_depth


def degradation(ductility: float) -> float:
    """Return k: 1 up to a displacement ductility of 2, falling in a line to 0.7 at 6.

    >>> round(degradation(4), 3)
    0.85
    """
    return min(max(1.15 - 0.075 * ductility, 0.7), 1.0)


def shear_strength(
    *,
    fc: float,
    area: float,
    axial: float,
    shear_span: float,
    effective_depth: float,
    tie_area_per_length: float,
    fyt: float,
    ductility: float = 0.0,
) -> float:
    """Return Vn = k (Vc + Vs). ``tie_area_per_length`` is Av/s, of the legs along the load.

    >>> round(shear_strength(fc=25, area=100_000, axial=750_000, shear_span=750,
    ...     effective_depth=300, tie_area_per_length=0.5, fyt=400, ductility=4))
    187000
    """
    concrete = concrete_shear(fc, area, axial, shear_span / effective_depth)
    steel = steel_shear(tie_area_per_length, fyt, effective_depth)
    return degradation(ductility) * (concrete + steel)
