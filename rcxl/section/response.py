"""A section's limit states and its states at any curvature, from one traced path."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl._lazy import lazy
from rcxl.errors import AnalysisError, NotReachedError, RangeError
from rcxl.kernels.jit import Array
from rcxl.section import path
from rcxl.section.capacity import axial_capacities
from rcxl.section.equilibrium import CURVATURE
from rcxl.section.packing import Job, Packed, pack
from rcxl.section.turning import reversed_section

CAUSES = {
    path.FIRST_PEAK: "peak_moment",
    path.CONCRETE_LIMIT: "concrete_strain",
    path.STEEL_LIMIT: "steel_strain",
    path.STRENGTH_LOSS: "strength_loss",
    path.RUPTURE: "steel_rupture",
    path.AXIAL_FAILURE: "axial_failure",
    path.MOMENT_LOST: "moment_lost",
    path.ULTIMATE: "ultimate",
    path.STRAIN_CAP: "strain_cap",
    path.STEP_CAP: "step_cap",
}
_MISSED = {
    path.CRACKING: "the concrete has no tensile strength in this model, or does not crack",
    path.YIELD: "the tension steel does not yield before the ultimate point",
    path.SPALLING: "the concrete does not reach the spalling strain before the ultimate point",
}


class SectionPoint(NamedTuple):
    """A limit state. ``strain`` is at the centroid; ``work`` is the area under the curve.

    The curvature and moment are in the load's plane; ``lateral`` is the curvature across it.
    """

    curvature: float
    strain: float
    moment: float
    work: float
    cause: float
    lateral: float = 0.0

    @property
    def plane(self) -> tuple[float, float, float]:
        """The arguments of a section's ``concrete_strain``, ``steel_strain``, ``neutral_axis``."""
        return self.curvature, self.strain, self.lateral


