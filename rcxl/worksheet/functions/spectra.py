"""A pier or a storey against a spectrum."""

from typing import Any

import numpy as np

from rcxl.checking.demands.spectrum import weight_of
from rcxl.equations import lines
from rcxl.equations.calculation import Calculation
from rcxl.errors import RangeError
from rcxl.kernels.jit import Array
from rcxl.member.storey import with_rows
from rcxl.methods.samples import BRIDGE_COLUMN, MEDIUM_COLUMN
from rcxl.results import spectral
from rcxl.results.assessing import closing_remarks
from rcxl.results.pushover import pushover_of
from rcxl.results.storey import storey_of
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.functions.checks import CATEGORY
from rcxl.worksheet.functions.storey import COLUMNS, MEMBERS, Rows
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import extended

_ASCE7 = ("sds", 1.0), ("sd1", 0.6)


@worksheet_function(
    "RC_STOREY_DEMAND",
    CATEGORY,
    MEMBERS,
    Argument("inputs", arguments.block, "A block with the spectrum's fields and seismic_weight."),
    COLUMNS,
    Argument("steps", arguments.flag, "TRUE gives the calculation, as RC_STEPS does.", True),
    example=Example(
        (
            tuple(zip(*MEDIUM_COLUMN, strict=True)),
            (*_ASCE7, ("seismic_weight", 400.0)),
        ),
        11.63,
        "by hand: on the plateau and elastic, 12.79 x 400/440",
    ),
    returns_array=True,
)
def storey_demand(
    members: Rows, inputs: dict[str, Any], columns: str = "yamada", steps: bool = False
) -> float | list[Any]:
    """A storey's target displacement, as one mass on the curve of RC_STOREY, idealised to its peak.

    Compare it with the displacements of RC_STOREY_FAILURES.
    """
    storey, case = storey_of(members, columns)
    sheet = Calculation(printing=steps)
    found = spectral.storey_demand(storey, spectral.spectrum_values(inputs, case.system), sheet)
    if steps:
        written = [*sheet.lines, *closing_remarks(sheet, sheet.doubts)]
        return [lines.COLUMNS, *(line.cells for line in written)]
    if sheet.doubts:
        raise RangeError(f"seismic_weight: {sheet.doubts[0]}; check the weight, or give a table")
    return found / size_of(case, "length")


@worksheet_function(
    "RC_CAPACITY_SPECTRUM",
    CATEGORY,
    Argument("inputs", arguments.block, "An input block with a spectrum and seismic_weight."),
    Argument("members", MEMBERS.read, "A storey's members; the block then needs no member.", True),
    COLUMNS,
    example=Example(
        (extended((*BRIDGE_COLUMN, *_ASCE7), seismic_weight=1694.0, points=3.0),),
        5.868,
        "by hand, at 1 s: 0.6 x 386.09/(2 pi)^2",
        cell=(2, 3),
    ),
    returns_array=True,
)
def capacity_spectrum(
    inputs: dict[str, Any], members: Rows | None = None, columns: str = "yamada"
) -> Array:
    """The two curves of a capacity-spectrum chart, in `points` rows: the pushover's displacement
    and force over weight, then the elastic spectrum's displacement and acceleration in g.
    """
    if members is None:
        case = Case(inputs)
        values, curve = case.values, pushover_of(case)
        sways, shears = curve.displacement, curve.shear
    else:
        storey, case = storey_of(members, columns)
        values = spectral.spectrum_values(inputs, case.system)
        sways, shears = with_rows(storey.displacement, storey.shear, values.points or 101)
    demand, length = spectral.demand_curve(values, len(sways)), size_of(case, "length")
    capacity = sways / length, shears / weight_of(values)
    return np.column_stack((*capacity, demand[:, 0] / length, demand[:, 1]))
