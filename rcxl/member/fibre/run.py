"""Driving a member through a displacement history."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from rcxl.errors import AnalysisError, InputError, RangeError
from rcxl.kernels.jit import Array
from rcxl.member.fibre import march
from rcxl.member.fibre.model import LayeredBeam
from rcxl.member.fibre.record import COLUMNS, Path
from rcxl.member.fibre.state import REACHED, build_frame

LARGEST_DRIFT = 0.3
MOST_ELEMENT_STEPS = 5_000_000  # a few seconds
_STEPS_TO_YIELD = 16
_STEP_SHARE = 0.005  # of the displacement, once that is the longer step
_REASONS = {
    march.NO_EQUILIBRIUM: ("axial_failure", "no state further on carries the axial load"),
    march.RUPTURE: ("steel_rupture", "a bar reaches its rupture strain"),
}


class Run:
    """A member under its axial load, which keeps its history from one move to the next."""

    def __init__(self, member: LayeredBeam) -> None:
        self.member = member
        self.frame = build_frame(member)
        self.step = typical_yield_displacement(member) / _STEPS_TO_YIELD
        self.past_rupture: Array | None = None
        outcome = march.load_axially(
            self.frame, float(member.axial), bool(member.from_rest), np.zeros(len(COLUMNS))
        )
        if outcome == march.BUCKLED:
            raise RangeError(
                "axial: the member buckles under this load alone; lower it or shorten shear_span"
            )
        if outcome != march.DONE:
            raise RangeError("axial: the member cannot carry this load even unbent; lower it")

    @property
    def displacement(self) -> float:
        """Where the tip now stands."""
        return float(self.frame.state.scalars[REACHED])

    def move(self, targets: Array) -> Path:
        """Take one step to each displacement."""
        rows = np.empty((len(targets), len(COLUMNS)))
        count, outcome = march.march(self.frame, np.ascontiguousarray(targets, float), rows)
        if outcome == march.DONE:
            return Path(rows)
        if outcome == march.RUPTURE:
            self.past_rupture = rows[count]
        cause, why = _REASONS[outcome]
        drift = self.displacement / self.member.length
        return Path(rows[:count], f"the analysis stops at {drift:.2%} drift: {why}", cause)

    def subdivide(self, targets: Array) -> tuple[Array, NDArray[np.int64]]:
        """Return steps short enough to follow the fibres' history, and each target's place."""
        starts = np.concatenate(([self.displacement], targets[:-1]))
        longest = np.maximum(self.step, _STEP_SHARE * np.maximum(abs(starts), abs(targets)))
        counts = np.maximum(1, np.ceil(abs(targets - starts) / longest)).astype(np.int64)
        ends, elements = np.cumsum(counts), len(self.frame.mesh.lengths)
        if ends[-1] * max(elements, 10) > MOST_ELEMENT_STEPS:
            raise InputError(
                f"elements: {elements} elements over {ends[-1]:,} steps is past the limit of "
                f"{MOST_ELEMENT_STEPS:,} element steps (ten elements are counted at least); "
                "use fewer elements, points or cycles"
            )
        left = np.repeat(ends, counts) - np.arange(1, ends[-1] + 1)
        steps = np.repeat(targets, counts) - left * np.repeat((targets - starts) / counts, counts)
        return steps, ends - 1


def typical_yield_displacement(member: LayeredBeam) -> float:
    """Return a scale for the steps, from a yield curvature of 0.004 over the depth."""
    return 0.004 / member.section.depth * member.shear_span * member.length / 3


def check_history(member: LayeredBeam, displacements: Sequence[float] | Array, name: str) -> Array:
    """Return the displacements as an array, if the analysis can take them."""
    targets = np.asarray(displacements, dtype=float)
    drift = float(abs(targets).max()) / member.length
    if not drift <= LARGEST_DRIFT * (1 + 1e-9):
        raise InputError(
            f"{name}: a displacement of {drift:.0%} of the member's length is past the limit of "
            f"{LARGEST_DRIFT:.0%}; check its unit, and shear_span"
        )
    return targets


def follow(member: LayeredBeam, displacements: Sequence[float] | Array) -> tuple[Path, Path]:
    """Return the states at the given displacements, and those at every step from zero."""
    targets = check_history(member, displacements, "history")
    run = Run(member)
    steps, places = run.subdivide(np.append(0.0, targets))
    path = run.move(steps)
    if len(path.rows) <= places[0]:
        raise AnalysisError(path.stopped)
    asked = path.rows[places[1:][places[1:] < len(path.rows)]]
    return path._replace(rows=asked), path._replace(rows=path.rows[places[0] :])


def push(member: LayeredBeam, end: float, points: int) -> Path:
    """Return evenly spaced states from zero to ``end``, or over as much of that as converges."""
    path, steps = first = follow(member, np.linspace(0.0, end, points))
    for attempt in range(9):
        if not path.stopped:
            return first[0]._replace(rows=path.rows)
        # Other steps may meet the end a little sooner, so each try stands further back from it.
        end = float(steps.column("displacement")[-1]) * (1 - 0.002 * (2**attempt - 1))
        if end <= 0:
            break
        path, steps = follow(member, np.linspace(0.0, end, points))
    raise AnalysisError(first[0].stopped)
