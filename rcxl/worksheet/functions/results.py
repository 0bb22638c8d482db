"""Named results of one member or of a schedule, and what lies behind them."""

from typing import Any

from rcxl._version import __version__
from rcxl.errors import InputError, RcxlError
from rcxl.fields.reading import shared_system
from rcxl.fields.rows import any_gives_shear_span
from rcxl.results.batch import answer_rows
from rcxl.results.explain import explain
from rcxl.results.named import header
from rcxl.results.outputs import Answer, answers, output_named, usual_outputs
from rcxl.stages.case import Case
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS_OR_ERROR
from rcxl.worksheet.cells import CellError, ErrorInCell, Value
from rcxl.worksheet.ranges import used_rows
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import OPENSEES, TEXTBOOK_COLUMN

CATEGORY = "Results"
_LONGEST_TEXT = 32_767  # that a cell holds


@worksheet_function(
    "RC_RESULT",
    CATEGORY,
    INPUTS_OR_ERROR,
    Argument(
        "names",
        arguments.names,
        'A name such as "peak_moment" or "peak_moment [kip-ft]", or a range of names.',
    ),
    example=Example((TEXTBOOK_COLUMN, "peak_moment"), 597.5, OPENSEES),
    returns_array=True,
)
def result(inputs: Case | RcxlError, names: list[list[str]]) -> Answer | list[list[Answer]]:
    """One named result of a member, or a range of them in the shape of the names.

    `status` and `notes` answer even when the inputs are wrong.
    """
    found = answers(inputs, [output_named(name) for row in names for name in row])
    width = len(names[0])
    return (
        found[0] if len(found) == 1 else [found[i : i + width] for i in range(0, len(found), width)]
    )


@worksheet_function(
    "RC_CHECK",
    CATEGORY,
    Argument("schedule", arguments.schedule, "A header row of field names, then one member a row."),
    Argument(
        "names",
        arguments.names,
        "The results wanted. If omitted, the usual ones, under a header row.",
        optional=True,
    ),
    example=Example(
        (tuple(zip(*TEXTBOOK_COLUMN, strict=True)), "yield_curvature"), 0.00593, OPENSEES, 2e-3
    ),
    returns_array=True,
)
def check(
    schedule: list[dict[str, Any] | RcxlError | None], names: list[list[str]] | None = None
) -> list[list[Any]]:
    """One row of results for each member of a schedule, in one call.

    A bad row spoils only its own results. A blank row gives #N/A for each number.
    """
    members = [row for row in schedule if isinstance(row, dict)]
    table: list[list[Any]] = []
    if names is None:
        usual = ("id", *usual_outputs(any_gives_shear_span(members)), "status", "notes")
        system = shared_system(members)
        names = [[header(name, system) for name in usual]]
        table += names
    outputs = [output_named(name) for row in names for name in row]
    blank = [None if output.result and output.result.kind != "text" else "" for output in outputs]
    answered = answer_rows(members, outputs)
    for row in schedule:
        if isinstance(row, dict):
            table.append(next(answered)[1])
        else:
            table.append(blank if row is None else answers(row, outputs))
    return table


@worksheet_function(
    "RC_EXPLAIN",
    CATEGORY,
    INPUTS_OR_ERROR,
    example=Example((TEXTBOOK_COLUMN,), "Ec 30000 MPa", "by hand: 2 fc/eps_c0"),
)
def explanation(inputs: Case | RcxlError) -> str:
    """In words: what is wrong with the inputs, or what was assumed."""
    return explain(inputs)[:_LONGEST_TEXT]


def _table_text(value: Value, name: str) -> str:
    lines = []
    for number, row in enumerate(used_rows(value), 1):
        for cell in row:
            if isinstance(cell, CellError):
                raise ErrorInCell(f"{name}: row {number}", cell)
            if isinstance(cell, str) and ("," in cell or ";" in cell):
                raise InputError(f"{name}: row {number} holds {cell!r}; give one value a cell")
        cells = [
            f"{cell:.15g}" if type(cell) is float else str(cell)
            for cell in row
            if cell not in (None, "")
        ]
        if cells and len(cells) < len(row):
            raise InputError(
                f"{name}: row {number} has an empty cell; fill it, or narrow the range"
            )
        lines += [", ".join(cells)] if cells else []
    text = "; ".join(lines)
    if len(text) > _LONGEST_TEXT:
        raise InputError(
            f"{name}: too long for the {_LONGEST_TEXT} characters of a cell; use fewer rows"
        )
    return text


@worksheet_function(
    "RC_TABLE",
    CATEGORY,
    Argument("cells", _table_text, "Rows of coordinates, bars, or strains and stresses."),
    example=Example(
        (((0.0, 0.0), (400.0, 0.0), (200.0, 600.0)),), "0, 0; 400, 0; 200, 600", "by hand"
    ),
)
def table(cells: str) -> str:
    """A range as the text of one cell, for a field that takes a table, like `bar_coordinates`."""
    return cells


@worksheet_function(
    "RC_VERSION", CATEGORY, example=Example((), __version__, "the package's metadata")
)
def version() -> str:
    """The version of rcxl that calculated the cell."""
    return __version__
