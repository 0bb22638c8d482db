"""A rectangular column with equal steel in two faces, fixed at both ends, under one-way sway.

The section is three points of concrete, of areas alpha, 1 - 2 alpha and alpha times b D, with the
steel at the outer two. Concrete and steel reach their strengths at the same strain.

The examples share one column, with n = 0.2, beta = 0.12, e1 = 0.4 and X = 0.1613:

>>> [round(EXAMPLE.symbols[name], 4) for name in ("n", "β", "e1", "X")]
[0.2, 0.12, 0.4, 0.1613]
"""

from dataclasses import dataclass
from math import inf

from rcxl._lazy import lazy
from rcxl.equations.calculation import worked
from rcxl.equations.equation import Equation
from rcxl.equations.validity import Limit, Validity, exceeds
from rcxl.fields.units import printed_unit

KGF_PER_CM2 = printed_unit("kgf/cm2").size  # MPa
SHEAR_MODULUS = 0.9e5 * KGF_PER_CM2
CRUSHING_STRAIN = 0.004
LONG_RATIO = 20.0  # H/D of the second critical ratio, section 6.2

RANGE = Validity(
    "Yamada's column",
    ("rect",),
    axial_ratio=Limit("axial_ratio", low=0),
    steel_balance=Limit("top steel over bottom steel", 0.95, 1.05),
)


def paper_equation(
    symbol: str, meaning: str, expression: str, unit: str, number: str = ""
) -> Equation:
    """Return the paper's equation of this number; with none, one derived from its model."""
    source = f"Yamada 1984 Eq. {number}" if number else "derived from Yamada 1984"
    return Equation(symbol, meaning, expression, unit, source)


RATIOS = (
    paper_equation("n", "Axial ratio", "1000*N/(fc*b*D)", ""),
    paper_equation("β", "Steel index of one face", "fy*As/(fc*b*D)", ""),
    paper_equation("d1", "The bars' inset over the depth", "dc/D", ""),
    paper_equation("e1", "The outer points' arm over the depth", "0.5 - d1", ""),
    paper_equation("X", "Load over the squash load", "n/(1 + 2*β)", "", "4"),
    paper_equation(
        "nmax", "Axial ratio at which the far bars lose tension", "α + β + 0.75*(1 - 2*α)", ""
    ),
)
SHEAR = (
    paper_equation(
        "τy", "Shear stress at bursting", "fc*SQRT(MAX(0.01 + 0.09*X - 0.1*X^2, 0))", "MPa", "1"
    ),
    paper_equation("Vb", "Shear at bursting", "7/8*(1 - d1)*b*D*τy/1000", "kN", "1"),
)
SHEAR_DRIFT = paper_equation("Ry", "Drift at bursting", f"τy/{SHEAR_MODULUS:.7g}", "", "2")
_LOWER_RANGE = (
    paper_equation("My", "Yield moment", "fc*b*D^2*e1*(n + 2*β)/10^6", "kNm", "7"),
    # Without the minus sign that the paper prints.
    paper_equation("φy", "Yield curvature", "εy/(2*e1*D)*((n + β)/(α + β) + 1)", "1/mm", "8"),
)
_HIGHER_RANGE = (  # in place of Eq. 9 and 10
    paper_equation("t", "Stress in the far bars over fy", "(nmax - n)/(nmax - α)", ""),
    paper_equation("My", "Yield moment", "fc*b*D^2*e1*(α + (1 + t)*β)/10^6", "kNm"),
    paper_equation("φy", "Yield curvature", "εy/(2*e1*D)*(1 + t)", "1/mm"),
)
YIELD_SHEAR = paper_equation("Vy", "Shear when both ends yield", "2000*My/H", "kN", "5")
YIELD_SWAY = paper_equation("δy", "Yield sway", "H^2*φy/6", "mm", "6")
CURVATURE_DUCTILITY = paper_equation(
    "μφ",
    "Curvature ductility",
    f"MAX(MAX({CRUSHING_STRAIN}/εy - 0.5, 0)*2/3*(1 - d1 - n)/n, 1)",
    "",
    "17",
)
ULTIMATE_SWAY = paper_equation("δu", "Ultimate sway", "δy + Lp*(μφ - 1)*φy*H", "mm")
SHORT_RATIO = paper_equation("λs", "H/D below which shear comes first", "2000*My/(D*Vb)", "", "21")
BUCKLING_RATIO = paper_equation(
    "λb", "H/D at which the load buckles it", "PI()*SQRT(1000*My/(φy*N))/D", ""
)
SECOND_ORDER = (
    paper_equation("u", "Half the height, as an angle of the buckled wave", "PI()/2*H/(D*λb)", ""),
    paper_equation("Vl", "Shear at yield, with the load's own moment", "Vy*u/TAN(u)", "kN"),
    paper_equation("δl", "Sway at that yield", "(Vy - Vl)*H/N", "mm"),
)


