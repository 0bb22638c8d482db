"""The sections of Cohn and Ghosh (1972). The paper omits its steels' curves and its top cover."""

from typing import Any

import numpy as np

from rcxl.assembly.presets.preset import Preset
from rcxl.fields.inputs import Inputs
from rcxl.fields.units import KSI
from rcxl.member.properties import ROUND_SHAPES

_GRADES = (45.0, 60.0, 75.0)  # ksi
# Fitted to the paper's Table 3, together with the Sargin constants in ``laws.py``.
FITTED: dict[str, Any] = {
    "hardening_strains": (0.0161, 0.00632, 0.00634),
    "strength_ratios": (2.07, 1.78, 1.61),  # fu/fy
    "top_bar_share": 0.157,  # d'/d
}


def _fill_blanks(values: Inputs) -> None:
    if values.fy and values.steel == "three_part":
        fy = values.fy
        hardening_strain = float(np.interp(fy / KSI, _GRADES, FITTED["hardening_strains"]))
        values.eps_sh = values.eps_sh or max(hardening_strain, fy / values.Es)
        values.fu = values.fu or fy * float(np.interp(fy / KSI, _GRADES, FITTED["strength_ratios"]))
    is_round = values.shape in ROUND_SHAPES if values.shape else bool(values.diameter)
    if values.cover is None and values.depth and not is_round:
        values.effective_depth = values.effective_depth or 0.9 * values.depth
        values.top_bar_depth = (
            values.top_bar_depth or FITTED["top_bar_share"] * values.effective_depth
        )


COHN_GHOSH = Preset(
    "Cohn and Ghosh (1972): Sargin concrete, three-part steel, ultimate at the peak moment",
    {
        "concrete": "sargin",
        "tension": "brittle",
        "steel": "three_part",
        "Es": 29_000 * KSI,
        "Esh": 1250 * KSI,
        "method": "hinge",
        "slip": False,
    },
    rules=("peak_moment",),
    deduct_bars=False,
    derive=_fill_blanks,
    peak_drop=0.0002,
)
