"""A section under loads from any side, and its strains at a limit state."""

import numpy as np

from rcxl.errors import InputError
from rcxl.fields.units import default_unit
from rcxl.kernels.jit import Array
from rcxl.stages import contours, planes
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.worksheet import arguments
from rcxl.worksheet.blocks import INPUTS
from rcxl.worksheet.functions.curves import CATEGORY, gapped
from rcxl.worksheet.registry import Argument, Example, worksheet_function
from rcxl.worksheet.samples import OPENSEES, TEXTBOOK_COLUMN

_MOST_ANGLES = 1000
_ANGLES = Argument(
    "angles",
    arguments.numbers,
    "Load angles in degrees; if omitted, `points` of them from 0 to 360.",
    optional=True,
)


def _state(usual: str) -> Argument:
    others = ", ".join(state for state in planes.STATES if state != usual)
    choice = arguments.choice(*planes.STATES)
    return Argument("state", choice, f"{usual} (if omitted), {others}.", optional=True)


def _angles(inputs: Case, given: list[float] | None) -> list[float]:
    if (len(given) if given else inputs.points) > _MOST_ANGLES:
        raise InputError(f"{'angles' if given else 'points'}: give {_MOST_ANGLES} angles at most")
    return given or np.linspace(0.0, 360.0, inputs.points).tolist()


@worksheet_function(
    "RC_CONTOUR",
    CATEGORY,
    INPUTS,
    _state("peak"),
    _ANGLES,
    example=Example((TEXTBOOK_COLUMN, "yield", 0.0), 535.8, OPENSEES),
    returns_array=True,
)
def contour(
    inputs: Case, state: str = "peak", angles: list[float] | None = None
) -> list[list[float | None]]:
    """The Mx-My contour at the axial load: rows of Mx, My and the load angle.

    Mx compresses the top, and My the right side. `load_angle`, `bending` and `lateral_restraint`
    do not count. An angle at which the section does not reach the state gives #N/A.
    """
    angles = _angles(inputs, angles)
    moments = contours.moment_contour(inputs, angles, state) / size_of(inputs, "moment")
    return gapped(np.column_stack((moments, angles)))


@worksheet_function(
    "RC_DUCTILITY_ANGLE",
    CATEGORY,
    INPUTS,
    _ANGLES,
    example=Example((TEXTBOOK_COLUMN, 180.0), 9.39, OPENSEES, 5e-3, (1, 2)),
    returns_array=True,
)
def ductility_against_angle(
    inputs: Case, angles: list[float] | None = None
) -> list[list[float | None]]:
    """Curvature ductility against the load's direction: rows of angle and ductility.

    Each angle takes the place of `load_angle` and `bending`. `RC_SWEEP` gives any other result.
    """
    angles = _angles(inputs, angles)
    found = contours.all_round(inputs, angles, lambda response: response.ductility)
    return gapped(np.column_stack((angles, found)))


@worksheet_function(
    "RC_STRAIN_PLANE",
    CATEGORY,
    INPUTS,
    _state("ultimate"),
    example=Example((TEXTBOOK_COLUMN, "yield"), 0.005934, OPENSEES, cell=(3, 2)),
    returns_array=True,
)
def strain_plane(inputs: Case, state: str = "ultimate") -> list[list[float | str | None]]:
    """The strain plane at a limit state: eight rows of name, value and unit.

    The strain at x and y, in the axes of `RC_OUTLINE`, is `strain_at_origin` + x `curvature_y` +
    y `curvature_x`, in consistent units; compression is positive. `compression_angle` is square to
    the neutral axis, and measured as `load_angle` is. `neutral_axis` is its depth along that line.
    """
    plane = planes.strain_plane(inputs, state)
    greatest, least = planes.face_strains(inputs, plane)
    rows = (
        ("strain_at_origin", plane.at_origin, "number"),
        ("curvature_y", plane.per_x, "curvature"),
        ("curvature_x", plane.per_y, "curvature"),
        ("compression_angle", plane.angle if plane.curvature else None, "angle"),
        ("neutral_axis", greatest / plane.curvature if plane.curvature else None, "length"),
        ("greatest_strain", greatest, "number"),
        ("least_strain", least, "number"),
        ("steel_strain", planes.steel_strain(inputs, state), "number"),
    )
    return [
        [name, value and value / size_of(inputs, kind), default_unit(kind, inputs.system)]
        for name, value, kind in rows
    ]


@worksheet_function(
    "RC_STRAIN_DIAGRAM",
    CATEGORY,
    INPUTS,
    _state("ultimate"),
    example=Example((TEXTBOOK_COLUMN,), 0.006, "the crushing strain of the law", cell=(3, 1)),
    returns_array=True,
)
def strain_diagram(inputs: Case, state: str = "ultimate") -> Array:
    """The strain diagram at a limit state, as a closed line: five rows of strain and height.

    Heights run from the most stretched fibre, square to the neutral axis.
    """
    plane = planes.strain_plane(inputs, state)
    greatest, least = planes.face_strains(inputs, plane)
    depth = (greatest - least) / plane.curvature if plane.curvature else inputs.section.depth
    depth /= size_of(inputs, "length")
    return np.array(((0.0, 0.0), (least, 0.0), (greatest, depth), (0.0, depth), (0.0, 0.0)))


@worksheet_function(
    "RC_BAR_STRESSES",
    CATEGORY,
    INPUTS,
    _state("ultimate"),
    example=Example((TEXTBOOK_COLUMN, "yield"), -400.0, "fy, at first yield", cell=(8, 5)),
    returns_array=True,
)
def bar_stresses(inputs: Case, state: str = "ultimate") -> Array:
    """Each bar and tendon at a limit state: rows of x, y, area, strain and stress.

    They run from the top left, in the axes of `RC_OUTLINE`. Tension is negative.
    """
    length, area, stress = (size_of(inputs, kind) for kind in ("length", "area", "stress"))
    bars = planes.bar_states(inputs, planes.strain_plane(inputs, state))
    return bars / (length, length, area, 1.0, stress)
