"""What every member shares: its yield point, its laps, and the check of its plastic rotation.

A lap of half the development length develops 1.25 x 0.63 of fy:

>>> round(DEVELOPED({"lb": 400, "ld": 800}), 3)
0.787
"""

from rcxl.equations.equation import Equation

STIFFNESS_CLAUSE, _LAPS = "ASCE 41-17 Table 10-5", "ASCE 41-17 10.3.5"
_ACI = "ACI 318M-14 25.4.2.3"
BEAM_STIFFNESS, WALL_STIFFNESS = 0.3, 0.5  # a wall's is also given as 0.35, which yields later
PARAMETERS = {
    "a": ("Plastic rotation at the loss of lateral strength", "rad"),
    "b": ("Plastic rotation at the loss of gravity support", "rad"),
    "c": ("Residual strength ratio", ""),
    "θIO": ("Plastic rotation limit, IO", "rad"),
    "θLS": ("Plastic rotation limit, LS", "rad"),
    "θCP": ("Plastic rotation limit, CP", "rad"),
}


def parameter(symbol: str, rule: str, source: str, remark: str = "") -> Equation:
    meaning, unit = PARAMETERS[symbol]
    return Equation(symbol, meaning + remark, rule, unit, source)


AXIAL = Equation("n", "Axial load ratio", "MAX(1000*N/(Ag*f'c), 0)", "", "definition")
FLEXURAL_SHEAR = Equation("VyE", "Shear at the flexural strength", "1000*Mn/Lv", "kN", "statics")
MODULUS = Equation("Ec", "Concrete modulus", "4700*SQRT(f'c)", "MPa", "ACI 318M-14 19.2.2")
COLUMN_STIFFNESS = Equation(
    "ke", "Effective stiffness over Ec Ig", "MIN(MAX(0.2 + n, 0.3), 0.7)", "", STIFFNESS_CLAUSE
)
_STRENGTH = "Lateral strength, by flexure or shear"
STRENGTH = Equation("Vy", _STRENGTH, "MIN(VyE, V0)", "kN", "statics")
LAPPED_STRENGTH = Equation("Vy", _STRENGTH, "MIN(1000*Ms/Lv, VyE, V0)", "kN", "statics")
MOMENT = Equation("My", "Moment at yield", "Vy*Lv/1000", "kNm", "statics")
_YIELD, _BENDING = "Chord rotation at yield", "1000*Vy*Lv^2/(3*ke*Ec*Ag*r^2)"
YIELD = Equation("θy", _YIELD, _BENDING, "rad", STIFFNESS_CLAUSE)
WALL_YIELD = Equation("θy", _YIELD, f"{_BENDING} + 1000*Vy/(0.4*Ec*bw*h)", "rad", STIFFNESS_CLAUSE)
DISPLACEMENTS = (
    Equation("Δy", "Yield displacement", "θy*H", "mm", "definition"),
    Equation("Δu", "Displacement at the loss of strength", "(θy + a)*H", "mm", "definition"),
)

TIES_ON_LAP = Equation("Ktr", "Index of the ties across the lap", "40*ρt*bw/nb", "mm", _ACI)
DEVELOPMENT = Equation(
    "ld",
    "Development length",
    "MAX(fy*ψt*ψs*db/(1.1*SQRT(MIN(f'c, 69))*MIN((cb + Ktr)/db, 2.5)), 300)",
    "mm",
    _ACI,
)
DAMAGED_LAP = Equation(
    "lreq",
    "Lap that still develops fy once a column's hinge is damaged",
    "MAX(ld, ld/1.25^1.5 + 2*d/3)",
    "mm",
    f"{_LAPS}, Eq. 10-1b",
    without="ld",
)
DEVELOPED = Equation(
    "kl",
    "Share of fy that the lap develops",
    "MIN(1.25*(lb/ld)^(2/3), 1)",
    "",
    f"{_LAPS}, Eq. 10-1a",
    without="1",
)

DEMAND = Equation("θp", "Plastic rotation demand", "MAX(ΔD - Δy, 0)/H", "rad", "definition")
DRIFT = Equation("θD", "Drift demand", "ΔD/H", "rad", "definition")
_ACCEPTANCE = "ASCE 41-17 7.5.3.2"
ACCEPTED = {
    state: Equation("θlim", "Accepted plastic rotation", f"κ*θ{state}", "rad", _ACCEPTANCE)
    for state in ("IO", "LS", "CP")
}
ACCEPTED_TOTAL = Equation("θtot", "Accepted total rotation", "θy + θlim", "rad", _ACCEPTANCE)
ACCEPTED_IN_FLEXURE = {
    state: Equation("θf", "Accepted if flexure governed", f"θyf + κ*θ{state}f", "rad", _ACCEPTANCE)
    for state in ACCEPTED
}
ACCEPTED_DRIFT = {
    state: Equation("θlim", "Accepted drift", f"κ*(θy + θ{state})", "rad", _ACCEPTANCE)
    for state in ACCEPTED
}
