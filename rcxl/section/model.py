"""A section as the analyses see it. Depths run down from the top face."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl.kernels.jit import Array
from rcxl.materials.law import Concrete, Steel

Strip = tuple[float, float, float, float]
"""A trapezoid of concrete: top depth, bottom depth, top width, bottom width."""

Values = Array | float

Point = tuple[float, float]
"""x, to the right, and depth."""


class Loop(NamedTuple):
    """A polygon, with its corners in order either way round."""

    corners: Sequence[Point]
    void: bool = False


class Circle(NamedTuple):
    x: float
    depth: float
    radius: float
    void: bool = False


Shape = tuple[Loop | Circle, ...]
"""The sum of its solid parts less its voids. A void within a void is a solid part again."""


class Region(NamedTuple):
    """Concrete of one law, as strips in order from the top that do not overlap."""

    concrete: Concrete
    strips: Sequence[Strip]


class Layer(NamedTuple):
    """Steel at one depth."""

    depth: float
    area: float
    steel: Steel
    diameter: float  # of the largest bar
    prestrain: float = 0.0  # a tendon's tensile strain when the concrete beside it has none
    host: int = -1  # the region whose concrete it displaces
    tendon: bool = False


new_layer = partial(tuple.__new__, Layer)  # from all its items, in half the time of Layer(*items)


class CrushingEdge(NamedTuple):
    """An edge whose crushing ends the analysis, as that of the last region does.

    It is the edge of a further confined region, or the unconfined face round a void.
    """

    top: float  # its least depth and its greatest
    bottom: float
    crushing_strain: float


class Plan(NamedTuple):
    """Where everything lies across the section, in the order of its regions, layers and faces."""

    regions: tuple[Shape, ...]
    layers: tuple[Sequence[tuple[float, float]], ...]  # the x and the area of each bar
    faces: tuple[Shape, ...] = ()
    centred: bool = False  # the concrete's centroid is known to lie at x = 0


class Section(NamedTuple):
    """Concrete regions and steel layers. Moments are about ``centroid``.

    ``regions`` is the whole section, or the outermost concrete first and a confined core last.
    ``layers`` are in order of depth. If ``deduct_bars``, each displaces the concrete of its host.
    ``plan`` is called only when x matters. ``symmetric`` says that the section is known, without
    calling it, to be its own mirror image from left to right.
    """

    depth: float
    centroid: float
    area: float
    inertia: float
    regions: tuple[Region, ...]
    layers: tuple[Layer, ...]
    deduct_bars: bool = False
    bond_factor: float = 1.0
    faces: tuple[CrushingEdge, ...] = ()
    plan: Callable[[], Plan] | None = None
    symmetric: bool = True
    free: bool = False  # its neutral axis turns; the plan's x is then from the centroid

    @property
    def lowest_bars(self) -> Layer:
        """The lowest layer of ordinary bars; of tendons, if there are no others."""
        for layer in reversed(self.layers):
            if not layer.tendon:
                return layer
        return self.layers[-1]

    def concrete_strain(self, curvature: Values, strain: Values, lateral: Values = 0.0) -> Array:
        """Return the strain of the most compressed fibre, given that of the centroid.

        ``lateral`` is the curvature that compresses the right side.
        """
        if not (self.free and self.plan):
            return np.asarray(strain + curvature * self.centroid)
        slope = np.hypot(curvature, lateral)
        strains = [
            curvature * (self.centroid - depth) + lateral * x + slope * radius
            for shape in self.plan().regions
            for x, depth, radius in extremes(shape)
        ]
        return np.asarray(strain + np.max(strains, axis=0))

    def steel_strain(self, curvature: Values, strain: Values, lateral: Values = 0.0) -> Array:
        """Return the strain of the most stretched bar, or tendon if it has no bars."""
        layer = self.lowest_bars
        beside = strain + curvature * (self.centroid - layer.depth)
        prestrain: Values = layer.prestrain
        if self.free and self.plan:
            rows = zip(self.layers, self.plan().layers, strict=True)
            bars = [(x, it) for it, row in rows if it.tendon == layer.tendon for x, _ in row][::-1]
            strains = np.array(
                [curvature * (self.centroid - it.depth) + lateral * x for x, it in bars]
            )
            beside = strain + np.min(strains, axis=0)
            prestrain = np.array([bar.prestrain for _, bar in bars])[np.argmin(strains, axis=0)]
        return np.where(beside < 0, self.bond_factor * beside, beside) - prestrain

    def neutral_axis(self, curvature: Values, strain: Values, lateral: Values = 0.0) -> Array:
        """Return its depth from the most compressed fibre, square to itself; NaN if it has none."""
        slope = np.hypot(curvature, lateral)
        top = self.concrete_strain(curvature, strain, lateral)
        return np.asarray(top / np.where(slope > 0, slope, np.nan))


def extremes(shape: Shape) -> list[tuple[float, float, float]]:
    """Return the x, depth and radius of each corner and circle."""
    found = []
    for part in shape:
        found += [part[:3]] if isinstance(part, Circle) else [(x, d, 0.0) for x, d in part.corners]
    return found
