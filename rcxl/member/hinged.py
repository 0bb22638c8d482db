"""One shear span as a cantilever with a plastic hinge, in bending alone."""

import math
from collections.abc import Iterable

import numpy as np

from rcxl._lazy import lazy
from rcxl.member.hinge import Backbone, Cantilever
from rcxl.member.response import MemberCurve, MemberPoint, MemberResponse
from rcxl.section import path
from rcxl.section.response import CAUSES, Response, SectionPoint
from rcxl.section.spacing import evenly


def nominal_point(response: Response) -> SectionPoint:
    """Return the state at a concrete strain of 0.004, or else at the peak."""
    return response.find(path.SPALLING) or response.peak


class Hinged:
    """A cantilever's limit states and curve, from the response of its base section."""

    def __init__(self, response: Response, cantilever: Cantilever) -> None:
        self.response, self.cantilever = response, cantilever
        self.limit = response.elastic_limit
        self.nominal_moment = max(nominal_point(response).moment, self.limit.moment)
        self.backbone = Backbone(response, cantilever)

    @lazy
    def first_displacement(self) -> float:
        """The displacement at the elastic limit."""
        return self.backbone.at_curvature(self.limit.curvature).displacement

    def idealised_yield(
        self, first_displacement: float, peak_shear: float = math.inf
    ) -> MemberPoint:
        """Return the yield point: the secant through the elastic limit, at the nominal moment.

        Its force is at most ``peak_shear``.
        """
        reach = first_displacement * self.nominal_moment / self.limit.moment
        shear = self.cantilever.step(reach, self.nominal_moment).shear
        return self.cantilever.resisting(reach, min(shear, peak_shear))

    @lazy
    def states(self) -> MemberResponse:
        """First yield, the peak, and the section's ultimate point."""
        response, backbone = self.response, self.backbone
        last, first = backbone.at_curvature(response.ultimate.curvature), response.find(path.YIELD)
        return MemberResponse(
            first and backbone.at_curvature(first.curvature),
            backbone.peak(last),
            last,
            CAUSES[int(response.ultimate.cause)],
        )

    def curve(self, end: float | None, points: int) -> MemberCurve:
        """Return the curve to ``end``, even past the ultimate point, or else to that point."""
        if end is None:
            return self._curve_to_ultimate(points)
        backbone, stop_reason = self.backbone, "max_drift"
        if end > backbone.displacements[-1]:
            member = self.cantilever
            reach = self.limit.curvature + end / min(member.plastic_flexibility, member.flexibility)
            longer = Response(self.response.job._replace(reach=reach))
            backbone = Backbone(longer, member)
            if end > backbone.displacements[-1]:
                end, stop_reason = float(backbone.displacements[-1]), CAUSES[int(longer.end.cause)]
        return _sampled(backbone, end, points, stop_reason)

    def _curve_to_ultimate(self, points: int) -> MemberCurve:
        states = self.states
        assert states.ultimate is not None and states.peak is not None
        corners = self.first_displacement, states.peak.displacement
        end = states.ultimate.displacement
        return _sampled(self.backbone, end, points, states.governed_by, corners)


def _sampled(
    backbone: Backbone,
    end: float,
    points: int,
    stop_reason: str,
    corners: Iterable[float] = (),
) -> MemberCurve:
    """Return the curve at even steps to ``end``, with a point at each of ``corners``."""
    displacements, member = evenly(end, points, *corners), backbone.member
    shears = np.interp(displacements, backbone.displacements, backbone.shears)
    shears[-1] = backbone.at_displacement(end).shear
    moments = shears * member.length + member.leaning_load * displacements
    return MemberCurve(displacements, shears, moments, stop_reason, backbone.residual)
