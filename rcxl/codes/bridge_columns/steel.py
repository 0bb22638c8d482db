"""A706 Grade 60 bars: their expected strengths, and their strains by size. Units are MPa and mm."""

import math
from typing import NamedTuple

from rcxl.equations.validity import exceeds
from rcxl.fields.inputs import Inputs
from rcxl.fields.notation.bars import Bars
from rcxl.fields.units import KSI

MODULUS = 29_000 * KSI
_SPECIFIED_YIELD, _EXPECTED_YIELD, _EXPECTED_TENSILE = 60, 68, 95  # ksi
_WEAKEST_GRADE_60, _STRONGEST_GRADE_60 = 400.0, 430.0  # the metric grades 400 and 420 count
_WEAKEST_UNSCALED = 59.9 * KSI  # 60 ksi, rounded down in MPa


def is_grade_60(specified: float) -> bool:
    """Return whether steel of this specified yield strength is taken as Grade 60."""
    return not (exceeds(_WEAKEST_GRADE_60, specified) or exceeds(specified, _STRONGEST_GRADE_60))


def expected_yield(specified: float) -> float:
    """Return fye of steel with this specified yield strength.

    >>> [round(expected_yield(grade * KSI) / KSI, 1) for grade in (40, 60, 75)]
    [45.3, 68.0, 85.0]
    """
    return KSI * (_EXPECTED_YIELD * _scale(specified))


def expected_tensile(specified: float) -> float:
    """Return fue of steel with this specified yield strength."""
    return KSI * (_EXPECTED_TENSILE * _scale(specified))


def _scale(specified: float) -> float:
    """Return the factor on Grade 60's expected strengths: in proportion for any other steel."""
    is_unscaled = specified >= _WEAKEST_UNSCALED and is_grade_60(specified)
    return 1.0 if is_unscaled else specified / KSI / _SPECIFIED_YIELD


class BarStrains(NamedTuple):
    """εsh, εsu and the reduced εsu of bars with a diameter ``up_to`` this."""

    up_to: float
    hardening: float
    ultimate: float
    reduced: float


# Each row ends a little over its US size, so that it takes the nearest metric bars too.
_STRAINS = {
    "#8": BarStrains(up_to=26.5, hardening=0.0150, ultimate=0.12, reduced=0.09),
    "#9": BarStrains(up_to=30.0, hardening=0.0125, ultimate=0.12, reduced=0.09),
    "#10": BarStrains(up_to=33.5, hardening=0.0115, ultimate=0.12, reduced=0.09),
    "#11": BarStrains(up_to=37.5, hardening=0.0115, ultimate=0.09, reduced=0.06),
    "#14": BarStrains(up_to=46.0, hardening=0.0075, ultimate=0.09, reduced=0.06),
    "#18": BarStrains(up_to=math.inf, hardening=0.0050, ultimate=0.09, reduced=0.06),
}
_IF_SIZE_UNKNOWN = _STRAINS["#11"]  # the least size that has the lower strain limit


def bar_strains(values: Inputs) -> BarStrains:
    """Return the strains of the member's largest bar."""
    diameter = _largest_called_out(values) or values.bar_diameter
    if not diameter:
        return _IF_SIZE_UNKNOWN
    return next(row for row in _STRAINS.values() if diameter <= row.up_to)


def _largest_called_out(values: Inputs) -> float:
    """Return the largest diameter in the bars' call-outs; 0 if they are all plain areas."""
    cells = (
        *(values.bars, values.bars_top, values.bars_bottom, values.bars_side, values.bars_inner),
        *(values.bars_top_row2, values.bars_bottom_row2),
        *(cell for row in (*values.bar_layers, *values.bar_coordinates) for cell in row),
    )
    return max([cell.diameter for cell in cells if isinstance(cell, Bars)], default=0.0)
