"""A loading protocol: full cycles at each of a list of amplitudes."""

from collections.abc import Sequence

import numpy as np

from rcxl.errors import InputError
from rcxl.kernels.jit import Array

MOST_POINTS = 100_000
STEPS_A_QUARTER = 10


def protocol(
    amplitudes: Sequence[float], repeats: Sequence[float] = (1,), steps: int = STEPS_A_QUARTER
) -> Array:
    """Return the displacements of full cycles from zero, with ``steps`` in each quarter cycle.

    >>> protocol([2, 4], [1], 1).tolist()
    [0.0, 2.0, 0.0, -2.0, 0.0, 4.0, 0.0, -4.0, 0.0]
    """
    if len(repeats) not in (1, len(amplitudes)):
        raise InputError(
            f"repeats: {len(repeats)} values for {len(amplitudes)} amplitudes; give one for each, "
            "or one for all"
        )
    for amplitude in amplitudes:
        if amplitude <= 0:
            raise InputError(f"amplitudes: {amplitude:g} is not above zero; give each cycle's size")
    for count in repeats:
        if count < 1 or count != round(count):
            raise InputError(
                f"repeats: {count:g} is no count of cycles; give a whole number from 1"
            )
    counts = np.broadcast_to(np.asarray(repeats, dtype=float), len(amplitudes))
    points = 4 * steps * float(counts.sum())
    if points >= MOST_POINTS:
        raise InputError(
            f"repeats: the protocol has {points:.6g} points, past the limit of {MOST_POINTS:,}; "
            "use fewer cycles or steps"
        )
    cycle = np.interp(np.arange(1, 4 * steps + 1), np.arange(5) * steps, [0, 1, 0, -1, 0])
    return np.append(0.0, np.outer(np.repeat(amplitudes, counts.astype(int)), cycle))
