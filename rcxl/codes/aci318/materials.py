"""22.2: the materials of the section analysis, at their specified strengths."""

from rcxl.assembly.presets import Preset
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.materials.concrete import ACI318_CRUSHING_STRAIN


def _take_specified_strengths(values: Inputs) -> None:
    """Require fc and fy, and end the analysis at the code's strain unless another is given."""
    for name in ("fc", "fy"):
        if name not in values:
            raise InputError(f"{name}: missing; ACI 318 starts from the specified strength")
    if not values.eps_cu and not values.concrete_strain_limit:
        values.concrete_strain_limit = ACI318_CRUSHING_STRAIN


MATERIALS = Preset(
    f"specified strengths, an unconfined parabola to {ACI318_CRUSHING_STRAIN}, steel with no "
    "hardening",
    {"concrete": "parabola", "steel": "bilinear", "Esh": 0.0, "method": "hinge", "slip": False},
    rules=("concrete_strain",),
    deduct_bars=True,
    derive=_take_specified_strengths,
)
