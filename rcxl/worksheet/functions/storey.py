"""The storey that columns and walls make."""

from typing import Any

import numpy as np

from rcxl.errors import InputError, RcxlError
from rcxl.fields.units import default_unit
from rcxl.fields.vocabulary.methods import STOREY_METHODS
from rcxl.kernels.jit import Array
from rcxl.member.storey import with_rows
from rcxl.methods.samples import FRAMED_WALL, MEDIUM_COLUMN
from rcxl.papers.yamada.curves import in_units
from rcxl.results.storey import storey_of
from rcxl.stages.curves import size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import extended

CATEGORY = "Storey"
Rows = list[dict[str, Any] | RcxlError | None]

MEMBERS = Argument(
    "members", arguments.schedule, "A header row of field names, then one column or wall a row."
)
COLUMNS = Argument(
    "columns",
    arguments.choice(*STOREY_METHODS),
    "Source of the columns' curves: yamada (if omitted) or pushover.",
    optional=True,
)


def _sample_storey() -> list[list[Any]]:
    blocks = extended(MEDIUM_COLUMN, id="C1", count=4.0), extended(FRAMED_WALL, id="W1")
    rows = [{row[0]: row[1] for row in block} for block in blocks]
    header = [*dict.fromkeys(["id", *rows[0], *rows[1]])]
    return [header, *([row.get(name) for name in header] for row in rows)]


@worksheet_function(
    "RC_STOREY",
    CATEGORY,
    MEMBERS,
    COLUMNS,
    Argument(
        "points",
        arguments.quantity("number", 3, 100_000),
        "Rows wanted, for an array of fixed size. If omitted, one for each corner.",
        optional=True,
    ),
    example=Example(
        (_sample_storey(),), 3069.5, "by hand: 1350 + 4 x 440 x 12.5/12.794", cell=(3, 2)
    ),
    returns_array=True,
)
def storey(members: Rows, columns: str = "yamada", points: float | None = None) -> Array:
    """A storey's curve: rows of displacement between the floors and storey shear. The members'
    resistances are added at equal displacement, and each drops out where it fails.

    Every row is exact. Spare `points` divide the straight lines; with too few, the peak and the
    sharpest corners are kept. One bad member makes the whole result an error.
    """
    if points is not None and not points.is_integer():
        raise InputError(f"points: {points:g} is not a whole number; give a number of rows")
    found, case = storey_of(members, columns)
    curve = found.displacement, found.shear
    return in_units(case, np.column_stack(with_rows(*curve, int(points)) if points else curve))


@worksheet_function(
    "RC_STOREY_FAILURES",
    CATEGORY,
    MEMBERS,
    COLUMNS,
    example=Example((_sample_storey(),), 12.5, "by hand, Eq. 27: 3000 x 0.002/0.48", cell=(2, 4)),
    returns_array=True,
)
def storey_failures(members: Rows, columns: str = "yamada") -> list[list[Any]]:
    """The order in which a storey's members fail. A header, then for each member its id, count,
    failure, displacement and own strength, the storey shear before and after, and its warnings.
    """
    found, case = storey_of(members, columns)
    length, force = size_of(case, "length"), size_of(case, "force")
    unit = default_unit("force", case.system)
    table: list[list[Any]] = [
        [
            *("id", "count", "failure", f"displacement [{default_unit('length', case.system)}]"),
            *(f"{name} [{unit}]" for name in ("strength", "storey before", "storey after")),
            "notes",
        ]
    ]
    for member, displacement, before, after in found.failures:
        shears = (shear / force for shear in (member.shear.max(), before, after))
        about = member.name, member.number, member.failure
        table.append([*about, displacement / length, *shears, member.notes])
    return table
