"""From a case to its analysis by layered beam elements."""

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from rcxl.errors import AnalysisError, NotReachedError
from rcxl.kernels.jit import Array
from rcxl.member.fibre.landmarks import Landmarks
from rcxl.member.fibre.mesh import zone_excess
from rcxl.member.fibre.record import Path, Record
from rcxl.member.fibre.run import follow, push
from rcxl.member.response import MemberCurve, MemberPoint, MemberResponse
from rcxl.section import path
from rcxl.section.response import CAUSES
from rcxl.stages.beam import assumptions, held_sideways, layered_beam_of
from rcxl.stages.case import Case, stage
from rcxl.stages.estimated import estimate_of
from rcxl.stages.hinged import hinged_of

__all__ = ["analyse", "assumptions", "cyclic", "pushover", "warnings"]

_NOTED_EXCESS = 0.02
_ULTIMATE_LOSS = 0.2  # of the lateral force


@stage
def landmarks_of(case: Case) -> Landmarks:
    """Return the layered beam's pushover, which all of a case's named results share."""
    return (
        landmarks_of(held_sideways(case)) if case.section.free else Landmarks(layered_beam_of(case))
    )


def analyse(case: Case) -> MemberResponse:
    """Return the member's limit states."""
    case = held_sideways(case)
    marks = landmarks_of(case)
    try:
        place, governed_by = ultimate_place(case)
    except NotReachedError as error:
        last = marks.run_out()
        peak = marks.peak_shear(last)
        passed = _point_of(marks.state(peak)) if peak < last else None
        return _response(_yield_point(case, last), passed, None, str(error))
    greatest, strength = marks.state(marks.peak_shear(place)), _shear_strength(case)
    if greatest.shear > strength:
        greatest = marks.state(marks.crossing("shear", strength, "the shear strength"))
    yielding, ultimate = (
        _yield_point(case, place),
        _capped_by_shear(case, _point_of(marks.state(place))),
    )
    if yielding and case.preset.calibration and yielding.displacement > ultimate.displacement:
        yielding = ultimate  # as in the hinge method: a ductility of 1
    return _response(yielding, _point_of(greatest), ultimate, governed_by)


@stage
def _shear_strength(case: Case) -> float:
    """Return the shear strength that caps the lateral force; infinity if the model has none."""
    if not case.preset.calibration:
        return math.inf
    return min(estimate_of(side).envelope.strength for side in _end_cases(held_sideways(case)))


def _capped_by_shear(case: Case, step: MemberPoint) -> MemberPoint:
    excess = max(step.shear - _shear_strength(case), 0.0)
    return MemberPoint(
        step.displacement, step.shear - excess, step.moment - excess * case.shear_span
    )


def _end_cases(case: Case) -> list[Case]:
    """Return the case as the base is bent and, in double curvature, as the top is."""
    return [case, _turned_over(case)] if case.spans == 2 else [case]


def _response(
    yielding: MemberPoint | None,
    peak: MemberPoint | None,
    ultimate: MemberPoint | None,
    governed_by: str,
) -> MemberResponse:
    # Under P-delta the force may peak at the corner of first yield, between two steps.
    if yielding and peak and yielding.shear > peak.shear:
        peak = yielding
    return MemberResponse(yielding, peak, ultimate, governed_by)


def _point_of(state: Record) -> MemberPoint:
    return MemberPoint(state.displacement, state.shear, state.moment)


def ultimate_place(case: Case) -> tuple[float, str]:
    """Return where the member first meets a rule for its ultimate point, and the rule."""
    case = held_sideways(case)
    marks = landmarks_of(case)
    found, missed = [], []
    for column, side in zip(("base_curvature", "top_curvature"), _end_cases(case), strict=False):
        try:
            found.append(_ultimate_at_end(marks, column, side))
        except NotReachedError as error:
            missed.append(error)
        if case.preset.calibration:
            found += _member_failures(marks, side)
    if not found and marks.path.cause == "steel_rupture":
        return len(marks.path.rows) - 1, marks.path.cause
    if not found:
        raise missed[0]
    place, rule = min(found)
    if case.preset.calibration and (lost := marks.loss_before(place, _ULTIMATE_LOSS)) is not None:
        return marks.before_any_snap(lost), "strength_loss"
    return place, rule


@stage
def _turned_over(case: Case) -> Case:
    """Return the case as the top of a member in double curvature is bent."""
    return case.changed(bending="negative" if case.sense > 0 else "positive", max_curvature=None)


