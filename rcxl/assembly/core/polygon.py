"""The core that the user draws inside a polygon."""

import math
from itertools import pairwise

from rcxl.assembly.cage import Cage
from rcxl.assembly.outline import Outline, checked_strips, polygon_corners
from rcxl.assembly.ties import Hoops
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.materials.confinement import Core
from rcxl.section import geometry, loops
from rcxl.section.geometry import Point, Strips


def polygon_core(values: Inputs, outline: Outline, cage: Cage, hoops: Hoops) -> tuple[Core, Strips]:
    """Return Mander's core for a hoop of any shape; for a rectangle it is his own.

    The hoop has two legs each way and holds a bar at each corner. Each further leg crosses the
    core and holds a bar at each end.
    """
    corners = polygon_corners(values, "core_vertices")[0]
    strips, edge = checked_strips(corners, "core_vertices"), polygon_corners(values)[0]
    _check_inside(corners, edge)
    area = geometry.properties(strips)[0]
    width, depth = (max(axis) - min(axis) for axis in zip(*corners, strict=True))
    legs, cross_legs = (max(count - 2, 0.0) for count in (hoops.legs, hoops.cross_legs))
    bar = (cage.rows[0].diameter + cage.rows[-1].diameter) / 2
    along, across = legs * area / width, cross_legs * area / depth  # lengths of tie in one set
    perimeter = squared_gaps = 0.0
    for dx, dy in _straight_runs(corners):
        length = math.hypot(dx, dy)
        along += dy * dy / length * min(hoops.legs / 2, 1.0)
        across += dx * dx / length * min(hoops.cross_legs / 2, 1.0)
        gaps = 1 + int(legs) * abs(dx) / width + int(cross_legs) * abs(dy) / depth
        squared_gaps += gaps * max((length - hoops.diameter - bar) / gaps - bar, 0.0) ** 2
        perimeter += length
    gap = min(max(hoops.spacing - hoops.diameter, 0.0), perimeter / 2)
    between_ties = max(1 - gap * (perimeter - gap) / (4 * area), 0.0)
    if gap > 2 * min(width, depth):
        between_ties = 0.0
    steel = sum(row.area for row in cage.rows if _is_inside(corners, row.x, row.depth))
    in_plan = max(1 - squared_gaps / (6 * area), 0.0)
    effectiveness = in_plan * between_ties / (1 - min(steel / area, 0.2))
    per_length = hoops.area / (area * hoops.spacing)
    core = Core(width, depth, along * per_length, across * per_length, effectiveness, solid=False)
    return core, strips


def _straight_runs(corners: list[Point]) -> list[Point]:
    """Return each side as a vector. A point part of the way along a side holds no bar."""
    runs = [(q[0] - p[0], q[1] - p[1]) for p, q in geometry.sides(corners)]
    turning = [
        corner
        for corner, (a, b), (c, d) in zip(corners, [runs[-1], *runs], runs, strict=False)
        if abs(a * d - b * c) > 1e-6 * math.hypot(a, b) * math.hypot(c, d)
    ]
    return [(q[0] - p[0], q[1] - p[1]) for p, q in geometry.sides(turning)]


def _is_inside(corners: list[Point], x: float | None, depth: float) -> bool:
    return any(x is None or a <= x <= b for a, b in loops.spans([corners], depth))


def _check_inside(corners: list[Point], edge: list[Point]) -> None:
    """Raise InputError if the core reaches outside the outline.

    Sides are straight between the corners' depths, so it is enough to look beside each of those.
    """
    for top, bottom in pairwise(sorted({depth for _, depth in corners + edge})):
        for depth in (top + 1e-6 * (bottom - top), bottom - 1e-6 * (bottom - top)):
            outer = loops.spans([edge], depth)
            for left, right in loops.spans([corners], depth):
                if not any(a < left and right < b for a, b in outer):
                    raise InputError(
                        "core_vertices: the core reaches outside the outline; give the centre "
                        "line of the hoop, in the axes of vertices"
                    )
