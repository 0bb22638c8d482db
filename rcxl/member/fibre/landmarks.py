"""The points of a monotonic push that have names: yield, greatest moment, loss of strength.

The steps depend on the member alone, never on the rows that the user asks for. A place on the
path is a row number, which may be a fraction.
"""

from functools import cached_property

import numpy as np

from rcxl._jit import Array
from rcxl.errors import AnalysisError, NotReachedError
from rcxl.member.fibre.march import COLUMNS
from rcxl.member.fibre.model import Member
from rcxl.member.fibre.run import LARGEST_DRIFT, Path, Run, typical_yield_displacement

_STEPS_TO_YIELD = 40
_GROWTH = 0.01  # a step's share of the displacement, once that is the longer
_BATCH = 40


class Landmarks:
    """A push that goes only as far as the questions asked of it need.

    ``drop`` is the share of the moment that must be lost for a crest to count as a peak.
    """

    def __init__(self, member: Member, drop: float) -> None:
        self.member, self._drop = member, drop
        self._run = Run(member)
        self.path = self._run.move(np.zeros(1))
        if self.path.stopped:
            raise AnalysisError(self.path.stopped)

    def value(self, name: str, place: float) -> float:
        """Return a column's value at a place."""
        values = self.path.column(name)
        return float(np.interp(place, np.arange(len(values)), values))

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

    @cached_property
    def first_yield(self) -> dict[str, float]:
        """Every column where a bar first yields in tension."""
        after = int(np.ceil(self.crossing("yielded", 1.0, "yield of a bar in tension")))
        rows, ratio = self.path.rows, self.path.column("yielded")
        if after == 0:
            raise NotReachedError("the bars yield under the axial load alone; lower the tension")
        # The path has a corner here, so run its last straight on, rather than cut across it.
        before = after - 1
        ahead = (1 - ratio[before]) / (ratio[before] - ratio[before - 1]) if before else 0.0
        state = rows[before] + ahead * (rows[before] - rows[before - 1])
        if not rows[before, 0] < state[0] <= rows[after, 0]:
            share = (1 - ratio[before]) / (ratio[after] - ratio[before])
            state = rows[before] + share * (rows[after] - rows[before])
        return dict(zip(COLUMNS, state.tolist(), strict=True))

    @cached_property
    def greatest_moment(self) -> float:
        """Eq. 16's point: the last crest of the end moment before crushing makes it fall."""
        while (crest := self._crest(self.moment, self._drop)) is None:
            self._extend("a peak of the base moment")
        return self._vertex(self.moment, crest[0])

    def strength_loss(self, loss: float, of_moment: bool = False) -> float:
        """Return Eq. 15's point, where the shear has lost a share of its peak for good."""
        what = f"a {loss:.0%} loss of {'moment' if of_moment else 'shear'}"
        while True:
            values = self.moment if of_moment else self.path.column("shear")
            crest = self._crest(values, loss)
            if crest is None and self._is_over:
                crest = 0, len(values) - 1
            if crest is not None:
                peak = int(np.argmax(values[: crest[1] + 1]))
                level = (1 - loss) * values[peak]
                if values[crest[1]] < level:
                    after = int(np.flatnonzero(values[: crest[1]] >= level)[-1]) + 1
                    return _between(values, after, level)
            self._extend(what)

    def peak(self, values: Array, end: float) -> tuple[float, float]:
        """Return the place and size of the greatest value up to a place."""
        last = float(np.interp(end, np.arange(len(values)), values))
        row = int(np.argmax(values[: int(end) + 1]))
        if last >= values[row]:
            return end, last
        return min(end, self._vertex(values, row)), float(values[row])

    def run_out(self) -> float:
        """Push on as far as the member goes, and return that place."""
        while not self._is_over:
            self._extend("")
        return len(self.path.rows) - 1

    @property
    def moment(self) -> Array:
        """The moment at the fixed end, with P-delta; in double curvature the mean of the two."""
        ends = 2 if self.member.double_curvature else 1
        return (self.path.column("base_moment") + self.path.column("top_moment")) / ends

    @property
    def _is_over(self) -> bool:
        return bool(self.path.stopped) or self._run.displacement >= self._farthest

    @property
    def _farthest(self) -> float:
        return LARGEST_DRIFT * self.member.length

    def _extend(self, what: str) -> None:
        if self.path.stopped:
            raise NotReachedError(f"{what} is never reached; {self.path.stopped}")
        if self._is_over:
            raise NotReachedError(f"{what} is not reached by {LARGEST_DRIFT:.0%} drift")
        shortest = typical_yield_displacement(self.member) / _STEPS_TO_YIELD
        targets = [self._run.displacement]
        while len(targets) <= _BATCH and targets[-1] < self._farthest:
            step = min(max(shortest, _GROWTH * targets[-1]), self._farthest / 100)
            targets.append(min(targets[-1] + step, self._farthest))
        more = self._run.move(np.array(targets[1:]))
        self.path = Path(np.vstack([self.path.rows, more.rows]), more.stopped)

    def _crest(self, values: Array, loss: float) -> tuple[int, int] | None:
        """Return the rows of a crest and of the first loss from it, once the concrete softens.

        A dip before then comes from cracking, and is no sign of failure.
        """
        peak_strain = min(region.concrete.peak_strain for region in self.member.section.regions)
        softened = self.path.column("concrete_strain") >= peak_strain
        if not softened.any():
            return None
        first = max(0, int(np.argmax(softened)) - 1)
        crests = np.maximum.accumulate(values[first:])
        fallen = values[first:] < crests - loss * abs(crests)
        if not fallen.any():
            return None
        end = first + int(np.argmax(fallen))
        return first + int(np.argmax(values[first:end])), end

    def _vertex(self, values: Array, row: int) -> float:
        """Return the top of the parabola through a crest and its neighbours."""
        if not 0 < row < len(values) - 1 or self.path.column("snap")[row + 1] > 0:
            return row
        rise, fall = values[row] - values[row - 1], values[row] - values[row + 1]
        return row + float((rise - fall) / (2 * (rise + fall))) if min(rise, fall) > 0 else row


def _between(values: Array, after: int, level: float) -> float:
    if after == 0:
        return 0.0
    return after - float((values[after] - level) / (values[after] - values[after - 1]))
