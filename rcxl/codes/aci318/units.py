"""ACI 318's two systems of units. Each rounds the code's constants in its own way."""

from dataclasses import dataclass
from typing import Literal

from rcxl.equations.equation import Equation
from rcxl.stages.case import Case

Quantity = Literal["length", "area", "stress", "force", "moment", "ratio"]


@dataclass(frozen=True, eq=False, kw_only=True)
class UnitSystem:
    """The unit of each quantity. In both systems a force is a thousand times stress by area."""

    length: str
    area: str
    stress: str
    force: str
    moment: str
    ratio: str = ""


METRIC = UnitSystem(length="mm", area="mm2", stress="MPa", force="kN", moment="kNm")
INCH_POUND = UnitSystem(length="in", area="in2", stress="psi", force="kip", moment="kip-in")


def units_of(case: Case) -> UnitSystem:
    """Return the system whose equations and limits apply to a member."""
    return INCH_POUND if case.system == "US" else METRIC


def in_each_system(
    symbol: str, meaning: str, quantity: Quantity, source: str, *, metric: str, inch_pound: str
) -> dict[UnitSystem, Equation]:
    """Return a rule's equation in each system of units, from its two expressions.

    >>> rule = in_each_system("s", "Spacing", "length", "", metric="150", inch_pound="6")
    >>> rule[INCH_POUND]({}), rule[INCH_POUND].unit
    (6.0, 'in')
    """
    return {
        units: Equation(symbol, meaning, expression, getattr(units, quantity), source)
        for units, expression in ((METRIC, metric), (INCH_POUND, inch_pound))
    }


def in_both_systems(
    symbol: str, meaning: str, quantity: Quantity, source: str, *, expression: str
) -> dict[UnitSystem, Equation]:
    """Return a rule's equation in each system of units, where only its unit differs."""
    return in_each_system(
        symbol, meaning, quantity, source, metric=expression, inch_pound=expression
    )
