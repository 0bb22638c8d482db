"""Modelling parameters and acceptance limits of a column: ASCE 41-17; in N, mm and MPa.

Tables 10-8 (rectangular) and 10-9 (circular, with spirals or seismic hoops), for columns not
controlled by development or splicing, and the shear strength of Eq. 10-3. Checked against open
implementations, among them the `autodyna` package, not the standard.
"""

from typing import NamedTuple

from rcxl.formulas import sezen_moehle
from rcxl.formulas.validity import Limit, Validity

RANGE = Validity(
    "the ASCE 41-17 column tables",
    ("rect", "circle", "octagon"),
    web_ratio=Limit("web_ratio", low=0.0005, unit="%"),
    axial_ratio=Limit("axial_ratio", low=0),
)


class Parameters(NamedTuple):
    """Plastic rotations in radians; ``c`` is the residual share of the strength."""

    a: float
    b: float
    c: float
    immediate_occupancy: float
    life_safety: float
    collapse_prevention: float


def shear_strength(
    *,
    fc: float,
    area: float,
    axial: float,
    shear_span: float,
    effective_depth: float,
    tie_area_per_length: float,
    tie_spacing: float,
    fyt: float,
) -> float:
    """Return VColOE: the Sezen-Moehle strength before it degrades, with tension taken as no load.

    Ties count in full up to s/d = 0.75 and not at all from 1. 160000 + 0.4 x 60000:

    >>> round(shear_strength(fc=25, area=100_000, axial=750_000, shear_span=750,
    ...     effective_depth=300, tie_area_per_length=0.5, tie_spacing=270, fyt=400))
    184000
    """
    share = min(max(4 * (1 - tie_spacing / effective_depth), 0.0), 1.0)
    concrete = sezen_moehle.concrete_shear(fc, area, max(axial, 0.0), shear_span / effective_depth)
    return concrete + share * sezen_moehle.steel_shear(tie_area_per_length, fyt, effective_depth)


def column_parameters(
    *,
    axial_ratio: float,
    web_ratio: float,
    shear_ratio: float,
    fc: float,
    fyt: float,
    circular: bool = False,
    anchored_ties: bool = True,
) -> Parameters:
    """Return a, b and c, and the limits IO = min(0.15 a, 0.005), LS = 0.5 b and CP = 0.7 b.

    a = 0.042 - 0.043 n + 0.63 rho_t - 0.023 v, or if circular 0.06 - 0.06 n + 1.3 rho_t - 0.037 v
    b = 0.5/(5 + (n/0.8) fc/(rho_t fyt)) - 0.01, at least a; 0.65 for 0.5 if circular
    c = 0.24 - 0.4 n

    v = ``shear_ratio`` = VyE/VColOE is at least 0.2. rho_t = Av/(b s) is at most 0.0175, or 0.0075
    if the ties are not anchored in the core. Past n = 0.5, b falls in a line to zero at 0.7. LS and
    CP take n as at least 0.1. a = 0.042 - 0.0086 + 0.00315 - 0.0184 and b = 0.5/8.75 - 0.01:

    >>> found = column_parameters(axial_ratio=0.2, web_ratio=0.005, shear_ratio=0.8, fc=30, fyt=400)
    >>> [round(value, 5) for value in found]
    [0.01815, 0.04714, 0.16, 0.00272, 0.02357, 0.033]
    """
    ties = min(web_ratio, 0.0175 if anchored_ties else 0.0075)
    shear = max(shear_ratio, 0.2)

    def rotations(n: float) -> tuple[float, float]:
        if circular:
            a = max(0.06 - 0.06 * n + 1.3 * ties - 0.037 * shear, 0.0)
        else:
            a = max(0.042 - 0.043 * n + 0.63 * ties - 0.023 * shear, 0.0)
        if ties == 0:
            return a, a
        b = (0.65 if circular else 0.5) / (5 + min(n, 0.5) / 0.8 * fc / (ties * fyt)) - 0.01
        taper = min(max((0.7 - n) / 0.2, 0.0), 1.0)
        return a, max(b * taper, a)

    n = max(axial_ratio, 0.0)
    a, b = rotations(n)
    accepted = rotations(max(n, 0.1))[1]
    c = max(0.24 - 0.4 * n, 0.0)
    return Parameters(a, b, c, min(0.15 * a, 0.005), 0.5 * accepted, 0.7 * accepted)
