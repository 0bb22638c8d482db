"""The revised UCSD shear strength, V = Vc + Vs + Vp, for assessment; in N, mm and MPa.

Kowalsky and Priestley (2000), "Improved analytical model for shear strength of circular reinforced
concrete columns in seismic regions", ACI Structural Journal 97(3), with the rectangular form of
Priestley, Calvi and Kowalsky (2007). Checked against the source of CUMBIA 0.2 (Montejo and
Kowalsky), not the paper; the degradation is that for loading about one axis.
"""

from math import radians, sqrt, tan

from rcxl.equations.validity import Limit, Validity
from rcxl.methods.calls import Example
from rcxl.methods.columns import column_scope
from rcxl.methods.samples import TIED_COLUMN
from rcxl.papers.falling_shear import falling_shear_method
from rcxl.section import path
from rcxl.stages.case import Case

RANGE = Validity(
    "the UCSD shear strength",
    ("rect", "circle", "octagon"),
    axial_ratio=Limit("axial_ratio", low=0),
)
_CRACK_COTANGENT = 1 / tan(radians(30))


# The equations


def degradation(ductility: float) -> float:
    """Return gamma: 0.29 up to a displacement ductility of 2, falling in a line to 0.05 at 8.

    >>> round(degradation(5), 3)
    0.17
    """
    return min(max(0.37 - 0.04 * ductility, 0.05), 0.29)


def concrete_shear(
    fc: float, area: float, aspect_ratio: float, steel_ratio: float, ductility: float = 0.0
) -> float:
    """Return Vc = alpha beta gamma sqrt(fc) 0.8 Ag.

    alpha = 3 - L/D within 1-1.5, and beta = 0.5 + 20 rho_l, at most 1; rho_l is all the
    longitudinal steel over Ag. 1.2 x 0.9 x 0.29 x 5 x 80000:

    >>> round(concrete_shear(25, 100_000, 1.8, 0.02))
    125280
    """
    alpha = min(max(3 - aspect_ratio, 1.0), 1.5)
    beta = min(0.5 + 20 * steel_ratio, 1.0)
    return alpha * beta * degradation(ductility) * sqrt(fc) * 0.8 * area


def steel_shear(
    tie_area_per_length: float, fyt: float, depth: float, neutral_axis: float, tie_cover: float
) -> float:
    """Return Vs = (Av/s) fyt (D - c - co) cot 30.

    Av is the legs along the load, or pi/2 times the bar of a spiral or round hoop. co is the cover
    to the centre of the tie. 200 x 250 x 1.7321:

    >>> round(steel_shear(0.5, 400, 400, 120, 30))
    86603
    """
    crossed = max(depth - neutral_axis - tie_cover, 0.0)
    return tie_area_per_length * fyt * crossed * _CRACK_COTANGENT


def axial_shear(axial: float, depth: float, neutral_axis: float, shear_span: float) -> float:
    """Return Vp = P (D - c)/(2 L), the thrust of the inclined strut; nothing in tension.

    >>> axial_shear(500_000, 400, 120, 700)
    100000.0
    """
    return max(axial, 0.0) * max(depth - neutral_axis, 0.0) / (2 * shear_span)


def shear_strength(
    *,
    fc: float,
    area: float,
    depth: float,
    neutral_axis: float,
    axial: float,
    shear_span: float,
    steel_ratio: float,
    tie_area_per_length: float,
    fyt: float,
    tie_cover: float,
    ductility: float = 0.0,
) -> float:
    """Return Vc + Vs + Vp. ``neutral_axis`` is its depth at the nominal moment.

    125280 + 86603 + 97222:

    >>> round(shear_strength(fc=25, area=100_000, depth=400, neutral_axis=120, axial=500_000,
    ...     shear_span=720, steel_ratio=0.02, tie_area_per_length=0.5, fyt=400, tie_cover=30))
    309105
    """
    return (
        concrete_shear(fc, area, shear_span / depth, steel_ratio, ductility)
        + steel_shear(tie_area_per_length, fyt, depth, neutral_axis, tie_cover)
        + axial_shear(axial, depth, neutral_axis, shear_span)
    )


# The equations, fed from a member


def _strength_of(case: Case, ductility: float) -> float:
    column = case.column
    nominal = case.response.find(path.NOMINAL) or case.response.peak
    return shear_strength(
        fc=column.fc,
        area=column.area,
        depth=column.depth,
        neutral_axis=max(case.response.compressed_share(nominal) * column.depth, 0.0),
        axial=column.axial,
        shear_span=case.shear_span,
        steel_ratio=column.steel_ratio,
        tie_area_per_length=column.shear_tie_area_per_length,
        fyt=column.fyt,
        tie_cover=column.cover + column.tie_diameter / 2,
        ductility=ductility,
    )


# The declaration

UCSD = falling_shear_method(
    name="ucsd",
    label="UCSD",
    source="Kowalsky and Priestley (2000), the revised UCSD model",
    scope=column_scope(RANGE),
    strength=_strength_of,
    description="Shear strength by the revised UCSD model, for assessment. Its concrete part falls "
    "between ductilities 2 and 8. For a solid rectangular or round column with no net "
    "tension.",
    example=Example(
        (TIED_COLUMN,), 478.9, "by hand, with a stress block's c of 135: 151.1 + 239.4 + 88.3", 0.03
    ),
)
