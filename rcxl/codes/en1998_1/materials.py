"""The design strengths of EN 1998-1, 5.2.4, on the laws of EN 1992-1-1."""

from rcxl.assembly.presets import Preset, Values
from rcxl.errors import InputError

GAMMA_C, GAMMA_S = 1.5, 1.15


def divide_strengths(values: Values, concrete_factor: float, steel_factor: float) -> None:
    """Divide the strengths of the concrete and of the steel by these factors, in place."""
    if concrete_factor == steel_factor == 1:
        return
    for name in ("concrete_table", "steel_table"):
        if name in values:
            raise InputError(f"{name}: the code's factors divide fc and fy; give those instead")
    for name in ("fy", "fy_top", "fu", "fyt"):
        if name in values:
            values[name] /= steel_factor
    if "fc" in values:
        values["fc"] /= concrete_factor
    if "axial_ratio" in values:  # of the strength as typed
        values["axial_ratio"] *= concrete_factor


def _take_design_strengths(values: Values) -> None:
    for name in ("fc", "fy"):
        if name not in values:
            raise InputError(f"{name}: missing; EN 1998-1 starts from the characteristic strength")
    divide_strengths(values, values.get("gamma_c", GAMMA_C), values.get("gamma_s", GAMMA_S))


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
