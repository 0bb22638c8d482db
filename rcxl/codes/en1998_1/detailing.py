"""Local ductility of a new primary member: EN 1998-1, 5.2.3.4, 5.4.3 (DCM) and 5.5.3 (DCH).

1 + 2 x 2.9 x 0.6/0.55:

>>> round(SHORT_PERIOD({"q0": 3.9, "TC": 0.6, "T1": 0.55}), 2)
7.33
"""

from typing import NamedTuple

from rcxl.equations.equation import Equation

_DEMAND, _EN1992 = "EN 1998-1 5.2.3.4", "EN 1992-1-1"
CONFINEMENT_CLAUSE, WALL_CLAUSE = "EN 1998-1 5.4.3.2.2(8)", "EN 1998-1 5.4.3.4.2"
BEAM_CLAUSE = "EN 1998-1 5.4.3.1.2"

STRENGTHS = (
    Equation("fcd", "Design strength of the concrete", "fck/γc", "MPa", f"{_EN1992} 3.1.6"),
    Equation("fyd", "Design strength of the bars", "fyk/γs", "MPa", f"{_EN1992} 3.2.7"),
    Equation("fywd", "Design strength of the ties", "fywk/γs", "MPa", f"{_EN1992} 3.2.7"),
    Equation("εsyd", "Design yield strain", "fyd/Es", "", f"{_EN1992} 3.2.7"),
)
AXIAL = Equation("νd", "Normalised axial load", "1000*NEd/(Ac*fcd)", "", "EN 1998-1 5.1.2")

_CURVATURE = "Curvature ductility demand"
WALL_FACTOR = Equation("q0", "The same, for the wall", "MAX(q0*rM, 1)", "", f"{WALL_CLAUSE}(2)")
LONG_PERIOD = Equation("μφ", _CURVATURE, "2*q0 - 1", "", f"{_DEMAND}, Eq. 5.4")
SHORT_PERIOD = Equation("μφ", _CURVATURE, "1 + 2*(q0 - 1)*TC/T1", "", f"{_DEMAND}, Eq. 5.5")
_AS_EQ_5_4 = f"{_DEMAND}, Eq. 5.4 with μD for q0"
FROM_DISPLACEMENT = Equation("μφ", _CURVATURE, "MAX(2*μD - 1, 1)", "", _AS_EQ_5_4)
GREATER = Equation("μφ", f"{_CURVATURE}, the greater", "MAX(μφ, 2*μD - 1)", "", _AS_EQ_5_4)
CLASS_B = Equation("μφ", f"{_CURVATURE}, with class B steel", "1.5*μφ", "", f"{_DEMAND}(4)")

_VOLUME = "Mechanical volumetric ratio of the ties"
TIED_VOLUME = Equation(
    "ωwd", _VOLUME, "Asw*(nh*h0 + nb*b0)/(b0*h0*s)*fywd/fcd", "", CONFINEMENT_CLAUSE
)
ROUND_VOLUME = Equation("ωwd", _VOLUME, "2*nh*Asw/(b0*s)*fywd/fcd", "", CONFINEMENT_CLAUSE)
PROVIDED = Equation("αωwd", "Confinement provided", "α*ωwd", "", CONFINEMENT_CLAUSE)
COLUMN_NEED = Equation(
    "αωreq",
    "Confinement required, about the narrower side",
    "MAX(30*μφ*νd*εsyd*MIN(bc, hc)/MIN(b0, h0) - 0.035, 0)",
    "",
    f"{CONFINEMENT_CLAUSE}, Eq. 5.15",
)
COLUMN_STEEL = Equation("ρl", "Ratio of the bars", "Ast/Ac", "", "definition")
LEAST_TIE = Equation("dbwmin", "Least tie size", "MAX(6, dbmax/4)", "mm", f"{_EN1992} 9.5.3")

