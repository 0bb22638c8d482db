"""The target displacement of one mass on an elastic-plastic spring, by three methods.

The spring yields at Δy and Vy under the weight W. The equations hold in any one unit of length.

>>> rules = equations_in("mm")
>>> symbols = {"Δe": 52.72, "qu": 1.336, "TC": 0.6, "T": 0.496}
>>> round(rules.n2_short(symbols), 1)
55.5
"""

from functools import cache
from typing import NamedTuple

from rcxl.equations.equation import Equation

N2, COEFFICIENT = "EN 1998-1 Annex B", "ASCE 41-17 7.4.3.3"
EQUAL, SHORT_PERIOD = "equal displacement", "AASHTO Guide 4.3.3"
SITE_FACTORS = {"A": 130.0, "B": 130.0, "C": 90.0, "D": 60.0, "E": 60.0, "F": 60.0}
GRAVITY = {"mm": 9806.65, "in": 386.09}  # per second squared

STRENGTH_RATIO = Equation("qu", "Elastic force over yield force", "Sa*W/Vy", "", "dynamics")
C1 = Equation(
    "C1", "Inelastic displacement ratio", "1 + (qu - 1)/(a*MAX(T, 0.2)^2)", "", COEFFICIENT
)
C2 = Equation("C2", "Factor for degradation", "1 + ((qu - 1)/T)^2/800", "", COEFFICIENT)
C1_LONGEST_PERIOD, C2_LONGEST_PERIOD = 1.0, 0.7
MAGNIFIED_TO = Equation("T∗", "Longest magnified period", "1.25*TC", "s", SHORT_PERIOD)
MAGNIFIED_DUCTILITY = Equation(
    "μ",
    "Ductility that Rd itself leads to",
    "(qu*T∗/T + SQRT((qu*T∗/T)^2 - 4*qu*(T∗/T - 1)))/2",
    "",
    SHORT_PERIOD,
)
MAGNIFICATION = Equation("Rd", "Short-period factor", "(1 - 1/μ)*T∗/T + 1/μ", "", SHORT_PERIOD)


class TargetEquations(NamedTuple):
    """The equations that depend on the unit of length."""

    period: Equation
    elastic: Equation
    n2_yield: Equation
    n2_short: Equation
    n2_long: Equation
    coefficient: Equation
    equal: Equation
    magnified: Equation


@cache
def equations_in(unit: str) -> TargetEquations:
    """Return the equations for lengths in ``mm`` or ``in``."""

    def target(expression: str, source: str) -> Equation:
        return Equation("Δt", "Target displacement", expression, unit, source)

    gravity = GRAVITY[unit]
    return TargetEquations(
        Equation("T", "Period", f"2*PI()*SQRT(W*Δy/({gravity}*Vy))", "s", "dynamics"),
        Equation("Δe", "Elastic displacement", f"Sa*{gravity}*(T/(2*PI()))^2", unit, "dynamics"),
        Equation("Δy", "Yield displacement, by equal areas", "2*(Δm - Em/Vy)", unit, N2),
        target("MIN(Δe/qu*(1 + (qu - 1)*TC/T), 3*Δe)", N2),
        target("Δe", N2),
        target("C1*C2*Δe", COEFFICIENT),
        target("Δe", EQUAL),
        target("Rd*Δe", SHORT_PERIOD),
    )
