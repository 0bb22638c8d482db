"""What ends a real column's life: crushing, shear, bar buckling and loss of axial load."""

import math
from functools import partial
from typing import NamedTuple

import numpy as np

from rcxl._jit import Array
from rcxl.formulas import berry_eberhard, elwood_moehle, en1998, ucsd
from rcxl.materials.concrete import SPALLING_STRAIN
from rcxl.materials.confinement import Core
from rcxl.member.calibration import Calibration
from rcxl.member.column import Column
from rcxl.member.hinge import Backbone
from rcxl.section import path
from rcxl.section.response import Response

STRONGEST_TIES = 550.0  # MPa, ACI 318's limit for ties in shear: stronger ties do not yield in time
_DEGRADING = (2.0, 8.0)  # the ductilities between which the UCSD strength falls
_DEEPEST_COMPRESSION = 0.6  # of the depth; a deeper zone would leave the strut no slope
_SQUAT = 1.95  # shear span over depth: below it a diagonal may crush, and bars do not buckle first


class Envelope(NamedTuple):
    """The shear strength: level, then falling with ductility to a residue."""

    strength: float
    residue: float
    yield_displacement: float

    @property
    def corners(self) -> tuple[float, float]:
        return _DEGRADING[0] * self.yield_displacement, _DEGRADING[1] * self.yield_displacement

    def at(self, displacements: Array) -> Array:
        return np.interp(displacements, self.corners, (self.strength, self.residue))


def crushing_strain(core: Core, fyt: float, fc: float, fit: Calibration) -> float:
    """Return the strain at which a confined core has crushed."""
    return SPALLING_STRAIN + fit.crushing_gain * core.pressure(min(fyt, STRONGEST_TIES)) / fc


def shear_envelope(
    column: Column, response: Response, length: float, yield_displacement: float, fit: Calibration
) -> Envelope:
    """Return the revised UCSD strength, reduced for rectangular ties and for squat members."""
    nominal = response.find(path.NOMINAL) or response.peak
    neutral_axis = response.job.section.centroid + nominal.strain / nominal.curvature
    depth, aspect_ratio = column.depth, length / column.depth
    neutral_axis = min(max(neutral_axis, 0.0), _DEEPEST_COMPRESSION * depth)
    fyt, tie_cover = min(column.fyt, STRONGEST_TIES), column.cover + column.tie_diameter / 2
    lasting = ucsd.steel_shear(
        column.shear_tie_area_per_length, fyt, depth, neutral_axis, tie_cover
    )
    lasting += ucsd.axial_shear(column.axial, depth, neutral_axis, length)
    concrete = partial(
        ucsd.concrete_shear, column.fc, column.web_area, aspect_ratio, column.steel_ratio
    )
    concrete_share = 1.0 if column.is_round else fit.tied_concrete_share
    share = float(np.interp(aspect_ratio, (1.0, 2.0), (fit.squat_share, 1.0)))
    strength, residue = (share * (lasting + concrete_share * concrete(at)) for at in _DEGRADING)
    if not column.is_round and aspect_ratio < _SQUAT:
        crushing = partial(
            en1998.web_crushing_shear,
            fc=column.fc,
            web_area=column.width * (column.effective_depth - column.compression_depth),
            axial_ratio=max(column.axial_ratio, 0.0),
            steel_ratio=column.steel_ratio,
            aspect_ratio=aspect_ratio,
        )
        strength = min(strength, crushing())
        residue = min(residue, crushing(plastic_ductility=math.inf))
    return Envelope(strength, residue, yield_displacement)


def failure_mode(
    envelope: Envelope, nominal_shear: float, peak_shear: float, aspect_ratio: float
) -> str:
    """Shear if the strength is short of the nominal force; flexure if its residue is enough."""
    if envelope.strength < nominal_shear:
        return "shear"
    # No squat column among the tests failed in flexure alone.
    return "flexure_shear" if envelope.residue < peak_shear or aspect_ratio < _SQUAT else "flexure"


def shear_failure(backbone: Backbone, envelope: Envelope) -> float:
    """Return the displacement at which the force first meets the envelope; infinity if never."""
    margins = envelope.at(backbone.displacements) - backbone.shears
    after = int(np.argmax(margins < 0))
    if margins[after] >= 0:
        return math.inf
    pair = [after, max(after - 1, 0)]
    return float(np.interp(0.0, margins[pair], backbone.displacements[pair]))


def bar_buckling(column: Column, length: float, fit: Calibration) -> float:
    """Return the displacement at which buckled bars have cost a fifth of the moment."""
    if length / column.depth < _SQUAT:
        return math.inf
    onset = berry_eberhard.buckling_drift(
        axial_ratio=max(column.axial_ratio, 0.0),
        aspect_ratio=length / column.depth,
        confinement=column.volumetric_ratio * min(column.fyt, STRONGEST_TIES) / column.fc,
        bar_diameter=column.bar_diameter,
        depth=column.depth,
        tie_spacing=column.tie_spacing,
        spiral=column.is_round,
    )
    return fit.buckling_factor * onset * length


def hinge_ductility(column: Column, peak_shear: float, fit: Calibration) -> float:
    """Return the ductility that rectangular ties allow once the hinge's concrete is ground away."""
    if column.is_round:
        return math.inf
    held = column.tie_area_per_length * min(column.fyt, STRONGEST_TIES) * _between_ties(column)
    return 1 + fit.tie_ductility * math.sqrt(held / peak_shear)


def axial_failure(column: Column, length: float) -> float:
    """Return the displacement at which a column that has cracked in shear drops its load."""
    if length / column.depth < _SQUAT:  # Elwood and Moehle's sliding crack does not fit in it
        return math.inf
    return length * elwood_moehle.axial_failure_drift(
        column.axial, column.shear_tie_area_per_length, column.fyt, _between_ties(column)
    )


def _between_ties(column: Column) -> float:
    return max(column.depth - 2 * column.cover - column.tie_diameter, 0.1 * column.depth)
