"""Cyclic shear strength of an existing member: EN 1998-3, A.3.3.1.

The concrete's part is 0.16 x 2 x (1 - 0.16 x 2.5) x 5 x 100 kN:

>>> round(NOMINAL.concrete[1]({"ρtot": 0.02, "Lv": 1000, "h": 400, "fc": 25, "Ac": 100_000}))
96
"""

from typing import NamedTuple

from rcxl.equations.equation import Equation

CLAUSE = "EN 1998-3 A.3.3.1"
A12, A15, A16 = (f"{CLAUSE}, Eq. A.{number}" for number in (12, 15, 16))
_ROUND = f"{CLAUSE}, Eq. A.14"
STRUTS = "EN 1998-3 A.4.4.2, the limit of EN 1992-1-1 6.2.3"
PRIMARY = 1.15  # γel
SQUAT = 2.0  # the greatest Lv/h of a column whose diagonal can crush

DEMAND = Equation(
    "VE", "Shear demand, to the flexural strength", "1000*MIN(My*θE/θy, Mm)/Lv", "kN", "statics"
)
DUCTILITY = Equation("μpl", "Plastic part of the ductility", "MIN(MAX(θE/θy - 1, 0), 5)", "", A12)
AREA = Equation("Ac", "Area of the web", "bw*d", "mm2", A12)
ROUND_AREA = Equation(
    "Ac", "Area inside the ties", "PI()*(h - 2*c - 2*dbw)^2/4", "mm2", _ROUND, without="bw*d"
)
STEEL_RATIO = Equation("ρtot", "Ratio of all the bars", "Ast/Ac", "", A12)
DESIGN_STRENGTHS = (
    Equation("fcd", "Concrete strength in shear", "fc/γc", "MPa", CLAUSE),
    Equation("fywd", "Tie strength in shear", "fyw/γs", "MPa", CLAUSE),
)


class Rules(NamedTuple):
    """``strengths`` are by the jacket's type, "" for none. ``mark`` ends each symbol."""

    mark: str
    concrete: tuple[Equation, ...]
    ties: Equation
    round_ties: Equation
    strengths: dict[str, Equation]
    axial: Equation
    column_crushing: Equation
    wall_crushing: Equation
    jacketed_crushing: Equation
    struts: Equation


def _rules(d: str, kind: str, divided: str) -> Rules:
    def force(symbol: str, meaning: str, rule: str, at: str, other: str | None = None) -> Equation:
        return Equation(f"{symbol}{d}", f"{meaning}, {kind}", rule, "kN", at, without=other)

    def strength(rule: str, source: str) -> Equation:
        return force("VR", "Cyclic shear strength", f"({rule}){divided}" if d else rule, source)

    fc, ties, crushing = f"fc{d}", f"ρw*bw*z*fyw{d}/1000", "Shear that crushes the web"
    bare = f"VN{d} + (1 - 0.05*μpl)*(Vc{d} + Vw{d})"
    wall = (
        f"0.85*(1 - 0.06*μpl)*(1 + 1.8*MIN(0.15, νw{d}))*(1 + 0.25*MAX(1.75, 100*ρtot))"
        f"*(1 - 0.2*MIN(2, Lv/h))*SQRT({fc})*bw*z/1000{divided}"
    )
    column = (
        f"4/7*(1 - 0.02*μpl)*(1 + 1.35*νw{d})*(1 + 45*ρtot)*SQRT(MIN(40, {fc}))*bw*z"
        f"*SIN(2*ATAN(h/(2*Lv)))/1000{divided}"
    )
    concrete = f"0.16*MAX(0.5, 100*ρtot)*(1 - 0.16*MIN(5, Lv/h))*SQRT({fc})*Ac/1000"
    axial = f"(h - x)/(2*Lv)*MIN(MAX(N, 0), 0.55*Ac*{fc}/1000)"
    return Rules(
        d,
        (
            force("VN", "Part of the axial load", axial, A12),
            force("Vc", "Part of the concrete", concrete, A12),
        ),
        force("Vw", "Part of the ties", ties, f"{CLAUSE}, Eq. A.13"),
        force("Vw", "Part of the ties", f"PI()/4*ρw*bw*fyw{d}*(h - 2*c)/1000", _ROUND, ties),
        {
            "": strength(bare, A12),
            "concrete": strength(f"0.9*({bare})", f"{A12}; A.4.2.2"),
            "steel": strength(f"{bare} + Vj{'/γs' if d else ''}", f"{A12}; A.4.3.2"),
            "frp": strength(f"{bare[:-1]} + Vf)", f"{A12}; A.4.4.2"),
        },
        Equation(f"νw{d}", "Axial load ratio of the web", f"1000*MAX(N, 0)/(Ac*{fc})", "", CLAUSE),
        force("Vmax", crushing, column, A16),
        force("Vmax", crushing, wall, A15, wall),
        force("Vmax", "The same, with the jacket", f"0.9*Vmax{d}", "EN 1998-3 A.4.2.2"),
        force(
            "Vst", "Shear that crushes struts at 45°", f"0.3*(1 - fc/250)*{fc}*bw*z/1000", STRUTS
        ),
    )


NOMINAL = _rules("", "unfactored", "")
FACTORED = _rules("d", "factored", "/γelv")
_LEAST = "Shear strength before γel and the partial factors"
STRENGTH = Equation("Vn", _LEAST, "VR", "kN", CLAUSE)
CAPPED_STRENGTH = Equation("Vn", _LEAST, "MIN(VR, Vmax)", "kN", CLAUSE)


def web_crushing_shear(
    *,
    fc: float,
    web_area: float,
    axial_ratio: float,
    steel_ratio: float,
    aspect_ratio: float,
    plastic_ductility: float = 0.0,
) -> float:
    """Return the mean V_R,max in N of a squat column, Lv/h up to 2, whose diagonal crushes: A.16.

    ``web_area`` is bw z. Both ratios are over bw d. 4/7 x 1.27 x 1.9 x 5 x 70000 x 0.8:

    >>> round(web_crushing_shear(fc=25, web_area=70_000, axial_ratio=0.2, steel_ratio=0.02,
    ...     aspect_ratio=1))
    386080
    """
    symbols = {"fc": fc, "bw": web_area, "z": 1.0, "h": 1.0, "Lv": aspect_ratio}
    symbols |= {"νw": axial_ratio, "ρtot": steel_ratio, "μpl": min(plastic_ductility, 5.0)}
    return 1e3 * NOMINAL.column_crushing(symbols)
