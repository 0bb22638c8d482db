"""The points of a monotonic push that have names: yield, greatest moment, loss of strength.

The steps depend on the member alone, never on the rows that the user asks for. A place on the
path is a row number, which may be a fraction.
"""

import math
from functools import cached_property
from threading import Lock

import numpy as np
from numpy.typing import NDArray

from rcxl.errors import AnalysisError, NotReachedError
from rcxl.kernels.jit import Array
from rcxl.member.fibre.model import LayeredBeam
from rcxl.member.fibre.record import COLUMNS, Record
from rcxl.member.fibre.run import LARGEST_DRIFT, Run, typical_yield_displacement

_STEPS_TO_YIELD = 40
_GROWTH = 0.01  # a step's share of the displacement, once that is the longer
_BATCH = 40
_REAL_DROP = 0.01  # a crest of the moment is a peak once this share of it has been lost
_SNAP = 0.03  # of the greatest shear, lost in one step


class Landmarks:
    """A push that goes only as far as the questions asked of it need."""

    def __init__(self, member: LayeredBeam) -> None:
        self.member = member
        self._peak_strain = min(region.concrete.peak_strain for region in member.section.regions)
        self._run, self._pushing = Run(member), Lock()
        self.path = self._run.move(np.zeros(1))
        if self.path.stopped:
            raise AnalysisError(self.path.stopped)

    def state(self, place: float) -> Record:
        """Return the state at a place."""
        before, after = self.path.rows[int(place)], self.path.rows[math.ceil(place)]
        return Record._make((before + place % 1 * (after - before)).tolist())

    def place_of(self, displacement: float) -> float:
        """Return the place of a displacement."""
        return self.crossing("displacement", displacement, "that displacement")

    def crossing(self, name: str, level: float, what: str) -> float:
        """Return where a column first rises to a level."""
        while not (self.path.column(name) >= level).any():
            self._extend(what)
        return _between(
            self.path.column(name), int(np.argmax(self.path.column(name) >= level)), level
        )

    def corner(self, name: str, level: float, what: str) -> Record:
        """Return the state in which a column first rises to a level, where the path may kink.

        The step before is run straight on, since a chord across the corner would cut it off.
        """
        after = math.ceil(place := self.crossing(name, level, what))
        if after == 0:
            raise NotReachedError(f"{what} comes under the axial load alone; lessen that load")
        rows, values, last = self.path.rows, self.path.column(name), after - 1
        if last > 0 and values[last] > values[last - 1]:
            ahead = (level - values[last]) / (values[last] - values[last - 1])
            state = rows[last] + ahead * (rows[last] - rows[last - 1])
            if state[0] <= rows[after, 0]:
                return Record._make(state.tolist())
        return self.state(place)

    @cached_property
    def first_yield(self) -> Record:
        """The state in which a bar first yields in tension."""
        return self.corner("yielded", 1.0, "yield of a bar in tension")

    @cached_property
    def greatest_moment(self) -> float:
        """Eq. 16's point: the last crest of the end moment before crushing makes it fall."""
        while (crest := self._crest(self.path.column("moment"), _REAL_DROP)) is None:
            self._extend("a peak of the base moment")
        return self._vertex(self.path.column("moment"), crest[0])

    def strength_loss(self, loss: float) -> float:
        """Return Eq. 15's point, where the shear has lost a share of its peak for good."""
        while True:
            values = self.path.column("shear")
            crest = self._crest(values, loss)
            if crest is None and self._is_over:
                crest = 0, len(values) - 1
            if crest is not None:
                peak = int(np.argmax(values[: crest[1] + 1]))
                level = (1 - loss) * values[peak]
                if values[crest[1]] < level:
                    after = int(np.flatnonzero(values[: crest[1]] >= level)[-1]) + 1
                    return _between(values, after, level)
            self._extend(f"a {loss:.0%} loss of shear")

    def loss_before(self, end: float, loss: float) -> float | None:
        """Return where the shear fell by a share of its peak, if it is still as low at a place."""
        level = (1 - loss) * self.state(self.peak_shear(end)).shear
        if level <= 0 or self.state(end).shear >= level:
            return None
        shear = self.path.column("shear")[: math.ceil(end) + 1]
        return _between(shear, int(np.flatnonzero(shear[:-1] >= level)[-1]) + 1, level)

    @property
    def snaps(self) -> NDArray[np.bool_]:
        """Whether each row was reached by a leap, with no equilibrium states on the way."""
        shear = self.path.column("shear")
        fall = np.maximum(self.path.column("snap"), -np.diff(shear, prepend=shear[0]))
        return fall > _SNAP * np.maximum.accumulate(abs(shear))

    def before_any_snap(self, place: float) -> float:
        """Return the place or, if it lies within a leap, the last state before that."""
        return int(place) if self.snaps[math.ceil(place)] else place

    def run_out(self) -> int:
        """Push on as far as the member goes, and return that place."""
        while not self._is_over:
            self._extend("the end")
        return len(self.path.rows) - 1

    def peak_shear(self, end: float) -> float:
        """Return the place of the greatest shear up to a place."""
        shear = self.path.column("shear")
        row = int(np.argmax(shear[: int(end) + 1]))
        return end if self.state(end).shear >= shear[row] else row

    @cached_property
    def limit_point(self) -> float:
        """Where the first eigenvalue turns negative, dips that cracking causes aside."""
        while True:
            negative = self.path.column("negative") > 0
            lasting = np.flatnonzero(negative & self._softened)
            if len(lasting) or (self._is_over and negative[-1]):
                break
            self._extend("a negative eigenvalue")
        stable = np.flatnonzero(~negative[: lasting[0] if len(lasting) else None])
        after = int(stable[-1]) + 1 if len(stable) else 0
        stiffness = self.path.column("stiffness")
        return _between(stiffness, after, 0.0) if stiffness[after] < 0 else after

    @cached_property
    def bifurcation(self) -> float:
        """The first state past the limit point with a second negative eigenvalue."""
        first = math.ceil(self.limit_point)
        while not (found := np.flatnonzero(self.path.column("negative")[first:] > 1)).size:
            self._extend("a second negative eigenvalue")
        return first + int(found[0])

    @property
    def _softened(self) -> NDArray[np.bool_]:
        return self.path.column("concrete_strain") >= self._peak_strain

    @property
    def _is_over(self) -> bool:
        return bool(self.path.stopped) or self.path.rows[-1, 0] >= self._farthest

    @property
    def _farthest(self) -> float:
        return LARGEST_DRIFT * self.member.length

    def _extend(self, what: str) -> None:
        if self.path.stopped:
            raise NotReachedError(f"{what} is never reached; {self.path.stopped}")
        if self._is_over:
            raise NotReachedError(f"{what} is not reached by {LARGEST_DRIFT:.0%} drift")
        with self._pushing:  # cells that share a block share this push
            if not self._is_over:
                self._push_on()

    def _push_on(self) -> None:
        shortest = typical_yield_displacement(self.member) / _STEPS_TO_YIELD
        targets = [self._run.displacement]
        while len(targets) <= _BATCH and targets[-1] < self._farthest:
            step = min(max(shortest, _GROWTH * targets[-1]), self._farthest / 100)
            targets.append(min(targets[-1] + step, self._farthest))
        more = self._run.move(np.array(targets[1:]))
        rows = np.vstack([self.path.rows, more.rows])
        if (past := self._run.past_rupture) is not None:
            last, ratio = rows[-1], COLUMNS.index("ruptured")
            share = (1 - last[ratio]) / (past[ratio] - last[ratio])
            rows = np.vstack([rows, last + share * (past - last)])
        self.path = more._replace(rows=rows)

    def _crest(self, values: Array, loss: float) -> tuple[int, int] | None:
        """Return the rows of a crest and of the first loss from it, once the concrete softens.

        A dip before then comes from cracking, and is no sign of failure. Nor is one that has been
        made good by twice the concrete's peak strain, or one in which the end unloads.
        """
        softened = self._softened
        if not softened.any():
            return None
        first = max(0, int(np.argmax(softened)) - 1)
        crests = np.maximum.accumulate(values[first:])
        fallen = values[first:] < crests - loss * abs(crests)
        strain = self.path.column("concrete_strain")[first:]
        crushing = fallen & (strain >= np.maximum.accumulate(strain).clip(2 * self._peak_strain))
        if crushing.any() or not self._is_over:
            fallen = crushing
        if not fallen.any():
            return None
        end = first + int(np.argmax(fallen))
        return first + int(np.argmax(values[first:end])), end

    def _vertex(self, values: Array, row: int) -> float:
        """Return the top of the parabola through a crest and its neighbours."""
        if not 0 < row < len(values) - 1 or self.snaps[row + 1]:
            return row
        rise, fall = values[row] - values[row - 1], values[row] - values[row + 1]
        return row + float((rise - fall) / (2 * (rise + fall))) if min(rise, fall) > 0 else row


def _between(values: Array, after: int, level: float) -> float:
    if after == 0:
        return 0.0
    return after - float((values[after] - level) / (values[after] - values[after - 1]))
