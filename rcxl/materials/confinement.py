"""What ties do for the core, after Mander, Priestley and Park (1988)."""

import math
from typing import NamedTuple

from rcxl.equations.equation import Equation

HOOP_FRACTURE = Equation(
    "εcu", "Ultimate strain of the core", "0.004 + 1.4*ρs*fyhe*εsut/f'cc", "", "Mander"
)


class Core(NamedTuple):
    """The concrete inside the centre line of the ties."""

    width: float
    depth: float
    along_ratio: float  # tie steel along the load, over the core's volume
    across_ratio: float
    effectiveness: float  # Mander's ke
    solid: bool = True  # False for a wall round a void, or a polygon: no plain rectangle or circle
    inner_hold: float = 1.0  # how well cross-ties hold the face round any void, from 0 to 1

    @property
    def volumetric_ratio(self) -> float:
        """rho_s, the volume of ties over the volume of the core."""
        return self.along_ratio + self.across_ratio

    def pressure(self, fyt: float) -> float:
        """The effective lateral pressure; the geometric mean if the two directions differ."""
        return self.effectiveness * fyt * math.sqrt(self.along_ratio * self.across_ratio)

    def pressures(self, fyt: float) -> tuple[float, float]:
        """The effective lateral pressures along the load and across it."""
        stress = self.effectiveness * fyt
        return stress * self.along_ratio, stress * self.across_ratio


def round_core(
    diameter: float, tie_area: float, spacing: float, gap: float, steel_area: float, spiral: bool
) -> Core:
    """Return the core of a spiral or of round hoops; ``gap`` is their clear spacing."""
    half_ratio = 2 * tie_area / (diameter * spacing)
    arching = max(0.0, 1 - gap / (2 * diameter)) ** (1 if spiral else 2)
    effectiveness = arching / (1 - steel_area / (math.pi * diameter**2 / 4))
    return Core(diameter, diameter, half_ratio, half_ratio, effectiveness)


def tied_core(
    width: float,
    depth: float,
    leg_areas: tuple[float, float],
    spacing: float,
    gap: float,
    steel_area: float,
    squared_gaps: float,
) -> Core:
    """Return a rectangular core.

    ``leg_areas`` are the totals along and across the load; ``squared_gaps`` sums the squares
    of the clear distances between held bars, all round.
    """
    in_plan = max(0.0, 1 - squared_gaps / (6 * width * depth))
    between_ties = max(0.0, 1 - gap / (2 * width)) * max(0.0, 1 - gap / (2 * depth))
    effectiveness = in_plan * between_ties / (1 - steel_area / (width * depth))
    along, across = leg_areas[0] / (width * spacing), leg_areas[1] / (depth * spacing)
    return Core(width, depth, along, across, effectiveness)


class Wall(NamedTuple):
    """The core of a hollow section: a ring between an outer and an inner edge."""

    thickness: float  # the greatest
    area: float
    outer_length: float
    inner_length: float
    steel_area: float


def hooped_wall(
    wall: Wall, tie_area: float, spacing: float, gap: float, squared_gaps: float
) -> Core:
    """Return the core of a wall with a hoop at its outer face only.

    The hoop squeezes the wall along its length. Through the wall the pressure falls to nothing at
    the void, and its mean is taken. With no void these are a solid section's equal pressures.
    """
    along = tie_area / (wall.thickness * spacing)
    through = tie_area * (wall.outer_length - wall.inner_length) / (2 * wall.area * spacing)
    effectiveness = _wall_effectiveness(wall, wall.outer_length, gap, squared_gaps)
    return Core(wall.thickness, wall.thickness, through, along, effectiveness, False, 0.0)


def cross_tied_wall(
    wall: Wall, tie_area: float, spacing: float, gap: float, squared_gaps: float, pitch: float
) -> Core:
    """Return the core of a wall with a hoop at each face and cross-ties ``pitch`` apart."""
    along, through = 2 * tie_area / (wall.thickness * spacing), tie_area / (pitch * spacing)
    hoops = wall.outer_length + wall.inner_length
    effectiveness = _wall_effectiveness(wall, hoops, gap, squared_gaps)
    hold = min(effectiveness, 1.0)
    return Core(wall.thickness, wall.thickness, through, along, effectiveness, False, hold)


def _wall_effectiveness(wall: Wall, hoop_length: float, gap: float, squared_gaps: float) -> float:
    in_plan = max(0.0, 1 - squared_gaps / (6 * wall.area))
    between_ties = max(0.0, 1 - gap * hoop_length / (4 * wall.area))
    return in_plan * between_ties / (1 - wall.steel_area / wall.area)


def combined(outer: Core, inner: Core, strength_ratio: float) -> Core:
    """Return the core inside two sets of ties; the inner's are ``strength_ratio`` as strong."""
    along, across = strength_ratio * inner.along_ratio, strength_ratio * inner.across_ratio
    working = outer.effectiveness * outer.volumetric_ratio + inner.effectiveness * (along + across)
    along, across = along + outer.along_ratio, across + outer.across_ratio
    return Core(outer.width, outer.depth, along, across, working / (along + across))


def confined_peak(
    fc: float, peak_strain: float, pressure: float, other: float | None = None
) -> tuple[float, float]:
    """Return the strength of confined concrete and the strain at it.

    ``other`` is the pressure at right angles, if it differs. The gain for their mean is then
    reduced as in Chang and Mander's (1994) fit to Mander's chart, so equal pressures are no
    special case.
    """
    other = pressure if other is None else other
    share = min((pressure + other) / (2 * fc), 1.0)  # the surface turns down at greater pressures
    gain = -1.254 + 2.254 * math.sqrt(1 + 7.94 * share) - 2 * share
    if other != pressure:
        ratio = min(pressure, other) / max(pressure, other)
        gain = 1 + (gain - 1) * _gain_per_share(share, ratio) / _gain_per_share(share, 1.0)
    return gain * fc, peak_strain * (1 + 5 * (gain - 1))


def _gain_per_share(share: float, ratio: float) -> float:
    """Chang and Mander's (fcc/fc - 1)/x; x is the mean pressure over fc."""
    a = 6.8886 - (0.6069 + 17.275 * ratio) * math.exp(-4.989 * ratio)
    b = 4.5 / (5 / a * (0.9849 - 0.6306 * math.exp(-3.8939 * ratio)) - 0.1) - 5
    return a * (0.1 + 0.9 / (1 + b * share))


def hoop_fracture_strain(core: Core, fyt: float, fcc: float, rupture_strain: float) -> float:
    """Return Priestley's ultimate strain of a core, at which its first hoop fractures."""
    return HOOP_FRACTURE.compute(
        {"ρs": core.volumetric_ratio, "fyhe": fyt, "εsut": rupture_strain, "f'cc": fcc}
    )
