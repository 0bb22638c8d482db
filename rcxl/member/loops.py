"""What hysteresis loops show: each cycle's energy and damping, and the skeleton curve."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcxl.kernels.jit import Array


class Cycle(NamedTuple):
    """One hysteresis loop: its extreme displacements, the shear at each, and the work done."""

    greatest_displacement: float
    shear_at_greatest: float
    least_displacement: float
    shear_at_least: float
    energy: float

    @property
    def damping(self) -> float:
        """Jacobsen's ratio: the energy over 4 pi times the mean strain energy of the two peaks.

        It is NaN once P-delta has turned the shear against the displacement.
        """
        stored = self.greatest_displacement * self.shear_at_greatest
        stored += self.least_displacement * self.shear_at_least
        return self.energy / (math.pi * stored) if stored > 0 else math.nan


def loops(displacement: Array, shear: Array) -> list[Cycle]:
    """Return the whole cycles of a curve that is straight between its points.

    A cycle goes out, turns, and ends on its return to zero from the far side. If it turns again
    without crossing zero, it ends there.
    """
    turns = _reversals(displacement)
    work = np.append(0.0, np.cumsum(np.diff(displacement) * (shear[1:] + shear[:-1]) / 2))
    found, work_at_start = [], 0.0
    for k in range(1, len(turns) - 1, 2):
        out, back = turns[k], turns[k + 1]
        direction = np.sign(displacement[out] - displacement[back])
        work_at_end = work[back]
        if direction * displacement[back] < 0:
            leg = displacement[back : turns[min(k + 2, len(turns) - 1)] + 1]
            home = np.flatnonzero(direction * leg >= 0)
            if len(home):
                i = back + home[0] - 1
                share = displacement[i] / (displacement[i] - displacement[i + 1])
                mean_shear = shear[i] + share * (shear[i + 1] - shear[i]) / 2
                work_at_end = work[i] - displacement[i] * mean_shear
            elif k + 2 >= len(turns) - 1:
                break
        high, low = (out, back) if direction > 0 else (back, out)
        peaks = displacement[high], shear[high], displacement[low], shear[low]
        found.append(Cycle(*map(float, (*peaks, work_at_end - work_at_start))))
        work_at_start = work_at_end
    return found


def skeleton(displacement: Array, shear: Array) -> Array:
    """Return the start and each peak that passes all before it, from the least displacement up."""
    kept, low, high = [0], displacement[0], displacement[0]
    for turn in _reversals(displacement):
        if not low <= displacement[turn] <= high:
            kept.append(turn)
            low, high = min(low, displacement[turn]), max(high, displacement[turn])
    kept.sort(key=lambda i: displacement[i])
    return np.column_stack([displacement[kept], shear[kept]])


def _reversals(displacement: Array) -> NDArray[np.intp]:
    """Return the index of the first point, of each where the motion reverses, and of the last."""
    steps = np.diff(displacement)
    moving = np.flatnonzero(steps)
    reverses = np.flatnonzero(np.diff(np.sign(steps[moving])))
    return np.concatenate(([0], moving[reverses] + 1, [len(displacement) - 1]))