class Response:
    """The moment-curvature response of one job. Limit states are named in ``path``."""

    def __init__(self, job: Job, marks: Array | None = None) -> None:
        """Trace the job, unless ``marks`` has its limit states already."""
        self.job = job
        self._marks = self._traced[1] if marks is None else marks
        if self._marks.item(path.END, path.CAUSE) == path.OVERLOADED:
            raise _overloaded(job)
        self.ultimate_curvature: float = self._marks.item(path.ULTIMATE, CURVATURE)  # or NaN
        self.has_ultimate = not math.isnan(self.ultimate_curvature)
        if self.ultimate_curvature == 0:
            raise RangeError(
                f"axial: {job.axial / 1e3:.6g} kN alone takes the section to its ultimate point; "
                "reduce the load, or enlarge the section"
            )

    @lazy
    def _traced(self) -> tuple[Packed, Array, Array]:
        packed = pack((self.job,))
        marks, nodes = path.trace_all(*packed)
        return packed, marks[0], nodes

    @property
    def curvatures(self) -> Array:
        """The curvatures of the path's own steps, among them every limit state."""
        return self._traced[2][:, CURVATURE]

    def find(self, limit: int) -> SectionPoint | None:
        """Return a limit state, or None if the ultimate point or the path's end comes first."""
        row = self._marks[limit].tolist()
        curvature = row[CURVATURE]
        if curvature != curvature or curvature > self.ultimate_curvature:
            return None
        return tuple.__new__(SectionPoint, row)  # in half the time of Point(*row)

    def point(self, limit: int) -> SectionPoint:
        """Return a limit state, or say why the section has none."""
        point = self.find(limit)
        if point is None:
            raise NotReachedError(_MISSED[limit])
        return point

    @property
    def end(self) -> SectionPoint:
        """The last state of the path."""
        return SectionPoint._make(self._marks[path.END].tolist())

    @lazy
    def ultimate(self) -> SectionPoint:
        """The state at which the first of the job's ultimate rules is met."""
        if not self.has_ultimate:
            raise AnalysisError(
                f"ultimate: the rule is not met by a curvature of {self.end.curvature * 1e3:.3g} "
                "/m; choose another, such as concrete_strain, or give a rupture strain in eps_su"
            )
        return self.point(path.ULTIMATE)

    @lazy
    def peak(self) -> SectionPoint:
        """The greatest moment up to the ultimate point."""
        peak = self.point(path.PEAK)
        still_rising = not self.has_ultimate and peak.curvature == self.end.curvature
        return self.ultimate if still_rising else peak

    @property
    def ductility(self) -> float:
        """Ultimate over first-yield curvature; 1 if the steel does not yield first."""
        ultimate = self.ultimate_curvature if self.has_ultimate else self.ultimate.curvature
        first_yield = self._marks.item(path.YIELD, CURVATURE)
        return ultimate / first_yield if first_yield <= ultimate else 1.0

    @lazy
    def elastic_limit(self) -> SectionPoint:
        """First yield of the steel, or the concrete's peak strain if that comes sooner."""
        sooner, softening = self.find(path.YIELD), self.find(path.SOFTENING)
        if softening and not (sooner and sooner < softening):
            sooner = softening
        limit = sooner or self.ultimate
        if limit.curvature <= 0 or limit.moment <= 0:
            raise RangeError(
                "axial: under this load the section has no elastic range in this direction; "
                "reduce the load, or make the steel at the two faces more alike"
            )
        return limit

    @property
    def unloaded_curvature(self) -> float:
        """The curvature at zero moment, which prestress or an axial force may leave."""
        curvature: float = self._marks.item(path.ZERO_MOMENT, CURVATURE)
        if math.isnan(curvature):
            other_way = self.job._replace(section=reversed_section(self.job.section))
            curvature = -mark_all([other_way]).item(0, path.ZERO_MOMENT, CURVATURE)
        if math.isnan(curvature):
            raise RangeError(
                "axial: the section carries this load only with a moment, so has no unloaded "
                "state; reduce the load, or make the steel at the two faces more alike"
            )
        return curvature

    def bar_strain(self, point: SectionPoint) -> float:
        """Return the strain of the concrete beside the most stretched bar."""
        section = self.job.section
        if section.free:
            return float(section._replace(bond_factor=1.0).steel_strain(*point.plane))
        return point.strain + point.curvature * (section.centroid - section.lowest_bars.depth)

    def compressed_share(self, point: SectionPoint) -> float:
        """Return the neutral axis's depth over the section's, both measured square to it."""
        section = self.job.section
        if not section.free:
            return (section.centroid + point.strain / point.curvature) / section.depth
        top = section.concrete_strain(*point.plane)
        bottom = -section.concrete_strain(-point.curvature, -point.strain, -point.lateral)
        return float(top / (top - bottom))

    def states(self, curvatures: Array) -> tuple[Array, float]:
        """Return a row for each of these rising curvatures, and the worst unbalanced force."""
        (pieces, strips, bars, edges, _, jobs), _, nodes = self._traced
        states, residual = path.states_at(pieces, strips, bars, edges, jobs, nodes, curvatures)
        if math.isinf(residual):
            lost = curvatures[np.isnan(states[:, CURVATURE])][0]
            raise AnalysisError(f"no equilibrium at a curvature of {lost * 1e3:.6g} /m")
        return states, residual


def mark_all(jobs: Sequence[Job]) -> Array:
    """Return the limit states of many jobs, for ``Response``."""
    return path.trace_all(*pack(jobs))[0]


def _overloaded(job: Job) -> RangeError:
    tension, compression = axial_capacities(job.section)
    capacity, what = (compression, "carries") if job.axial > 0 else (tension, "yields at")
    if job.section.free and tension < job.axial < compression:
        harm = "crushes" if job.axial > 0 else "yields"
        return RangeError(
            f"axial: {job.axial / 1e3:.6g} kN alone {harm} this unsymmetric section, by bending it "
            "sideways; reduce the load, or set lateral_restraint to TRUE if it is held"
        )
    hint = ", and check that it is not in N" if abs(job.axial) > 20 * abs(capacity) else ""
    return RangeError(
        f"axial: {job.axial / 1e3:.6g} kN is past the {capacity / 1e3:.5g} kN that the section "
        f"{what}; reduce the load, or enlarge the section or its steel{hint}"
    )
