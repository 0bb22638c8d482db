"""The Python API. ``fields`` is a mapping with the names and units of an input block."""

import math
import warnings
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from os import PathLike
from typing import Any

import numpy as np

from rcxl.equations.lines import COLUMNS
from rcxl.errors import InputError, RcxlError
from rcxl.fields.names import is_carried
from rcxl.fields.reading import field_name
from rcxl.fields.spelling import is_blank
from rcxl.results.assessing import steps_of
from rcxl.results.batch import answer_rows, each_kept, seldom_collecting
from rcxl.results.outputs import output_named, usual_outputs
from rcxl.results.pushover import pushover_of
from rcxl.stages.case import Case
from rcxl.stages.curves import (
    LoadDisplacement,
    MomentCurvature,
    in_units,
    moment_curvature_of,
    size_of,
)


def moment_curvature(fields: Mapping[str, Any]) -> MomentCurvature:
    """Return the section's curve: arrays ``curvature`` and ``moment``, and ``stop_reason``."""
    return moment_curvature_of(_case(fields))


def pushover(fields: Mapping[str, Any]) -> LoadDisplacement:
    """Return the member's curve: arrays ``displacement`` and ``shear``, and ``stop_reason``."""
    case = _case(fields)
    return in_units(case, pushover_of(case))


def cyclic(fields: Mapping[str, Any], displacements: Iterable[float]) -> LoadDisplacement:
    """Return the layered beam's response, one point for each displacement that it reaches."""
    from rcxl.stages import fibre

    case = _case(fields)
    try:
        history = np.array([*displacements], dtype=np.float64)
    except (TypeError, ValueError):
        history = np.array([math.nan])
    if history.ndim != 1 or not len(history) or not np.isfinite(history).all():
        raise InputError("displacements: give a flat sequence of one or more finite numbers")
    return in_units(case, fibre.cyclic(case, history * size_of(case, "length")))


def steps(fields: Mapping[str, Any], method: str | None = None) -> list[dict[str, Any]]:
    """Return the calculation behind the verdict, or that of a published ``method``.

    A line has the keys symbol, meaning, equation, numbers, value, unit and source.
    """
    return [dict(zip(COLUMNS, line.cells, strict=True)) for line in steps_of(_case(fields), method)]


def check(
    rows: Iterable[Mapping[str, Any]],
    outputs: Iterable[str] | str | None = None,
    *,
    loads: Iterable[Mapping[str, Any]] | str | PathLike[str] | None = None,
    directions: Iterable[float] | str | None = None,
    all_cases: bool = False,
) -> list[dict[str, Any]]:
    """Return a mapping for each row: ``id``, unknown names, ``outputs``, ``status`` and ``notes``.

    A result that a row cannot give is None, and its notes say why. With ``loads``, a file or
    mappings, or with ``directions``, a row answers for its worst case, ``governing_case``.
    """
    if isinstance(rows, Mapping):
        raise InputError("rows: got one mapping; give a list of them, one for each member")
    if isinstance(outputs, str):
        outputs = [name.strip() for name in outputs.split(",")]
    if loads is not None or directions is not None:
        return _check_cases(list(each_kept(rows)), outputs, loads, directions, all_cases)
    if outputs is None:
        rows = list(each_kept(rows))
        outputs = usual_outputs(has_members(rows))
    names = list(dict.fromkeys([*outputs, "status", "notes"]))
    wanted = [output_named(name) for name in names]
    checked = []
    with seldom_collecting():
        for row, found in answer_rows(rows, wanted):
            answer = {
                name: row[key] for name, key in _carried(tuple(getattr(row, "keys", tuple)()))
            }
            for name, value in zip(names, found, strict=True):
                answer[name] = None if isinstance(value, RcxlError) else value
            checked.append(answer)
    return checked


def _check_cases(
    rows: list[Any], outputs: Iterable[str] | None, loads: Any, directions: Any, all_cases: bool
) -> list[dict[str, Any]]:
    from rcxl.results.building import tables
    from rcxl.results.building.assessment import Building
    from rcxl.schedules.loads import loads_of, numbered, read_loads

    try:
        if isinstance(loads, str | PathLike):
            loads = read_loads(loads)
        elif loads is not None:
            loads = loads_of(numbered(loads))
    except InputError as error:
        raise InputError(f"loads: {error}") from None
    members = [row if isinstance(row, Mapping) else {} for row in rows]
    faults = {
        number: f"fields: got a {type(row).__name__}; give a mapping of names to values"
        for number, row in enumerate(rows)
        if not isinstance(row, Mapping)
    }
    building = Building(members, loads, directions, faults)
    asked = tables.usual_names(building, all_cases) if outputs is None else outputs
    names = list(dict.fromkeys([tables.case_column(all_cases), *asked, "status", "notes"]))
    checked = []
    with seldom_collecting():
        for number, found in tables.rows_of(building, names, all_cases, remarks=True):
            member = building.members[number]
            values = (None if isinstance(value, RcxlError) else value for value in found)
            own = {name: member[key] for name, key in _carried(tuple(member))}
            checked.append({"id": ""} | own | dict(zip(names, values, strict=True)))
    return checked


@lru_cache(maxsize=256)
def _carried(keys: tuple[str, ...]) -> list[tuple[str, str]]:
    """Return the id and the unknown names, each as it is written out and as it was given."""
    named = [(field_name(key) == "id", key) for key in keys]
    return [("id" if is_id else key, key) for is_id, key in named if is_id or is_carried(key)]


def has_members(rows: Sequence[Any]) -> bool:
    """Return whether any row gives a shear span."""
    return any(
        field_name(key) == "shear_span" and not is_blank(value)
        for row in rows
        if isinstance(row, Mapping)
        for key, value in row.items()
    )


def _case(fields: Mapping[str, Any]) -> Case:
    case = Case(fields)
    if case.unknown:
        names = ", ".join(map(str, case.unknown))
        warnings.warn(f"not a field, so not used: {names}", stacklevel=3)
    return case
