"""Shear strength of a lightly tied column, falling with ductility; in N, mm and MPa.

Sezen and Moehle (2004), "Shear strength model for lightly reinforced concrete columns", Journal of
Structural Engineering 130(11). Checked against open implementations, not the paper. ``RANGE`` is
the span of the tests behind the model, as recalled.
"""

from rcxl.codes.asce41.shear import DEGRADED, concrete_part
from rcxl.equations.calculation import worked
from rcxl.equations.validity import Limit, Validity
from rcxl.methods.calls import Example
from rcxl.methods.columns import column_scope, shear_depth
from rcxl.methods.samples import TIED_COLUMN
from rcxl.papers.falling_shear import falling_shear_method
from rcxl.stages.case import Case

RANGE = Validity(
    "the Sezen-Moehle shear strength",
    ("rect",),
    shear_span_ratio=Limit("shear_span/d", 2, 4),
    axial_ratio=Limit("axial_ratio", 0, 0.6),
    fc=Limit("fc", 13, 45, "MPa"),
    web_ratio=Limit("web_ratio", high=0.0065, unit="%"),
)
# ASCE 41 adopted this equation, but takes a tension as no load.
_CONCRETE = concrete_part("N")


# The equations


def concrete_shear(fc: float, area: float, axial: float, shear_span_ratio: float) -> float:
    """Return Vc = 0.5 sqrt(fc)/(a/d) sqrt(1 + P/(0.5 sqrt(fc) Ag)) 0.8 Ag, a/d kept within 2-4.

    Tension that alone would crack the concrete leaves nothing. 2.5/2.5 x 2 x 80000:

    >>> round(concrete_shear(25, 100_000, 750_000, 2.5))
    160000
    """
    symbols = {"f'c": fc, "Ag": area, "N": axial / 1e3, "Lv": shear_span_ratio, "d": 1.0}
    try:
        return worked(symbols, _CONCRETE)
    except ValueError:  # the root of a negative number
        return 0.0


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
    return DEGRADED({"μD": ductility, "V0": 1.0})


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


# The equations, fed from a member


def _strength_of(case: Case, ductility: float) -> float:
    column = case.column
    return shear_strength(
        fc=column.fc,
        area=column.area,
        axial=column.axial,
        shear_span=case.shear_span,
        effective_depth=shear_depth(case),
        tie_area_per_length=column.tie_area_per_length,
        fyt=column.fyt,
        ductility=ductility,
    )


# The declaration

SEZEN_MOEHLE = falling_shear_method(
    name="sezen_moehle",
    label="Sezen-Moehle",
    source="Sezen and Moehle (2004)",
    scope=column_scope(RANGE),
    strength=_strength_of,
    description="Shear strength by Sezen and Moehle (2004), which falls by 30% between ductilities "
    "2 and 6. For a rectangular column: a/d 2 to 4, axial ratio 0 to 0.6, fc 13 to 45 MPa, "
    "ties to 0.65%.",
    example=Example((TIED_COLUMN, 4.0), 315.1, "by hand: 0.85 x (157.0 + 213.6)"),
)
