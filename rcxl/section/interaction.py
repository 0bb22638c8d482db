"""A section's strength and ductility across its range of axial force."""

import numpy as np

from rcxl.kernels.jit import Array
from rcxl.section import path
from rcxl.section.capacity import axial_capacities
from rcxl.section.equilibrium import MOMENT
from rcxl.section.model import Section
from rcxl.section.packing import Job, UltimateRules
from rcxl.section.response import mark_all

_NO_MOMENT = 1e-9  # of the squash load times the depth: rounding
_INSIDE = 1 - 1e-6  # the capacities themselves leave no room to bend
_FIRST_STRAIN, _HALVINGS = 1e-4, 16


def axial_levels(section: Section, count: int) -> Array:
    """Return evenly spaced forces from the tension that yields the steel to the squash load."""
    tension, compression = (_carried(section, _INSIDE * end) for end in axial_capacities(section))
    return np.linspace(tension, compression, count)


def _carried(section: Section, axial: float) -> float:
    """Return as much of a force as leaves a section standing, though it may bend sideways."""

    def stands(force: float) -> bool:
        marks = mark_all([Job(section, force, UltimateRules(concrete_strain=_FIRST_STRAIN))])
        return bool(marks[0, path.END, path.CAUSE] != path.OVERLOADED)

    if not section.free or stands(axial):
        return axial
    low, high = 0.0, axial
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if stands(middle) else (low, middle)
    return low


def moments(section: Section, limits: UltimateRules, strain: float, levels: Array) -> Array:
    """Return the peak moments and those at a strain, for levels that end at the squash load."""
    peaks = _peak_moments(section, limits, levels)
    peaks[np.abs(peaks) < _NO_MOMENT * np.abs(levels).max() * section.depth] = 0.0
    at_strain = moments_at_strain(section, strain, levels)
    at_strain[(peaks >= 0) & (at_strain < 0)] = 0.0  # the moment is lost before that strain
    at_strain[-1] = peaks[-1]  # under the squash load there is no curvature, so one moment
    return np.array((peaks, at_strain))


def _peak_moments(section: Section, limits: UltimateRules, levels: Array) -> Array:
    """Return the greatest moment before the ultimate point at each force; NaN if there is none."""
    marks = mark_all([Job(section, axial, limits) for axial in levels.tolist()])
    reached = ~np.isnan(marks[:, path.ULTIMATE, MOMENT])
    return np.where(reached, marks[:, path.PEAK, MOMENT], np.nan)


def moments_at_strain(section: Section, strain: float, levels: Array) -> Array:
    """Return the moment when the top face reaches a strain, or when the section fails before."""
    limits = UltimateRules(concrete_strain=strain)
    marks = mark_all([Job(section, axial, limits) for axial in levels.tolist()])
    return marks[:, path.ULTIMATE, MOMENT]