_TENSILE = "Mean tensile strength"
TENSILE = Equation("fctm", _TENSILE, "0.3*fck^(2/3)", "MPa", f"{_EN1992} Table 3.1")
HIGH_TENSILE = Equation("fctm", _TENSILE, "2.12*LN(1 + (fck + 8)/10)", "MPa", TENSILE.source)
LEAST_BEAM_STEEL = Equation("ρmin", "Least tension steel", "0.5*fctm/fyk", "", f"{BEAM_CLAUSE}(5)")
BEAM_STEEL = (
    Equation("ρw", "Tension steel over the web", "As/(bw*d)", "", f"{BEAM_CLAUSE}(5)"),
    Equation("ρ", "Tension steel", "As/(b*d)", "", f"{BEAM_CLAUSE}(4)"),
    Equation("ρ'", "Compression steel", "As'/(b*d)", "", f"{BEAM_CLAUSE}(4)"),
    Equation(
        "ρmax",
        "Most tension steel",
        "ρ' + 0.0018*fcd/(μφ*εsyd*fyd)",
        "",
        f"{BEAM_CLAUSE}, Eq. 5.11",
    ),
    Equation("As'min", "Least compression steel", "0.5*As", "mm2", f"{BEAM_CLAUSE}(4)"),
)

WALL_WEB = (
    Equation("ρv", "Vertical steel of the web", "Asv/(bw*(lw - 2*hc))", "", WALL_CLAUSE),
    Equation("ωv", "Its mechanical ratio", "ρv*fyd/fcd", "", f"{WALL_CLAUSE}(4)"),
    Equation("ρhmin", "Least horizontal steel", "MAX(ρv/4, 0.001)", "", f"{_EN1992} 9.6.3"),
    Equation("ρl", "Ratio of the bars in an end zone", "As/(bc*hc)", "", f"{WALL_CLAUSE}(8)"),
)
WALL_NEED = (
    Equation(
        "αωreq",
        "Confinement required",
        "MAX(30*μφ*(νd + ωv)*εsyd*bc/b0 - 0.035, 0)",
        "",
        f"{WALL_CLAUSE}, Eq. 5.20",
    ),
    Equation("xu", "Depth in compression", "(νd + ωv)*lw*bc/b0", "mm", f"{WALL_CLAUSE}, Eq. 5.21"),
    Equation(
        "lc",
        "Length to confine, from the ties' centre",
        "xu*(1 - 0.0035/(0.0035 + 0.1*αωwd))",
        "mm",
        f"{WALL_CLAUSE}(6)",
    ),
    Equation("hcmin", "Shortest end zone", "MAX(0.15*lw, 1.5*bc)", "mm", f"{WALL_CLAUSE}(6)"),
)


class Class(NamedTuple):
    """A ductility class. ``at`` is its section of the standard."""

    at: str
    least_concrete: float
    column_load: float
    wall_load: float
    base_volume: float
    held_gap: float
    spacing: Equation
    beam_spacing: Equation
    critical_length: Equation


def _class(at: str, limits: tuple[float, ...], spacing: str, beams: str, length: str) -> Class:
    concrete, column, wall, volume, gap = limits
    widest, columns = "Widest tie spacing", f"{at}.3.2.2"
    return Class(
        at,
        concrete,
        column,
        wall,
        volume,
        gap,
        Equation("smax", widest, f"MIN({spacing})", "mm", columns),
        Equation("smax", widest, f"MIN(hw/4, 24*dbw, {beams})", "mm", f"{at}.3.1"),
        Equation("lcr", "Length of the critical region", f"MAX({length})", "mm", columns),
    )


CLASSES = {
    "DCM": _class(
        "EN 1998-1 5.4",
        (16, 0.65, 0.4, 0.08, 200),
        "MIN(b0, h0)/2, 175, 8*dbL",
        "225, 8*dbL",
        "bc, hc, lcl/6, 450",
    ),
    "DCH": _class(
        "EN 1998-1 5.5",
        (20, 0.55, 0.35, 0.12, 150),
        "MIN(b0, h0)/3, 125, 6*dbL",
        "175, 6*dbL",
        "1.5*bc, 1.5*hc, lcl/6, 600",
    ),
}
LEAST_DCH_TIE = Equation(
    "dbwmin", "Least tie size", "MAX(6, 0.4*dbmax*SQRT(fyd/fywd))", "mm", "EN 1998-1 5.5.3.2.2(12)"
)
SHORT_COLUMN = Equation(
    "lcr",
    "Length of the critical region: all of a short column",
    "lcl",
    "mm",
    "EN 1998-1 5.4.3.2.2",
)
