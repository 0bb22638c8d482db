"""The strengths of EN 1998-3, 3.5: the means, over the confidence factor."""

from rcxl.assembly.presets import Preset
from rcxl.codes.en1998_1.materials import divide_strengths
from rcxl.codes.en1998_3 import fields
from rcxl.fields.inputs import Inputs


def _apply_confidence_factor(values: Inputs) -> None:
    factor = 1.0 if values.new_materials else values.get(fields.CONFIDENCE_FACTOR, 1.0)
    divide_strengths(values, factor, factor)


MATERIALS = Preset(
    "mean strengths over the confidence factor, Mander's concrete, hardening steel",
    {"concrete": "mander", "steel": "three_part", "method": "hinge", "slip": True},
    rules=("concrete_strain", "steel_strain", "strength_loss"),
    deduct_bars=True,
    derive=_apply_confidence_factor,
)