@dataclass(frozen=True)
class ThreePointSection:
    """The section and its load, in N, mm and MPa."""

    width: float
    depth: float
    bar_inset: float  # from a face to the centre of its bars
    steel_area: float  # in each face
    fc: float
    fy: float
    yield_strain: float
    axial: float
    alpha: float = 1 / 3  # the paper gives it only in a figure

    @lazy
    def symbols(self) -> dict[str, float]:
        """The inputs as the equations take them, and the paper's non-dimensional values."""
        known = {"b": self.width, "D": self.depth, "dc": self.bar_inset, "As": self.steel_area}
        known |= {"fc": self.fc, "fy": self.fy, "εy": self.yield_strain, "α": self.alpha}
        known["N"] = self.axial / 1e3
        for ratio in RATIOS:
            known[ratio.symbol] = ratio(known)
        return known

    @property
    def n(self) -> float:
        """The axial ratio, N/(fc b D)."""
        return self.symbols["n"]

    @property
    def highest_axial_ratio(self) -> float:
        """The axial ratio at which the far bars lose their tension."""
        return self.symbols["nmax"]

    @property
    def yielding(self) -> tuple[Equation, ...]:
        """The equations that give My and φy at this load."""
        return _LOWER_RANGE if self.n <= self.alpha else _HIGHER_RANGE

    def value(self, *equations: Equation, **others: float) -> float:
        """Work out equations for this column, and return the last in N, mm and MPa."""
        return worked(self.symbols | others, *equations)


EXAMPLE = ThreePointSection(500, 500, 50, 2250, 30, 400, 0.002, 1.5e6)


def shear_strength(column: ThreePointSection) -> float:
    """Return the shear at which a short column bursts. 0.7875 x 7500 kN x 0.14804:

    >>> round(shear_strength(EXAMPLE) / 1e3, 1)
    874.3
    """
    return column.value(*SHEAR)


def shear_drift(column: ThreePointSection) -> float:
    """Return the drift at which a short column bursts. 4.441/8826:

    >>> round(shear_drift(EXAMPLE), 6)
    0.000503
    """
    return column.value(*SHEAR, SHEAR_DRIFT)


def yield_moment(column: ThreePointSection) -> float:
    """Return the yield moment My. 3750 x 0.4 x 0.44:

    >>> round(yield_moment(EXAMPLE) / 1e6, 1)
    660.0
    """
    return column.value(*column.yielding[:-1])


def yield_curvature(column: ThreePointSection) -> float:
    """Return the yield curvature φy. 5e-6 x 1.7059:

    >>> round(yield_curvature(EXAMPLE) * 1e6, 3)
    8.529
    """
    return column.value(*column.yielding)


def yield_shear(column: ThreePointSection, height: float) -> float:
    """Return the shear when both ends yield (Eq. 5)."""
    return column.value(*column.yielding, YIELD_SHEAR, H=height)


def yield_sway(column: ThreePointSection, height: float) -> float:
    """Return the sway when both ends yield.

    >>> round(yield_sway(EXAMPLE, 3000), 2)
    12.79
    """
    return column.value(*column.yielding, YIELD_SWAY, H=height)


def curvature_ductility(column: ThreePointSection) -> float:
    """Return μφ; infinite with no load, as the concrete never crushes. 5 x 1.5 x (2/3) x 0.7:

    >>> round(curvature_ductility(EXAMPLE), 3)
    3.5
    """
    return column.value(CURVATURE_DUCTILITY) if column.n > 0 else inf


def ultimate_sway(column: ThreePointSection, height: float, hinge_length: float) -> float:
    """Return the ultimate sway, by Eq. 13 and 17. 12.79 + 500 x 2.5 x 8.529e-6 x 3000:

    >>> round(ultimate_sway(EXAMPLE, 3000, 500), 2)
    44.78
    """
    given = {"H": height, "Lp": hinge_length, "μφ": curvature_ductility(column)}
    return column.value(*column.yielding, YIELD_SWAY, ULTIMATE_SWAY, **given)


def short_ratio(column: ThreePointSection) -> float:
    """Return the first critical H/D; above n = alpha it stands for Eq. 22. 1320/(0.5 x 874.3):

    >>> round(short_ratio(EXAMPLE), 3)
    3.019
    """
    return column.value(*SHEAR, *column.yielding, SHORT_RATIO)


def buckling_ratio(column: ThreePointSection) -> float:
    """Return the H/D at which the load alone buckles the column in sway. pi x 7182/500:

    >>> round(buckling_ratio(EXAMPLE), 1)
    45.1
    """
    return column.value(*column.yielding, BUCKLING_RATIO) if column.axial > 0 else inf


def has_second_order(column: ThreePointSection, height: float) -> bool:
    """Return whether the axial load's own moment is more than rounding."""
    return height / (column.depth * buckling_ratio(column)) > 1e-4


def second_order_yield(column: ThreePointSection, height: float) -> tuple[float, float]:
    """Return the sway and shear at which the ends yield, with the load's own moment.

    The shear is negative past the buckling ratio. At H = 12 m, u = 0.8354 and u cot u = 0.7557:

    >>> sway, shear = second_order_yield(EXAMPLE, 12_000)
    >>> round(sway), round(shear / 1e3, 1)
    (215, 83.1)
    """
    if not has_second_order(column, height):
        return yield_sway(column, height), yield_shear(column, height)
    rules = (*column.yielding, YIELD_SHEAR, BUCKLING_RATIO, *SECOND_ORDER)
    return column.value(*rules, H=height), column.value(*rules[:-1], H=height)


def column_class(column: ThreePointSection, height: float) -> str:
    """Return ``short``, ``medium`` or ``long``, by the two critical ratios.

    >>> [column_class(EXAMPLE, height) for height in (1500, 3000, 12_000)]
    ['short', 'medium', 'long']
    """
    slenderness = height / column.depth
    if slenderness < short_ratio(column):
        return "short"
    is_long = exceeds(slenderness, LONG_RATIO) or slenderness > buckling_ratio(column)
    return "long" if is_long else "medium"
