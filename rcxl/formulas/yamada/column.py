"""A rectangular column with equal steel in two faces, fixed at both ends, under one-way sway.

The section is three points of concrete, of areas alpha, 1 - 2 alpha and alpha times b D, with the
steel at the outer two. Concrete and steel reach their strengths at the same strain.

The examples share one column, with n = 0.2, beta = 0.12, e1 = 0.4 and X = 0.1613:

>>> EXAMPLE.unit_moment / 1e6
3750.0
"""

from math import inf, pi, sqrt, tan
from typing import NamedTuple

from rcxl.formulas.validity import Limit, Validity

KGF_PER_CM2 = 0.0980665  # MPa
SHEAR_MODULUS = 0.9e5 * KGF_PER_CM2
CRUSHING_STRAIN = 0.004
LONG_RATIO = 20.0  # H/D of the second critical ratio, section 6.2

RANGE = Validity(
    "Yamada's column",
    ("rect",),
    axial_ratio=Limit("axial_ratio", low=0),
    steel_balance=Limit("top steel over bottom steel", 0.95, 1.05),
)


class Column(NamedTuple):
    """The section, its load and the paper's non-dimensional values."""

    width: float
    depth: float
    bar_inset: float  # from a face to the centre of its bars: d1 D
    steel_area: float  # in each face
    fc: float
    fy: float
    yield_strain: float
    axial: float
    alpha: float = 1 / 3  # the paper gives it only in a figure

    @property
    def n(self) -> float:
        """N/(fc b D)."""
        return self.axial / (self.fc * self.width * self.depth)

    @property
    def beta(self) -> float:
        """(fy/fc) pt, with pt the steel of one face over b D."""
        return self.fy * self.steel_area / (self.fc * self.width * self.depth)

    @property
    def d1(self) -> float:
        """The bars' inset over D."""
        return self.bar_inset / self.depth

    @property
    def e1(self) -> float:
        """The outer points' distance from the centre, over D."""
        return 0.5 - self.d1

    @property
    def load_level(self) -> float:
        """X = N/N0, Eq. 4."""
        return self.n / (1 + 2 * self.beta)

    @property
    def unit_moment(self) -> float:
        """fc b D^2."""
        return self.fc * self.width * self.depth**2

    @property
    def highest_axial_ratio(self) -> float:
        """The n at which the far bars lose their tension and the higher range ends; derived."""
        return self.alpha + self.beta + 0.75 * (1 - 2 * self.alpha)


EXAMPLE = Column(500, 500, 50, 2250, 30, 400, 0.002, 1.5e6)


def _fracture_stress(column: Column) -> float:
    x = column.load_level
    return column.fc * sqrt(max(-0.10 * x**2 + 0.09 * x + 0.01, 0.0))


def shear_strength(column: Column) -> float:
    """Return Vy = (7/8) (1 - d1) fc b D sqrt(-0.10 X^2 + 0.09 X + 0.01), Eq. 1.

    0.7875 x 7500 kN x 0.14804:

    >>> round(shear_strength(EXAMPLE) / 1e3, 1)
    874.3
    """
    return 7 / 8 * (1 - column.d1) * column.width * column.depth * _fracture_stress(column)


def shear_drift(column: Column) -> float:
    """Return Ry = tau_y/Gc, the drift at which a short column bursts, Eq. 2. 4.441/8826:

    >>> round(shear_drift(EXAMPLE), 6)
    0.000503
    """
    return _fracture_stress(column) / SHEAR_MODULUS


def _tension_share(column: Column) -> float:
    """Stress in the far bars over fy when the compressed face yields: 1 - t."""
    return (column.highest_axial_ratio - column.n) / (column.highest_axial_ratio - column.alpha)


def yield_moment(column: Column) -> float:
    """Return My = fc b D^2 e1 (n + 2 beta) up to n = alpha, Eq. 7.

    Above it, derived in place of Eq. 9, My = fc b D^2 e1 (alpha + (2 - t) beta), where
    t = (n - alpha)/(beta + 0.75 alpha_n) runs from 0 to 1. 3750 x 0.4 x 0.44:

    >>> round(yield_moment(EXAMPLE) / 1e6, 1)
    660.0
    """
    if column.n <= column.alpha:
        couple = column.n + 2 * column.beta
    else:
        couple = column.alpha + (1 + _tension_share(column)) * column.beta
    return column.unit_moment * column.e1 * couple


