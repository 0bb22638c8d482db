"""Inputs that EN 1998-1 leaves unused for this member."""

from collections.abc import Callable

from rcxl.checking.demands.spectrum import names_a_spectrum
from rcxl.codes.en1998_1 import fields
from rcxl.methods.remark import Remark, unused
from rcxl.stages.case import Case


def _unused_by_the_code(names: str, why: Callable[[Case], str | bool]) -> Remark:
    """Declare when fields are ignored though this code is the one chosen."""
    return unused(
        names, lambda case: case.values.design_code == "en1998_1" and why(case), warns=False
    )


def _why_no_corner_period(case: Case) -> str | bool:
    """Return why TC is not needed, or False if it is."""
    is_unused = not names_a_spectrum(case.values) and fields.BEHAVIOUR_FACTOR not in case.values
    return is_unused and "because there is no spectrum"


REMARKS = (
    _unused_by_the_code(
        "fundamental_period wall_moment_ratio",
        lambda case: (
            fields.BEHAVIOUR_FACTOR not in case.values and "because behaviour_factor is blank"
        ),
    ),
    _unused_by_the_code(
        "wall_moment_ratio", lambda case: case.shape != "wall" and "except by a wall"
    ),
    _unused_by_the_code("at_base", lambda case: case.shape == "wall" and "by a wall"),
    _unused_by_the_code("site_class corner_period", _why_no_corner_period),
)
