"""Driving a member through a displacement history."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl._jit import Array
from rcxl.errors import AnalysisError, InputError, RangeError
from rcxl.member.fibre import march
from rcxl.member.fibre.model import Member
from rcxl.member.fibre.state import REACHED, build_frame

LARGEST_DRIFT = 0.3
MOST_ELEMENT_STEPS = 5_000_000  # a few seconds
_STEPS_TO_YIELD = 16
_STEP_SHARE = 0.005  # of the displacement, once that is the longer step
_REASONS = {
    march.NO_EQUILIBRIUM: "no equilibrium was found: the member can no longer carry its axial load",
    march.RUPTURE: "a bar reaches its rupture strain",
}


class Path(NamedTuple):
    """Equilibrium states, one a row, and why there are no more than these, if some are missing.

    The columns are ``march.COLUMNS``. Moments and curvatures at the top are zero in a cantilever.
    ``stiffness`` is the tangent of shear against displacement less bond slip; ``negative`` counts
    the tangent matrix's negative eigenvalues; ``yielded`` is the greatest tensile strain of any
    bar over its yield strain; ``snap`` is the most shear lost in one cut step on the way here.
    """

    rows: Array
    stopped: str = ""

    def column(self, name: str) -> Array:
        """Return one quantity at every state."""
        return self.rows[:, march.COLUMNS.index(name)]


class Run:
    """A member under its axial load, which keeps its history from one move to the next."""

    def __init__(self, member: Member) -> None:
        self.member = member
        self.frame = build_frame(member)
        self.step = typical_yield_displacement(member) / _STEPS_TO_YIELD
        self.start = np.zeros(len(march.COLUMNS))
        outcome = march.load_axially(
            self.frame, float(member.axial), bool(member.from_rest), self.start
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
        rows = np.empty((len(targets), len(march.COLUMNS)))
        count, outcome = march.march(self.frame, np.ascontiguousarray(targets, float), rows)
        if outcome == march.DONE:
            return Path(rows)
        drift = self.displacement / self.member.length
        return Path(rows[:count], f"the analysis stops at {drift:.2%} drift: {_REASONS[outcome]}")

    def subdivide(self, targets: Array) -> tuple[Array, Array]:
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


def typical_yield_displacement(member: Member) -> float:
    """Return a scale for the steps, from a yield curvature of 0.004 over the depth."""
    return 0.004 / member.section.depth * member.shear_span * member.length / 3


def follow(member: Member, displacements: Sequence[float] | Array) -> tuple[Path, Path]:
    """Return the states at the given displacements, and those at every step from the start."""
    targets = np.asarray(displacements, dtype=float)
    if len(targets) == 0 or not np.isfinite(targets).all():
        raise InputError("history: give one displacement or more, each a finite number")
    drift = float(abs(targets).max()) / member.length
    if drift > LARGEST_DRIFT * (1 + 1e-9):
        raise InputError(
            f"history: a displacement is {drift:.0%} of the member's length, past the limit of "
            f"{LARGEST_DRIFT:.0%}; check its unit and shear_span"
        )
    run = Run(member)
    steps, places = run.subdivide(targets)
    rows, stopped = run.move(steps)
    return Path(rows[places[places < len(rows)]], stopped), Path(
        np.vstack([run.start, rows]), stopped
    )


def push(member: Member, end: float, points: int) -> Path:
    """Return evenly spaced states from zero to ``end``, or over as much of that as converges."""
    stopped = ""
    for attempt in range(8):
        path, steps = follow(member, np.linspace(0.0, end, points))
        if not path.stopped:
            return Path(path.rows, stopped)
        stopped = stopped or path.stopped
        # Other steps may meet the end a little sooner, so each try stands further back from it.
        end = float(steps.column("displacement")[-1]) * (1 - 0.002 * (2**attempt - 1))
        if end <= 0:
            break
    raise AnalysisError(stopped)
