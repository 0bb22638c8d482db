"""From a case to its member analysis, by the method that it names."""

import numpy as np

from rcxl.formulas import priestley
from rcxl.member.hinge import Backbone, Cantilever
from rcxl.member.response import MemberCurve, MemberResponse
from rcxl.schedule.case import Case
from rcxl.schedule.curves import evenly
from rcxl.section import path
from rcxl.section.response import CAUSES, Response


def analyse(case: Case) -> MemberResponse:
    if case.values["method"] == "fibre":
        from rcxl.schedule import fibre

        return fibre.analyse(case)
    backbone = Backbone(case.response, cantilever_of(case))
    first = case.response.find(path.YIELD)
    last = backbone.at_curvature(case.response.ultimate.curvature)
    return MemberResponse(
        first and backbone.at_curvature(first.curvature),
        backbone.peak(last),
        last,
        CAUSES[int(case.response.ultimate.cause)],
    )


def cantilever_of(case: Case) -> Cantilever:
    c = case.column
    return Cantilever(
        case.shear_span,
        priestley.hinge_length(case.shear_span, c.fy, c.fu, c.bar_diameter),
        case.axial,
    )


def pushover_of(case: Case) -> MemberCurve:
    if case.values["method"] == "fibre":
        from rcxl.schedule import fibre

        return fibre.pushover(case)
    backbone = Backbone(case.response, cantilever_of(case))
    x = evenly(case.member.ultimate.displacement, case.points)
    m = np.interp(x, backbone.displacements, backbone.moments)
    return MemberCurve(x, backbone.shear(x, m), m, "ultimate", backbone.residual)
