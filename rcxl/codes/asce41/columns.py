"""Columns: Tables 10-8 and 10-9, and the shear strength of Eq. 10-3.

a = 0.042 - 0.0086 + 0.00315 - 0.0184 and b = 0.5/8.75 - 0.01:

>>> from rcxl.equations.calculation import worked
>>> symbols = {"n": 0.2, "ρte": 0.005, "v": 0.8, "f'c": 30, "fyt": 400}
>>> [round(worked(symbols, *TIED.rotations[:count]), 5) for count in (1, 2)]
[0.01815, 0.04714]
"""

from typing import NamedTuple

from rcxl.codes.asce41.general import parameter
from rcxl.equations.equation import Equation
from rcxl.equations.validity import Limit, Validity

_SHEAR, _TIED = "ASCE 41-17 Eq. 10-3", "ASCE 41-17 Table 10-8"
SPLICED = f"{_TIED}, spliced"
LEAST_ACCEPTED_LOAD, GREATEST_LOAD = 0.1, 0.7

TIES = Equation(
    "Vs", "Part of the ties", "MIN(MAX(4*(1 - s/d), 0), 1)*ρt*bw*fyt*d/1000", "kN", _SHEAR
)


def concrete_part(axial: str) -> Equation:
    """Return Vc, which is Sezen and Moehle's (2004), under the axial force that counts."""
    return Equation(
        "Vc",
        "Part of the concrete",
        f"0.5*SQRT(f'c)/MIN(MAX(Lv/d, 2), 4)*SQRT(1 + 1000*{axial}/(0.5*SQRT(f'c)*Ag))*0.8*Ag/1000",
        "kN",
        _SHEAR,
    )


SHEAR = (
    concrete_part("MAX(N, 0)"),
    Equation("V0", "Shear strength before any loss, VColOE", "Vc + Vs", "kN", _SHEAR),
)
DEGRADED = Equation(
    "Vn", "Shear strength at the demand", "MIN(MAX(1.15 - 0.075*μD, 0.7), 1)*V0", "kN", _SHEAR
)
SHEAR_RATIO = Equation("v", "Shear ratio", "MAX(VyE/V0, 0.2)", "", _TIED)
ANCHORED = Equation("ρte", "Tie ratio that counts", "MIN(ρt, 0.0175)", "", _TIED)
UNANCHORED = Equation("ρte", "Tie ratio that counts, not anchored", "MIN(ρt, 0.0075)", "", _TIED)


class Table(NamedTuple):
    """``lightly_loaded`` gives LS and CP where n is under 0.1; ``limits`` does elsewhere."""

    source: str
    rotations: tuple[Equation, Equation]
    untied: Equation
    others: tuple[Equation, ...]
    limits: tuple[Equation, ...]
    lightly_loaded: tuple[Equation, ...]


def _table(source: str, a: str, share: float) -> Table:
    def b(load: str, least: str, taper: str = "") -> str:
        return f"MAX(({share}/(5 + {load}/0.8*f'c/(ρte*fyt)) - 0.01){taper}, {least})"

    def limits(of: str) -> tuple[Equation, ...]:
        return parameter("θLS", f"0.5*{of}", source), parameter("θCP", f"0.7*{of}", source)

    light = b("0.1", f"{a.format(n=0.1)}, 0")
    return Table(
        source,
        (
            parameter("a", f"MAX({a.format(n='n')}, 0)", source),
            parameter("b", b("MIN(n, 0.5)", "a", "*MIN(MAX((0.7 - n)/0.2, 0), 1)"), source),
        ),
        parameter("b", "a", source, ", with no ties"),
        (
            parameter("c", "MAX(0.24 - 0.4*n, 0)", source),
            parameter("θIO", "MIN(0.15*a, 0.005)", source),
        ),
        limits("b"),
        (Equation("b1", "b with n at its least, 0.1", light, "rad", source), *limits("b1")),
    )


TIED = _table(_TIED, "0.042 - 0.043*{n} + 0.63*ρte - 0.023*v", 0.5)
CIRCULAR = _table("ASCE 41-17 Table 10-9", "0.06 - 0.06*{n} + 1.3*ρte - 0.037*v", 0.65)

_LAPPED = ", with the lap"
SPLICE_RATIOS = (
    Equation("ρts", "Tie ratio that counts on a lap", "MIN(ρt, 0.0075)", "", SPLICED),
    Equation("ρl", "Ratio of the bars", "Ast/Ag", "", "definition"),
)
SPLICE_A = parameter("a", "MIN(ρts*fyt/(8*ρl*fy), 0.025, a)", SPLICED, _LAPPED)
UNTIED_SPLICE_A = parameter("a", "0", SPLICED, ": two ties may not cross the lap")
SPLICE = (
    parameter("b", "MIN(MAX(0.012 - 0.085*n + 12*ρts, a), 0.06, b)", SPLICED, _LAPPED),
    parameter("c", "MIN(0.15 + 36*ρts, 0.4, c)", SPLICED, _LAPPED),
    parameter("θIO", "0", SPLICED, _LAPPED),
    parameter("θLS", "MIN(0.5*b, θLS)", SPLICED, _LAPPED),
    parameter("θCP", "MIN(0.7*b, θCP)", SPLICED, _LAPPED),
)


RANGE = Validity(
    "the ASCE 41-17 column tables",
    ("rect", "circle", "octagon"),
    web_ratio=Limit("web_ratio", low=0.0005, unit="%"),
    axial_ratio=Limit("axial_ratio", low=0),
)
