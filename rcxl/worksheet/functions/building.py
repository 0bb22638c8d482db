"""A schedule under a table of load cases, and a member's hinge."""

from collections.abc import Iterator
from typing import Any

from rcxl.errors import InputError, RcxlError
from rcxl.fields.reading import shared_system
from rcxl.fields.spelling import is_blank
from rcxl.methods.samples import BRIDGE_COLUMN
from rcxl.results.building import tables
from rcxl.results.building.assessment import Building
from rcxl.results.hinges.backbone import hinge_of
from rcxl.schedules.layout import is_units_row, with_unit
from rcxl.schedules.loads import Loads, loads_of
from rcxl.schedules.loads.columns import holds_values, text_of
from rcxl.schedules.loads.model import Record
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.cells import CellError, ErrorInCell, Grid, Value
from rcxl.worksheet.ranges import used_rows
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import TEXTBOOK_COLUMN

_SCHEDULE = tuple(zip(("id", "C1"), *TEXTBOOK_COLUMN, strict=True))
_LOADS = (("id", "case", "axial"), ("C1", "light", 200.0), ("C1", "heavy", 1400.0))


def _loads(value: Value, name: str) -> Loads | None:
    if isinstance(value, CellError):
        raise ErrorInCell(name, value)
    try:
        loads = loads_of(_records(used_rows(value)))
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    return loads if loads.cases else None


def _records(grid: Grid) -> Iterator[Record]:
    rows = [(number, row) for number, row in enumerate(grid, 1) if not all(map(is_blank, row))]
    if len(rows) > 1 and sum(not is_blank(cell) for cell in rows[0][1]) == 1:
        del rows[0]  # an export's title
    headers = [text_of(cell) for cell in rows.pop(0)[1]] if rows else []
    if rows and is_units_row(rows[0][1], headers):
        headers = list(map(with_unit, headers, rows.pop(0)[1]))
    elif not rows and headers and not any(map(holds_values, headers)):
        raise InputError("the first row names no field; start the range at the header row")
    if repeated := [it for it in headers if headers.count(it) > 1 and holds_values(it)]:
        raise InputError(f"{repeated[0]}: two columns have this name; keep one")
    for number, row in rows:
        cells, fault = {}, ""
        for place, (header, cell) in enumerate(zip(headers, row, strict=True), 1):
            if isinstance(cell, CellError):
                fault, cell = fault or str(ErrorInCell(header, cell)), cell.code
            if header:
                cells[header] = cell
            elif not is_blank(cell):
                fault = fault or f"column {place} of the loads has a value but no header; name it"
        yield number, cells, fault


@worksheet_function(
    "RC_CHECK_LOADS",
    "Results",
    Argument("schedule", arguments.schedule, "A header row of field names, then one member a row."),
    Argument(
        "loads",
        _loads,
        "A header row with id, case and fields, then a case a row; or the frame forces of ETABS or "
        "SAP2000. If omitted or empty, each member's own fields are its case.",
        optional=True,
    ),
    Argument(
        "names",
        arguments.names,
        "The results wanted, or governing_case, case_count, loads_row, axial, load_angle, "
        "shear_span. If omitted, the usual ones, under a header row.",
        optional=True,
    ),
    Argument(
        "directions",
        arguments.text,
        'Angles by which each case is also turned, as "0, 180"; "all" is both axes and signs.',
        optional=True,
    ),
    Argument("all_cases", arguments.flag, "TRUE gives a row for each case.", optional=True),
    example=Example(
        (_SCHEDULE, _LOADS, "governing_case"), "heavy", "axial load lowers a column's ductility"
    ),
    returns_array=True,
)
def check_loads(
    schedule: list[dict[str, Any] | RcxlError | None],
    loads: Loads | None = None,
    names: list[list[str]] | None = None,
    directions: str | None = None,
    all_cases: bool = False,
) -> list[list[Any]]:
    """One row of results for each member of a schedule, under the worst of its load cases.

    A member with no loads has `NO VERDICT`. So has each id of the loads that names no member, in
    a further row after the last. `verdict_status` and `verdict_notes` are the `status` and `notes`
    of the verdict alone, which no other result can spoil.
    """
    entries = [row for row in schedule if row is not None]
    members = [row if isinstance(row, dict) else {} for row in entries]
    faults = {at: str(row) for at, row in enumerate(entries) if isinstance(row, RcxlError)}
    building, table = Building(members, loads, directions, faults), list[list[Any]]()
    if names is None:
        usual = ("id", *tables.usual_names(building, all_cases), "status", "notes")
        system = shared_system(filter(None, members))
        table += (names := [[tables.column_header(name, system) for name in usual]])
    columns = [name for row in names for name in row]
    blank = [None if tables.is_numeric(name) else "" for name in columns]
    found = (row for _, row in tables.rows_of(building, columns, all_cases, remarks=True))
    if not all_cases:
        table += [blank if row is None else next(found) for row in schedule]
    return [*table, *found]


@worksheet_function(
    "RC_BACKBONE",
    "Code checks",
    INPUTS,
    example=Example((BRIDGE_COLUMN,), 13295.0, "an independent program's Mp", 0.02, (7, 3)),
    returns_array=True,
)
def backbone(inputs: Case) -> list[Any]:
    """The hinge of one shear span, in both signs: a header, then rows of point, rotation, moment
    and plastic rotation.

    Nine rows are the points -E to E. Three are the acceptance limits of the positive sign, and
    three those of the negative. Rotation is chord rotation in radians; its plastic part is measured
    from B. The moment is at the fixed end.
    """
    size = size_of(inputs, "moment")
    rows = [(name, at, moment / size, past) for name, at, moment, past in hinge_of(inputs).rows()]
    return [("point", "rotation", "moment", "plastic_rotation"), *rows]
