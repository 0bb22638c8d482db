"""Reduction of a wall's shear strength and stiffness by one opening.

The rule of Japanese practice, from the AIJ standard for reinforced concrete structures and the
Building Standard Law. Checked against an open implementation and a published study note, not the
standard. ``width_ratio`` is l0/l and ``height_ratio`` h0/h.
"""

from math import sqrt

from rcxl.equations.validity import Limit, Validity

# With a larger opening the wall is to be treated as a frame.
RANGE = Validity("the AIJ opening factor", opening_ratio=Limit("sqrt(opening/wall area)", high=0.4))


def opening_ratio(width_ratio: float, height_ratio: float) -> float:
    """Return r0 = sqrt(h0 l0/(h l))."""
    return sqrt(width_ratio * height_ratio)


def strength_factor(width_ratio: float, height_ratio: float) -> float:
    """Return 1 - max(r0, l0/l, h0/h); r0 lies between the other two, so never governs.

    >>> strength_factor(0.25, 0.36)
    0.64
    """
    return 1 - max(width_ratio, height_ratio)


def stiffness_factor(width_ratio: float, height_ratio: float) -> float:
    """Return 1 - 1.25 r0.

    >>> stiffness_factor(0.25, 0.36)
    0.625
    """
    return max(1 - 1.25 * opening_ratio(width_ratio, height_ratio), 0.0)
