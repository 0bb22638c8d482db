"""A wall panel that works as a concrete strut inside its frame.

Eq. 26 assumes that the frame holds until the strut crushes, which ordinary frames do not: never use
it alone. ``length`` is L and ``height`` H, so that tan(theta) = H/L.
"""

from collections.abc import Iterable

from rcxl.formulas.validity import Limit, Validity
from rcxl.formulas.yamada.column import KGF_PER_CM2

SHEAR_MODULUS = 2e5 * KGF_PER_CM2 / (2 * (1 + 1 / 6))  # gives the 1.166e-6 of Eq. 25
_STRUT_STRAIN = 0.002

# The paper sets no limits; these span nearly all the wall tests used to check the strength.
RANGE = Validity("Yamada's wall", ("wall",), aspect_ratio=Limit("clear_height/depth", 0.25, 3))


def cracking_shear(fc: float, length: float, thickness: float) -> float:
    """Return Vcr = 0.1 fc L t, Eq. 24.

    >>> round(cracking_shear(24, 4000, 150) / 1e3)
    1440
    """
    return 0.1 * fc * length * thickness


def cracking_drift(fc: float) -> float:
    """Return Rcr = 0.1 fc/Gc, Eq. 25: 1.166e-6 fc in kgf/cm2.

    >>> round(cracking_drift(300 * KGF_PER_CM2), 6)
    0.00035
    """
    return 0.1 * fc / SHEAR_MODULUS


def _sine_cosine(length: float, height: float) -> float:
    return length * height / (length**2 + height**2)


def strut_shear(fc: float, length: float, height: float, thickness: float) -> float:
    """Return Vu = (2/3) fc L t sin(theta) cos(theta), Eq. 26. 9600 kN x 0.6 x 0.8:

    >>> round(strut_shear(24, 4000, 3000, 150) / 1e3)
    4608
    """
    return 2 / 3 * fc * length * thickness * _sine_cosine(length, height)


def ultimate_drift(length: float, height: float) -> float:
    """Return Ru = 0.002/(sin(theta) cos(theta)), Eq. 27.

    >>> round(ultimate_drift(4000, 3000), 6)
    0.004167
    """
    return _STRUT_STRAIN / _sine_cosine(length, height)


def cyclic_shears(
    cracking: tuple[float, float], ultimate: tuple[float, float], history: Iterable[float]
) -> list[float]:
    """Return the shear at each sway, for an envelope through two corners of sway and shear.

    Section 7.3: each diagonal resists only where it has not been before. Derived, since the paper
    draws it: a diagonal unloads and reloads at the uncracked stiffness, with no force in between,
    and nothing is left once either has crushed.

    >>> cyclic_shears((1, 100), (5, 200), [3, 2, 1, -0.5, 2, 5, 6, -1])
    [150.0, 50.0, 0.0, -50.0, 50.0, 200.0, 0.0, 0.0]
    """
    stiffness = cracking[1] / cracking[0]
    cracked_stiffness = (ultimate[1] - cracking[1]) / (ultimate[0] - cracking[0])
    furthest = {1: 0.0, -1: 0.0}
    shears = []
    for sway in history:
        side = 1 if sway >= 0 else -1
        reach = furthest[side] = max(furthest[side], abs(sway))
        envelope = min(stiffness * reach, cracking[1] + cracked_stiffness * (reach - cracking[0]))
        force = envelope - stiffness * (reach - abs(sway))
        crushed = max(furthest.values()) > ultimate[0]
        shears.append(side * force if force > 0 and not crushed else 0.0)
    return shears
