"""A table of loads, from a file or from rows, in whichever of its two layouts."""

import os
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from pathlib import Path
from typing import Any

from rcxl.errors import InputError
from rcxl.schedules.loads.columns import holds_values, roles_of
from rcxl.schedules.loads.exported import is_export, read_export
from rcxl.schedules.loads.model import Loads, Record
from rcxl.schedules.loads.typed import read_typed
from rcxl.schedules.schedule import read_table
from rcxl.schedules.source import SizeLimits

LIMITS = SizeLimits(1_000_000, 15_000_000, 150_000_000, 700_000_000)
_USUAL_SHEETS = ("loads", "element forces - columns", "column forces", "element forces - frames")


def read_loads(
    path: str | os.PathLike[str], sheet: str | None = None, encoding: str | None = None
) -> Loads:
    """Read a CSV or xlsx file, or raise InputError."""
    path = Path(path)
    try:
        table, rows = read_table(path, sheet or _usual_sheet(path), encoding, holds_values, LIMITS)
    except InputError as error:
        raise InputError(_reworded(str(error))) from error.__cause__
    try:
        loads = loads_of((number, cells, str(error or "")) for number, cells, error in rows)
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
    loads.warnings[:0] = map(_reworded, table.warnings)
    return loads


def loads_of(records: Iterable[Record]) -> Loads:
    """Read numbered rows, or raise InputError. The first row's names tell the layout."""
    rows = iter(records)
    if (first := next(rows, None)) is None:
        return Loads()
    roles = roles_of(tuple(first[1]))
    if "label" not in roles and "unique_name" not in roles:
        raise InputError("no column names the member; head one id")
    if "case" not in roles:
        raise InputError("no column names the load case; head one case")
    rows = chain([first], rows)
    return read_export(roles, first[1], rows) if is_export(roles) else read_typed(rows)


def numbered(rows: Iterable[Any]) -> Iterator[Record]:
    """Number a list of mappings."""
    for number, row in enumerate(rows, 1):
        if not isinstance(row, Mapping):
            raise InputError(f"row {number} is a {type(row).__name__}; give a list of mappings")
        yield number, row, ""


def _usual_sheet(path: Path) -> str | None:
    """Return the sheet that has one of the usual titles for loads, if there is one.

    A workbook may hold the schedule too, or the forces of beams before those of columns.
    """
    if path.suffix.lower() not in (".xlsx", ".xlsm"):
        return None
    from rcxl.schedules.xlsx_rows import sheet_titles

    titles = {title.strip().lower(): title for title in sheet_titles(path)}
    return next((titles[name] for name in _USUAL_SHEETS if name in titles), None)


def _reworded(message: str) -> str:
    """Return a message about a schedule, reworded to speak of loads."""
    for old, new in (
        ("--sheet", "--loads-sheet"),
        ("split the schedule", "split the loads"),
        ("save the schedule", "save the loads"),
        ("no member under", "no load case under"),
        ("one member a row", "one load case a row"),
    ):
        message = message.replace(old, new)
    return message
