"""A calculation in progress: its symbols, its checks and, if asked for, its printed lines."""

import math
from typing import NamedTuple

from rcxl.equations.equation import Equation, Symbols
from rcxl.equations.lines import Line
from rcxl.errors import AnalysisError
from rcxl.fields.units import printed_unit

UNCONFIRMED = "(unconfirmed)"
INPUT, SECTION_ANALYSIS = "input", "section analysis"
_GREATEST_RATIO = 999.0  # stands for a demand on no capacity at all


class Check(NamedTuple):
    """A demand against a capacity, both in ``unit``. It passes with a ratio up to 1."""

    name: str
    clause: str
    demand: float
    capacity: float
    unit: str
    ratio: float


class Calculation:
    """A calculation sheet: symbols, each in the unit of its own line, and the checks on them.

    Lines are kept only if ``printing``. Unless ``trusting``, recalled rules are left out, to show
    what they decide.

    >>> sheet = Calculation(printing=True)
    >>> sheet.given("L", "Length", 2540, "in"), sheet.given("ΔD", "Demand", 76.2, "in")
    (100.0, 3.0000000000000004)
    >>> sheet.let(Equation("Δc", "Capacity", "0.04*L", "in", "by hand"))
    4.0
    >>> round(sheet.check("displacement", "ΔD", "Δc", "4.1"), 2), sheet.lines[-1].numbers
    (0.75, '3/4')
    """

    def __init__(self, printing: bool = False, trusting: bool = True) -> None:
        self.printing, self.trusting = printing, trusting
        self.symbols: dict[str, float] = {}
        self.units: dict[str, str] = {}
        self.lines: list[Line] = []
        self.checks: list[Check] = []
        self.recalled: list[str] = []  # the clause of each recalled rule that was used
        self.missing: list[str] = []  # inputs without which there is no verdict, with the cure
        self.doubts: list[str] = []  # reasons why the member cannot be called OK
        self.assumed: list[str] = []  # values taken for blank fields, which the row's notes repeat
        self.notes: list[str] = []  # standing assumptions and exclusions, for the printed steps

    def __getitem__(self, symbol: str) -> float:
        return self.symbols[symbol]

    def __contains__(self, symbol: str) -> bool:
        return symbol in self.symbols

    def engine(self, symbol: str) -> float:
        """Return a symbol's value in N, mm and MPa."""
        return self.symbols[symbol] * printed_unit(self.units[symbol]).size

    def given(
        self, symbol: str, meaning: str, value: float, unit: str = "", source: str = INPUT
    ) -> float:
        """Define a symbol from a value in N, mm and MPa, and return its value in ``unit``."""
        value = self.symbols[symbol] = value / printed_unit(unit).size
        self.units[symbol] = unit
        if self.printing:
            self.lines.append(Line(symbol, meaning, "", "", value, unit, source))
        return value

    def state(self, meaning: str, choice: str, source: str = INPUT) -> None:
        """Print a choice that is no number, such as the limit state."""
        if self.printing:
            self.lines.append(Line("", meaning, "", "", choice, "", source))

    def state_check(self, name: str, passed: bool, words: str, source: str) -> None:
        """Print the outcome of a check in words. It adds nothing to ``checks``."""
        if self.printing:
            self.lines.append(Line("", "", value=words, source=source).as_check(name, passed))

    def let(self, *equations: Equation) -> float:
        """Work out equations in order, and return the value of the last."""
        symbols = self.symbols
        for equation in equations:
            source = equation.source
            if equation.without is not None:
                self.recalled.append(source)
                source = f"{source} {UNCONFIRMED}"
                equation = equation if self.trusting else equation.without
            try:
                value = float(equation.compute(symbols))
            except (ArithmeticError, ValueError, TypeError):
                raise AnalysisError(
                    f"{equation.symbol} = {equation.printed} ({source}) has no value for this "
                    "member; check its inputs"
                ) from None
            if self.printing:
                self.lines.append(self._line(equation, value, source))
            symbols[equation.symbol], self.units[equation.symbol] = value, equation.unit
        return value

    def check(
        self, name: str, demand: str, capacity: str, clause: str, *, confirmed: bool = True
    ) -> float:
        """Require one symbol to be at most another, in the same unit, and return their ratio.

        For a least value, the demand is what the code asks and the capacity what is provided.
        """
        needed, provided, unit = self.symbols[demand], self.symbols[capacity], self.units[capacity]
        assert self.units[demand] == unit, f"{demand} and {capacity} differ in unit"
        ratio = needed / provided if provided > 0 else 0.0 if needed <= provided else math.inf
        if not confirmed:
            self.recalled.append(clause)
            clause = f"{clause} {UNCONFIRMED}"
        if self.printing:
            if provided > 0 and ratio <= _GREATEST_RATIO:
                division = Equation("ratio", "", f"{demand}/{capacity}", "", "")
                self.lines.append(self._line(division, ratio, clause).as_check(name, passes(ratio)))
            else:
                self.state_check(name, passes(ratio), f"{demand} against {capacity}", clause)
        ratio = max(ratio, 0.0) if ratio <= _GREATEST_RATIO else _GREATEST_RATIO
        if confirmed or self.trusting:
            self.checks.append(Check(name, clause, needed, provided, unit, ratio))
        return ratio

    def limit(
        self,
        name: str,
        symbol: str,
        clause: str,
        *,
        least: float | None = None,
        most: float = math.inf,
        confirmed: bool = True,
    ) -> float:
        """Check a symbol against one constant, in the symbol's own unit."""
        bound = f"{symbol}max" if least is None else f"{symbol}min"
        value = self.symbols[bound] = most if least is None else least
        unit = self.units[bound] = self.units[symbol]
        if self.printing:
            source = clause if confirmed else f"{clause} {UNCONFIRMED}"
            self.lines.append(Line(bound, f"Limit for {name}", "", "", value, unit, source))
        pair = (symbol, bound) if least is None else (bound, symbol)
        return self.check(name, *pair, clause, confirmed=confirmed)

    def _line(self, equation: Equation, value: float, source: str) -> Line:
        written = equation.printed, equation.with_numbers(self.symbols)
        return Line(equation.symbol, equation.meaning, *written, value, equation.unit, source)


def passes(ratio: float) -> bool:
    """Return whether a demand over a capacity is at most 1, allowing for rounding."""
    return ratio <= 1 + 1e-9


def worked(symbols: Symbols, *equations: Equation) -> float:
    """Return the value of the last equation in N, mm and MPa, recording nothing on a sheet."""
    known = dict(symbols)
    for equation in equations:
        known[equation.symbol] = equation.compute(known)
    return known[equation.symbol] * printed_unit(equation.unit).size
