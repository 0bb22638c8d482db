"""Studies and design: a result as fields vary, and the value of a field that meets a target."""

from itertools import product
from typing import Any

import numpy as np

from rcxl.checking.verdict import VERDICTS
from rcxl.errors import InputError
from rcxl.fields.spelling import is_blank
from rcxl.methods.samples import TIED_COLUMN
from rcxl.results import study
from rcxl.results.batch import answer_rows
from rcxl.results.outputs import Answer, output_named
from rcxl.section.capacity import axial_capacities
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.cells import Cell, CellError, ErrorInCell, Value
from rcxl.worksheet.ranges import used_rows
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import OPENSEES, SPIRAL_COLUMN, TEXTBOOK_COLUMN

CATEGORY = "Design"
_MOST_CASES = 100_000
_HIGHEST_LOAD_SHARE = 0.8  # of the squash load, as in Cohn and Ghosh's study
_RESULT = Argument("result", arguments.text, 'A named result, such as "displacement_ductility".')
_read_number = arguments.quantity("number")


def _target(value: Value, name: str) -> study.Target:
    word = arguments.text(value, name).upper()
    return word if word in VERDICTS else _read_number(value, name)


_TARGET = Argument(
    "target",
    _target,
    'The least value of that result to accept; of utilisation, the greatest; of verdict, "OK", or '
    '"REVIEW" to accept that too.',
)
_TEXTBOOK_DUCTILITY = 9.39  # 0.0557/0.00593 in OpenSees
_WRAP = (
    ("jacket_type", "frp"),
    ("frp_strength", 3000.0),
    ("frp_modulus", 230_000.0),
    ("jacket_corner_radius", 30.0),
)


def _values(value: Value, name: str) -> list[Cell]:
    rows = used_rows(value)
    if not rows or (len(rows) > 1 and len(rows[0]) > 1):
        raise InputError(f"{name}: give one row or one column of values")
    cells = [cell for row in rows for cell in row]
    for cell in cells:
        if isinstance(cell, CellError):
            raise ErrorInCell(name, cell)
    return cells


def _sweep(
    inputs: dict[str, Any], result: str, *axes: tuple[str, list[Cell]]
) -> list[Answer | None]:
    """Return the result for each combination of values; None where one of them is blank."""
    if np.prod([len(values) for _, values in axes]) > _MOST_CASES:
        raise InputError(f"row_values: past the limit of {_MOST_CASES} cases; give fewer values")
    for field, _ in axes:
        inputs = study.with_field(inputs, field, None)
    fields = [field for field, _ in axes]
    cases = list(product(*(values for _, values in axes)))
    rows = (
        inputs | dict(zip(fields, case, strict=True))
        for case in cases
        if not any(map(is_blank, case))
    )
    found = answer_rows(rows, [output_named(result)])
    return [None if any(map(is_blank, case)) else next(found)[1][0] for case in cases]


@worksheet_function(
    "RC_SWEEP",
    CATEGORY,
    Argument("inputs", arguments.block, INPUTS.help),
    _RESULT,
    Argument("row_field", arguments.text, "The field that changes from row to row."),
    Argument("row_values", _values, "Its values."),
    Argument(
        "column_field",
        arguments.text,
        "The field that changes from column to column.",
        optional=True,
    ),
    Argument("column_values", _values, "Its values.", optional=True),
    example=Example(
        (TEXTBOOK_COLUMN, "peak_moment", "axial", ((0.0,), (720.0,))), 597.5, OPENSEES, cell=(2, 1)
    ),
    returns_array=True,
)
def sweep(
    inputs: dict[str, Any],
    result: str,
    row_field: str,
    row_values: list[Cell],
    column_field: str | None = None,
    column_values: list[Cell] | None = None,
) -> list[list[Answer | None]]:
    """A table of one result as one or two fields vary. A blank value gives #N/A."""
    axes = [(row_field, row_values)]
    if column_field and column_values:
        if (
            row_field not in study.with_field({row_field: None}, column_field, None)
            or row_field == column_field
        ):
            raise InputError(
                f"column_field: {column_field} sets the same thing as row_field; choose another"
            )
        axes.append((column_field, column_values))
    elif column_field or column_values:
        raise InputError("column_field, column_values: one is missing; give both or neither")
    found = _sweep(inputs, result, *axes)
    width = len(found) // len(row_values)
    return [found[i : i + width] for i in range(0, len(found), width)]


