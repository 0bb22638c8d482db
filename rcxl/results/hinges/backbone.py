"""One shear span's end moment against its chord rotation, in N mm and radians."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from rcxl.checking.demands.greatest import MISSING
from rcxl.checking.design_code import CodeHinge, DesignCode
from rcxl.errors import AnalysisError, RcxlError
from rcxl.kernels.jit import Array
from rcxl.results.assessing import judgement_of, with_code_materials
from rcxl.results.catalogue import CODES
from rcxl.results.named import RESULTS
from rcxl.results.pushover import follows_code, limit_states, member_warnings, pushover_of
from rcxl.results.remarks.inputs import input_warnings
from rcxl.stages.case import Case

Point = tuple[float, float]
"""A rotation and a moment."""

POINT_NAMES = "BCDE"
_CURVE_POINTS = 1001
_NO_LOSS = 0.98  # of the peak moment, at the ultimate point
_BEYOND = 1.01  # frame programs want E past D


class Branch(NamedTuple):
    """A hinge in one sense of bending, with all values positive.

    It has the points B to E, three limits of rotation, and the pushover that they idealise.
    """

    points: list[Point]
    limits: dict[str, float]
    rotations: Array
    moments: Array
    warnings: list[str]

    def plastic(self, rotation: float) -> float:
        """Return the rotation past B, from which codes and frame programs measure it."""
        return max(rotation - self.points[0][0], 0.0)


class Hinge(NamedTuple):
    """A member's hinge in both senses of bending."""

    case: Case
    positive: Branch
    negative: Branch

    @property
    def warnings(self) -> list[str]:
        """The warnings of both senses, each once."""
        return list(dict.fromkeys(self.positive.warnings + self.negative.warnings))

    def rows(self) -> Iterator[tuple[str, float, float, float]]:
        """Yield the name, rotation, moment and plastic rotation of -E to E, then of each limit."""
        for name, point in [*zip(POINT_NAMES, self.negative.points, strict=True)][::-1]:
            yield _signed_row(self.negative, -1, name, *point)
        yield "A", 0.0, 0.0, 0.0
        for name, point in zip(POINT_NAMES, self.positive.points, strict=True):
            yield _signed_row(self.positive, 1, name, *point)
        for sign, branch in ((1, self.positive), (-1, self.negative)):
            for name, rotation in branch.limits.items():
                yield _signed_row(branch, sign, name, rotation, _moment_at(branch.points, rotation))


def hinge_of(case: Case) -> Hinge:
    """Return both signs of the hinge in the plane of the case's load."""
    whole = dict.fromkeys(("ends", "max_drift", "max_curvature")) | {"points": _CURVE_POINTS}
    positive, negative = (case.changed(bending=it, **whole) for it in ("positive", "negative"))
    return Hinge(positive, _branch(positive, case), _branch(negative, case))


def _branch(case: Case, as_typed: Case) -> Branch:
    """Return the hinge in the case's own sense. The inputs' warnings are those of ``as_typed``."""
    curve, span = pushover_of(case), case.shear_span
    rotations, moments = curve.displacement / span, curve.moment
    warnings = [*input_warnings(as_typed), *member_warnings(case)]
    code = CODES.get(case.values.design_code)
    if code is None or code.hinge is None:
        points, ultimate = _idealised_points(case, rotations, moments)
        allowed = _allowed_rotation(case, code, ultimate, warnings)
        limits = {"yield": points[0][0], "allowed": allowed, "ultimate": ultimate}
    else:
        hinge = code.hinge(with_code_materials(case))
        limits = {state: hinge.yield_rotation + plastic for state, plastic in hinge.limits.items()}
        points = (
            _code_points(hinge)
            if follows_code(case)
            else _idealised_points(case, rotations, moments)[0]
        )
        warnings += hinge.warnings
    return Branch(points, limits, rotations, moments, [it for it in warnings if it != MISSING])


def _code_points(code: CodeHinge) -> list[Point]:
    """Return B to E from a code's a, b and c."""
    start, strength = code.yield_rotation, code.yield_moment
    drop, left = start + code.a, code.c * strength if code.b > code.a else 0.0
    end = start + code.b if code.b > code.a else _BEYOND * drop
    return [(start, strength), (drop, strength), (drop, left), (end, left)]


def _idealised_points(case: Case, rotations: Array, moments: Array) -> tuple[list[Point], float]:
    """Return B to E, through the limit states, and the ultimate rotation."""
    states, span = limit_states(case), case.shear_span
    if states.ultimate is None:
        raise AnalysisError(f"the analysis stopped before the ultimate point: {states.governed_by}")
    top = int(moments.argmax())
    peak = float(rotations[top]), float(moments[top])
    end, left = states.ultimate.displacement / span, states.ultimate.moment
    if states.yielding is None:
        first = _secant_yield_point(rotations, moments, peak)
    else:
        first = states.yielding.displacement / span, min(states.yielding.moment, peak[1])
    if first[0] >= end:
        first = end, left
    if left >= _NO_LOSS * peak[1]:
        return [first, (end, max(left, first[1])), (end, 0.0), (_BEYOND * end, 0.0)], end
    return [first, (max(peak[0], first[0]), peak[1]), (end, left), (end, 0.0)], end


def _secant_yield_point(rotations: Array, moments: Array, peak: Point) -> Point:
    """Return B where the steel does not yield: the secant at 75% of the peak, extended to it."""
    rising = rotations <= peak[0]
    reach = np.interp(0.75 * peak[1], np.maximum.accumulate(moments[rising]), rotations[rising])
    return min(float(reach) / 0.75, peak[0]), peak[1]


def _allowed_rotation(
    case: Case, code: DesignCode | None, ultimate: float, warnings: list[str]
) -> float:
    """Return the greatest rotation that the verdict's check of displacement accepts."""
    with suppress(RcxlError):
        if code is None:
            return float(RESULTS["lower_bound_displacement"].get(case)) / case.shear_span
        if code.allowed_displacement:
            sheet = judgement_of(case.changed(ductility_demand=1)).sheet
            return min(code.allowed_displacement(sheet) / case.shear_span, ultimate)
    warnings.append("this model or code sets no limit, so `allowed` is the ultimate rotation")
    return ultimate


def _signed_row(
    branch: Branch, sign: int, name: str, rotation: float, moment: float
) -> tuple[str, float, float, float]:
    plastic = branch.plastic(rotation)
    return "-" * (sign < 0) + name, sign * rotation, sign * moment + 0.0, sign * plastic + 0.0


def _moment_at(points: list[Point], rotation: float) -> float:
    """Return the moment when a rotation is first reached, so before any drop there."""
    before = 0.0, 0.0
    for after in points:
        if rotation <= after[0] * (1 + 1e-12):
            share = (rotation - before[0]) / (after[0] - before[0])
            return before[1] + share * (after[1] - before[1])
        before = after
    return 0.0
