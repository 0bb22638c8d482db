"""Where the rows of a curve fall."""

import numpy as np

from rcxl._jit import Array


def evenly(end: float, count: int, *corners: float) -> Array:
    """Return even steps from zero, with the nearest inner step moved onto each corner."""
    steps = np.arange(count, dtype=np.float64)
    steps *= end / (count - 1)
    steps[-1] = end
    taken = set()
    for corner in corners:
        if count > 2 and 0 < corner < end:
            index = min(max(round(corner / end * (count - 1)), 1), count - 2)
            if index not in taken:
                steps[index] = corner
                taken.add(index)
    return steps
