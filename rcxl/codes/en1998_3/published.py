"""EN 1998-3's chord rotations as named results and a worksheet function, with no check."""

from collections.abc import Iterator
from dataclasses import replace

from rcxl.checking.existing import reservations
from rcxl.codes.asce41.shear import shear_comes_first
from rcxl.codes.en1998_3 import fields, rotations
from rcxl.codes.en1998_3.rotation import LIMITS, RANGE
from rcxl.equations.calculation import Calculation
from rcxl.methods.calls import Example, one_of
from rcxl.methods.columns import assumed_bar, assumed_spacing, column_scope
from rcxl.methods.declaration import Compared, Method
from rcxl.methods.samples import TIED_COLUMN
from rcxl.stages.case import Case, stage


@stage
def _yielded(case: Case) -> Calculation:
    sheet = Calculation()
    rotations.write_member(case, sheet)
    rotations.write_yield(case, sheet)
    return sheet


@stage
def _spent(case: Case) -> Calculation:
    sheet = Calculation()
    rotations.write_member(case, sheet)
    rotations.write_ultimate(case, sheet)
    return sheet


def _cautions(case: Case) -> Iterator[str]:
    values = case.values
    jacket = rotations.jacket_of(values)
    if jacket in ("", "concrete"):  # that strength knows nothing of a wrap
        yield from shear_comes_first(case)
    if jacket or values.lap_length or values.bar_surface == "plain":
        yield from reservations(_spent(case))
    if fields.CONFIDENCE_FACTOR in values and case.model != "en1998_3":
        yield "confidence_factor counts only with design_code en1998_3 and a blank model"


_SCOPE = replace(
    column_scope(RANGE, _cautions, assumed_spacing, assumed_bar),
    covers=("lap_length", "bar_surface"),
)
_ROTATIONS = {
    "DL": _SCOPE.result(
        "en1998_yield_rotation",
        "rotation",
        "EN 1998-3 chord rotation at yield: damage limitation.",
        lambda case: _yielded(case)["θy"],
    ),
    "SD": _SCOPE.result(
        "en1998_damage_rotation",
        "rotation",
        "EN 1998-3 chord rotation at significant damage: 3/4 of the ultimate.",
        lambda case: LIMITS["SD"](_spent(case).symbols),
    ),
    "NC": _SCOPE.result(
        "en1998_ultimate_rotation",
        "rotation",
        "EN 1998-3 total chord rotation at near collapse, over `gamma_el`.",
        lambda case: _spent(case)["θum"],
    ),
}
_ROTATION = one_of(
    "RC_ROTATION_EN1998",
    "Total chord rotation capacity by EN 1998-3:2005, Annex A, in radians. For a rectangular or "
    "flanged column, beam or wall with no net tension.\n\nGive mean strengths divided by the "
    "confidence factor, unless `design_code` is `en1998_3` and `model` blank, when "
    "`confidence_factor` divides them. Laps, plain bars, jackets, `gamma_el` and "
    "`seismic_detailing` apply.",
    "limit_state",
    "DL (damage limitation, at yield), SD (significant damage) or NC (near collapse).",
    _ROTATIONS,
    Example((TIED_COLUMN, "NC"), 0.02417, "by hand: 0.016 x 0.7860 x 1.8392 x 1.4689 x 1.0670/1.5"),
)

PUBLISHED = Method(
    "en1998_3",
    "EN 1998-3",
    "EN 1998-3:2005, Annex A",
    (_SCOPE,),
    tuple(_ROTATIONS.values()),
    {
        "en1998_yield_rotation": Compared("drift at yield"),
        "en1998_damage_rotation": Compared("drift at significant damage"),
        "en1998_ultimate_rotation": Compared("ultimate drift"),
    },
    (_ROTATION,),
)
