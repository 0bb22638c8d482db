"""Where the rows of a curve fall."""

import numpy as np

from rcxl.kernels.jit import Array


def evenly(end: float, count: int, *corners: float) -> Array:
    """Return even steps from zero, with the nearest free inner step moved onto each corner."""
    steps = np.arange(count, dtype=np.float64)
    steps *= end / (count - 1)
    steps[-1] = end
    taken = {0, count - 1}
    for corner in dict.fromkeys(corners):
        if count > 2 and 0 < corner < end:
            index = min(max(round(corner / end * (count - 1)), 1), count - 2)
            if index not in taken:
                steps[index] = corner
                taken.add(index)
            elif free := {index - 1, index + 1} - taken:
                beside = max(free)
                steps[sorted((index, beside))] = sorted((corner, steps[index]))
                taken.add(beside)
    return steps
