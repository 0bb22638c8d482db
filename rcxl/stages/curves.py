"""A section's and a member's curves, as plain arrays in the user's units."""

from dataclasses import dataclass, field
from functools import cache

from rcxl.fields.units import default_unit, unit_size
from rcxl.kernels.jit import Array
from rcxl.member.response import MemberCurve
from rcxl.section import path
from rcxl.section.equilibrium import CURVATURE, LATERAL, MOMENT, STRAIN
from rcxl.section.model import Section
from rcxl.section.response import CAUSES, Response
from rcxl.section.spacing import evenly
from rcxl.stages.case import Case


def size_of(case: Case, quantity: str) -> float:
    """Return the size, in N, mm and MPa, of the unit in which the case shows a quantity."""
    return _size_in(case.system, quantity)


@cache
def _size_in(system: str, quantity: str) -> float:
    return unit_size(quantity, default_unit(quantity, system), quantity)


def in_words(case: Case, value: float, quantity: str) -> str:
    """Return a value in N, mm and MPa as text: to four figures, in the case's unit."""
    number = float(f"{value / size_of(case, quantity):.4g}")
    return f"{number:g} {default_unit(quantity, case.system)}"


@dataclass(frozen=True, eq=False)
class SectionStates:
    """A section's equilibrium states, why they end, and the worst unbalanced axial force."""

    curvature: Array
    moment: Array
    stop_reason: str
    residual: float
    _states: Array = field(repr=False)
    _section: Section = field(repr=False)
    _length_unit: float = field(repr=False)

    @property
    def concrete_strain(self) -> Array:
        """The strain at the compression face."""
        return self._section.concrete_strain(*self._planes)

    @property
    def steel_strain(self) -> Array:
        """The strain of the extreme tension steel; tension is negative."""
        return self._section.steel_strain(*self._planes)

    @property
    def neutral_axis(self) -> Array:
        """The depth of the neutral axis from the compression face; NaN under uniform strain."""
        return self._section.neutral_axis(*self._planes) / self._length_unit

    @property
    def _planes(self) -> tuple[Array, Array, Array]:
        return self._states[:, CURVATURE], self._states[:, STRAIN], self._states[:, LATERAL]


@dataclass(frozen=True, eq=False)
class MemberStates:
    """A member's equilibrium states, why they end, and the worst unbalanced force.

    ``shear`` is the net lateral force; ``moment`` is at the fixed end, with P-delta.
    """

    displacement: Array
    shear: Array
    moment: Array
    stop_reason: str
    residual: float


def moment_curvature_of(case: Case) -> SectionStates:
    """Return the section's curve in ``points`` states, to ``max_curvature`` or else ultimate."""
    reach = abs(case.settings.max_curvature or 0.0)
    if reach:
        response = Response(case.job._replace(reach=reach))
        end = response.end
        stop_reason = "max_curvature" if end.curvature >= reach else CAUSES[int(end.cause)]
        curvatures = evenly(min(end.curvature, reach), case.points)
    else:
        response = case.response
        end = response.find(path.ULTIMATE) or response.end
        stop_reason = CAUSES[int(end.cause)]
        marked = (response.find(limit) for limit in (path.YIELD, path.PEAK, path.CRACKING))
        curvatures = evenly(end.curvature, case.points, *(at.curvature for at in marked if at))
    states, residual = response.states(curvatures)
    return SectionStates(
        curvatures * (case.sense / size_of(case, "curvature")) + 0.0,
        states[:, MOMENT] * (case.sense / size_of(case, "moment")) + 0.0,
        stop_reason,
        residual / size_of(case, "force"),
        states,
        case.section,
        size_of(case, "length"),
    )


def in_units(case: Case, curve: MemberCurve) -> MemberStates:
    """Return a member's curve in the case's units."""
    force = size_of(case, "force")
    return MemberStates(
        curve.displacement / size_of(case, "length"),
        curve.shear / force,
        curve.moment / size_of(case, "moment"),
        curve.stop_reason,
        curve.residual / force,
    )
