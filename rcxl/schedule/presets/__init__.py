"""The models that the ``model`` field chooses."""

from rcxl.schedule.presets.cohn_ghosh import COHN_GHOSH
from rcxl.schedule.presets.nakamura import NAKAMURA
from rcxl.schedule.presets.preset import Preset, Values

__all__ = ["PRESETS", "Preset", "Values"]

BEST_ESTIMATE = Preset(
    "today's practice: confined core, spalling cover, hardening steel, slip, shear and bar buckling",
    {"concrete": "mander", "steel": "three_part", "method": "hinge", "slip": True},
    rules=("concrete_strain", "steel_strain", "strength_loss"),
    deduct_bars=True,
)

TEXTBOOK = Preset(
    "parabola and line, no tension or confinement, steel with 1% hardening, no slip or shear",
    {"concrete": "parabola", "steel": "bilinear", "method": "hinge", "slip": False},
    rules=("concrete_strain", "strength_loss"),
    deduct_bars=False,
)

PRESETS = {
    "best_estimate": BEST_ESTIMATE,
    "nakamura": NAKAMURA,
    "cohn_ghosh": COHN_GHOSH,
    "textbook": TEXTBOOK,
}
