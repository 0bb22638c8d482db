"""Many members' results, as a dict for each."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from os import PathLike
from typing import Any, NamedTuple

from rcxl.errors import InputError, RcxlError
from rcxl.fields.names import field_name, is_carried
from rcxl.fields.rows import any_gives_shear_span
from rcxl.results.batch import answer_rows, copied_rows, seldom_collecting
from rcxl.results.outputs import output_named, usual_outputs
from rcxl.results.tracing import case_or_error


class Checked(NamedTuple):
    """The answers, the names of their results, and the place in the input of each one's member.

    A place past the last member is that of loads which match none.
    """

    answers: list[dict[str, Any]]
    names: list[str]
    places: Sequence[int]


def check_members(rows: Iterable[Any], outputs: Iterable[str] | None) -> Checked:
    """Return an answer for each row, under its own load."""
    if outputs is None:
        if not isinstance(rows, Sequence):  # the rows are read twice
            rows = list(copied_rows(rows))
        outputs = usual_outputs(any_gives_shear_span(rows))
    names = list(dict.fromkeys([*outputs, "status", "notes"]))
    wanted = [output_named(name) for name in names]
    checked = []
    with seldom_collecting():
        for row, found in answer_rows(rows, wanted):
            answer = {
                name: row[key] for name, key in carried_keys(tuple(getattr(row, "keys", tuple)()))
            }
            for name, value in zip(names, found, strict=True):
                answer[name] = None if isinstance(value, RcxlError) else value
            checked.append(answer)
    return Checked(checked, names, range(len(checked)))


def check_load_cases(
    rows: Iterable[Any], outputs: Iterable[str] | None, loads: Any, directions: Any, all_cases: bool
) -> Checked:
    """Return an answer for each row's worst load case, or else for every case."""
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
    members, faults = _members_and_faults(rows)
    building = Building(members, loads, directions, faults)
    asked = tables.usual_names(building, all_cases) if outputs is None else outputs
    names = list(dict.fromkeys([tables.case_column(all_cases), *asked, "status", "notes"]))
    checked, places = [], []
    with seldom_collecting():
        for place, found in tables.rows_of(building, names, all_cases, remarks=True):
            member = building.members[place]
            values = (None if isinstance(value, RcxlError) else value for value in found)
            own = {name: member[key] for name, key in carried_keys(tuple(member))}
            checked.append({"id": ""} | own | dict(zip(names, values, strict=True)))
            places.append(place)
    return Checked(checked, names, places)


@lru_cache(maxsize=256)
def carried_keys(keys: tuple[str, ...]) -> list[tuple[str, str]]:
    """Return the names that an answer repeats, each as it is written out and as it was given."""
    named = [(field_name(key) == "id", key) for key in keys]
    return [("id" if is_id else key, key) for is_id, key in named if is_id or is_carried(key)]


def _members_and_faults(rows: Iterable[Any]) -> tuple[list[Mapping[str, Any]], dict[int, str]]:
    """Return each row as a mapping, and by its place why any row could not be read as one."""
    members: list[Mapping[str, Any]] = []
    faults: dict[int, str] = {}
    for place, row in enumerate(copied_rows(rows)):
        if isinstance(row, Mapping):
            members.append(row)
        elif isinstance(fault := case_or_error(row), RcxlError):
            members.append({})
            faults[place] = str(fault)
        else:  # it has keys, as a row of sqlite3 does
            members.append(dict(row))
    return members, faults
