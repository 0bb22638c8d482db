"""How a method states its range of validity.

An equation never checks its own range: it can always be extrapolated on purpose. Its module
declares a ``Validity`` named ``RANGE``, and the caller asks that which limits a member breaks.
"""

import math
from typing import NamedTuple

_ROUNDING = 1e-6  # a value that equals a limit on paper is inside it


def exceeds(value: float, limit: float) -> bool:
    """Return whether a value is above a limit by more than the rounding of a change of units.

    >>> exceeds(0.1 + 0.2, 0.3), exceeds(150.5, 150)
    (False, True)
    """
    return value > limit + _ROUNDING * abs(limit)


class Limit(NamedTuple):
    """Inclusive bounds on one quantity. A ``unit`` of ``%`` shows a fraction as a percentage."""

    quantity: str
    low: float = -math.inf
    high: float = math.inf
    unit: str = ""

    def holds(self, value: float) -> bool:
        """Return whether the value is within the bounds."""
        slack = _ROUNDING * abs(value)
        return self.low - slack <= value <= self.high + slack

    def breach(self, value: float) -> str:
        """Return a phrase that says which bound the value passes."""
        side, bound = ("below", self.low) if value < self.low else ("above", self.high)
        digits = 3
        while digits < 12 and self._show(value, digits) == self._show(bound, digits):
            digits += 1
        return f"{self.quantity} {self._show(value, digits)} is {side} {self._show(bound, digits)}"

    def described(self) -> str:
        """Return the bounds in words."""
        low, high = self._show(self.low, 3), self._show(self.high, 3)
        if math.isinf(self.high):
            return f"{self.quantity} from {low}"
        return f"{self.quantity} {'up' if math.isinf(self.low) else low} to {high}"

    def _show(self, value: float, digits: int) -> str:
        if self.unit == "%":
            return f"{100 * value:.{digits}g}%"
        return f"{float(f'{value:.{digits}g}'):.12g} {self.unit}".rstrip()


class Validity:
    """The limits of one method, by keyword, and the outlines it covers (any, if none is named).

    >>> method = Validity("A method", web_ratio=Limit("web_ratio", 0, 0.01, "%"))
    >>> method.breaches(web_ratio=0.012)
    ['web_ratio 1.2% is above 1%']
    """

    def __init__(self, method: str, shapes: tuple[str, ...] = (), **limits: Limit) -> None:
        self.method = method
        self.shapes = shapes
        self.limits = limits

    def breaches(self, shape: str | None = None, **values: float) -> list[str]:
        """Return a phrase for each limit that is broken; every limit needs its value."""
        broken = [
            limit.breach(values[name])
            for name, limit in self.limits.items()
            if not limit.low <= values[name] <= limit.high and not limit.holds(values[name])
        ]
        if self.shapes and shape not in self.shapes:
            broken.insert(0, f"shape is {shape}, not {' or '.join(self.shapes)}")
        return broken
