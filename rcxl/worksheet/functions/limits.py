"""The limits that compete for a member's ultimate point."""

from rcxl.member.estimate.model import LIMIT_WORDS, MOST_LIMITS
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.stages.estimated import competing_limits
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.registry import Example, worksheet_function
from rcxl.worksheet.samples import SPIRAL_COLUMN, extended


@worksheet_function(
    "RC_LIMITS",
    "Curves",
    INPUTS,
    example=Example(
        (extended(SPIRAL_COLUMN, shear_span=3000.0, eps_su=0.02),),
        62.73,
        "by hand, bar rupture: 0.02 x 420/(0.75 x 535.5) x 3000",
        cell=(1, 2),
    ),
    returns_array=True,
)
def limits(inputs: Case) -> list[list[float | str]]:
    """Every limit of `best_estimate`, least first: its name, its displacement, and `governs`.

    There are always seven rows; those of limits that the member lacks are empty.
    """
    size = size_of(inputs, "length")
    rows: list[list[float | str]] = [
        [LIMIT_WORDS[name], displacement / size, "" if place else "governs"]
        for place, (name, displacement) in enumerate(competing_limits(inputs))
    ]
    return rows + [["", "", ""] for _ in range(MOST_LIMITS - len(rows))]
