"""A member against its demand: the checks, and the calculation behind them."""

from collections.abc import Sequence
from typing import Any

from rcxl.checking.verdict import FAILS, OK
from rcxl.equations import lines
from rcxl.errors import InputError
from rcxl.methods.samples import BRIDGE_COLUMN
from rcxl.results import assessing
from rcxl.results.catalogue import WITH_STEPS
from rcxl.stages.case import Case
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.registry import Argument, Example, worksheet_function

CATEGORY = "Code checks"
_PROGRAM = "an independent program's Mp, Lp and shear strength"
ROWS = Argument(
    "rows",
    arguments.quantity("number", 2, 2000),
    "Rows wanted, for an array of fixed size: the spare ones are empty.",
    optional=True,
)


def in_rows(header: Sequence[str], body: Sequence[Sequence[Any]], rows: float | None) -> list[Any]:
    """Return a table of the size asked for. One that is cut short would hide a check."""
    spare = 0 if rows is None else int(rows) - 1 - len(body)
    if spare < 0:
        raise InputError(f"rows: the table needs {len(body) + 1}; enlarge the array")
    return [header, *body, *[[""] * len(header)] * spare]


@worksheet_function(
    "RC_CODE_CHECK",
    CATEGORY,
    INPUTS,
    ROWS,
    example=Example((BRIDGE_COLUMN,), 34.57, _PROGRAM, 0.02, (2, 3)),
    returns_array=True,
)
def code_check(inputs: Case, rows: float | None = None) -> list[Any]:
    """Each check of the design code: a header, then rows of clause, demand, capacity, ratio,
    outcome, the check's name and its unit.

    The outcome is `OK` or `FAILS`. For a least value, the demand is what the code asks and the
    capacity what is provided. The result `verdict` also weighs the warnings.
    """
    header = "clause", "demand", "capacity", "ratio", "outcome", "check", "unit"
    body = [
        (it.clause, it.demand, it.capacity, it.ratio, OK if it.passes else FAILS, it.name, it.unit)
        for it in assessing.check_rows(inputs)
    ]
    return in_rows(header, body, rows)


@worksheet_function(
    "RC_STEPS",
    CATEGORY,
    INPUTS,
    Argument(
        "method",
        arguments.text,
        f"One of {', '.join(WITH_STEPS)}. If omitted, the calculation behind the verdict.",
        optional=True,
    ),
    ROWS,
    example=Example((BRIDGE_COLUMN,), "Caltrans", "the block's design_code", cell=(2, 5)),
    returns_array=True,
)
def steps(inputs: Case, method: str | None = None, rows: float | None = None) -> list[Any]:
    """The calculation: a header, then a line a step, of symbol, meaning, equation, numbers, value,
    unit and source.

    `numbers` is the equation with its values put in, as a formula without the `=`. It is empty for
    an input or a result of the section analysis. Lines are in the units of the code's equations.
    Assumptions, warnings and the verdict come last.
    """
    return in_rows(lines.COLUMNS, [line.cells for line in assessing.steps_of(inputs, method)], rows)
