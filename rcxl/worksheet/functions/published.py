"""The functions that the published methods declare, and all of them side by side."""

from typing import Any

from rcxl.methods.calls import Parameter
from rcxl.methods.samples import TIED_COLUMN
from rcxl.results import comparison
from rcxl.results.catalogue import METHODS
from rcxl.stages.case import Case
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.registry import FUNCTIONS, Argument, Example, Function, worksheet_function

CATEGORY = "Published methods"


@worksheet_function(
    "RC_METHODS",
    CATEGORY,
    INPUTS,
    example=Example((TIED_COLUMN,), 370.7, "by hand: Sezen-Moehle, 157.0 + 213.6", cell=(5, 3)),
    returns_array=True,
)
def methods(inputs: Case) -> list[list[Any]]:
    """Every method side by side for one column, and which are out of range: a header and 30 rows of
    quantity, method, value, unit, status and notes.

    The status is `ok`, `warning`, `extrapolated`, `out of range`, `none` (the member has no such
    point) or `error`. With the last three the value is an error, and the notes say why. Drifts are
    fractions.
    """
    rows = zip(comparison.ROWS, comparison.compare(inputs), strict=True)
    return [
        ["quantity", "method", "value", "unit", "status", "notes"],
        *([quantity, method, *found.cells()] for (quantity, method, _), found in rows),
    ]


def _argument(parameter: Parameter) -> Argument:
    name, kind, help, low, high, choices, optional = parameter
    if kind == "member":
        return INPUTS
    readers = {
        "flag": arguments.flag,
        "numbers": arguments.numbers,
        "choice": arguments.choice(*choices),
    }
    return Argument(name, readers.get(kind) or arguments.quantity(kind, low, high), help, optional)


FUNCTIONS.update(
    (
        name,
        Function(
            name,
            CATEGORY,
            description,
            tuple(map(_argument, parameters)),
            example,
            is_array,
            compute,
        ),
    )
    for method in METHODS
    for name, description, parameters, compute, example, is_array in method.calls
)
