"""The declaration of Yamada's wall and its checks."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from rcxl.kernels.jit import Array
from rcxl.methods.calls import MEMBER, Example, Parameter, call, findings_table
from rcxl.methods.declaration import Method
from rcxl.methods.samples import FRAMED_WALL
from rcxl.papers.yamada import wall
from rcxl.papers.yamada.curves import in_units
from rcxl.papers.yamada.steps import write_wall
from rcxl.papers.yamada.wall import WALL
from rcxl.papers.yamada.wall_equations import cyclic_shears
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of
from rcxl.stages.result import Result


def _wall_result(name: str, kind: str, help: str, get: Callable[[Case], float | str]) -> Result:
    warnings = wall.strut_warnings if get is wall.strut_shear else WALL.warnings
    return replace(WALL.result(f"wall_{name}", kind, help, get), warnings=warnings)


_RESULTS = (
    _wall_result(
        "strength",
        "force",
        "The least of the flexural, code and strut shears.",
        lambda c: wall.strength(c)[0],
    ),
    _wall_result(
        "governed_by",
        "text",
        "Which is least: `flexure`, `code_shear` or `strut`.",
        lambda c: wall.strength(c)[1],
    ),
    _wall_result(
        "ultimate_drift", "ratio", "Drift at which the strut crushes (Eq. 27).", wall.ultimate_drift
    ),
    _wall_result(
        "flexural_shear",
        "force",
        "Nominal moment over `shear_span`, or over `clear_height` if that is blank.",
        wall.flexural_shear,
    ),
    _wall_result(
        "code_shear",
        "force",
        "ACI 318 nominal shear strength, times the opening factor.",
        wall.code_shear,
    ),
    _wall_result(
        "strut_shear",
        "force",
        "Eq. 26, times the opening factor. Unsafe alone: it assumes that the frame holds.",
        wall.strut_shear,
    ),
    _wall_result(
        "cracking_shear",
        "force",
        "Shear at first cracking (Eq. 24), times the opening factor. The wall may fail before it.",
        wall.cracking_shear,
    ),
    _wall_result(
        "cracking_drift", "ratio", "Drift at `wall_cracking_shear` (Eq. 25).", wall.cracking_drift
    ),
    _wall_result(
        "opening_factor",
        "number",
        "The AIJ reduction of shear strength for an opening; 1 with none.",
        wall.opening_factor,
    ),
)


@call(
    "RC_YAMADA_WALL",
    MEMBER,
    example=Example((FRAMED_WALL,), 1350.0, "by hand, ACI 318: 600 x (1.25 + 1.0)", cell=(2, 2)),
    returns_array=True,
)
def yamada_wall(inputs: Case) -> list[list[Any]]:
    """A wall by Yamada (1984), with or without an opening, checked for flexure and code shear, and
    which governs. A header and 9 rows of result, value, unit, status and notes.

    RC_RESULT gives any one of them by its name. The statuses are those of RC_METHODS.
    """
    return findings_table(inputs, _RESULTS)


@call(
    "RC_YAMADA_WALL_CYCLIC",
    MEMBER,
    Parameter("history", "numbers", "Sways in order, in the block's unit of length."),
    example=Example(
        (FRAMED_WALL, ((0.5,), (5.0,), (2.0,))),
        840.6,
        "by hand, Eq. 24 and 25: 8406 MPa x 600000 x 0.5/3000",
        cell=(1, 2),
    ),
    returns_array=True,
)
def yamada_wall_cyclic(inputs: Case, history: list[float]) -> Array:
    """A wall under reversed sway, by Yamada (1984): a row of sway and shear for each value of the
    history. The wall resists only near and beyond its furthest sway so far, and not once crushed.
    """
    (_, knee, last), _ = wall.corners(inputs)
    sways = [sway * size_of(inputs, "length") for sway in history]
    return in_units(inputs, np.column_stack((sways, cyclic_shears(knee, last, sways))))


YAMADA_WALL = Method(
    name="yamada_wall",
    label="Yamada's wall",
    source="Yamada (1984), the wall, with ACI 318 and AIJ checks",
    scopes=(WALL,),
    results=_RESULTS,
    calls=(yamada_wall, yamada_wall_cyclic),
    write_steps=write_wall,
)
