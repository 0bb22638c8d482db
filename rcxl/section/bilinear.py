"""Two straight lines in place of a moment-curvature curve. Both pass through the elastic limit."""

import math
from typing import NamedTuple

from rcxl.section import path
from rcxl.section.response import Response, SectionPoint


class Bilinear(NamedTuple):
    yield_curvature: float
    yield_moment: float
    ultimate_curvature: float
    ultimate_moment: float


def nominal_moment(response: Response) -> float:
    """The moment at a concrete strain of 0.004 or a steel strain of 0.015, or else the peak."""
    return (response.find(path.NOMINAL) or response.peak).moment


def priestley(response: Response) -> Bilinear:
    """Rise to the nominal moment, then run to the ultimate point."""
    first, last = response.elastic_limit, response.ultimate
    moment = max(nominal_moment(response), first.moment)
    curvature = min(first.curvature * moment / first.moment, last.curvature)
    return Bilinear(
        curvature, curvature * first.moment / first.curvature, last.curvature, last.moment
    )


def equal_area(response: Response, first: SectionPoint | None = None) -> Bilinear:
    """Rise, then stay level, with the curve's own area beyond ``first`` or the elastic limit."""
    first, last = first or response.elastic_limit, response.ultimate
    stiffness = first.moment / first.curvature
    area = last.work - first.work + first.moment * first.curvature / 2
    curvature = last.curvature - math.sqrt(max(last.curvature**2 - 2 * area / stiffness, 0.0))
    return Bilinear(curvature, stiffness * curvature, last.curvature, stiffness * curvature)
