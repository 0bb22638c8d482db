"""Chord rotations of an existing member: EN 1998-3, A.3.2. Diagonal bars are left out.

0.016 x 0.7860 x 2.1495 x 1.6245 x 1.1746/1.5:

>>> symbols = {"kw": 1, "kd": 1, "ν": 0.2, "rω": 1, "fc": 30, "λ": 4, "cw": 0.05, "γel": 1.5}
>>> round(ULTIMATE(symbols), 4)
0.0344
"""

from rcxl.equations.equation import Equation
from rcxl.equations.validity import Limit, Validity

ULTIMATE_CLAUSE, YIELD_CLAUSE = "EN 1998-3 A.3.2.2", "EN 1998-3 A.3.2.4"
LIMIT_CLAUSES = {"SD": "EN 1998-3 A.3.2.3", "DL": YIELD_CLAUSE, "NC": ULTIMATE_CLAUSE}
_A1, _A10 = f"{ULTIMATE_CLAUSE}, Eq. A.1", f"{YIELD_CLAUSE}, Eq. A.10b"
_CRACKING = "EN 1992-1-1 6.2.2(1)"
LAPS, PLAIN = f"{ULTIMATE_CLAUSE}(4), laps", f"{ULTIMATE_CLAUSE}(5), plain bars"
_YIELD_LAPS = f"{YIELD_CLAUSE}(3), laps"
PRIMARY = 1.5  # γel of a primary seismic member; a secondary one has 1
WALL, PLASTIC_WALL = 0.58, 0.6
LONGEST_SPAN = 9.0  # depths
SHORTEST_PLAIN_LAP = 15.0  # bar diameters

STRENGTHS = (
    Equation("fc", "Concrete strength for capacities", "fcm/CF", "MPa", "EN 1998-3 3.5"),
    Equation("fy", "Bar strength for capacities", "fym/CF", "MPa", "EN 1998-3 3.5"),
    Equation("fyw", "Tie strength for capacities", "fywm/CF", "MPa", "EN 1998-3 3.5"),
)

LEVER_ARM = Equation("z", "Lever arm", "d - d'", "mm", _A10)
WALL_LEVER_ARM = Equation("z", "Lever arm of a rectangular wall", "0.8*h", "mm", _A10)
CRACKING = (
    Equation("k", "Size factor", "MIN(1 + SQRT(200/d), 2)", "", _CRACKING),
    Equation(
        "vRc",
        "Shear stress at cracking, with no axial load",
        "MAX(0.18*k*(100*MIN(As/(bw*d), 0.02)*fc)^(1/3), 0.035*k^1.5*SQRT(fc))",
        "MPa",
        _CRACKING,
    ),
    Equation(
        "VRc",
        "Shear at diagonal cracking",
        "MAX(vRc + 0.15*MIN(1000*N/Ag, 0.2*fc), 0)*bw*d/1000",
        "kN",
        _CRACKING,
    ),
)
YIELD_SHEAR = Equation("Vy", "Shear at yield", "1000*My/Lv", "kN", "statics")
FLEXURE = Equation("θf", "Yield rotation by flexure", "φy*(Lv + av*z)/3000", "rad", _A10)
_BY_SHEAR, _SHEAR_TERM = "Yield rotation by shear", "0.0014*(1 + 1.5*h/Lv)"
SHEAR = Equation("θv", _BY_SHEAR, _SHEAR_TERM, "rad", _A10)
WALL_SHEAR = Equation(
    "θv", _BY_SHEAR, "0.0013", "rad", f"{YIELD_CLAUSE}, Eq. A.11b", without=_SHEAR_TERM
)
SLIP = Equation("θs", "Yield rotation by slip", "φy*db*fy/(8000*SQRT(fc))", "rad", _A10)
YIELD = Equation("θy", "Chord rotation at yield", "θf + θv + θs", "rad", _A10)

LAP_AT_YIELD = (
    Equation(
        "loy", "Lap that develops yield", "0.3*db*fy/SQRT(fc)", "mm", _YIELD_LAPS, without="lo"
    ),
    Equation("kl", "Share of fy that the lap develops", "MIN(lo/loy, 1)", "", _YIELD_LAPS),
)
LAPPED_YIELD = Equation(
    "θy", "Chord rotation at yield, with the lap", "θf + θv*My/My0 + kl*θs", "rad", _YIELD_LAPS
)

