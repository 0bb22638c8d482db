"""The design strengths of EN 1998-1, 5.2.4, on the laws of EN 1992-1-1."""

from rcxl.assembly.presets import Preset
from rcxl.codes.en1998_1 import fields
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs

GAMMA_C, GAMMA_S = 1.5, 1.15


def divide_strengths(values: Inputs, concrete_factor: float, steel_factor: float) -> None:
    """Divide the strengths of the concrete and of the steel by these factors, in place."""
    if concrete_factor == steel_factor == 1:
        return
    for name in ("concrete_table", "steel_table"):
        if name in values:
            raise InputError(f"{name}: the code's factors divide fc and fy; give those instead")
    for name in ("fy", "fy_top", "fu", "fyt"):
        if name in values:
            setattr(values, name, values.named(name) / steel_factor)
    if values.fc:
        values.fc /= concrete_factor
    if values.axial_ratio is not None:  # of the strength as typed
        values.axial_ratio *= concrete_factor


def _take_design_strengths(values: Inputs) -> None:
    for name in ("fc", "fy"):
        if name not in values:
            raise InputError(f"{name}: missing; EN 1998-1 starts from the characteristic strength")
    divide_strengths(
        values, values.get(fields.GAMMA_C, GAMMA_C), values.get(fields.GAMMA_S, GAMMA_S)
    )


MATERIALS = Preset(
    "design strengths, the unconfined parabola and rectangle, steel with no hardening",
    {
        "concrete": "en1992_parabola",
        "steel": "bilinear",
        "Esh": 0.0,
        "method": "hinge",
        "slip": False,
    },
    rules=("concrete_strain",),
    deduct_bars=False,
    derive=_take_design_strengths,
)
