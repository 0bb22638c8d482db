"""10.2: the materials of the section analysis, at the expected strengths that are typed."""

from rcxl.assembly.presets import Preset

MATERIALS = Preset(
    "expected strengths as typed, Mander's concrete, hardening steel, the code's own hinge",
    {"concrete": "mander", "steel": "three_part", "method": "hinge", "slip": True},
    rules=("concrete_strain", "steel_strain", "strength_loss"),
    deduct_bars=True,
)
