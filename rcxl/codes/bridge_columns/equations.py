"""A bridge column by the Caltrans Seismic Design Criteria or the AASHTO Guide; kip, in and ksi.

The two codes share their method, and differ in some limits and in the concrete's shear strength.
Clauses and values were checked against the program seismic-column, not the codes themselves.

>>> symbols = {"L": 528, "fye": 68, "dbl": 1.693, "φY": 0.000078, "φu": 0.000825, "n": 1}
>>> for rule in CALTRANS.hinge_length, *CALTRANS.displacements:
...     symbols[rule.symbol] = rule(symbols)
>>> [round(symbols[name], 2) for name in ("Lp", "Δy", "Δp", "Δc")]
[59.51, 7.25, 22.15, 29.4]
"""

from bisect import bisect_left
from typing import NamedTuple

from rcxl.equations.equation import Equation
from rcxl.equations.validity import exceeds
from rcxl.fields.units import KSI

HOOP_STRAIN = 0.09  # in Mander's ultimate strain; the codes do not print it
GRADE_60 = (400.0, 430.0)  # MPa: specified strengths that are taken as A706 Grade 60
OVERSTRENGTH, PHI_SHEAR = 1.2, 0.9


class BarStrains(NamedTuple):
    hardening: float
    ultimate: float
    reduced: float


_LARGEST_BARS = (26.5, 30.0, 33.5, 37.5, 46.0)  # mm, just over #8, #9, #10, #11 and #14
_STRAINS = (
    BarStrains(0.0150, 0.12, 0.09),
    BarStrains(0.0125, 0.12, 0.09),
    BarStrains(0.0115, 0.12, 0.09),
    BarStrains(0.0115, 0.09, 0.06),
    BarStrains(0.0075, 0.09, 0.06),
    BarStrains(0.0050, 0.09, 0.06),
)


def bar_strains(diameter: float) -> BarStrains:
    """Return the strains of an A706 Grade 60 bar of this size in mm."""
    return _STRAINS[bisect_left(_LARGEST_BARS, diameter)]


class Clauses(NamedTuple):
    concrete: str
    steel: str
    section: str
    hinge: str
    displacement: str
    ductility: str
    p_delta: str
    overstrength: str
    least_strength: str
    axial: str
    bars: str
    confinement: str
    spacing: str
    shear: str


class Rules:
    """One code's equations. ``n`` counts the shear spans, each of length ``L``."""

    def __init__(self, clauses: Clauses, **own: str) -> None:
        self.clauses = at = clauses
        self.concrete = Equation("f'ce", "Expected strength", own["concrete"], "ksi", at.concrete)
        self.modulus = Equation("Ec", "Concrete modulus", "57*SQRT(1000*f'ce)", "ksi", at.concrete)
        self.yielding = Equation("φY", "Idealised yield curvature", "φy*Mp/My", "1/in", at.section)
        self.hinge_length = Equation(
            "Lp", "Hinge length", "MAX(0.08*L + 0.15*fye*dbl, 0.3*fye*dbl)", "in", at.hinge
        )
        self.displacements = (
            Equation("θp", "Plastic rotation capacity", "Lp*(φu - φY)", "rad", at.hinge),
            Equation("Δy", "Yield displacement", "n*φY*L^2/3", "in", at.displacement),
            Equation("Δp", "Plastic displacement", "n*θp*(L - Lp/2)", "in", at.displacement),
            Equation("Δc", "Displacement capacity", "Δy + Δp", "in", at.displacement),
            Equation("μc", "Ductility capacity", "Δc/Δy", "", at.displacement),
        )
        self.strengths = (
            Equation("Vy", "Lateral strength", "Mp/L", "kip", at.least_strength),
            Equation("Vmin", "Least lateral strength", "0.1*P", "kip", at.least_strength),
            Equation("Mo", "Overstrength moment", f"{OVERSTRENGTH}*Mp", "kip-in", at.overstrength),
            Equation("Vo", "Overstrength shear", "Mo/L", "kip", at.overstrength),
        )
        self.p_delta = (
            Equation("MΔ", "P-delta moment", "P*ΔD/n", "kip-in", at.p_delta),
            Equation("MΔmax", "The most that may be ignored", "0.25*Mp", "kip-in", at.p_delta),
        )
        self.axial = Equation("ρdl", "Axial load ratio", own["axial"], "", at.axial)
        self.spacing = Equation(
            "smax", "Widest spacing in the hinge", own["spacing"], "in", at.spacing
        )
        self.round_ties = (
            Equation("fs", "Tie stress index", "MIN(ρs*fyh, 0.35)", "ksi", at.shear),
            Equation("Vs", "Shear strength of the ties", "PI()/2*Asp*fyh*D'/s", "kip", at.shear),
        )
        straight = f"{at.shear}, rectangular ties"
        unless = own.get("unconfirmed_ties")
        self.straight_ties = (
            Equation("fs", "Tie stress index", own["index"], "ksi", straight, without=unless),
            Equation(
                "Vs", "Shear strength of the ties", "Av*fyh*d/s", "kip", straight, without=unless
            ),
        )
        self.degradation = Equation(
            "α'", "Loss with ductility, F1", "MIN(MAX(fs/0.15 + 3.67 - μD, 0.3), 3)", "", at.shear
        )
        self.stress = Equation("vc", "Concrete shear stress", own["stress"], "ksi", at.shear)
        self.shear = (
            Equation("Vc", "Shear strength of the concrete", "vc*0.8*Aw", "kip", at.shear),
            Equation("Vsmax", "The most that ties count", "0.25*SQRT(f'c)*0.8*Aw", "kip", at.shear),
            Equation("Vn", "Nominal shear strength", "Vc + MIN(Vs, Vsmax)", "kip", at.shear),
            Equation("φVn", "Design shear strength", "φs*Vn", "kip", at.shear),
        )


