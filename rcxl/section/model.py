"""A section as the analyses see it. Depths run down from the top face."""

from typing import NamedTuple

import numpy as np

from rcxl._jit import Array
from rcxl.materials.law import Concrete, Steel

Strip = tuple[float, float, float, float]
"""A trapezoid of concrete: top depth, bottom depth, top width, bottom width."""


class Region(NamedTuple):
    """Concrete of one law, as strips in order from the top that do not overlap."""

    concrete: Concrete
    strips: tuple[Strip, ...]


class Layer(NamedTuple):
    """Steel at one depth."""

    depth: float
    area: float
    steel: Steel
    diameter: float  # of the largest bar
    prestrain: float = 0.0  # a tendon's tensile strain when the concrete beside it has none


class Section(NamedTuple):
    """Concrete regions and steel layers. Moments are about ``centroid``.

    ``regions`` is the whole section, or the cover and then the confined core. ``layers`` are
    in order of depth. If
    ``deduct_bars``, each layer displaces concrete of the last region.
    """

    depth: float
    centroid: float
    area: float
    inertia: float
    regions: tuple[Region, ...]
    layers: tuple[Layer, ...]
    deduct_bars: bool = False
    bond_factor: float = 1.0

    def concrete_strain(self, curvature: Array | float, strain: Array | float) -> Array:
        """Return the strain of the top face, given that of the centroid."""
        return np.asarray(strain + curvature * self.centroid)

    def steel_strain(self, curvature: Array | float, strain: Array | float) -> Array:
        """Return the strain of the deepest steel, given that of the centroid."""
        layer = self.layers[-1]
        beside = strain + curvature * (self.centroid - layer.depth)
        return np.where(beside < 0, self.bond_factor * beside, beside) - layer.prestrain
