"""One member's curves and steps, from a mapping with the names and units of an input block."""

import warnings
from collections.abc import Iterable
from typing import Any

from rcxl.api.check_result import steps_for
from rcxl.api.curves import (
    LoadDisplacement,
    MomentCurvature,
    cyclic_curve,
    pushover_curve,
    section_curve,
)
from rcxl.api.values import Fields, plain_fields
from rcxl.stages.case import Case


def moment_curvature(fields: Fields) -> MomentCurvature:
    """Return the section's curve: arrays ``curvature`` and ``moment``, and ``stop_reason``."""
    return section_curve(_case(fields))


def pushover(fields: Fields) -> LoadDisplacement:
    """Return the member's curve: arrays ``displacement`` and ``shear``, and ``stop_reason``."""
    return pushover_curve(_case(fields))


def cyclic(fields: Fields, displacements: Iterable[float]) -> LoadDisplacement:
    """Return the layered beam's response, one point for each displacement that it reaches."""
    return cyclic_curve(_case(fields), displacements, "displacements")


def steps(fields: Fields, method: str | None = None) -> list[dict[str, Any]]:
    """Return the calculation behind the verdict, or that of a published ``method``.

    A line has the keys symbol, meaning, equation, numbers, value, unit and source.
    """
    return [dict(step) for step in steps_for(_case(fields), method)]


def _case(fields: Fields) -> Case:
    """Return the fields as a case, and warn the caller of each name that is no field."""
    case = Case(plain_fields(fields))
    if case.unknown:
        names = ", ".join(map(str, case.unknown))
        warnings.warn(f"not a field, so not used: {names}", stacklevel=3)
    return case
