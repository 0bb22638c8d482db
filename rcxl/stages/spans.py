"""What every analysis of a member takes from a case: the hinge's length and the count of spans."""

import math

from rcxl.errors import InputError
from rcxl.member.hinge_length import priestley_hinge_length
from rcxl.section import geometry
from rcxl.stages.case import Case

_FEWEST_IN_A_RING = 7


def hinge_length_of(case: Case) -> float:
    """Return the hinge's length: as given, or the model's share of the span, or Priestley's."""
    length, given = case.shear_span, case.values.hinge_length
    if given > length:
        raise InputError(
            f"hinge_length: {given:g} mm is longer than shear_span, {length:g} mm; shorten it"
        )
    if given:
        return given
    if case.preset.hinge_share:
        least = case.column.depth / 2 if case.preset.calibration else 0.0
        return min(max(case.preset.hinge_share * length, least), length)
    column = case.column
    return min(priestley_hinge_length(length, column.fy, column.fu, column.bar_diameter), length)


def _is_full_ring(case: Case) -> bool:
    bars = case.values.bars
    return case.is_ring and bars is not None and bars.count >= _FEWEST_IN_A_RING


def equal_spans(case: Case) -> int:
    """Return the count of shear spans, or raise InputError if the hinges of two would differ."""
    # An odd count of bars in a ring leaves the two ends as good as alike.
    if case.spans == 2 and not _is_full_ring(case):
        section, turned = case.section, geometry.upside_down(case.section)
        sizes = [(section.centroid, turned.centroid)]
        for one, other in zip(section.layers, turned.layers, strict=True):
            sizes += [
                (one.depth, other.depth),
                (one.area * one.steel.strength, other.area * other.steel.strength),
            ]
        if not all(math.isclose(*pair, rel_tol=1e-3) for pair in sizes):
            raise InputError(
                "ends: the two hinges of an unsymmetric section differ; set method to fibre"
            )
    return case.spans
