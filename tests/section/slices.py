"""Forces at any strain plane by thin slices of the section as typed, apart from the kernels."""

import numpy as np

from rcxl.assembly.outline import top_y
from rcxl.materials.law import stresses
from rcxl.section.model import Circle
from rcxl.stages import planes


def _slices(part, top, up, count):
    """Return each slice's area, x and y. ``up`` is the unit vector square to the slices."""
    if isinstance(part, Circle):
        turn = np.linspace(0, 2 * np.pi, 360, endpoint=False)
        corners = np.array((part.x, top - part.depth)) + 1.000025 * part.radius * np.column_stack(
            (np.sin(turn), np.cos(turn))
        )
    else:
        corners = np.array([(x, top - depth) for x, depth in part.corners])
    along = np.array((up[1], -up[0]))
    s, t = corners @ along, corners @ up
    levels = np.unique(np.concatenate((np.linspace(t.min(), t.max(), count), t)))
    middle = (levels[1:] + levels[:-1])[:, None] / 2
    next_s, next_t = np.roll(s, -1), np.roll(t, -1)
    way = (middle >= t).astype(float) - (middle >= next_t)
    cuts = s + (next_s - s) * (middle - t) / np.where(next_t == t, 1, next_t - t)
    width, moment = (way * cuts).sum(1), (way * cuts**2 / 2).sum(1)
    centres = np.outer(moment / np.where(width == 0, 1, width), along) + middle * up
    return np.abs(width) * np.diff(levels) * (-1 if part.void else 1), *centres.T


def resultants(case, plane, count=1200):
    """Return N, and the moments about the centroid that compress the top and the right."""
    section, top = case.unturned.upright, top_y(case.unturned.values, case.unturned.outline)
    up = np.array(plane[1:]) / plane.curvature
    concrete, forces = [], []
    for region, shape in zip(case.section.regions, section.plan().regions, strict=True):
        for part in shape:
            area, x, y = _slices(part, top, up, count)
            concrete.append((area, x, y))
            forces.append((area * stresses(region.concrete.pieces, plane.at(x, y)), x, y))
    x, y, area, _, stress = planes.bar_states(case, plane).T
    displaced = stresses(case.section.regions[-1].concrete.pieces, plane.at(x, y))
    forces.append((area * (stress - section.deduct_bars * displaced), x, y))
    area, *places = np.hstack(concrete)
    force, x, y = np.hstack(forces)
    x0, y0 = (area @ place / area.sum() for place in places)
    return force.sum(), force @ (y - y0), force @ (x - x0)
