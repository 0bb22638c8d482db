"""The kind of member and the limit state that a code check takes, given or assumed."""

from collections.abc import Mapping

from rcxl.equations.calculation import INPUT, Calculation
from rcxl.equations.validity import exceeds
from rcxl.errors import InputError
from rcxl.fields.spelling import shown, squeezed
from rcxl.stages.case import Case

_GREATEST_BEAM_LOAD = {"tee": 0.1, "i": 0.1}  # axial ratios
_NO_LOAD = 0.001


def member_type(case: Case) -> str:
    """Return ``column``, ``beam`` or ``wall``."""
    values, shape = case.values, case.outline.shape
    if values.member_type:
        return values.member_type
    if shape == "wall":
        return "wall"
    ratio = abs(case.axial) / (case.outline.area * case.fc)
    is_beam = not values.bars and exceeds(_GREATEST_BEAM_LOAD.get(shape, _NO_LOAD), ratio)
    return "beam" if is_beam else "column"


def write_member_type(case: Case, sheet: Calculation) -> str:
    """Print the kind of member, say if it was assumed, and return it."""
    kind, given = member_type(case), case.values.member_type
    sheet.state("Kind of member", kind, INPUT if given else "from its shape and load")
    if not given:
        sheet.assumed.append(f"member_type is taken as {kind}")
    return kind


def write_limit_state(case: Case, sheet: Calculation, names: Mapping[str, str]) -> str:
    """Print and return the limit state that the user named, or else the code's usual one.

    ``names`` maps each of the code's abbreviations to its words, the usual one first.
    """
    given = case.values.limit_state
    if not given:
        state = next(iter(names))
        sheet.assumed.append(f"limit_state is taken as {state}")
    else:
        key = squeezed(given).lower()
        state = next(
            (it for it in names if key in (squeezed(it).lower(), squeezed(names[it]).lower())), ""
        )
        if not state:
            raise InputError(
                f"limit_state: {shown(given)} is not one of {case.values.design_code}; use "
                f"{', '.join(f'{it} ({name})' for it, name in names.items())}, or leave it blank"
            )
    if sheet.printing:
        source = INPUT if given else "the code's usual one"
        sheet.state("Limit state", f"{state}, {names[state]}", source)
    return state