def expected_strengths(specified: float) -> tuple[float, float]:
    """Return fye and fue in ksi: Grade 60's 68 and 95, or in proportion for another grade."""
    share = (
        1.0 if specified >= 59.9 and not exceeds(specified, GRADE_60[1] / KSI) else specified / 60
    )
    return 68 * share, 95 * share


def _clauses(prefix: str, numbers: str) -> Clauses:
    return Clauses(*(f"{prefix} {number}" for number in numbers.split()))


CALTRANS = Rules(
    _clauses(
        "SDC",
        "3.3.6 3.3.3 5.3.6.2 5.3.4 5.2 4.4.1 4.4.4 4.4.2 4.4 5.3.3 5.3.9 5.3.8.2 8.4.1.1 5.3.7",
    ),
    concrete="MAX(1.3*f'c, 5)",
    axial="P/(MIN(f'c, 5)*Ag)",
    spacing="MIN(6*dbl, 8)",
    index="MIN(ρs*fyh, 0.35)",
    unconfirmed_ties="0",
    stress="MIN(α'*MIN(1 + P/(2*Ag), 1.5), 4)*SQRT(1000*f'c)/1000",
)
AASHTO = Rules(
    _clauses(
        "Guide", "8.4.4 8.4.2 8.5 4.11.6 4.8 4.9 4.11.5 8.5 8.7.1 8.7.2 8.8.1 8.6.5 8.8.9 8.6"
    ),
    concrete="1.3*f'c",
    axial="P/(f'c*Ag)",
    spacing="MIN(Dmin/5, 6*dbl, 6)",
    index="MIN(2*fyh*Av/(b*s), 0.35)",
    stress="MIN(0.032*α'*(1 + P/(2*Ag)), 0.11, 0.047*α')*SQRT(f'c)",
)

LENGTH = Equation("H", "Length between the ends", "n*L", "in", "definition")
STEEL_RATIO = Equation("ρl", "Longitudinal steel ratio", "Ast/Ag", "", "definition")
SPIRAL_RATIO = Equation("ρs", "Volumetric ratio of the ties", "4*Asp/(D'*s)", "", "definition")
WEB_RATIO = Equation("ρw", "Tie ratio along the load", "Av/(b*s)", "", "definition")


def caltrans_least_confinement(
    diameter: float, span: float, steel_ratio: float, axial_ratio: float
) -> float | None:
    """Return the least ρs of Table 5.3.8.2-1, or None outside it. Lengths are in inches.

    >>> [caltrans_least_confinement(size, 288, 0.014, 0.11) for size in (24, 72, 84)]
    [None, 0.007, 0.008]
    """
    feet, span_ratio = round(diameter / 12, 6), round(span / diameter, 6)
    axial_ratio, most_steel = round(axial_ratio, 9), 0.023 if feet <= 6 else 0.0215
    if (
        not 3 <= feet <= 11
        or span_ratio > 8
        or axial_ratio > 0.15
        or exceeds(steel_ratio, most_steel)
    ):
        return None
    return (6 + (feet > 6) + (axial_ratio > 0.1)) / 1000
