"""What a jacket adds: EN 1998-3, A.4. Straps and fibres are square to the member, cracks at 45°.

A square with corners rounded to a tenth of its side: 1 - 2 x 0.64/3.

>>> round(FRP_CONFINEMENT[0]({"bw": 300, "h": 300, "R": 30}), 4)
0.5733
"""

from rcxl.equations.equation import Equation

CONCRETE_CLAUSE, _STEEL = "EN 1998-3 A.4.2.2", "EN 1998-3 A.4.3.2"
FRP_SHEAR_CLAUSE, _WRAP = "EN 1998-3 A.4.4.2", "EN 1998-3 A.4.4.3"
FRP_SHEAR_STRAIN = 0.004

_JACKETED = "Chord rotation at yield, with the jacket"
ROUGHENED = Equation("θy", _JACKETED, "1.05*θy", "rad", CONCRETE_CLAUSE)
SMOOTH = Equation("θy", _JACKETED, "1.2*θy", "rad", f"{CONCRETE_CLAUSE}, smooth", without="1.05*θy")

_BY_STEEL = "Part of the steel jacket"
PLATE = Equation("Vj", _BY_STEEL, "0.5*h*2*tj*fyj/1000", "kN", _STEEL, without="0")
STRAPS = Equation("Vj", _BY_STEEL, "0.5*h*2*tj*bj/sj*fyj/1000", "kN", _STEEL, without="0")

FRP_RATIO = Equation("ρf", "FRP along the load", "2*tj/bw", "", _WRAP)
_USABLE = "Usable strength of the wrap"
CARBON = Equation("ff", _USABLE, "MIN(fuf, 0.015*Ef)", "MPa", _WRAP)
GLASS = Equation(
    "ff", _USABLE, "MIN(fuf, 0.02*Ef)", "MPa", f"{_WRAP}, glass", without=CARBON.expression
)
FRP_CONFINEMENT = (
    Equation(
        "αf",
        "Effectiveness of the wrap",
        "MAX(1 - ((bw - 2*R)^2 + (h - 2*R)^2)/(3*bw*h), 0)",
        "",
        _WRAP,
    ),
    # Past this ratio the code's parabola falls, as if more fibre confined less.
    Equation("ρfe", "FRP that counts in confinement", "MIN(ρf, fc/(1.4*ff))", "", _WRAP),
    Equation("ffe", "Effective stress of the wrap", "ff*(1 - 0.7*ff*ρfe/fc)", "MPa", _WRAP),
    Equation("cw", "Confinement index, with the wrap", "cw + αf*ρfe*ffe/fc", "", _WRAP),
)

_IN_SHEAR, _STRESS = "Stress of the wrap in shear", "MIN(εfv*Ef, 0.5*fuf/1.5)"
FRP_STRESS = Equation("ffv", _IN_SHEAR, _STRESS, "MPa", FRP_SHEAR_CLAUSE)
RAISED_FRP_STRESS = Equation(
    "ffv", _IN_SHEAR, _STRESS, "MPa", FRP_SHEAR_CLAUSE, without=_STRESS.replace("εfv", "0.004")
)
FRP_SHEAR = Equation("Vf", "Part of the wrap", "ρf*bw*z*ffv/1000", "kN", FRP_SHEAR_CLAUSE)