def yield_curvature(column: Column) -> float:
    """Return phi_y = eps_y/(2 e1 D) ((n + beta)/(alpha + beta) + 1), Eq. 8 without its minus sign.

    Above n = alpha, derived in place of Eq. 10, the bracket is 2 - t. 5e-6 x 1.7059:

    >>> round(yield_curvature(EXAMPLE) * 1e6, 3)
    8.529
    """
    if column.n <= column.alpha:
        other_face = (column.n + column.beta) / (column.alpha + column.beta)
    else:
        other_face = _tension_share(column)
    return column.yield_strain * (1 + other_face) / (2 * column.e1 * column.depth)


def yield_shear(column: Column, height: float) -> float:
    """Return Vy = 2 My/H, Eq. 5."""
    return 2 * yield_moment(column) / height


def yield_sway(column: Column, height: float) -> float:
    """Return delta_y = H^2 phi_y/6, Eq. 6.

    >>> round(yield_sway(EXAMPLE, 3000), 2)
    12.79
    """
    return height**2 * yield_curvature(column) / 6


def curvature_ductility(column: Column) -> float:
    """Return mu = (1/n) (eps_cu/eps_y - 1/2) (2/3) (1 - d1 - n), at least 1, Eq. 17.

    With no axial load the concrete never crushes, and mu is infinite. 5 x 1.5 x (2/3) x 0.7:

    >>> round(curvature_ductility(EXAMPLE), 3)
    3.5
    """
    if column.n <= 0:
        return inf
    strain_margin = max(CRUSHING_STRAIN / column.yield_strain - 0.5, 0.0)
    return max(strain_margin * 2 / 3 * (1 - column.d1 - column.n) / column.n, 1.0)


def ultimate_sway(column: Column, height: float, hinge_length: float) -> float:
    """Return delta_y + lambda D (mu - 1) phi_y H: Eq. 13 at the curvature of Eq. 17; derived.

    12.79 + 500 x 2.5 x 8.529e-6 x 3000:

    >>> round(ultimate_sway(EXAMPLE, 3000, 500), 2)
    44.78
    """
    plastic_curvature = (curvature_ductility(column) - 1) * yield_curvature(column)
    return yield_sway(column, height) + hinge_length * plastic_curvature * height


def short_ratio(column: Column) -> float:
    """Return the first critical H/D = 2 My/(D Vy), below which shear comes before yield.

    This is Eq. 21 up to n = alpha, and derived in place of Eq. 22 above it. 1320/(0.5 x 874.3):

    >>> round(short_ratio(EXAMPLE), 3)
    3.019
    """
    return 2 * yield_moment(column) / (column.depth * shear_strength(column))


def buckling_ratio(column: Column) -> float:
    """Return the H/D at which the load alone buckles the column in sway; derived.

    H = pi sqrt(EI/N), with EI = My/phi_y. pi x 7182/500:

    >>> round(buckling_ratio(EXAMPLE), 1)
    45.1
    """
    if column.axial <= 0:
        return inf
    stiffness = yield_moment(column) / yield_curvature(column)
    return pi * sqrt(stiffness / column.axial) / column.depth


def second_order_yield(column: Column, height: float) -> tuple[float, float]:
    """Return the sway and shear at which the ends yield, with the load's own moment; derived.

    With u = (H/2) sqrt(N/EI), V = (2 My/H) u cot u and N delta = 2 My - V H. The shear is negative
    past the buckling ratio. At H = 12 m, u = 0.8354 and u cot u = 0.7557:

    >>> sway, shear = second_order_yield(EXAMPLE, 12_000)
    >>> round(sway), round(shear / 1e3, 1)
    (215, 83.1)
    """
    u = pi / 2 * height / (column.depth * buckling_ratio(column))
    if u < 1e-4:
        return yield_sway(column, height), yield_shear(column, height)
    kept = u / tan(u)
    return 2 * yield_moment(column) * (1 - kept) / column.axial, kept * yield_shear(column, height)


def kind(column: Column, height: float) -> str:
    """Return ``short``, ``medium`` or ``long``, by the two critical ratios.

    >>> [kind(EXAMPLE, height) for height in (1500, 3000, 12_000)]
    ['short', 'medium', 'long']
    """
    slenderness = height / column.depth
    if slenderness < short_ratio(column):
        return "short"
    return "medium" if slenderness <= min(LONG_RATIO, buckling_ratio(column)) else "long"
