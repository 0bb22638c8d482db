"""A section's strains and bar stresses at a limit state, in the axes in which it is typed."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from rcxl.assembly.outline import top_y
from rcxl.kernels.jit import Array
from rcxl.materials.law import stresses
from rcxl.section import path
from rcxl.section.model import extremes
from rcxl.section.plans import centre_of
from rcxl.section.response import Response, SectionPoint
from rcxl.section.turning import direction
from rcxl.stages.case import Case

STATES: dict[str, Callable[[Response], SectionPoint]] = {
    "ultimate": lambda response: response.ultimate,
    "peak": lambda response: response.peak,
    "nominal": lambda response: response.find(path.NOMINAL) or response.peak,
    "spalling": lambda response: response.point(path.SPALLING),
    "yield": lambda response: response.point(path.YIELD),
    "cracking": lambda response: response.point(path.CRACKING),
}


class StrainPlane(NamedTuple):
    """The strain over a section: ``at_origin + per_x * x + per_y * y``, in mm with y upward."""

    at_origin: float
    per_x: float
    per_y: float

    def at(self, x: float, y: float) -> float:
        return self.at_origin + self.per_x * x + self.per_y * y

    @property
    def curvature(self) -> float:
        """The whole curvature, square to the neutral axis."""
        return math.hypot(self.per_x, self.per_y)

    @property
    def angle(self) -> float:
        """Degrees clockwise from the top to the direction in which the strain rises fastest."""
        return round(math.degrees(math.atan2(self.per_x, self.per_y)), 9) % 360


def strain_plane(case: Case, state: str = "ultimate") -> StrainPlane:
    """Return the section's plane of strain at one of ``STATES``."""
    curvature, strain, lateral = STATES[state](case.response).plane
    (sin, cos), typed = direction(case.angle), case.unturned
    assert typed.upright.plan is not None
    x, depth = centre_of(typed.upright.plan())
    y = top_y(typed.values, typed.outline) - depth
    per_x, per_y = curvature * sin + lateral * cos + 0.0, curvature * cos - lateral * sin + 0.0
    return StrainPlane(strain - per_x * x - per_y * y, per_x, per_y)


def steel_strain(case: Case, state: str) -> float:
    """Return the strain of the most stretched bar at one of ``STATES``."""
    return float(case.section.steel_strain(*STATES[state](case.response).plane))


def face_strains(case: Case, plane: StrainPlane) -> tuple[float, float]:
    """Return the greatest strain in the concrete, and the least."""
    typed = case.unturned
    assert typed.upright.plan is not None
    top = top_y(typed.values, typed.outline)
    strains = [
        plane.at(x, top - depth) + side * radius * plane.curvature
        for shape in typed.upright.plan().regions
        for x, depth, radius in extremes(shape)
        for side in (1, -1)
    ]
    return max(strains), min(strains)


def bar_states(case: Case, plane: StrainPlane) -> Array:
    """Return the x, y, area, strain and stress of each bar and tendon, from the top left."""
    typed, rows = case.unturned, []
    section, top = typed.upright, top_y(typed.values, typed.outline)
    assert section.plan is not None
    for layer, bars in zip(section.layers, section.plan().layers, strict=True):
        for x, area in bars:
            beside = plane.at(x, top - layer.depth)
            strain = beside * (section.bond_factor if beside < 0 else 1.0) - layer.prestrain
            stress = stresses(layer.steel.pieces, np.array([strain]))[0]
            rows.append((x, top - layer.depth, area, strain, stress))
    return np.array(sorted(rows, key=lambda row: (-round(row[1], 6), row[0])))
