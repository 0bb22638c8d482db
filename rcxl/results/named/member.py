"""Named results of the member analysis."""

from collections.abc import Callable

from rcxl.errors import AnalysisError, NotReachedError
from rcxl.member.response import MemberPoint
from rcxl.results.failure import failure_mode, shear_model_of
from rcxl.results.pushover import limit_states, member_warnings
from rcxl.section.response import CAUSES
from rcxl.stages.case import Case
from rcxl.stages.estimated import checked_estimate
from rcxl.stages.result import Result


def _yielding(case: Case) -> MemberPoint:
    step = limit_states(case).yielding
    if step is None:
        _ultimate(case)
        raise NotReachedError("the tension steel does not yield before the ultimate point")
    return step


def _require_reached(case: Case, step: MemberPoint | None, what: str) -> MemberPoint:
    if step is None:
        raise AnalysisError(f"the analysis stopped before {what}: {limit_states(case).governed_by}")
    return step


def _peak(case: Case) -> MemberPoint:
    return _require_reached(case, limit_states(case).peak, "the peak")


def _ultimate(case: Case) -> MemberPoint:
    return _require_reached(case, limit_states(case).ultimate, "the ultimate point")


def _ductility(case: Case) -> float:
    ultimate, yielding = _ultimate(case), limit_states(case).yielding
    return max(ultimate.displacement / yielding.displacement, 1.0) if yielding else 1.0


def _lower_bound(case: Case) -> float:
    return checked_estimate(case).symbols["Δlb"]


def _percentile(case: Case) -> float:
    return checked_estimate(case).percentile((case.values.capacity_percentile or 16) / 100)


def _governed_by(case: Case) -> str:
    if not case.values.shear_span:
        return CAUSES[int(case.response.ultimate.cause)]
    _ultimate(case)
    return limit_states(case).governed_by


def _member_result(name: str, kind: str, help: str, get: Callable[[Case], float | str]) -> Result:
    return Result(name, kind, help, get, member_warnings, traced=True)


TITLE = "Member"
RESULTS = (
    _member_result(
        "yield_shear", "force", "Lateral force at the yield point.", lambda c: _yielding(c).shear
    ),
    _member_result(
        "yield_displacement",
        "length",
        "Displacement at first yield of the tension steel; in `best_estimate`, the secant through "
        "first yield extended to the moment at a concrete strain of 0.004; under a design code "
        "that has a hinge, the code's own.",
        lambda c: _yielding(c).displacement,
    ),
    _member_result(
        "peak_shear",
        "force",
        "Greatest lateral force up to the ultimate point, net of P-delta.",
        lambda c: _peak(c).shear,
    ),
    _member_result(
        "peak_displacement",
        "length",
        "Displacement at `peak_shear`.",
        lambda c: _peak(c).displacement,
    ),
    _member_result(
        "ultimate_shear",
        "force",
        "Lateral force at the ultimate point.",
        lambda c: _ultimate(c).shear,
    ),
    _member_result(
        "ultimate_displacement",
        "length",
        "Displacement at the ultimate point.",
        lambda c: _ultimate(c).displacement,
    ),
    _member_result(
        "displacement_ductility",
        "number",
        "Ultimate over yield displacement; 1 if the member does not yield first.",
        _ductility,
    ),
    _member_result(
        "ultimate_drift",
        "ratio",
        "Ultimate displacement over the member's length.",
        lambda c: _ultimate(c).displacement / (c.spans * c.shear_span),
    ),
    _member_result(
        "lower_bound_displacement",
        "length",
        "The 16th percentile of the ultimate displacement, from the scatter of `best_estimate` "
        "against tests of this kind of member.",
        _lower_bound,
    ),
    _member_result(
        "lower_bound_ductility",
        "number",
        "`lower_bound_displacement` over the yield displacement; at least 1.",
        lambda c: max(_lower_bound(c) / _yielding(c).displacement, 1.0),
    ),
    _member_result(
        "percentile_displacement",
        "length",
        "The ultimate displacement at `capacity_percentile`; at most 12% drift.",
        _percentile,
    ),
    _member_result(
        "capacity_scatter",
        "number",
        "The standard deviation of the ultimate displacement's logarithm, for this member.",
        lambda c: checked_estimate(c).symbols["σ"],
    ),
    _member_result(
        "shear_strength",
        "force",
        "The shear envelope before it falls with ductility.",
        lambda c: shear_model_of(c).envelope.strength,
    ),
    _member_result(
        "failure_mode",
        "text",
        "`flexure`; `flexure_shear`, for shear failure after yield; or `shear`, before it.",
        failure_mode,
    ),
    Result(
        "governed_by",
        "text",
        "What sets the member's ultimate point; with no `shear_span`, the section's.",
        _governed_by,
        traced=True,
    ),
)
