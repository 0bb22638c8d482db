"""The strengths of EN 1998-3, 3.5: the means, over the confidence factor."""

from rcxl.assembly.presets import Preset, Values
from rcxl.codes.en1998_1.materials import divide_strengths


def _apply_confidence_factor(values: Values) -> None:
    factor = 1.0 if "new_materials" in values else values.get("confidence_factor", 1.0)
    divide_strengths(values, factor, factor)


MATERIALS = Preset(
    "mean strengths over the confidence factor, Mander's concrete, hardening steel",
    {"concrete": "mander", "steel": "three_part", "method": "hinge", "slip": True},
    rules=("concrete_strain", "steel_strain", "strength_loss"),
    deduct_bars=True,
    derive=_apply_confidence_factor,
)
