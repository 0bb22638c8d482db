"""A section's strength and ductility across its range of axial force."""

import numpy as np

from rcxl._jit import Array
from rcxl.section import path
from rcxl.section.capacity import axial_capacities
from rcxl.section.equilibrium import MOMENT
from rcxl.section.model import Section
from rcxl.section.packing import Job, Limits
from rcxl.section.response import mark_all

_NO_MOMENT = 1e-9  # of the squash load times the depth: rounding
_INSIDE = 1 - 1e-6  # the capacities themselves leave no room to bend


def axial_levels(section: Section, count: int) -> Array:
    """Return evenly spaced forces from the tension that yields the steel to the squash load."""
    tension, compression = axial_capacities(section)
    return np.linspace(_INSIDE * tension, _INSIDE * compression, count)


def moments(section: Section, limits: Limits, strain: float, levels: Array) -> Array:
    """Return the peak moments and those at a strain, for levels that end at the squash load."""
    peaks = _peak_moments(section, limits, levels)
    peaks[np.abs(peaks) < _NO_MOMENT * np.abs(levels).max() * section.depth] = 0.0
    at_strain = moments_at_strain(section, strain, levels)
    at_strain[(peaks >= 0) & (at_strain < 0)] = 0.0  # the moment is lost before that strain
    at_strain[-1] = peaks[-1]  # under the squash load there is no curvature, so one moment
    return np.array((peaks, at_strain))


def _peak_moments(section: Section, limits: Limits, levels: Array) -> Array:
    """Return the greatest moment before the ultimate point at each force; NaN if there is none."""
    marks = mark_all([Job(section, axial, limits) for axial in levels.tolist()])
    reached = ~np.isnan(marks[:, path.ULTIMATE, MOMENT])
    return np.where(reached, marks[:, path.PEAK, MOMENT], np.nan)


def moments_at_strain(section: Section, strain: float, levels: Array) -> Array:
    """Return the moment when the top face reaches a strain, or when the section fails before."""
    limits = Limits(concrete_strain=strain)
    marks = mark_all([Job(section, axial, limits) for axial in levels.tolist()])
    return marks[:, path.ULTIMATE, MOMENT]
