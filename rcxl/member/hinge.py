"""The plastic-hinge pushover: a cantilever's displacement from the state of its base section.

Up to the elastic limit the curvature falls in a line to the tip. Beyond it the elastic part grows
with the moment, and the rest of the curvature turns a hinge of fixed length.
"""

from typing import NamedTuple

import numpy as np

from rcxl._jit import Array
from rcxl.errors import RangeError
from rcxl.member.response import Step
from rcxl.section.equilibrium import MOMENT, STIFFNESS
from rcxl.section.response import Response

_STATES_A_STEP = 6  # within each step of the section's path; the curve is straight between them
_FRACTIONS = np.arange(_STATES_A_STEP) / _STATES_A_STEP


class Cantilever(NamedTuple):
    length: float
    hinge_length: float
    leaning_load: float  # the axial force if it adds moment through the sway, or else 0
    penetration: float = 0.0  # the part of the hinge length that lies within the footing
    slip_length: float = 0.0  # the base's elastic rotation over its curvature
    shear_flexibility: float = 0.0  # displacement for a unit of shear


class Backbone:
    """A cantilever's base moment against its rising displacement."""

    def __init__(self, response: Response, member: Cantilever) -> None:
        self.member = member
        steps = response.curvatures
        curvatures = np.append(steps[:-1, None] + np.diff(steps)[:, None] * _FRACTIONS, steps[-1])
        states, self.residual = response.states(curvatures)
        self.limit = response.elastic_limit
        self._curvatures, moments = _from_no_moment(curvatures, states)
        self._unloaded = self._curvatures[0]
        if self._unloaded >= self.limit.curvature:
            raise RangeError(
                "axial: off the section's centre of strength, it leaves no moment to resist sway"
            )
        reached = self._displacement(self._curvatures, moments)
        # Where a steep fall would turn the displacement back, the member drops straight down.
        self.displacements, self.moments = np.maximum.accumulate(reached), moments

    def _displacement(self, curvatures: Array, moments: Array) -> Array:
        member, limit = self.member, self.limit
        length, bent = member.length, curvatures - self._unloaded
        elastic = np.where(
            curvatures <= limit.curvature,
            bent,
            np.minimum((limit.curvature - self._unloaded) * moments / limit.moment, bent),
        )
        arm = length + member.penetration - member.hinge_length / 2
        return (
            elastic * length * (length / 3 + member.slip_length)
            + moments / length * member.shear_flexibility
            + (bent - elastic) * member.hinge_length * min(arm, length)
        )

    def shear(self, displacement: Array, moment: Array) -> Array:
        """Return the lateral force that goes with a base moment."""
        return (moment - self.member.leaning_load * displacement) / self.member.length

    def step(self, displacement: float, moment: float) -> Step:
        shear = (moment - self.member.leaning_load * displacement) / self.member.length
        return Step(displacement, shear, moment)

    def at_curvature(self, curvature: float) -> Step:
        return self.step(
            float(np.interp(curvature, self._curvatures, self.displacements)),
            float(np.interp(curvature, self._curvatures, self.moments)),
        )

    def at_displacement(self, displacement: float) -> Step:
        return self.step(
            displacement, float(np.interp(displacement, self.displacements, self.moments))
        )

    def peak(self, last: Step) -> Step:
        """Return the step of greatest shear up to ``last``."""
        count = max(int(np.searchsorted(self.displacements, last.displacement)), 1)
        index = self.shear(self.displacements[:count], self.moments[:count]).argmax()
        best = self.step(float(self.displacements[index]), float(self.moments[index]))
        return max(best, last, key=lambda step: step.shear)


def _from_no_moment(curvatures: Array, states: Array) -> tuple[Array, Array]:
    """Start the curve at zero moment; an eccentric load or prestress bends the section there."""
    moments = states[:, MOMENT]
    if moments[0] > 1e-6 * moments.max() and states[0, STIFFNESS] > 0:
        unloaded = -moments[0] / states[0, STIFFNESS]
        return np.append(unloaded, curvatures), np.append(0.0, moments)
    first = max(int(np.argmax(moments > 0)), 1)
    unloaded = np.interp(0.0, moments[first - 1 : first + 1], curvatures[first - 1 : first + 1])
    return np.append(unloaded, curvatures[first:]), np.append(0.0, moments[first:])
