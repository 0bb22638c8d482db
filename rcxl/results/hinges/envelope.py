"""The few straight lines that follow a hinge's pushover most closely."""

import numpy as np

from rcxl.kernels.jit import Array
from rcxl.results.hinges.backbone import Branch, Point

MOST_POINTS = 7  # that OpenSees' HystereticSM takes on each side
_LEAST_WEIGHT = 0.5  # of the peak force: below it, the error is judged against that force
_STEEPEST_DROP = 1.02  # the material needs each rotation to exceed the last
_JUST_UNDER = 0.999  # the material needs its first two segments to rise
_CLOSE_ENOUGH = 1e-3
_ON_THE_CURVE = 0.01  # within this of the peak force, the points need not leave the curve
_LEAST_FORCE = 0.1  # of the peak moment, where P-delta leaves almost none
_NOT_LEVEL = 1e-5  # a level line makes a frame's stiffness singular
_HALVINGS, _REWEIGHTINGS = 10, 20


def envelope_of(branch: Branch, leaning_load: float) -> tuple[list[Point], float]:
    """Return the envelope's corners, and its greatest error as a share of the peak force.

    The corners follow the pushover, then any residual strength.

    ``leaning_load`` is the P-delta moment at unit rotation.
    """
    keep = np.append(True, np.diff(branch.rotations) > 0)
    rotations, moments = branch.rotations[keep], branch.moments[keep]
    forces = moments - leaning_load * rotations
    peak = max(forces.max(), _LEAST_FORCE * moments.max())
    weights = np.maximum(forces, _LEAST_WEIGHT * peak)
    tail = _residual_points(branch, float(rotations[-1]), float(moments[-1]))
    for most in (MOST_POINTS, MOST_POINTS - 1):
        best = _best_corners(rotations, moments, weights, most - len(tail))
        at, heights = rotations[best], moments[best]
        if np.abs(np.interp(rotations, at, heights) - moments).max() > _ON_THE_CURVE * peak:
            heights = _best_fit_moments(rotations, moments, at)
        points = [*zip(at[1:].tolist(), heights[1:].tolist(), strict=True), *tail]
        if len(points) == 1 or points[1][1] < points[0][1] / _JUST_UNDER:
            points.insert(0, (_JUST_UNDER * points[0][0], _JUST_UNDER * points[0][1]))
        if len(points) <= MOST_POINTS:
            break
    for place in range(1, len(points)):
        if abs(points[place][1] / points[place - 1][1] - 1) < _NOT_LEVEL:
            points[place] = points[place][0], (1 + _NOT_LEVEL) * points[place - 1][1]
    return points, float(np.abs(np.interp(rotations, at, heights) - moments).max() / peak)


def _best_fit_moments(rotations: Array, moments: Array, at: Array) -> Array:
    """Return the moments at these corners with the least greatest error, by Lawson's iteration."""
    shapes = np.column_stack([np.interp(rotations, at, unit) for unit in np.eye(len(at))[1:]])
    weights = np.ones(len(rotations))
    for _ in range(_REWEIGHTINGS):
        root = np.sqrt(weights)
        heights = np.linalg.lstsq(shapes * root[:, None], moments * root, rcond=None)[0]
        weights *= np.abs(shapes @ heights - moments)
        weights = weights / weights.max() + 1e-6
    return np.append(0.0, np.maximum(heights, _NOT_LEVEL * moments.max()))


def _best_corners(rotations: Array, moments: Array, weights: Array, most: int) -> list[int]:
    """Return the places of the corners that fit the curve best with ``most`` chords.

    It bisects for the least tolerance that so few chords can meet.
    """
    best, low, high = [0, len(rotations) - 1], _CLOSE_ENOUGH, 1.0
    for _ in range(_HALVINGS):
        tolerance = (low * high) ** 0.5
        if corners := _corners_within(rotations, moments, tolerance * weights, most):
            best, high = corners, tolerance
        else:
            low = tolerance
    return best


def _corners_within(rotations: Array, moments: Array, slack: Array, most: int) -> list[int] | None:
    """Return the corners of the longest chords that stay within ``slack``; None if too many."""
    corners = [0]
    while corners[-1] < len(rotations) - 1:
        if len(corners) > most:
            return None
        at = corners[-1]
        run, rise = rotations[at + 1 :] - rotations[at], moments[at + 1 :] - moments[at]
        lowest = np.maximum.accumulate((rise - slack[at + 1 :]) / run)
        highest = np.minimum.accumulate((rise + slack[at + 1 :]) / run)
        fits = np.flatnonzero((lowest <= rise / run) & (rise / run <= highest))
        corners.append(at + 1 + int(fits[-1]))
    return corners


def _residual_points(branch: Branch, end: float, last_moment: float) -> list[Point]:
    """Return the points of a code's backbone that keep some strength past the pushover's end."""
    tail: list[Point] = []
    for rotation, moment in branch.points[2:]:
        if 0 < moment < 0.99 * last_moment and rotation >= end * (1 - 1e-9):
            tail.append((max(rotation, _STEEPEST_DROP * (tail[-1][0] if tail else end)), moment))
    return tail
