"""Confinement, tie spacing and shear of a column in a special moment frame: ACI 318-19, 18.7.

The metric and inch-pound editions round their limits differently, so each has its own constants.
Checked against open implementations and a summary of the code, not the code itself.

>>> METRIC.spacing[0]({"hx": 260})
130.0
"""

from typing import NamedTuple

from rcxl.equations.equation import Equation

AMOUNT, SPACING, HELD = "ACI 318 18.7.5.4", "ACI 318 18.7.5.3", "ACI 318 18.7.5.2"
SIZE, STEEL, SHEAR = "ACI 318 18.7.2.1", "ACI 318 18.7.4.1", "ACI 318 18.7.6"
PROBABLE_STRESS, CRUSHING_STRAIN, PHI_SHEAR = 1.25, 0.003, 0.75
LARGEST_BAR_FOR_SMALL_TIES = 32.3  # mm
HEAVY_LOAD, LEAST_LOAD_FOR_VC = 0.3, 0.05  # of Ag f'c
_STRENGTHS, _LIMITS = "ACI 318 22.5", "ACI 318 20.2.2.4"


class Units(NamedTuple):
    length: str
    area: str
    stress: str
    force: str
    moment: str


class Limits(NamedTuple):
    """In the edition's own units."""

    least_size: float
    held_apart: tuple[float, float]  # hx at most, under an ordinary load and a heavy one
    strong_concrete: float
    grade_60: float  # the greatest fy that counts as that grade
    grade_80: float
    weakest_concrete: float
    least_tie: tuple[float, float]  # round ordinary bars, and large ones
    loose_gap: float  # clear, from a bar that no tie holds
    spiral_gap: float


class Edition:
    """Forces are a thousand times the stress times the area: kN with MPa, and kip with psi."""

    def __init__(self, units: Units, limits: Limits, **own: str) -> None:
        self.units, self.limits = units, limits
        length, stress, force = units.length, units.stress, units.force
        self.axial = Equation("n", "Axial ratio", "1000*Pu/(Ag*f'c)", "", AMOUNT)
        self.confining = Equation(
            "fytc", "Tie strength that confines", own["fytc"], stress, _LIMITS
        )
        self.strength_factor = Equation("kf", "Factor for strong concrete", own["kf"], "", AMOUNT)
        self.spacing = (
            Equation("so", "Spacing for the held bars", own["so"], length, SPACING),
            Equation("smax", "Widest spacing", "MIN(hmin/4, kb*db, so)", length, SPACING),
        )
        self.round_spacing = Equation("smax", "Widest spacing", own["round"], length, SPACING)
        self.confined = Equation("lo", "Length to confine", own["lo"], length, "ACI 318 18.7.5.1")
        block = f"MIN(MAX(0.85 - 0.05*{own['block']}, 0.65), 0.85)"
        self.block = Equation("β1", "Stress block factor", block, "", "ACI 318 22.2.2.4")
        self.demand = Equation("Ve", "Shear at the probable moment", own["Ve"], force, SHEAR)
        self.root = Equation("fr", "√f'c that counts", own["root"], stress, _STRENGTHS)
        self.concrete = Equation(
            "Vc", "Shear strength of the concrete", own["Vc"], force, _STRENGTHS
        )
        self.shear = (
            Equation("fytv", "Tie strength in shear", own["fytv"], stress, _LIMITS),
            Equation("Vs", "Shear strength of the ties", own["Vs"], force, _STRENGTHS),
            Equation("Vn", "Nominal shear strength", "Vc + Vs", force, _STRENGTHS),
            Equation("φVn", "Design shear strength", "φs*Vn", force, "ACI 318 21.2.1"),
        )
        self.core = Equation("Ach", "Core, to the outside of the ties", "bc*hc", units.area, AMOUNT)
        self.round_core = Equation("Ach", self.core.meaning, "PI()*Dc^2/4", units.area, AMOUNT)


METRIC = Edition(
    Units("mm", "mm2", "MPa", "kN", "kNm"),
    Limits(300, (350, 200), 70, 425, 555, 20.6, (9.5, 12.7), 150, 75),
    fytc="MIN(fyt, 690)",
    kf="MAX(f'c/175 + 0.6, 1)",
    so="MIN(MAX(100 + (350 - hx)/3, 100), 150)",
    round="MIN(hmin/4, kb*db, 150)",
    lo="MAX(h, lu/6, 450)",
    block="(f'c - 28)/7",
    Ve="1000*Mpr/Lv",
    root="MIN(SQRT(f'c), 8.3)",
    Vc="MIN(0.17*fr + MIN(n/6, 0.05)*f'c, 0.42*fr)*bw*d/1000",
    fytv="MIN(fyt, 550)",
    Vs="MIN(Av*fytv/s, 0.66*SQRT(f'c)*bw)*d/1000",
)
INCH_POUND = Edition(
    Units("in", "in2", "psi", "kip", "kip-in"),
    Limits(12, (14, 8), 10_000, 61_600, 80_500, 3000, (0.374, 0.499), 6, 3),
    fytc="MIN(fyt, 100000)",
    kf="MAX(f'c/25000 + 0.6, 1)",
    so="MIN(MAX(4 + (14 - hx)/3, 4), 6)",
    round="MIN(hmin/4, kb*db, 6)",
    lo="MAX(h, lu/6, 18)",
    block="(f'c - 4000)/1000",
    Ve="Mpr/Lv",
    root="MIN(SQRT(f'c), 100)",
    Vc="MIN(2*fr + MIN(n/6, 0.05)*f'c, 5*fr)*bw*d/1000",
    fytv="MIN(fyt, 80000)",
    Vs="MIN(Av*fytv/s, 8*SQRT(f'c)*bw)*d/1000",
)


def _needed(expression: str) -> Equation:
    return Equation("ρreq", "Confinement needed", expression, "", AMOUNT)


HELD_FACTOR = Equation("kn", "Factor for the held bars", "nl/(nl - 2)", "", AMOUNT)
TIES_NEEDED = _needed("MAX(0.3*(Ag/Ach - 1), 0.09)*f'c/fytc")
TIES_NEEDED_HEAVY = _needed("MAX(0.3*(Ag/Ach - 1)*f'c, 0.09*f'c, 0.2*kf*kn*1000*Pu/Ach)/fytc")
SPIRAL_NEEDED = _needed("MAX(0.45*(Ag/Ach - 1), 0.12)*f'c/fytc")
SPIRAL_NEEDED_HEAVY = _needed("MAX(0.45*(Ag/Ach - 1)*f'c, 0.12*f'c, 0.35*kf*1000*Pu/Ach)/fytc")
TIES_PROVIDED = (
    Equation("ρ1", "Ash/(s bc) of the legs along the load", "Av/(s*bc)", "", AMOUNT),
    Equation("ρ2", "The same, across the load", "Ax/(s*hc)", "", AMOUNT),
)
SPIRAL_PROVIDED = Equation("ρs", "Volumetric ratio of the ties", "2*Av/(s*Dc)", "", AMOUNT)
STEEL_RATIO = Equation("ρl", "Longitudinal steel ratio", "Ast/Ag", "", STEEL)
PROPORTION = Equation("r", "Least size over the other", "hmin/MAX(bw, h)", "", SIZE)
