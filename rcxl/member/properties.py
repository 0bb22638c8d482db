"""A member reduced to the plain properties that closed-form methods use, in N, mm and MPa."""

import math
from dataclasses import dataclass

from rcxl.materials.confinement import Core

ROUND_SHAPES = ("circle", "octagon", "hollow_circle")


@dataclass(slots=True)  # freezing it would triple the time to make one
class MemberProperties:
    """A member's sizes, steel, strengths and axial force, as the load sees them.

    Depths run from the compression face. With no ties, their sizes are 0 and spacing infinite.
    """

    shape: str
    width: float  # of the web; the diameter of a solid round section
    depth: float
    area: float
    inertia: float
    effective_depth: float  # of the outermost tension bars; of a face's two rows together
    compression_depth: float  # of the outermost compression bars
    cover: float
    steel_area: float
    tension_area: float  # the bars at the tension face; of a ring, the third nearest to it
    compression_area: float
    bar_diameter: float
    tie_diameter: float
    tie_area: float  # of one leg
    tie_spacing: float
    tie_area_per_length: float  # Av/s along the load; both sides of a round tie count in full
    spiral: bool
    core: Core | None  # None if the ties confine nothing
    fc: float
    concrete_modulus: float
    fy: float
    fu: float
    steel_modulus: float
    fyt: float
    axial: float

    @property
    def is_round(self) -> bool:
        return self.shape in ROUND_SHAPES

    @property
    def axial_ratio(self) -> float:
        return self.axial / (self.area * self.fc)

    @property
    def web_area(self) -> float:
        """The area of concrete that takes shear, so without flanges."""
        return self.area if self.is_round else min(self.area, self.width * self.depth)

    @property
    def steel_ratio(self) -> float:
        return self.steel_area / self.area

    @property
    def web_ratio(self) -> float:
        """The ratio of transverse steel, Av/(b s)."""
        return self.tie_area_per_length / self.width

    @property
    def volumetric_ratio(self) -> float:
        """The volume of the ties over that of the core; 0 if they confine nothing."""
        return self.core.volumetric_ratio if self.core else 0.0

    @property
    def shear_tie_area_per_length(self) -> float:
        """Av/s that resists shear: a round tie pulls at a slant, so pi/4 of it counts."""
        return self.tie_area_per_length * (math.pi / 4 if self.is_round else 1.0)
