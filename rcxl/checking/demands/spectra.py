"""Elastic spectra of EN 1998-1 and ASCE 7, in g and seconds. Each branch gives Sa at the period T.

>>> symbols = {"ag": 0.24, "S": 1.2, "η": 1.0, "TB": 0.15, "TC": 0.5, "TD": 2.0, "T": 0.5}
>>> round(en1998_branch(symbols)(symbols), 2)
0.72
"""

import math

from rcxl.equations.equation import Equation, Symbols

EN1998, ASCE7 = "EN 1998-1 3.2.2.2", "ASCE 7-16 11.4.6"
EN1998_LONGEST_PERIOD = 4.0
# The recommended S, TB and TC of each ground type; a national annex may differ.
EN1998_GROUNDS = {
    "en1998_type1": {
        "A": (1.0, 0.15, 0.4),
        "B": (1.2, 0.15, 0.5),
        "C": (1.15, 0.2, 0.6),
        "D": (1.35, 0.2, 0.8),
        "E": (1.4, 0.15, 0.5),
    },
    "en1998_type2": {
        "A": (1.0, 0.05, 0.25),
        "B": (1.35, 0.05, 0.25),
        "C": (1.5, 0.1, 0.25),
        "D": (1.8, 0.1, 0.3),
        "E": (1.6, 0.05, 0.25),
    },
}
EN1998_TD = {"en1998_type1": 2.0, "en1998_type2": 1.2}


def _acceleration(expression: str, source: str) -> Equation:
    return Equation("Sa", "Elastic spectral acceleration", expression, "g", source)


DAMPING = Equation("η", "Damping correction", "MAX(SQRT(10/(5 + ξ)), 0.55)", "", EN1998)
_RISING = _acceleration("ag*S*(1 + (2.5*η - 1)*T/TB)", EN1998)
_PLATEAU = _acceleration("2.5*η*ag*S", EN1998)
_FALLING = _acceleration("2.5*η*ag*S*TC/T", EN1998)
_TAIL = _acceleration("2.5*η*ag*S*TC*TD/T^2", EN1998)

ASCE7_CORNER = Equation("TC", "End of the plateau, Ts", "SD1/SDS", "s", ASCE7)
_ASCE7_RISING = _acceleration("SDS*(0.4 + 0.6*T/(0.2*TC))", ASCE7)
_ASCE7_PLATEAU = _acceleration("SDS", ASCE7)
_ASCE7_FALLING = _acceleration("SD1/T", ASCE7)
_ASCE7_TAIL = _acceleration("SD1*TL/T^2", ASCE7)

BETWEEN_ROWS = _acceleration("Sa1 + (Sa2 - Sa1)*(T - T1)/(T2 - T1)", "spectrum_table")


def en1998_branch(symbols: Symbols) -> Equation:
    """Return the equation of the EN 1998-1 spectrum that holds at the period T."""
    period = symbols["T"]
    if period <= symbols["TC"]:
        return _RISING if period < symbols["TB"] else _PLATEAU
    return _FALLING if period <= symbols["TD"] else _TAIL


def asce7_branch(symbols: Symbols) -> Equation:
    """Return the equation of the ASCE 7 spectrum that holds at the period T."""
    period = symbols["T"]
    if period <= symbols["TC"]:
        return _ASCE7_RISING if period < 0.2 * symbols["TC"] else _ASCE7_PLATEAU
    return _ASCE7_FALLING if period <= symbols.get("TL", math.inf) else _ASCE7_TAIL
