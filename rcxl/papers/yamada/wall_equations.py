"""A wall panel that works as a concrete strut inside its frame.

Eq. 26 assumes that the frame holds until the strut crushes, which ordinary frames do not: never use
it alone. ``length`` is L and ``height`` H, so that tan(theta) = H/L.
"""

from collections.abc import Iterable

from rcxl.equations.calculation import worked
from rcxl.equations.validity import Limit, Validity
from rcxl.papers.yamada.column_equations import KGF_PER_CM2, paper_equation

SHEAR_MODULUS = 2e5 * KGF_PER_CM2 / (2 * (1 + 1 / 6))  # gives the 1.166e-6 of Eq. 25

# The paper sets no limits; these span nearly all the wall tests used to check the strength.
RANGE = Validity("Yamada's wall", ("wall",), aspect_ratio=Limit("clear_height/depth", 0.25, 3))

# The symbols L, H and t are the length, clear height and thickness.
CRACKING_SHEAR = paper_equation("Vcr", "Shear at first cracking", "0.1*fc*L*t/1000", "kN", "24")
CRACKING_DRIFT = paper_equation(
    "Rcr", "Drift at first cracking", f"0.1*fc/{SHEAR_MODULUS:.7g}", "", "25"
)
SLOPE = paper_equation("k", "sin θ cos θ of the strut", "L*H/(L^2 + H^2)", "")
STRUT_SHEAR = paper_equation("Vu", "Shear that crushes the strut", "2/3*fc*L*t*k/1000", "kN", "26")
ULTIMATE_DRIFT = paper_equation("Ru", "Drift at which the strut crushes", "0.002/k", "", "27")


def cracking_shear(fc: float, length: float, thickness: float) -> float:
    """Return Vcr, the shear at first cracking.

    >>> round(cracking_shear(24, 4000, 150) / 1e3)
    1440
    """
    return worked({"fc": fc, "L": length, "t": thickness}, CRACKING_SHEAR)


def cracking_drift(fc: float) -> float:
    """Return Rcr, the drift at first cracking: 1.166e-6 fc in kgf/cm2.

    >>> round(cracking_drift(300 * KGF_PER_CM2), 6)
    0.00035
    """
    return CRACKING_DRIFT({"fc": fc})


def strut_shear(fc: float, length: float, height: float, thickness: float) -> float:
    """Return Vu, the shear that crushes the strut. 9600 kN x 0.6 x 0.8:

    >>> round(strut_shear(24, 4000, 3000, 150) / 1e3)
    4608
    """
    return worked({"fc": fc, "L": length, "H": height, "t": thickness}, SLOPE, STRUT_SHEAR)


def ultimate_drift(length: float, height: float) -> float:
    """Return Ru, the drift at which the strut crushes.

    >>> round(ultimate_drift(4000, 3000), 6)
    0.004167
    """
    return worked({"L": length, "H": height}, SLOPE, ULTIMATE_DRIFT)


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
