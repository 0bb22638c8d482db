"""Drift of a flexural column at the onset of cover spalling and of bar buckling.

Berry and Eberhard (2003), "Performance models for flexural damage in reinforced concrete columns",
PEER 2003/18, and (2005), "Practical performance model for bar buckling", Journal of Structural
Engineering 131(7). ``aspect_ratio`` is the shear span over the section's depth.

Both forms were checked against an open implementation of the 2003 report, where ke is 50 for ties.
The 2005 values of ke used here, the limit on s/db and ``RANGE`` are recalled and not confirmed.
"""

from rcxl.codes.asce41.shear import shear_comes_first
from rcxl.equations.validity import Limit, Validity, exceeds
from rcxl.methods.calls import Example, one_of
from rcxl.methods.columns import assumed_bar, assumed_spacing, column_scope
from rcxl.methods.declaration import Compared, Method
from rcxl.methods.samples import TIED_COLUMN
from rcxl.stages.case import Case

RANGE = Validity(
    "the Berry-Eberhard drifts",
    ("rect", "circle", "octagon"),
    aspect_ratio=Limit("shear_span/depth", 1.95, 10),
    axial_ratio=Limit("axial_ratio", 0, 0.7),
)
_WIDEST_SPACING = 6  # bar diameters; ties further apart do not delay buckling


# The equations


def spalling_drift(axial_ratio: float, aspect_ratio: float) -> float:
    """Return 1.6% (1 - n) (1 + L/10D).

    >>> round(spalling_drift(0.25, 4), 4)
    0.0168
    """
    return 0.016 * max(1 - axial_ratio, 0.0) * (1 + aspect_ratio / 10)


def buckling_drift(
    *,
    axial_ratio: float,
    aspect_ratio: float,
    confinement: float,
    bar_diameter: float,
    depth: float,
    tie_spacing: float,
    spiral: bool,
) -> float:
    """Return 3.25% (1 + ke rho_eff db/D) (1 - n) (1 + L/10D).

    ``confinement`` is rho_eff = rho_s fyt/fc, with the volumetric tie ratio. ke is 150 for a
    spiral or round hoops, 40 for rectangular ties, and 0 if s/db > 6. 0.0325 x 1.2 x 0.75 x 1.4:

    >>> round(buckling_drift(axial_ratio=0.25, aspect_ratio=4, confinement=0.1, bar_diameter=20,
    ...     depth=400, tie_spacing=100, spiral=False), 5)
    0.04095
    """
    ke = 0 if exceeds(tie_spacing, _WIDEST_SPACING * bar_diameter) else 150 if spiral else 40
    restraint = 1 + ke * confinement * bar_diameter / depth
    return 0.0325 * restraint * max(1 - axial_ratio, 0.0) * (1 + aspect_ratio / 10)


# The equations, fed from a member


def _spalling_drift_of(case: Case) -> float:
    column = case.column
    return spalling_drift(column.axial_ratio, case.shear_span / column.depth)


def _buckling_drift_of(case: Case) -> float:
    column = case.column
    return buckling_drift(
        axial_ratio=column.axial_ratio,
        aspect_ratio=case.shear_span / column.depth,
        confinement=column.volumetric_ratio * column.fyt / column.fc,
        bar_diameter=column.bar_diameter,
        depth=column.depth,
        tie_spacing=column.tie_spacing,
        spiral=column.is_round,
    )


# The declaration

_SCOPE = column_scope(RANGE, shear_comes_first, assumed_spacing, assumed_bar)
_SPALLING = _SCOPE.result(
    "berry_eberhard_spalling_drift",
    "ratio",
    "Berry-Eberhard drift at which the cover starts to spall.",
    _spalling_drift_of,
)
_BUCKLING = _SCOPE.result(
    "berry_eberhard_buckling_drift",
    "ratio",
    "Berry-Eberhard drift at which the bars start to buckle.",
    _buckling_drift_of,
)
_DRIFT = one_of(
    "RC_DRIFT_BERRY_EBERHARD",
    "Drift, as a fraction, at which cover spalls or bars buckle, by Berry and Eberhard. "
    "For a rectangular or round column that fails in flexure, with L/D 1.95 to 10 and "
    "axial ratio 0 to 0.7.",
    "damage",
    "spalling or buckling.",
    {"spalling": _SPALLING, "buckling": _BUCKLING},
    Example((TIED_COLUMN, "spalling"), 0.01664, "by hand: 0.016 x 0.8 x 1.3"),
)

BERRY_EBERHARD = Method(
    name="berry_eberhard",
    label="Berry-Eberhard",
    source="Berry and Eberhard (2003, 2005)",
    scopes=(_SCOPE,),
    results=(_SPALLING, _BUCKLING),
    compared={
        _SPALLING.name: Compared("drift at spalling"),
        _BUCKLING.name: Compared("drift at bar buckling"),
    },
    calls=(_DRIFT,),
)
