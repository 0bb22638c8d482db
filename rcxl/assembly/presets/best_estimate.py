"""The default model, calibrated on cyclic tests of columns."""

from rcxl.assembly.presets.preset import Preset
from rcxl.fields.inputs import Inputs
from rcxl.materials.steel import MODULUS
from rcxl.member.calibration import FITTED, Calibration


def _fill_blanks(values: Inputs) -> None:
    if values.fy and values.steel == "three_part":
        # Bars that have been cycled keep no yield plateau.
        values.eps_sh = values.eps_sh or values.fy / (values.Es or MODULUS)


def best_estimate(fit: Calibration = FITTED) -> Preset:
    """Return the default model, with a set of fitted constants."""
    return Preset(
        "confined core, spalling cover, hardening steel, slip, shear and bar buckling",
        {
            "concrete": "mander",
            "eps_sp": fit.spalled_strain,
            "steel": "three_part",
            "method": "hinge",
            "slip": True,
        },
        rules=("concrete_strain", "steel_strain", "strength_loss"),
        deduct_bars=True,
        derive=_fill_blanks,
        hinge_share=fit.hinge_share,
        calibration=fit,
    )
