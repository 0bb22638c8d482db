"""Drift of a lightly tied column at shear failure and at axial failure; in N, mm and MPa.

Elwood and Moehle (2005), "Drift capacity of reinforced concrete columns with light transverse
reinforcement", Earthquake Spectra 21(1), and "Axial capacity model for shear-damaged columns", ACI
Structural Journal 102(4). Both are for columns that yield in flexure and then fail in shear.

Checked against the ShearCurve and AxialCurve sources of OpenSees, not the papers. Those are in psi,
where the SI form's 40 is 500; an exact conversion gives 41.5. ``RANGE`` is the span of the tests
behind the model, as recalled.
"""

from math import radians, sqrt, tan

from rcxl.codes.asce41.shear import shear_comes_first
from rcxl.equations.validity import Limit, Validity
from rcxl.methods.calls import Example, one_of
from rcxl.methods.columns import column_scope, flexural_shear, shear_depth
from rcxl.methods.declaration import Compared, Method
from rcxl.methods.samples import TIED_COLUMN
from rcxl.stages.case import Case

RANGE = Validity(
    "the Elwood-Moehle drifts",
    ("rect",),
    shear_span_ratio=Limit("shear_span/d", 2, 4),
    axial_ratio=Limit("axial_ratio", 0, 0.6),
    fc=Limit("fc", 13, 45, "MPa"),
    web_ratio=Limit("web_ratio", 0.001, 0.0065, "%"),
)
_CRACK_TANGENT = tan(radians(65))


# The equations


def shear_failure_drift(
    web_ratio: float, shear_stress: float, fc: float, axial_ratio: float
) -> float:
    """Return 3/100 + 4 rho - v/(40 sqrt(fc)) - n/40, at least 1/100.

    rho = Av/(b s), and v is the peak shear over b d. 0.03 + 0.008 - 0.01 - 0.005:

    >>> round(shear_failure_drift(0.002, 2.0, 25, 0.2), 4)
    0.023
    """
    return max(0.03 + 4 * web_ratio - shear_stress / (40 * sqrt(fc)) - axial_ratio / 40, 0.01)


def axial_failure_drift(
    axial: float, tie_area_per_length: float, fyt: float, core_depth: float
) -> float:
    """Return 0.04 (1 + t^2)/(t + P/((Av/s) fyt dc t)), with t = tan 65.

    dc is the core's depth between tie centres. Tension counts as no load, and a loaded column with
    no ties has no drift. 0.04 x 5.599/(2.1445 + 10/2.1445):

    >>> round(axial_failure_drift(600_000, 0.5, 400, 300), 4)
    0.0329
    """
    clamping = tie_area_per_length * fyt * core_depth * _CRACK_TANGENT
    if axial > 0 and clamping == 0:
        return 0.0
    sliding = axial / clamping if axial > 0 else 0.0
    return 0.04 * (1 + _CRACK_TANGENT**2) / (_CRACK_TANGENT + sliding)


# The equations, fed from a member


def _shear_failure_drift_of(case: Case) -> float:
    column = case.column
    stress = flexural_shear(case) / (column.width * shear_depth(case))
    return shear_failure_drift(column.web_ratio, stress, column.fc, column.axial_ratio)


def _axial_failure_drift_of(case: Case) -> float:
    column = case.column
    core_depth = column.depth - 2 * column.cover - column.tie_diameter
    return axial_failure_drift(
        column.axial, column.shear_tie_area_per_length, column.fyt, core_depth
    )


# The declaration

_SCOPE = column_scope(RANGE, shear_comes_first)
_SHEAR = _SCOPE.result(
    "elwood_moehle_shear_drift",
    "ratio",
    "Elwood-Moehle drift at shear failure, after yield.",
    _shear_failure_drift_of,
)
_AXIAL = _SCOPE.result(
    "elwood_moehle_axial_drift",
    "ratio",
    "Elwood-Moehle drift at which a column damaged in shear loses its axial load.",
    _axial_failure_drift_of,
)
_DRIFT = one_of(
    "RC_DRIFT_ELWOOD_MOEHLE",
    "Drift, as a fraction, at shear or axial failure by Elwood and Moehle (2005). For a "
    "rectangular column that yields first: a/d 2 to 4, axial ratio 0 to 0.6, fc 13 to 45 "
    "MPa, ties 0.1% to 0.65%.",
    "failure",
    "shear or axial.",
    {"shear": _SHEAR, "axial": _AXIAL},
    Example((TIED_COLUMN, "axial"), 0.05517, "by hand: 0.04 x 5.599/(2.1445 + 1.9152)"),
)

ELWOOD_MOEHLE = Method(
    name="elwood_moehle",
    label="Elwood-Moehle",
    source="Elwood and Moehle (2005)",
    scopes=(_SCOPE,),
    results=(_SHEAR, _AXIAL),
    compared={
        _SHEAR.name: Compared("drift at shear failure"),
        _AXIAL.name: Compared("drift at axial failure"),
    },
    calls=(_DRIFT,),
)
