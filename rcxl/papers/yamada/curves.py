"""The curve of either of Yamada's elements."""

from typing import Any

import numpy as np

from rcxl.kernels.jit import Array
from rcxl.papers.yamada import column, wall
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of


def corners(case: Case) -> tuple[list[tuple[float, float]], str]:
    """Return the corners of a wall's or a column's curve, and how it fails."""
    return (wall.corners if case.outline.shape == "wall" else column.corners)(case)


def in_units(case: Case, points: Any) -> Array:
    """Return rows of sway and shear in the case's units."""
    return np.asarray(points) / (size_of(case, "length"), size_of(case, "force")) + 0.0