def _member_failures(marks: Landmarks, case: Case) -> Iterator[tuple[float, str]]:
    """Yield the place and cause of the estimate's first failure, if the push gets that far."""
    cause, displacement = min(estimate_of(case).limits.items(), key=lambda limit: limit[1])
    with suppress(NotReachedError):
        yield marks.before_any_snap(marks.place_of(case.spans * displacement)), cause


def _ultimate_at_end(marks: Landmarks, column: str, case: Case) -> tuple[float, str]:
    """Return the place at which one end's section meets its ultimate rule, and the rule."""
    response = case.response
    cause = int(response.ultimate.cause) if response.has_ultimate else None
    by_peak = cause in (None, path.FIRST_PEAK) and math.isfinite(response.job.limits.peak_drop)
    if by_peak and case.model == "nakamura":  # Eq. 16 takes the member's own peak
        return marks.greatest_moment, CAUSES[path.FIRST_PEAK]
    if cause is None:
        raise NotReachedError("the section never meets its ultimate rule; choose another")
    rule = CAUSES[cause]
    place = marks.crossing(column, response.ultimate.curvature, f"the limit {rule}")
    return marks.before_any_snap(place), rule


def _yield_point(case: Case, last: float) -> MemberPoint | None:
    """Return the member's yield point; None if it has not yielded by the place ``last``."""
    marks = landmarks_of(case)
    with suppress(NotReachedError):
        if case.preset.calibration:
            peak = marks.state(marks.peak_shear(last)).shear
            return _idealised_yield(case, min(peak, _shear_strength(case)))
        if marks.path.column("yielded")[: math.ceil(last) + 1].max() >= 1:
            state = marks.first_yield
            if state.displacement <= marks.state(last).displacement:
                return _point_of(state)
    return None


def _idealised_yield(case: Case, peak_shear: float) -> MemberPoint:
    """Return the yield point on the secant through the elastic limit, as in the hinge method."""
    marks, hinged = landmarks_of(case), hinged_of(case)
    first = marks.corner("base_curvature", hinged.limit.curvature, "the elastic limit")
    step = hinged.idealised_yield(first.displacement / case.spans, peak_shear)
    return step._replace(displacement=case.spans * step.displacement)


def curve_end(case: Case) -> tuple[float, str]:
    """Return the displacement at which the curve ends, and why.

    Only a model with no calibration goes on past its ultimate point to ``max_drift``.
    """
    asked = (case.values.max_drift or math.inf) * case.shear_span * case.spans
    if asked < math.inf and not case.preset.calibration:
        return asked, "max_drift"
    states = analyse(case)
    if states.ultimate is not None:
        end, why = states.ultimate.displacement, states.governed_by
    else:
        traced = landmarks_of(case).path
        end, why = float(traced.column("displacement")[-1]), traced.cause or "drift_cap"
    if end <= 0:
        raise AnalysisError("axial: this load alone takes the member to its ultimate point")
    return (asked, "max_drift") if asked <= end else (end, why)


def pushover(case: Case) -> MemberCurve:
    """Return the member's curve in ``points`` evenly spaced states, from zero."""
    end, why = curve_end(case)
    curve = _curve(push(layered_beam_of(case), end, case.points), why)
    excess = np.maximum(curve.shear - _shear_strength(case), 0.0)
    return replace(
        curve, shear=curve.shear - excess, moment=curve.moment - excess * case.shear_span
    )


def cyclic(case: Case, displacements: Array) -> MemberCurve:
    """Return a state for each displacement, or for as many as converge."""
    return _curve(follow(layered_beam_of(case), displacements)[0], "end_of_history")


def _curve(states: Path, why: str) -> MemberCurve:
    return MemberCurve(
        states.column("displacement"),
        states.column("shear"),
        states.column("moment"),
        states.cause or why,
        float(np.max(states.column("residual"), initial=0.0)),
    )


def warnings(case: Case) -> list[str]:
    """Return what the user must know before relying on the layered beam's named results."""
    marks, found = landmarks_of(case), []
    member = marks.member
    if case.section.free and not case.is_ring:
        found.append(
            "the layered beam holds this unsymmetric section sideways, which overstates a free "
            "member; use the hinge method, or set lateral_restraint to TRUE if it is held"
        )
    if (excess := zone_excess(member)) > _NOTED_EXCESS:
        found.append(
            f"the plastic zone is {member.zone / member.shear_span:.0%} of shear_span, so long "
            f"that elastic bending is overstated by {excess:.0%}"
        )
    if not case.values.slip and not {"bond_stress", "yielded_bond_stress"}.isdisjoint(case.given):
        found.append("the bond stress is not used, because slip is FALSE")
    with suppress(NotReachedError):
        if marks.snaps[: int(ultimate_place(case)[0]) + 2].any():
            found.append("the member snaps to a lower force at or before its ultimate point")
    return found
