"""Eigenvalues and modes of the layered beam's tangent stiffness."""

import numpy as np

from rcxl.errors import AnalysisError
from rcxl.kernels.jit import Array
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.functions.cyclic import CATEGORY, whole_number, with_reason
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import TEXTBOOK_COLUMN, extended

_MOST_MODES = 20
# One uncracked element with no load. EI is 30000 x 7.2e9 + 200000 x 3927 x 240^2 = 2.6124e14 and
# the matrix on sway and depth x turn is EI/2400^3 [[12, -24], [-24, 64]].
_ONE_ELEMENT = extended(
    tuple(row for row in TEXTBOOK_COLUMN if row[0] != "axial"),
    shear_span=2400.0,
    elements=1.0,
    max_drift=0.001,
    points=2.0,
)


@worksheet_function(
    "RC_EIGENVALUES",
    CATEGORY,
    INPUTS,
    Argument(
        "count", whole_number(1, _MOST_MODES), "How many eigenvalues; 2 if omitted.", optional=True
    ),
    example=Example(
        (_ONE_ELEMENT,), 49.44, "by hand: (38 - sqrt(1252)) EI/L^3 for one element", cell=(1, 3)
    ),
    returns_array=True,
)
def eigenvalues(inputs: Case, count: int = 2) -> list[list[float | AnalysisError]]:
    """Stability along the pushover: `points` rows of displacement, lateral force, and the lowest
    eigenvalues of the layered beam's tangent stiffness.

    The first turns negative at the limit point and the second at the bifurcation point; RC_RESULT
    gives those as `limit_point_displacement` and `bifurcation_displacement`. Rotations are
    multiplied by the section's depth, so the eigenvalues are in kN/mm. Their sizes depend on the
    mesh; read their signs. If the member fails, the rows that it does not reach are #NUM!.
    """
    from rcxl.member.fibre.stability import eigenvalues_along  # loads the kernels
    from rcxl.stages import beam, fibre

    displacements = np.linspace(0.0, fibre.curve_end(inputs)[0], inputs.points)
    states, values = eigenvalues_along(beam.layered_beam_of(inputs), displacements, count)
    table = np.column_stack(
        (
            states.column("displacement") / size_of(inputs, "length"),
            states.column("shear") / size_of(inputs, "force"),
            values / size_of(inputs, "stiffness"),
        )
    )
    return with_reason(table, states.stopped, inputs.points - len(table))


@worksheet_function(
    "RC_EIGENMODE",
    CATEGORY,
    INPUTS,
    Argument("displacement", arguments.quantity("number"), "The point of the pushover to look at."),
    Argument("mode", whole_number(1, _MOST_MODES), "1, the lowest, if omitted.", optional=True),
    example=Example(
        (_ONE_ELEMENT, 0.0), 0.391, "by hand: (sqrt(1252) - 26)/24 for one element", cell=(2, 4)
    ),
    returns_array=True,
)
def eigenmode(inputs: Case, displacement: float, mode: int = 1) -> Array:
    """A mode of the layered beam's tangent stiffness: a row for each node, of its height and its
    lateral movement, axial movement and rotation times the section's depth.

    The greatest of these movements is 1. Axial movement is positive away from the base.
    """
    from rcxl.member.fibre.stability import mode_at  # loads the kernels
    from rcxl.stages import beam

    length = size_of(inputs, "length")
    return mode_at(beam.layered_beam_of(inputs), displacement * length, mode) / (
        length,
        1.0,
        1.0,
        1.0,
    )
