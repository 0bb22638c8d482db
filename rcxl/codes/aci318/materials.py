"""The materials of ACI 318, 22.2: specified strengths, and concrete that crushes at 0.003."""

from rcxl.assembly.presets import Preset
from rcxl.codes.aci318.columns import CRUSHING_STRAIN
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs


def _take_specified_strengths(values: Inputs) -> None:
    for name in ("fc", "fy"):
        if name not in values:
            raise InputError(f"{name}: missing; ACI 318 starts from the specified strength")
    if not values.eps_cu:
        values.concrete_strain_limit = values.concrete_strain_limit or CRUSHING_STRAIN


MATERIALS = Preset(
    "specified strengths, an unconfined parabola to 0.003, steel with no hardening",
    {"concrete": "parabola", "steel": "bilinear", "Esh": 0.0, "method": "hinge", "slip": False},
    rules=("concrete_strain",),
    deduct_bars=True,
    derive=_take_specified_strengths,
)
