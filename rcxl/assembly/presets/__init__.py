"""The models that the ``model`` field chooses, or ``design_code`` in its place."""

from rcxl.assembly.code_materials import CODE_MATERIALS
from rcxl.assembly.presets.best_estimate import best_estimate
from rcxl.assembly.presets.cohn_ghosh import COHN_GHOSH
from rcxl.assembly.presets.nakamura import NAKAMURA
from rcxl.assembly.presets.preset import Preset
from rcxl.fields.inputs import Inputs

__all__ = ["PRESETS", "Preset", "model_of"]

TEXTBOOK = Preset(
    "parabola and line, no tension or confinement, steel with 1% hardening, no slip or shear",
    {"concrete": "parabola", "steel": "bilinear", "method": "hinge", "slip": False},
    rules=("concrete_strain", "strength_loss"),
    deduct_bars=False,
)

PRESETS = {
    "best_estimate": best_estimate(),
    "nakamura": NAKAMURA,
    "cohn_ghosh": COHN_GHOSH,
    "textbook": TEXTBOOK,
}


def model_of(given: Inputs) -> tuple[str, Preset]:
    """Return the name of the model that the fields choose, and the model."""
    name = given.model or given.design_code or "best_estimate"
    return name, PRESETS.get(name) or CODE_MATERIALS[name]()
