"""5.2.4: the partial factors and design strengths, on the laws of EN 1992-1-1.

>>> from rcxl.equations.calculation import worked
>>> typed = {"fck": 30, "fyk": 460, "fywk": 460, "γc": 1.5, "γs": 1.15, "Es": 200_000}
>>> round(worked(typed, *DESIGN_VALUES), 6)  # 460/1.15/200000
0.002
"""

from rcxl.assembly.presets import Preset
from rcxl.codes.en1998_1 import fields
from rcxl.equations.calculation import INPUT, Calculation
from rcxl.equations.equation import Equation
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.stages.case import Case

_RECOMMENDED_GAMMA_C, _RECOMMENDED_GAMMA_S = 1.5, 1.15
_STEEL_CLAUSE = "EN 1992-1-1 3.2.7"
DESIGN_VALUES = (
    Equation("fcd", "Design strength of the concrete", "fck/γc", "MPa", "EN 1992-1-1 3.1.6"),
    Equation("fyd", "Design strength of the bars", "fyk/γs", "MPa", _STEEL_CLAUSE),
    Equation("fywd", "Design strength of the ties", "fywk/γs", "MPa", _STEEL_CLAUSE),
    Equation("εsyd", "Design yield strain", "fyd/Es", "", _STEEL_CLAUSE),
)


def write_characteristic_values(case: Case, sheet: Calculation) -> None:
    """Write the strengths as typed, Es and the partial factors."""
    typed = case.given
    sheet.given("fck", "Characteristic strength of the concrete", typed.fc, "MPa")
    sheet.given("fyk", "Characteristic strength of the bars", typed.fy, "MPa")
    sheet.given("fywk", "Characteristic strength of the ties", typed.fyt or typed.fy, "MPa")
    sheet.given("Es", "Steel modulus", case.column.steel_modulus, "MPa")
    write_partial_factors(typed, sheet, "EN 1998-1 5.2.4")


def write_partial_factors(values: Inputs, sheet: Calculation, clause: str) -> None:
    """Write γc and γs. A blank one has the recommended value, and cites ``clause``."""
    for symbol, field, recommended in (
        ("γc", fields.GAMMA_C, _RECOMMENDED_GAMMA_C),
        ("γs", fields.GAMMA_S, _RECOMMENDED_GAMMA_S),
    ):
        source = INPUT if field in values else clause
        sheet.given(symbol, "Partial factor", values.get(field, recommended), "", source)


def divide_strengths(values: Inputs, *, concrete_factor: float, steel_factor: float) -> None:
    """Divide the strengths of the concrete and of the steel by these factors, in place."""
    if concrete_factor == steel_factor == 1:
        return
    for name in ("concrete_table", "steel_table"):
        if name in values:
            raise InputError(f"{name}: the code's factors divide fc and fy; give those instead")
    # A blank strength must stay blank, and not become a typed zero.
    if values.fy:
        values.fy /= steel_factor
    if values.fy_top:
        values.fy_top /= steel_factor
    if values.fu:
        values.fu /= steel_factor
    if values.fyt:
        values.fyt /= steel_factor
    if values.fc:
        values.fc /= concrete_factor
    if values.axial_ratio is not None:  # of the strength as typed
        values.axial_ratio *= concrete_factor


def _take_design_strengths(values: Inputs) -> None:
    """Turn the characteristic strengths into design strengths, in place."""
    for name in ("fc", "fy"):
        if name not in values:
            raise InputError(f"{name}: missing; EN 1998-1 starts from the characteristic strength")
    divide_strengths(
        values,
        concrete_factor=values.get(fields.GAMMA_C, _RECOMMENDED_GAMMA_C),
        steel_factor=values.get(fields.GAMMA_S, _RECOMMENDED_GAMMA_S),
    )


MATERIALS = Preset(
    description="design strengths, the unconfined parabola and rectangle, steel with no hardening",
    defaults={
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
