"""From a case to its analysis by layered beam elements."""

import math
from contextlib import suppress
from weakref import WeakKeyDictionary

import numpy as np

from rcxl._jit import Array
from rcxl.errors import AnalysisError, NotReachedError
from rcxl.member.fibre.landmarks import Landmarks
from rcxl.member.fibre.mesh import zone_excess
from rcxl.member.fibre.record import Path, Record
from rcxl.member.fibre.run import follow, push
from rcxl.member.response import MemberCurve, MemberResponse, Step
from rcxl.schedule.beam import assumptions, member_of
from rcxl.schedule.case import Case
from rcxl.section import geometry, path
from rcxl.section.response import CAUSES, Response

__all__ = ["analyse", "assumptions", "cyclic", "pushover", "warnings"]

_NOTED_EXCESS = 0.02
_PUSHES: WeakKeyDictionary[Case, Landmarks] = WeakKeyDictionary()


def landmarks_of(case: Case) -> Landmarks:
    """Return the one push that all of a case's named results share."""
    if case not in _PUSHES:
        _PUSHES[case] = Landmarks(member_of(case), case.preset.peak_drop)
    return _PUSHES[case]


def analyse(case: Case) -> MemberResponse:
    """Return the limit states in flexure."""
    marks = landmarks_of(case)
    try:
        place, governed_by = ultimate_place(case)
    except NotReachedError as error:
        last = len(marks.path.rows) - 1
        peak = marks.peak_shear(last)
        passed = _step(marks.state(peak)) if peak < last else None
        return MemberResponse(_yielding(case, last), passed, None, str(error))
    greatest, ultimate = marks.state(marks.peak_shear(place)), marks.state(place)
    return MemberResponse(_yielding(case, place), _step(greatest), _step(ultimate), governed_by)


def _step(state: Record) -> Step:
    return Step(state.displacement, state.shear, state.moment)


def ultimate_place(case: Case) -> tuple[float, str]:
    """Return where an end of the member first meets the section's ultimate rule, and the rule."""
    marks = landmarks_of(case)
    ends = [("base_curvature", case.response)]
    if marks.member.double_curvature:
        turned = case.job._replace(section=geometry.upside_down(case.section))
        ends.append(("top_curvature", Response(turned)))
    found, missed = [], []
    for column, response in ends:
        try:
            found.append(_ultimate_at_end(marks, column, response))
        except NotReachedError as error:
            missed.append(error)
    if not found and marks.path.cause == "steel_rupture":
        return len(marks.path.rows) - 1, marks.path.cause
    if not found:
        raise missed[0]
    return min(found)


def _ultimate_at_end(marks: Landmarks, column: str, response: Response) -> tuple[float, str]:
    cause = int(response.ultimate.cause) if response.has_ultimate else None
    if cause in (None, path.FIRST_PEAK) and math.isfinite(response.job.limits.peak_drop):
        return marks.greatest_moment, CAUSES[path.FIRST_PEAK]
    if cause is None:
        raise NotReachedError("the section never meets its ultimate rule; choose another")
    rule = CAUSES[cause]
    place = marks.crossing(column, response.ultimate.curvature, f"the limit {rule}")
    return marks.before_any_snap(place), rule


def _yielding(case: Case, last: float) -> Step | None:
    marks = landmarks_of(case)
    with suppress(NotReachedError):
        if marks.path.column("yielded")[: math.ceil(last) + 1].max() >= 1:
            state = marks.first_yield
            if state.displacement <= marks.state(last).displacement:
                return _step(state)
    return None


def curve_end(case: Case) -> tuple[float, str]:
    """Return the displacement at which the case's curve should end, and why there."""
    if "max_drift" in case.values:
        spans = 2 if case.values.get("ends") == "double_curvature" else 1
        return case.values["max_drift"] * case.shear_span * spans, "max_drift"
    states = case.member if case.values["method"] == "fibre" else analyse(case)
    if states.ultimate is not None:
        end, why = states.ultimate.displacement, states.governed_by
    else:
        traced = landmarks_of(case).path
        end, why = float(traced.column("displacement")[-1]), traced.cause or "drift_cap"
    if end <= 0:
        raise AnalysisError("axial: this load alone takes the member to its ultimate point")
    return end, why


def pushover(case: Case) -> MemberCurve:
    """Return ``points`` evenly spaced states, from zero."""
    end, why = curve_end(case)
    return _curve(push(member_of(case), end, case.points), why)


def cyclic(case: Case, displacements: Array) -> MemberCurve:
    """Return a state for each displacement, or for as many as converge."""
    return _curve(follow(member_of(case), displacements)[0], "end_of_history")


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
    if (excess := zone_excess(member)) > _NOTED_EXCESS:
        found.append(
            f"the plastic zone is {member.zone / member.shear_span:.0%} of shear_span, so long "
            f"that elastic bending is overstated by {excess:.0%}"
        )
    if not case.values["slip"] and not {"bond_stress", "yielded_bond_stress"}.isdisjoint(
        case.given
    ):
        found.append("the bond stress is not used, because slip is FALSE")
    with suppress(NotReachedError):
        if marks.snaps[: int(ultimate_place(case)[0]) + 2].any():
            found.append("the member snaps to a lower force at or before its ultimate point")
    return found


def ultimate_state(case: Case) -> Record:
    """Return the state at the member's ultimate point, which shear failure may bring forward."""
    states = case.member if case.values["method"] == "fibre" else analyse(case)
    if states.ultimate is None or states.ultimate.displacement <= 0:
        raise AnalysisError(f"the member has no ultimate point: {states.governed_by}")
    marks = landmarks_of(case)
    return marks.state(marks.place_of(states.ultimate.displacement))
