"""A member and one load case, in one direction, as the fields of one analysis."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from rcxl.errors import InputError
from rcxl.fields.converting import convert_value
from rcxl.fields.names import field_name
from rcxl.fields.numbers import read_quantity
from rcxl.fields.reading import read_fields, system_of
from rcxl.fields.spelling import is_blank
from rcxl.schedules.loads import Load
from rcxl.schedules.loads.ends import ANGLE, SPAN

Fields = Mapping[str, Any]
ALL_DIRECTIONS = (0.0, 90.0, 180.0, 270.0)
_MOST_DIRECTIONS = 360
_SAME_SPAN = 0.1  # mm, to which an export's are rounded
_ALSO_REPLACED = {"axial": ("axial_ratio",), "axial_ratio": ("axial",)}
_AXIAL = frozenset(_ALSO_REPLACED)
_BENDING = ("load_angle", "bending", "max_curvature")


class Trial(NamedTuple):
    """One analysis: a load case, and the member's fields with that case's put in."""

    load: Load
    fields: Fields


def read_directions(given: str | Iterable[float] | float | None) -> tuple[float, ...]:
    """Return the turns, in degrees, that `all` or a list of angles asks for."""
    if given is None or is_blank(given):
        return (0.0,)
    if isinstance(given, str):
        if given.strip().lower() == "all":
            return ALL_DIRECTIONS
        parts: list[Any] = [part for part in re.split(r"[,;\s]+", given) if part]
    else:
        parts = list(given) if isinstance(given, Iterable) else [given]
    try:
        turns = [read_quantity(part, "directions", "angle", "deg", -360, 360) for part in parts]
    except InputError:
        turns = []
    if not 0 < len(turns) <= _MOST_DIRECTIONS:
        raise InputError(
            f"directions: give all, or up to {_MOST_DIRECTIONS} angles from -360 to 360 degrees,"
            " as 0,180"
        )
    return tuple(dict.fromkeys(turn % 360 for turn in turns))


def values_of(fields: Fields, *names: str) -> dict[str, Any]:
    """Return a few of the fields in engine units, whatever is wrong with the rest."""
    with suppress(InputError):
        return read_fields({key: fields[key] for key in _keys_of_fields(tuple(fields), names)})[0]
    return {}


def field_names(fields: Fields) -> set[str | None]:
    """Return the names of the fields that are not blank."""
    return {field_name(key) for key, value in fields.items() if not is_blank(value)}


def value_under(fields: Fields, header: str) -> Any:
    """Return what a case has for the field of a schedule's column, in that column's unit."""
    if header in fields:
        return fields[header]
    for key in (key for key in fields if field_name(key) == field_name(header)):
        with suppress(InputError):
            return convert_value(fields[key], key, header, system_of(fields), system_of(fields))
    return None


def angle_of(fields: Fields) -> float:
    """Return the direction of the load, with `bending` counted."""
    found = values_of(fields, "load_angle", "bending")
    return (found.get("load_angle", 0.0) + 180.0 * (found.get("bending") == "negative")) % 360


def is_planar(member: Fields) -> bool:
    """Return whether a member is a wall or a beam, which is loaded in its own plane only."""
    found = values_of(member, "shape", "member_type")
    return found.get("member_type", found.get("shape")) in ("wall", "beam")


def trials_of(
    member: Fields, loads: Sequence[Load], turns: tuple[float, ...], exported: bool
) -> list[Trial]:
    """Return an analysis for each load in each direction."""
    if exported:
        loads, member = list(adapt_exported_loads(member, loads)), without_direction(member)
    with_axes = turns == ALL_DIRECTIONS and not is_planar(member)
    if turns == ALL_DIRECTIONS and not with_axes:
        turns = (0.0, 180.0)
    trials = [_trial(member, load) for load in _warn_of_blank_axial(member, loads)]
    if turns == (0.0,):
        return trials
    turned: dict[object, Trial] = {}
    for trial in trials:
        for it in _in_each_direction(trial, turns, with_axes):
            turned.setdefault((it.load.name, it.load.error, repr(it.fields)), it)
    return list(turned.values())


def without_direction(member: Fields) -> Fields:
    """Return a member without its own direction of load, which a frame's forces replace."""
    return {key: value for key, value in member.items() if field_name(key) not in _BENDING}


