"""From a case to its plastic-hinge analysis."""

from dataclasses import replace

from rcxl.member import elastic
from rcxl.member.hinge import Cantilever
from rcxl.member.hinged import Hinged
from rcxl.member.response import MemberCurve, MemberPoint, MemberResponse
from rcxl.stages.case import Case, stage
from rcxl.stages.estimated import estimate_of
from rcxl.stages.spans import equal_spans, hinge_length_of

__all__ = ["analyse", "hinge_length_of", "hinged_of", "pushover"]


@stage
def hinged_of(case: Case) -> Hinged:
    """Return one shear span as a cantilever with a plastic hinge."""
    length, limit = case.shear_span, case.response.elastic_limit
    slip = elastic.slip(case.column, case.response, length) if case.values.slip else 0.0
    cantilever = Cantilever(
        length,
        hinge_length_of(case),
        case.axial if case.values.p_delta else 0.0,
        (limit.curvature * length**2 / 3 + slip) / limit.curvature,
    )
    return Hinged(case.response, cantilever)


def analyse(case: Case) -> MemberResponse:
    """Return the member's limit states."""
    if case.preset.calibration:
        states = estimate_of(case).states
        equal_spans(case)
        return states
    states, count = hinged_of(case).states, equal_spans(case)

    def over_all_spans(step: MemberPoint | None) -> MemberPoint | None:
        return step and step._replace(displacement=count * step.displacement)

    return MemberResponse(
        over_all_spans(states.yielding),
        over_all_spans(states.peak),
        over_all_spans(states.ultimate),
        states.governed_by,
    )


def pushover(case: Case) -> MemberCurve:
    """Return the member's curve in ``points`` states, to ``max_drift`` or else ultimate."""
    drift, count = case.values.max_drift or None, equal_spans(case)
    if case.preset.calibration:
        return estimate_of(case).curve(drift, case.points)
    curve = hinged_of(case).curve(drift and drift * case.shear_span, case.points)
    return replace(curve, displacement=count * curve.displacement)
