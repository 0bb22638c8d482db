"""Closed loops of (x, depth) points: for checking where bars lie, and for drawing."""

import math
from collections.abc import Sequence
from itertools import combinations

from rcxl.section.geometry import Point, Strips, sides


def around(strips: Strips) -> list[Point]:
    """Return the loop round strips that are centred on x = 0."""
    edge = [p for a, b, u, v in strips for p in ((u / 2, a), (v / 2, b))]
    edge = list(dict.fromkeys(edge))
    return [*edge, *((-x, depth) for x, depth in reversed(edge))]


def ring(radius: float, centre_depth: float, count: int = 48) -> list[Point]:
    """Return points evenly spaced on a circle, the first at the bottom."""
    angles = (2 * math.pi * i / count for i in range(count))
    return [(radius * math.sin(a), centre_depth + radius * math.cos(a)) for a in angles]


def crosses_itself(loop: Sequence[Point]) -> bool:
    """Return whether two sides cut each other; sides that only touch do not."""
    return any(
        _turn(p, q, r) * _turn(p, q, s) < 0 and _turn(r, s, p) * _turn(r, s, q) < 0
        for (p, q), (r, s) in combinations(sides(loop), 2)
    )


def _turn(p: Point, q: Point, r: Point) -> float:
    return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])


def spans(loops: Sequence[Sequence[Point]], depth: float) -> list[tuple[float, float]]:
    """Return the stretches of x, at one depth, inside an outline and outside its holes."""
    cuts = sorted(
        p[0] + (q[0] - p[0]) * (depth - p[1]) / (q[1] - p[1])
        for loop in loops
        for p, q in sides(loop)
        if (p[1] <= depth) != (q[1] <= depth)
    )
    return list(zip(cuts[::2], cuts[1::2], strict=True))
