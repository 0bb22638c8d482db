"""A section's limit states under loads from all round."""

from collections.abc import Callable, Sequence

import numpy as np

from rcxl.errors import RcxlError
from rcxl.kernels.jit import Array
from rcxl.section.response import Response, mark_all
from rcxl.section.turning import direction
from rcxl.stages.case import Case
from rcxl.stages.planes import STATES


def all_round(case: Case, angles: Sequence[float], read: Callable[[Response], float]) -> Array:
    """Return what ``read`` finds at each load angle, or NaN. If every angle fails, raise why."""
    ahead = {"bending": None, "max_curvature": None}
    jobs = [case.changed(load_angle=f"{angle % 360!r} deg", **ahead).job for angle in angles]
    found, errors = np.full(len(jobs), np.nan), []
    for i, (job, marks) in enumerate(zip(jobs, mark_all(jobs), strict=True)):
        try:
            found[i] = read(Response(job, marks))
        except RcxlError as error:
            errors.append(error)
    if len(errors) == len(jobs):
        raise errors[0]
    return found


def moment_contour(case: Case, angles: Sequence[float], state: str) -> Array:
    """Return the moments that compress the top and the right side, at each load angle."""
    # A restraint would add a moment of its own, so the point would not lie at its angle.
    free = case.changed(lateral_restraint=None) if "lateral_restraint" in case.given else case
    moments = all_round(free, angles, lambda response: STATES[state](response).moment)
    return moments[:, None] * np.array([direction(angle)[::-1] for angle in angles]) + 0.0
