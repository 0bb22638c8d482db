"""Curves of a section and of a member, ready to chart."""

import numpy as np

from rcxl.assembly.limits import limits_of
from rcxl.errors import InputError
from rcxl.kernels.jit import Array
from rcxl.results.failure import shear_model_of
from rcxl.results.named import canonical
from rcxl.results.named.section import idealised
from rcxl.results.pushover import limit_states, pushover_of
from rcxl.section import interaction
from rcxl.stages import drawing
from rcxl.stages.case import Case
from rcxl.stages.curves import in_units, moment_curvature_of, size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import OPENSEES, SPIRAL_COLUMN, TEXTBOOK_COLUMN, extended

CATEGORY = "Curves"
_SECTION_COLUMNS = ("curvature", "moment", "neutral_axis", "concrete_strain", "steel_strain")
_CODE_STRAIN = 0.003
_MOST_LEVELS = 2000


def gapped(table: Array) -> list[list[float | None]]:
    """Return rows with #N/A, which charts pass over, for each NaN."""
    return [[None if cell != cell else cell for cell in row] for row in table.tolist()]


@worksheet_function(
    "RC_MPHI",
    CATEGORY,
    INPUTS,
    Argument(
        "columns",
        arguments.names,
        f"The columns wanted, from {', '.join(_SECTION_COLUMNS)}.",
        optional=True,
    ),
    example=Example(
        (extended(TEXTBOOK_COLUMN, max_curvature=0.1, points=11.0),), 555.4, OPENSEES, cell=(2, 2)
    ),
    returns_array=True,
)
def moment_curvature(
    inputs: Case, columns: list[list[str]] | None = None
) -> Array | list[list[float | None]]:
    """The moment-curvature curve: `points` rows of curvature and moment.

    It runs to `max_curvature`, or else to the ultimate point. If the section fails sooner, the
    rows are spread over the part that stands. There is no neutral axis at zero curvature: #N/A.
    """
    curve = moment_curvature_of(inputs)
    if columns is None:
        return np.column_stack((curve.curvature, curve.moment))
    names = [canonical(name) for row in columns for name in row]
    for name in names:
        if name not in _SECTION_COLUMNS:
            raise InputError(f"columns: {name} is not one of {', '.join(_SECTION_COLUMNS)}")
    return gapped(np.column_stack([getattr(curve, name) for name in names]))


@worksheet_function(
    "RC_PUSHOVER",
    CATEGORY,
    INPUTS,
    example=Example(
        (extended(TEXTBOOK_COLUMN, shear_span=2400.0, max_drift=0.004747, points=2.0),),
        219.8,
        "by hand from first yield in OpenSees: (535.8 - 720 x 0.01139)/2.4",
        cell=(2, 2),
    ),
    returns_array=True,
)
def pushover(inputs: Case) -> Array:
    """The pushover curve: `points` rows of displacement and lateral force, net of P-delta.

    It runs to `max_drift`, or else to the ultimate point. If the member fails sooner, the rows
    are spread over the part that stands.
    """
    curve = in_units(inputs, pushover_of(inputs))
    return np.column_stack((curve.displacement, curve.shear))


@worksheet_function(
    "RC_SHEAR_ENVELOPE",
    CATEGORY,
    INPUTS,
    example=Example(
        (extended(TEXTBOOK_COLUMN[:-1], shear_span=2400.0),),
        30.45,
        "by hand, with no ties or load: 0.7 x 0.8272 x 0.05 x sqrt(30) x 0.8 x 240000",
        cell=(3, 2),
    ),
    returns_array=True,
)
def shear_envelope(inputs: Case) -> Array:
    """The shear strength as it falls with displacement: four rows, to draw over the pushover.

    The last row is at the ultimate displacement, or at the end of the fall if that is further.
    """
    envelope, count = shear_model_of(inputs).envelope, inputs.spans
    ultimate = limit_states(inputs).ultimate
    end = max(ultimate.displacement / count if ultimate else 0.0, envelope.corners[1])
    displacements = np.array((0.0, *envelope.corners, end))
    sways = count * displacements / size_of(inputs, "length")
    return np.column_stack((sways, envelope.at(displacements) / size_of(inputs, "force")))


@worksheet_function(
    "RC_BILINEAR",
    CATEGORY,
    INPUTS,
    example=Example((TEXTBOOK_COLUMN,), 0.0557, OPENSEES, 5e-3, (3, 1)),
    returns_array=True,
)
def bilinear(inputs: Case) -> Array:
    """The bilinear moment-curvature curve: curvature and moment at zero, yield and ultimate."""
    corners = np.array((0.0, 0.0, *idealised(inputs))).reshape(3, 2)
    return inputs.sense * corners / (size_of(inputs, "curvature"), size_of(inputs, "moment")) + 0.0


@worksheet_function(
    "RC_INTERACTION",
    CATEGORY,
    INPUTS,
    example=Example(
        (extended(TEXTBOOK_COLUMN, points=5.0),),
        8770.8,
        "by hand: 30 x 240000 + 400 x 3927",
        cell=(5, 2),
    ),
    returns_array=True,
)
def interaction_diagram(inputs: Case) -> list[list[float | None]]:
    """The N-M interaction diagram: peak moment, axial force, and the moment at a concrete strain.

    These are Cohn and Ghosh's two definitions of ultimate. The strain is `concrete_strain_limit`,
    or 0.003. The `points` rows run from the tension that yields the steel to the squash load;
    steel that hardens still gives a moment at the first. Moments are in the plane of `load_angle`.
    """
    if inputs.points > _MOST_LEVELS:
        raise InputError(f"points: an interaction diagram takes {_MOST_LEVELS} at most")
    section, strain = inputs.section, inputs.values.concrete_strain_limit or _CODE_STRAIN
    levels = interaction.axial_levels(section, inputs.points)
    limits = inputs.job.limits
    if not inputs.values.ultimate:  # that strain sets the third column, not the first
        others = inputs.values.replaced(concrete_strain_limit=None)
        limits = limits_of(others, inputs.preset, section)
    moments = interaction.moments(section, limits, strain, levels)
    peaks, at_strain = moments / (inputs.sense * size_of(inputs, "moment")) + 0.0
    return gapped(np.column_stack((peaks, levels / size_of(inputs, "force"), at_strain)))


@worksheet_function(
    "RC_STRESS_STRAIN",
    CATEGORY,
    INPUTS,
    Argument(
        "material",
        arguments.choice(*drawing.MATERIALS),
        "concrete (unconfined), core, steel or tendon.",
    ),
    example=Example(
        (extended(SPIRAL_COLUMN, points=3.0), "core"),
        42.7,
        "by hand, from Mander's equations",
        2e-3,
        (2, 2),
    ),
    returns_array=True,
)
def stress_strain(inputs: Case, material: str) -> Array:
    """A material's law as the analysis uses it: `points` rows of strain and stress."""
    return drawing.stress_strain(inputs, material)


@worksheet_function(
    "RC_OUTLINE",
    CATEGORY,
    INPUTS,
    Argument(
        "part",
        arguments.choice(*drawing.PARTS),
        "outline (if omitted), void, core or bars.",
        optional=True,
    ),
    example=Example((SPIRAL_COLUMN, "bars"), 535.5, "by hand: 600 - 40 - 12 - 25/2", cell=(1, 2)),
    returns_array=True,
)
def outline(inputs: Case, part: str = "outline") -> Array:
    """Rows of x and y for drawing the section: a closed line, or the centre of each bar."""
    return drawing.part_points(inputs.unturned, part)
