"""Curved concrete laws, cut into cubic pieces so that the section kernels integrate them."""

import numpy as np

from rcxl.kernels.jit import Array, inner_kernel, kernel

SARGIN, POPOVICS, POWER = 0, 1, 2
TOLERANCE = 1e-4  # of the peak stress
_MOST_PIECES = 200


@inner_kernel
def _unit_curve(curve: int, a: float, d: float, x: float) -> tuple[float, float]:
    """Return stress over peak stress, and its slope, at ``x`` times the peak strain."""
    if curve == SARGIN:
        above, below = a * x + (d - 1) * x * x, 1 + (a - 2) * x + d * x * x
        slope = (a + 2 * (d - 1) * x) * below - above * (a - 2 + 2 * d * x)
        return above / below, slope / (below * below)
    if curve == POPOVICS:
        power = min(x**a, 1e100)
        below = a - 1 + power
        return a * x / below, a * (a - 1) * (1 - power) / (below * below)
    rest = max(1 - x, 0.0)
    return 1 - rest**a, a * rest ** (a - 1)


@kernel
def cubic_pieces(
    curve: int,
    a: float,
    d: float,
    stress: float,
    strain: float,
    ends: tuple[float, float],
    head: Array,
) -> Array:
    """Return a whole law: the ``head`` in tension, Hermite pieces from zero, and a level piece.

    ``stress`` and ``strain`` are the peak's, which always ends a piece. The curve stops at the
    first of ``ends``. If the second is greater, a line falls from there to no stress at the second.
    """
    spare, (end, spent) = len(head), ends
    pieces = np.empty((spare + _MOST_PIECES + 2, 5))
    for row in range(spare):
        for column in range(5):
            pieces[row, column] = head[row, column]
    row, x, step, last = spare, 0.0, 0.25, end / strain
    y, slope = _unit_curve(curve, a, d, 0.0)
    while x < last and row < spare + _MOST_PIECES:
        next_x = min(x + step, min(1.0, last) if x < 1 else last)
        span = next_x - x
        next_y, next_slope = _unit_curve(curve, a, d, next_x)
        chord = (next_y - y) / span
        c2 = (3 * chord - 2 * slope - next_slope) / span
        c3 = (slope + next_slope - 2 * chord) / (span * span)
        error = 1e-12
        for t in (0.3 * span, 0.5 * span, 0.7 * span):
            fitted = y + t * (slope + t * (c2 + t * c3))
            error = max(error, abs(fitted - _unit_curve(curve, a, d, x + t)[0]))
        step = span * min(2.5, max(0.3, 0.85 * (TOLERANCE / error) ** 0.25))
        if error > 0.9 * TOLERANCE:
            continue
        pieces[row, 0] = x * strain
        pieces[row, 1] = stress * y
        pieces[row, 2] = stress * slope / strain
        pieces[row, 3] = stress * c2 / strain**2
        pieces[row, 4] = stress * c3 / strain**3
        row, x, y, slope = row + 1, next_x, next_y, next_slope
    pieces[row, 0], pieces[row, 2:] = x * strain, 0.0
    pieces[row, 1] = stress * y if y > 1e-9 else 0.0
    if spent > end:
        pieces[row, 2] = -pieces[row, 1] / (spent - end)
        row += 1
        pieces[row, 0], pieces[row, 1:] = spent, 0.0
    return pieces[: row + 1].copy()