@worksheet_function(
    "RC_DUCTILITY_AXIAL",
    CATEGORY,
    INPUTS,
    Argument(
        "axial_loads",
        arguments.numbers,
        "Axial forces; if omitted, `points` of them from zero to 80% of the squash load.",
        optional=True,
    ),
    example=Example((TEXTBOOK_COLUMN, 720.0), _TEXTBOOK_DUCTILITY, OPENSEES, 5e-3, (1, 2)),
    returns_array=True,
)
def ductility_against_axial_load(
    inputs: Case, axial_loads: list[float] | None = None
) -> list[list[Any]]:
    """Curvature ductility against axial load: rows of axial force and ductility."""
    highest = _HIGHEST_LOAD_SHARE * axial_capacities(inputs.section)[1] / size_of(inputs, "force")
    loads: list[Any] = axial_loads or np.linspace(0.0, highest, inputs.points).tolist()
    found = _sweep(dict(inputs.fields), "curvature_ductility", ("axial", loads))
    return [list(row) for row in zip(loads, found, strict=True)]


@worksheet_function(
    "RC_DESIGN_TIE_SPACING",
    CATEGORY,
    INPUTS,
    _RESULT,
    _TARGET,
    example=Example(
        (SPIRAL_COLUMN, "confined_strength", 42.7), 80.0, "by hand, from Mander's equations", 1e-2
    ),
)
def design_tie_spacing(inputs: Case, result: str, target: study.Target) -> float:
    """The widest spacing of the given tie bar that meets a target, or #N/A if none does.

    The search runs from a clear gap of 20 mm to the section's depth, and stops at the first
    spacing that fails after one that passed. Only a verdict or utilisation applies a code's
    detailing rules.
    """
    return study.widest_tie_spacing(inputs, output_named(result), target)


@worksheet_function(
    "RC_DESIGN_COMPRESSION_STEEL",
    CATEGORY,
    INPUTS,
    _RESULT,
    _TARGET,
    example=Example(
        (TEXTBOOK_COLUMN, "curvature_ductility", _TEXTBOOK_DUCTILITY), 1963.5, OPENSEES, 1e-2
    ),
)
def design_compression_steel(inputs: Case, result: str, target: study.Target) -> float:
    """The least area of compression steel that meets a target, or #N/A if none does.

    The search runs from none to 4% of the gross area.
    """
    return study.least_compression_steel(inputs, output_named(result), target)


@worksheet_function(
    "RC_DESIGN_AXIAL_LOAD",
    CATEGORY,
    INPUTS,
    _RESULT,
    _TARGET,
    example=Example(
        (TEXTBOOK_COLUMN, "curvature_ductility", _TEXTBOOK_DUCTILITY), 720.0, OPENSEES, 1e-2
    ),
)
def design_axial_load(inputs: Case, result: str, target: study.Target) -> float:
    """The greatest axial compression that meets a target, or #N/A if none does.

    The search runs from zero to the squash load, and stops at the first load that fails after
    one that passed.
    """
    return study.greatest_axial_load(inputs, output_named(result), target)


@worksheet_function(
    "RC_DESIGN_JACKET",
    CATEGORY,
    Argument("inputs", arguments.block, INPUTS.help),
    _RESULT,
    _TARGET,
    example=Example(
        ((*TIED_COLUMN, *_WRAP), "en1998_ultimate_rotation", 0.03),
        0.2402,
        "by hand: 25^(0.5183 x (1 - 0.7 x) x) = 0.03/0.02417, and tj = 1.6667 x",
        5e-3,
    ),
)
def design_jacket(inputs: dict[str, Any], result: str, target: study.Target) -> float:
    """The least `jacket_thickness` that meets a target, 0 if none is needed, or #N/A.

    Give `jacket_type` and that jacket's materials. The search runs to 500 mm of concrete, 40 mm of
    steel or 12 mm of FRP. Only EN 1998-3 counts steel and FRP, and steel reads REVIEW at best.
    """
    return study.thinnest_jacket(inputs, output_named(result), target)
