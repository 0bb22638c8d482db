"""Outlines as strips, and their properties."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

from rcxl.section.model import CrushingEdge, Layer, Region, Section, Strip
from rcxl.section.model import Point as Point

Strips = tuple[Strip, ...]
_CIRCLE_STRIPS = 16
_NO_HOLE = (math.inf, math.inf, 0.0, 0.0)


def stacked(*blocks: tuple[float, float]) -> Strips:
    """Return rectangles given as (thickness, width), from the top down."""
    strips, top = [], 0.0
    for thickness, width in blocks:
        strips.append((top, top + thickness, width, width))
        top += thickness
    return tuple(strips)


def circle(diameter: float, top: float = 0.0) -> Strips:
    """Return strips that each have the area and the centroid of the circle's own slice."""
    d = diameter
    return tuple([(top + a * d, top + b * d, u * d, v * d) for a, b, u, v in _unit_circle()])


@cache
def _unit_circle() -> Strips:
    angles = [math.pi * i / _CIRCLE_STRIPS for i in range(_CIRCLE_STRIPS + 1)]
    strips = []
    for a, b in pairwise(angles):
        top, bottom = (1 - math.cos(a)) / 2, (1 - math.cos(b)) / 2
        area = (b - a - (math.sin(2 * b) - math.sin(2 * a)) / 2) / 4
        centroid = 0.5 - (math.sin(b) ** 3 - math.sin(a) ** 3) / (12 * area)
        mean = area / (bottom - top)
        spread = 6 * mean * (centroid - (top + bottom) / 2) / (bottom - top)
        strips.append((top, bottom, mean - spread, mean + spread))
    return tuple(strips)


def sides(loop: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(zip(loop, [*loop[1:], loop[0]], strict=True))


def polygon(corners: Sequence[Point]) -> Strips:
    """Return the strips of a polygon whose corners are (x, depth) and whose sides do not cross."""
    edges, strips = [], []
    for (x0, d0), (x1, d1) in sides(corners):
        if d0 != d1:
            edges.append((min(d0, d1), max(d0, d1), x0, d0, (x1 - x0) / (d1 - d0)))
    for top, bottom in pairwise(sorted({depth for _, depth in corners})):
        cuts = [
            (x + slope * (top - at), x + slope * (bottom - at))
            for upper, lower, x, at, slope in edges
            if upper <= top < lower
        ]
        cuts.sort(key=sum)
        top_width = bottom_width = 0.0
        for above, below in cuts:  # from left to right, in and out by turns
            top_width, bottom_width = above - top_width, below - bottom_width
        strips.append((top, bottom, top_width, bottom_width))
    return tuple(strips)


def without(whole: Strips, hole: Strips) -> Strips:
    """Return what is left of ``whole`` around ``hole``."""
    if len(whole) == len(hole) == 1:  # a rectangle round a rectangular core, as most are
        (top, bottom, width, lower), (start, end, cut, below) = whole[0], hole[0]
        if width == lower and cut == below and top + 1e-6 < start < end < bottom - 1e-6:
            beside = start, end, width - cut, width - cut
            return (top, start, width, width), beside, (end, bottom, width, width)
    left, holes = [], iter(hole)
    start = end = cut = slope = -math.inf
    for first, last, width, lower in whole:
        top, taper = first, (lower - width) / (last - first) if last > first else 0.0
        while top < last:
            while end <= top:
                start, end, cut, below = next(holes, _NO_HOLE)
                slope = (below - cut) / (end - start) if end > start else 0.0
            if start <= top:
                bottom = end if end < last else last
                above, below = cut + slope * (top - start), cut + slope * (bottom - start)
            else:
                bottom, above, below = start if start < last else last, 0.0, 0.0
            if bottom - top > 1e-9 * bottom:
                above = width + taper * (top - first) - above
                left.append((top, bottom, above, width + taper * (bottom - first) - below))
            top = bottom
    return tuple(left)


def _width(strip: Strip, depth: float) -> float:
    top, bottom, top_width, bottom_width = strip
    return top_width + (bottom_width - top_width) * (depth - top) / (bottom - top)


def width_at(strips: Strips, depth: float) -> float:
    """Return the width of concrete at a depth; the greater one where it steps."""
    width = 0.0
    for strip in strips:
        if strip[0] <= depth <= strip[1]:
            width = max(width, _width(strip, depth))
    return width


def properties(strips: Sequence[Strip]) -> tuple[float, float, float]:
    """Return the area, the depth of the centroid and the second moment about it."""
    area = first = second = 0.0
    for top, bottom, top_width, bottom_width in strips:
        height, middle = bottom - top, (top + bottom) / 2
        own_area = height * (top_width + bottom_width) / 2
        own_first = height * height * (bottom_width - top_width) / 12
        area += own_area
        first += own_area * middle + own_first
        second += own_area * (middle * middle + height * height / 12) + 2 * middle * own_first
    return area, first / area, second - first * first / area


def upside_down(section: Section) -> Section:
    """Return the section turned over and held sideways, so that negative bending is positive."""
    depth = section.depth
    regions = tuple(
        Region(concrete, tuple((depth - b, depth - a, v, u) for a, b, u, v in reversed(strips)))
        for concrete, strips in section.regions
    )
    layers = tuple(Layer(depth - layer.depth, *layer[1:]) for layer in reversed(section.layers))
    faces = tuple(CrushingEdge(depth - b, depth - a, strain) for a, b, strain in section.faces)
    return section._replace(
        centroid=depth - section.centroid,
        regions=regions,
        layers=layers,
        faces=faces,
        plan=None,
        free=False,
    )
