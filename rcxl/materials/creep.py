"""Concrete under a load that is held, relative to the 30 minutes of Cohn and Ghosh's study."""

import math

STANDARD_DURATION = 30.0  # minutes
_MINUTES_A_DAY = 1440.0


def sustained_factors(minutes: float) -> tuple[float, float]:
    """Return the factors on strength and on strain."""
    strength = _strength_share(minutes) / _strength_share(STANDARD_DURATION)
    return strength, (1 + _creep(minutes)) / (1 + _creep(STANDARD_DURATION))


def _creep(minutes: float) -> float:
    """The creep coefficient of ACI 209R in standard conditions."""
    aged = (minutes / _MINUTES_A_DAY) ** 0.6
    return 2.35 * aged / (10 + aged)


def _strength_share(minutes: float) -> float:
    """Strength under sustained load, from the CEB-FIP Model Code 1990; level below 20 minutes."""
    return 0.96 - 0.12 * math.log(max(72 * minutes / _MINUTES_A_DAY, 1.0)) ** 0.25
