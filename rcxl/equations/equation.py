"""One equation, written once. Its value, its printed form and its arithmetic come from that text.

The text is an Excel formula over symbols, such as ``MAX(0.08*L + 0.15*fye*dbl, 0.3*fye*dbl)``.
A symbol is letters of any alphabet, digits, primes and ``∗``. Excel reads ``-x^2`` as ``(-x)^2``
and ``a^b^c`` from the left, so bracket those.
"""

import math
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from rcxl._lazy import lazy

Symbols = Mapping[str, float]
Functions = Mapping[str, Callable[..., object]]

_TOKEN = re.compile(
    r"(?P<number>\d+\.?\d*(?:E[+-]?\d+)?)|PI\(\)|(?P<call>[A-Z]+)\("
    r"|(?P<symbol>[^\W\d][\w'∗]*)|[<>]=|[*^=]|(?<= )-(?= )"
)
_FUNCTIONS: Functions = {
    "MAX": max,
    "MIN": min,
    "ABS": abs,
    "SQRT": math.sqrt,
    "EXP": math.exp,
    "LN": math.log,
    "LOG": math.log10,
    "SIN": math.sin,
    "COS": math.cos,
    "TAN": math.tan,
    "ATAN": math.atan,
    "IF": lambda test, yes, no: yes if test else no,
}
_IN_PYTHON = {"^": "**", "=": "==", "PI()": repr(math.pi)}
_IN_PRINT = {"*": "·", "PI()": "π", "<=": "≤", ">=": "≥", "-": "−", "SQRT(": "√("}
_PRINTED_ACCURACY = 5e-4


class Equation:
    """A symbol's rule, in the units that its source uses.

    A rule that could not be checked against a source is recalled, and must give ``without``: what
    the symbol would be if there were no such rule. A verdict that changes with it is in doubt.

    >>> hinge = Equation("Lp", "Hinge length", "0.08*L + 0.15*fye*dbl", "in", "SDC 5.3.4")
    >>> symbols = {"L": 528, "fye": 68, "dbl": 1.693}
    >>> round(hinge(symbols), 2), hinge.printed, hinge.with_numbers(symbols)
    (59.51, '0.08·L + 0.15·fye·dbl', '0.08*528 + 0.15*68*1.693')
    """

    def __init__(
        self,
        symbol: str,
        meaning: str,
        expression: str,
        unit: str,
        source: str,
        *,
        without: str | None = None,
    ) -> None:
        self.symbol, self.meaning, self.expression = symbol, meaning, expression
        self.unit, self.source = unit, source
        self.without = None if without is None else Equation(symbol, meaning, without, unit, source)

    def __call__(self, symbols: Symbols) -> float:
        return self.compute(symbols)

    @lazy
    def compute(self) -> Callable[[Symbols], float]:
        """The function that gives the equation's value from the symbols."""
        return _compiled([f"return {self._in_python}"], _FUNCTIONS)

    @property
    def _in_python(self) -> str:
        def in_python(token: re.Match[str]) -> str:
            return f"s[{token[0]!r}]" if token["symbol"] else _IN_PYTHON.get(token[0], token[0])

        return _TOKEN.sub(in_python, self.expression)

    @lazy
    def printed(self) -> str:
        """The right-hand side as an engineer writes it."""

        def in_print(token: re.Match[str]) -> str:
            return _IN_PRINT.get(token[0], token[0].lower() if token["call"] else token[0])

        text = _TOKEN.sub(in_print, self.expression)
        text = re.sub(r"√\(([\w'∗]+)\)", r"√\1", text)
        return re.sub(r"\^([23])(?![\d.])", lambda power: "²³"[int(power[1]) - 2], text)

    def with_numbers(self, symbols: Symbols) -> str:
        """Return the formula with its values put in, to as few figures as give its result."""
        used = [token[0] for token in _TOKEN.finditer(self.expression) if token["symbol"]]
        exact = self.compute(symbols)
        for figures in range(4, 18):
            rounded = {name: float(f"{symbols[name]:.{figures}g}") for name in used}
            try:
                if abs(self.compute(rounded) - exact) <= _PRINTED_ACCURACY * abs(exact):
                    break
            except (ArithmeticError, ValueError):
                continue
        return _TOKEN.sub(
            lambda token: _written(rounded[token[0]]) if token["symbol"] else token[0],
            self.expression,
        )


def chain(
    equations: Iterable[Equation], functions: Functions = _FUNCTIONS
) -> Callable[[dict[str, float]], None]:
    """Return one function that works out the equations in order, and adds each to the symbols.

    >>> symbols = {"b": 3.0}
    >>> chain([Equation("A", "", "b^2", "", ""), Equation("V", "", "A*b", "", "")])(symbols)
    >>> symbols["V"]
    27.0
    """
    return _compiled([f"s[{it.symbol!r}] = {it._in_python}" for it in equations], functions)


def _compiled(statements: list[str], functions: Functions) -> Callable[..., Any]:
    """Return a function of the symbols ``s`` that runs these statements."""
    names: dict[str, Any] = dict(functions)
    # Expressions are constants of this package, never a user's text.
    exec("\n    ".join(["def run(s):", *statements]), names)
    return names["run"]


def _written(number: float) -> str:
    text = repr(number + 0.0).removesuffix(".0").upper()
    return f"({text})" if number < 0 else text
