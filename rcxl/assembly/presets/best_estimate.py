"""The default model, calibrated on cyclic tests of columns."""

from rcxl.assembly.presets.preset import Preset, Values
from rcxl.materials.steel import MODULUS
from rcxl.member.calibration import FITTED, Calibration


def _derive(values: Values) -> None:
    if "fy" in values and values["steel"] == "three_part":
        # Bars that have been cycled keep no yield plateau.
        values.setdefault("eps_sh", values["fy"] / values.get("Es", MODULUS))


def best_estimate(fit: Calibration = FITTED) -> Preset:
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
        derive=_derive,
        hinge_share=fit.hinge_share,
        calibration=fit,
    )
