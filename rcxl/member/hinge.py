"""The plastic-hinge pushover: a cantilever's displacement from the state of its base section.

Up to the elastic limit, displacement goes with curvature. Beyond it the elastic part goes with
the moment, and the rest of the curvature turns a hinge of fixed length (Park and Paulay, 1975).
"""

from typing import NamedTuple

import numpy as np

from rcxl.errors import RangeError
from rcxl.kernels.jit import Array
from rcxl.member.response import MemberPoint
from rcxl.section.equilibrium import MOMENT, STIFFNESS
from rcxl.section.response import Response

_STATES_A_STEP = 6  # within each step of the section's path; the curve is straight between them
_FRACTIONS = np.arange(_STATES_A_STEP) / _STATES_A_STEP


class Cantilever(NamedTuple):
    """One shear span, with what turns its base's curvature and moment into sway and shear."""

    length: float
    hinge_length: float
    leaning_load: float  # the axial force if it adds moment through the sway, or else 0
    flexibility: float  # elastic displacement over base curvature: L^2/3 in flexure alone

    @property
    def plastic_flexibility(self) -> float:
        """Displacement over plastic curvature: Lp (L - Lp/2) in flexure alone."""
        share = self.hinge_length / self.length
        return 3 * self.flexibility * share * (1 - share / 2)

    def step(self, displacement: float, moment: float) -> MemberPoint:
        """Return the point with this displacement and base moment."""
        return MemberPoint(
            displacement, (moment - self.leaning_load * displacement) / self.length, moment
        )

    def resisting(self, displacement: float, shear: float) -> MemberPoint:
        """Return the point with this displacement and lateral force."""
        return MemberPoint(
            displacement, shear, shear * self.length + self.leaning_load * displacement
        )


class Backbone:
    """A cantilever's lateral force against its rising displacement."""

    def __init__(self, response: Response, member: Cantilever) -> None:
        self.member = member
        steps = response.curvatures
        curvatures = np.append(steps[:-1, None] + np.diff(steps)[:, None] * _FRACTIONS, steps[-1])
        states, self.residual = response.states(curvatures)
        self._curvatures, moments = _from_zero_moment(curvatures, states)
        limit, bent = response.elastic_limit, self._curvatures - self._curvatures[0]
        with_moment = (limit.curvature - self._curvatures[0]) * moments / limit.moment
        elastic = np.where(self._curvatures <= limit.curvature, bent, np.minimum(with_moment, bent))
        reached = elastic * member.flexibility + (bent - elastic) * member.plastic_flexibility
        # Where a steep fall would turn the displacement back, the force drops straight down.
        self.displacements = np.maximum.accumulate(reached)
        self.shears = (moments - member.leaning_load * self.displacements) / member.length
        if self.shears.max() <= 0:
            raise RangeError(
                "axial: the member buckles under this load alone; reduce it, or shorten shear_span"
            )

    def at_curvature(self, curvature: float) -> MemberPoint:
        """Return the point at which the base has this curvature."""
        return self.member.resisting(
            float(np.interp(curvature, self._curvatures, self.displacements)),
            float(np.interp(curvature, self._curvatures, self.shears)),
        )

    def at_displacement(self, displacement: float) -> MemberPoint:
        """Return the point at which a displacement is first reached."""
        after = int(np.searchsorted(self.displacements, displacement))
        pair = slice(max(after - 1, 0), after + 1)
        shear = np.interp(displacement, self.displacements[pair], self.shears[pair])
        return self.member.resisting(displacement, float(shear))

    def peak(self, last: MemberPoint) -> MemberPoint:
        """Return the point of greatest shear up to ``last``."""
        count = max(int(np.searchsorted(self.displacements, last.displacement)), 1)
        index = self.shears[:count].argmax()
        best = self.member.resisting(float(self.displacements[index]), float(self.shears[index]))
        return max(best, last, key=lambda step: step.shear)


def _from_zero_moment(curvatures: Array, states: Array) -> tuple[Array, Array]:
    """Return the curvatures and moments from zero moment on.

    An eccentric load or prestress has already bent the section there.
    """
    moments = states[:, MOMENT]
    if moments[0] > 1e-6 * moments.max() and states[0, STIFFNESS] > 0:
        unloaded = -moments[0] / states[0, STIFFNESS]
        return np.append(unloaded, curvatures), np.append(0.0, moments)
    first = max(int(np.argmax(moments > 0)), 1)
    unloaded = np.interp(0.0, moments[first - 1 : first + 1], curvatures[first - 1 : first + 1])
    return np.append(unloaded, curvatures[first:]), np.append(0.0, moments[first:])
