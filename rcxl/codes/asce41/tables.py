"""Beams and walls: Tables 10-7, 10-19 and 10-20. A row is a, b, c, IO, LS and CP.

Between rows, ``u`` is the place from low to high steel or load, and ``w`` from low to high shear.

A conforming beam's a, halfway between the four rows of 0.025, 0.02, 0.02 and 0.015:

>>> round(CONFORMING[0]({"u": 0.5, "w": 0.5}), 4)
0.02
"""

from rcxl.codes.asce41.general import PARAMETERS, parameter
from rcxl.equations.equation import Equation

BEAMS, WALLS = "ASCE 41-17 Table 10-7", "ASCE 41-17 Table 10-19"
SHEAR_WALLS, _ACI = "ASCE 41-17 Table 10-20", "ACI 318M-14 22.5"
_Row = tuple[float, float, float, float, float, float]


def _between(source: str, *rows: _Row) -> tuple[Equation, ...]:
    rule = "(1 - u)*((1 - w)*{} + w*{}) + u*((1 - w)*{} + w*{})"
    return tuple(
        parameter(
            symbol, rule.format(*corners) if len(set(corners)) > 1 else str(corners[0]), source
        )
        for symbol, *corners in zip(PARAMETERS, *rows, strict=True)
    )


def _place(symbol: str, of: str, low: float, high: float, source: str) -> Equation:
    rule = f"MIN(MAX(({of} - {low})/({high} - {low}), 0), 1)"
    return Equation(symbol, f"Place of {of} between the rows", rule, "", source)


BEAM_TIES = Equation(
    "Vs",
    "Part of the ties",
    "MIN(MIN(MAX(2*(1 - s/d), 0), 1)*ρt*fyt, 0.66*SQRT(f'c))*bw*d/1000",
    "kN",
    f"{_ACI}; ASCE 41-17 10.3.4",
)
BEAM_SHEAR = Equation("V0", "Shear strength", "0.17*SQRT(f'c)*bw*d/1000 + Vs", "kN", _ACI)
WALL_SHEAR = Equation("V0", "Shear strength", "Vn", "kN", "ASCE 41-17 10.7.2.3")
UNDEGRADED = Equation("Vn", "Shear strength at the demand", "V0", "kN", _ACI)
_STRESS = "Shear stress over √f'c, in psi"
BEAM_PLACE = (
    Equation(
        "β1",
        "Stress block factor",
        "MIN(MAX(0.85 - 0.05*(f'c - 28)/7, 0.65), 0.85)",
        "",
        "ACI 318M-14 22.2",
    ),
    Equation("ρbal", "Balanced steel ratio", "0.85*β1*f'c/fy*600/(600 + fy)", "", BEAMS),
    Equation("q", "(ρ − ρ')/ρbal", "(As - As')/(bw*d*ρbal)", "", BEAMS),
    Equation("v", _STRESS, "12043*VyE/(bw*d*SQRT(f'c))", "", BEAMS),
    _place("u", "q", 0, 0.5, BEAMS),
    _place("w", "v", 3, 6, BEAMS),
)
CONFORMING = _between(
    f"{BEAMS}, conforming ties",
    (0.025, 0.05, 0.2, 0.01, 0.025, 0.05),
    (0.02, 0.04, 0.2, 0.005, 0.02, 0.04),
    (0.02, 0.03, 0.2, 0.005, 0.02, 0.03),
    (0.015, 0.02, 0.2, 0.005, 0.015, 0.02),
)
NONCONFORMING = _between(
    f"{BEAMS}, nonconforming ties",
    (0.02, 0.03, 0.2, 0.005, 0.02, 0.03),
    (0.01, 0.015, 0.2, 0.0015, 0.01, 0.015),
    (0.01, 0.015, 0.2, 0.005, 0.01, 0.015),
    (0.005, 0.01, 0.2, 0.0015, 0.005, 0.01),
)
# By what governs, and by whether the ties are within d/2.
BRITTLE_BEAMS = {
    (cause, close): _between(f"{BEAMS}, governed by {cause}", (0.003, b, c, 0.0015, b / 2, b))
    for cause, c in (("shear", 0.2), ("splices", 0))
    for close, b in ((True, 0.02), (False, 0.01))
}
BRITTLE = frozenset((SHEAR_WALLS, *(rows[0].source for rows in BRITTLE_BEAMS.values())))

WALL_LOAD = Equation(
    "q", "Index of steel and axial load", "((As - As')*fy + 1000*N)/(bw*h*f'c)", "", WALLS
)
WALL_PLACE = (
    Equation("v", _STRESS, "12043*VyE/(bw*h*SQRT(f'c))", "", WALLS),
    _place("u", "q", 0.1, 0.25, WALLS),
    _place("w", "v", 4, 6, WALLS),
)
_BOUNDARY = f"{WALLS}, note on confined boundaries"
BOUNDARY_TIES = Equation(
    "ρreq",
    "Ties that ACI 318 asks of a boundary element",
    "MAX(0.3*(Ab/Ach - 1), 0.09)*f'c/fyt",
    "",
    "ACI 318M-14 18.10.6.4",
)
_CONFINEMENT, _IN_FULL = "Confinement of the boundary; confined from 1", "MIN(ρsh/ρreq, 6*db/s)"
BOUNDARY = Equation("kb", _CONFINEMENT, _IN_FULL, "", BOUNDARY_TIES.source)
# The table's note is recalled as asking less. The safer reading is taken, and fails no wall alone.
DOUBTFUL_BOUNDARY = Equation(
    "kb",
    f"{_CONFINEMENT}. The table may accept 3/4 of the ties, within 8 db",
    _IN_FULL,
    "",
    _BOUNDARY,
    without="MIN(ρsh/(0.75*ρreq), 8*db/s)",
)
CONFINED = _between(
    f"{WALLS}, confined",
    (0.015, 0.02, 0.75, 0.005, 0.015, 0.02),
    (0.01, 0.015, 0.4, 0.004, 0.01, 0.015),
    (0.009, 0.012, 0.6, 0.003, 0.009, 0.012),
    (0.005, 0.01, 0.3, 0.0015, 0.005, 0.01),
)
UNCONFINED = _between(
    f"{WALLS}, not confined",
    (0.008, 0.015, 0.6, 0.002, 0.008, 0.015),
    (0.006, 0.01, 0.3, 0.002, 0.006, 0.01),
    (0.003, 0.005, 0.25, 0.001, 0.003, 0.005),
    (0.002, 0.004, 0.2, 0.001, 0.002, 0.004),
)


def _in_drift(d: float, e: float, c: float, life_safety: float) -> tuple[Equation, ...]:
    """The table gives total drifts, from which the drift at yield is taken."""
    rules = f"{d} - θy", f"{e} - θy", str(c), "0", f"{life_safety} - θy", f"{e} - θy"
    return (
        Equation("θy", "Drift at yield in shear, g", "0.004", "rad", SHEAR_WALLS),
        *(parameter(*pair, SHEAR_WALLS) for pair in zip(PARAMETERS, rules, strict=True)),
    )


LIGHT_SHEAR_WALL, HEAVY_SHEAR_WALL = (
    _in_drift(0.01, 0.02, 0.2, 0.015),
    _in_drift(0.0075, 0.01, 0, 0.0075),
)
LIGHT_WALL_LOAD, GREATEST_SHEAR_WALL_LOAD, GREATEST_WALL_LOAD = 0.05, 0.15, 0.35
LEAST_WALL_STEEL = 0.0015