def with_fields(member: Fields, fields: Fields) -> dict[str, Any]:
    """Return a member with some fields set, under whichever names and units it gave them."""
    return {key: member[key] for key in _keys_not_replaced(tuple(member), tuple(fields))} | dict(
        fields
    )


def _warn_of_blank_axial(member: Fields, loads: Sequence[Load]) -> Sequence[Load]:
    """Return the loads, with a warning on each that leaves axial blank while others give it.

    A gap in a column of axial loads would otherwise pass for no load.
    """
    gives = [not _AXIAL.isdisjoint(map(field_name, load.fields)) for load in loads]
    if all(gives) or not any(gives) or _AXIAL & field_names(member):
        return loads
    gap = "axial is blank in this case and in the schedule, so is taken as 0"
    return [it if has else it._replace(warning=gap) for it, has in zip(loads, gives, strict=True)]


def _trial(member: Fields, load: Load) -> Trial:
    """Return the member under one load, or a trial that carries the error in that load."""
    try:
        return Trial(load, with_fields(member, _in_system_of(member, load.fields)))
    except InputError as error:
        return Trial(load._replace(error=load.error or str(error)), member)


def _in_system_of(member: Fields, fields: Fields) -> Fields:
    """Return a load's fields in the member's system of units.

    A load's own `units` must not change the meaning of the member's sizes.
    """
    if not _keys_of_fields(tuple(fields), ()):
        return fields
    theirs, ours = system_of(fields), system_of(member)
    return {
        name or key: convert_value(value, key, name, theirs, ours) if name else value
        for key, value in fields.items()
        if (name := field_name(key)) != "units"
    }


def _in_each_direction(trial: Trial, turns: tuple[float, ...], with_axes: bool) -> Iterator[Trial]:
    """Yield the trial at each turn from its own angle; ``with_axes``, along both axes too."""
    start = values_of(trial.fields, "load_angle")
    if trial.load.error or (
        "load_angle" not in start and "load_angle" in field_names(trial.fields)
    ):
        yield trial  # a bad angle stays, to be reported
        return
    angles = [(start.get("load_angle", 0.0) + turn) % 360 for turn in turns]
    for angle in dict.fromkeys([*angles, *ALL_DIRECTIONS * with_axes]):
        yield trial._replace(fields=with_fields(trial.fields, {ANGLE: angle}))


def adapt_exported_loads(member: Fields, loads: Sequence[Load]) -> Iterator[Load]:
    """Yield a frame program's load cases, adapted to what the schedule says of the member.

    Directions that do not apply to it are left out. The shear span is half the length in double
    curvature, or if nothing else gives it. A typed span that differs adds a case.
    """
    own, planar = values_of(member, "shear_span", "ends"), is_planar(member)
    in_plane = {load.name for load in loads if load.fields.get(ANGLE) in (0.0, 180.0)}
    for load in loads:
        fields, half = dict(load.fields), round(load.length / 2, 1)
        if fields.get(ANGLE, 0.0) % 90 and (
            planar or "design_code" in field_names(member) | field_names(fields)
        ):
            continue  # their rules are for one axis, and each has its own case
        if planar and fields.get(ANGLE, 0.0) % 180:
            if load.name in in_plane:
                continue
            fields = {key: value for key, value in fields.items() if key not in (ANGLE, SPAN)}
        has_span = SPAN in fields or "shear_span" in own
        if half and (own.get("ends") == "double_curvature" or not has_span):
            fields[SPAN] = half
        yield load._replace(fields=fields)
        if SPAN in fields and "shear_span" in own:
            # Either may be the less safe, as where the frame's model leaves out a parapet.
            typed = fields | {SPAN: own["shear_span"]}
            if abs(typed[SPAN] - fields[SPAN]) > _SAME_SPAN:
                yield load._replace(fields=typed)


@lru_cache(maxsize=1024)
def _keys_of_fields(keys: tuple[str, ...], names: tuple[str, ...]) -> tuple[str, ...]:
    """Return the keys that give these fields, or the units that they are in."""
    return tuple(key for key in keys if field_name(key) in (*names, "units"))


@lru_cache(maxsize=1024)
def _keys_not_replaced(keys: tuple[str, ...], new_keys: tuple[str, ...]) -> tuple[str, ...]:
    """Return the keys whose fields none of ``new_keys`` replaces."""
    names = {name for key in new_keys if (name := field_name(key))}
    names.update(*(_ALSO_REPLACED.get(name, ()) for name in [*names]))
    return tuple(key for key in keys if field_name(key) not in names)
