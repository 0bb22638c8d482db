"""A member's shear envelope and failure mode, even under a model that leaves shear out."""

import math
from functools import partial

import numpy as np

from rcxl.codes.en1998_3.shear import web_crushing_shear
from rcxl.member.estimate.model import Estimate
from rcxl.member.hinged import Hinged
from rcxl.member.properties import MemberProperties
from rcxl.member.shear import STRONGEST_TIES, Envelope
from rcxl.papers import ucsd
from rcxl.section import path
from rcxl.section.response import Response
from rcxl.stages.case import Case, stage
from rcxl.stages.estimated import estimate_of
from rcxl.stages.hinged import hinged_of

_DEGRADING = (2.0, 8.0)  # the ductilities between which the UCSD strength falls
_DEEPEST_COMPRESSION = 0.6  # of the depth; a deeper zone would leave the strut no slope
_SQUAT = 1.95  # shear span over depth: below it a diagonal may crush
# Fitted to 196 columns of the PEER database.
_TIED_CONCRETE_SHARE = 0.7  # of the UCSD concrete term, with rectangular ties
_SQUAT_SHARE = 0.8  # of the UCSD strength at a span of one depth; all of it from two


class ShearCheck:
    """The envelope of a cantilever that was analysed in bending alone, and how it would fail."""

    def __init__(self, hinged: Hinged, column: MemberProperties) -> None:
        self._response, self._length = hinged.response, hinged.cantilever.length
        self._yielding = hinged.idealised_yield(hinged.first_displacement)
        self._is_squat = self._length / column.depth < _SQUAT
        self.envelope = _envelope(column, self._response, self._length, self._yielding.displacement)

    @property
    def mode(self) -> str:
        """The failure mode: ``flexure``, ``flexure_shear`` or ``shear``."""
        degrades_below_peak = self.envelope.residue < self._response.peak.moment / self._length
        if self.envelope.strength < self._yielding.shear:
            return "shear"
        # No squat column among the tests failed in flexure alone.
        return "flexure_shear" if degrades_below_peak or self._is_squat else "flexure"


def _envelope(
    column: MemberProperties, response: Response, length: float, yielded: float
) -> Envelope:
    """Return the revised UCSD strength, reduced for rectangular ties and for squat members."""
    nominal = response.find(path.NOMINAL) or response.peak
    neutral_axis = response.compressed_share(nominal) * column.depth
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
    concrete_share = 1.0 if column.is_round else _TIED_CONCRETE_SHARE
    share = float(np.interp(aspect_ratio, (1.0, 2.0), (_SQUAT_SHARE, 1.0)))
    strength, residue = (share * (lasting + concrete_share * concrete(at)) for at in _DEGRADING)
    if not column.is_round and aspect_ratio < _SQUAT:
        web = column.width * column.effective_depth
        crushing = partial(
            web_crushing_shear,
            fc=column.fc,
            web_area=column.width * (column.effective_depth - column.compression_depth),
            axial_ratio=max(column.axial, 0.0) / (web * column.fc),
            steel_ratio=column.steel_area / web,
            aspect_ratio=aspect_ratio,
        )
        strength = min(strength, crushing())
        residue = min(residue, crushing(plastic_ductility=math.inf))
    return Envelope(strength, residue, (_DEGRADING[0] * yielded, _DEGRADING[1] * yielded))


def shear_model_of(case: Case) -> Estimate | ShearCheck:
    """Return the model that has the member's shear ``envelope`` and failure ``mode``."""
    return estimate_of(case) if case.preset.calibration else _shear_check(case)


@stage
def _shear_check(case: Case) -> ShearCheck:
    return ShearCheck(hinged_of(case), case.column)


def failure_mode(case: Case) -> str:
    """Return ``flexure``, ``flexure_shear`` or ``shear``."""
    mode = shear_model_of(case).mode
    # A model without shear, told nothing of the ties, can only see that the concrete is short.
    ties_unknown = case.preset.calibration is None and not case.hoops.area
    return "flexure" if ties_unknown and mode == "flexure_shear" else mode