_AXIAL = "Axial load ratio"
AXIAL = Equation("ν", _AXIAL, "1000*N/(b*h*fc)", "", _A1)
ROUND_AXIAL = Equation("ν", _AXIAL, "1000*N/(Ag*fc)", "", _A1)
FLANGED_AXIAL = Equation(
    "ν", _AXIAL, AXIAL.expression, "", f"{_A1}, the width b", without=ROUND_AXIAL.expression
)
TENSION = Equation("ω", "Tension and web steel", "(Ast - As')*fyω/(b*d*fc)", "", _A1)
COMPRESSION = Equation("ω'", "Compression steel", "As'*fy'/(b*d*fc)", "", _A1)
BALANCE = Equation("rω", "Balance of the steel", "MAX(0.01, ω')/MAX(0.01, ω)", "", _A1)
LAPPED_BALANCE = Equation(
    "rωl",
    "The same, with ω' doubled by the lap",
    "MAX(0.01, 2*ω')/MAX(0.01, ω)",
    "",
    LAPS,
    without="rω",
)
SPAN = Equation("λ", "Shear span ratio", "Lv/h", "", _A1)
LONG_SPAN = Equation("λ", "Shear span ratio", "MIN(9, Lv/h)", "", f"{_A1}, cap", without="Lv/h")
PLAIN_LAP_SPAN = Equation(
    "λ", "Shear span ratio beyond the lap", "MIN(9, (Lv - lo)/h)", "", PLAIN, without="Lv/h"
)
TIE_RATIO = Equation("ρsx", "Ties along the load", "Asx/(bc*s)", "", _A1)
CONFINEMENT = Equation("cw", "Confinement index", "α*ρsx*fyw/fc", "", _A1)

_DETAILING = "Factor for detailing"
POOR_DETAILING = Equation("kd", f"{_DETAILING}: not seismic", "1/1.2", "", f"{ULTIMATE_CLAUSE}(3)")
PLAIN_BARS = Equation("kd", f"{_DETAILING}: plain bars", "0.8", "", PLAIN, without="1/1.2")
PLAIN_LAP = Equation(
    "kd",
    f"{_DETAILING}: plain bars with hooked laps",
    "0.019*(10 + MIN(40, lo/db))/1.2",
    "",
    PLAIN,
    without="1/1.2",
)
_ULTIMATE = "Ultimate chord rotation"
ULTIMATE = Equation(
    "θum", _ULTIMATE, "kw*kd*0.016*0.3^ν*(rω*fc)^0.225*λ^0.35*25^cw/γel", "rad", _A1
)

HELD_LAPS = Equation("αl", "Effectiveness of ties on the lap", "αs*nr/nt", "", LAPS)
PLASTIC = Equation(
    "θpl",
    "Plastic part of the ultimate rotation",
    "kwp*kd*0.0145*0.25^ν*rωl^0.3*fc^0.2*λ^0.35*25^cw/γpl",
    "rad",
    f"{ULTIMATE_CLAUSE}, Eq. A.3",
)
LAP_AT_ULTIMATE = (
    Equation(
        "lou",
        "Lap that develops the plastic rotation",
        "db*fy/((1.05 + 14.5*αl*ρsx*fyw/fc)*SQRT(fc))",
        "mm",
        LAPS,
        without="lo",
    ),
    # Held to the value with no lap: a lap must not gain, and a switch at lou would be a jump.
    Equation(
        "θum",
        f"{_ULTIMATE}, with the lap",
        "MIN(θum, θy + θpl*lo/lou)",
        "rad",
        LAPS,
        without="θum",
    ),
)

LIMITS = {
    state: Equation(f"θ{state}", f"Capacity at {name}", rule, "rad", LIMIT_CLAUSES[state])
    for state, name, rule in (
        ("DL", "damage limitation", "MIN(θy, θum)"),
        ("SD", "significant damage", "0.75*θum"),
        ("NC", "near collapse", "θum"),
    )
}
DISPLACEMENTS = (
    Equation("Δy", "Yield displacement", "θy*H", "mm", "definition"),
    Equation("Δu", "Ultimate displacement", "θum*H", "mm", "definition"),
)
DEMAND = Equation("θE", "Chord rotation demand", "ΔD/H", "rad", "definition")


RANGE = Validity(
    "the EN 1998-3 chord rotations",
    ("rect", "wall", "tee", "i"),
    axial_ratio=Limit("axial_ratio", low=0),
)
