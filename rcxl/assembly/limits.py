"""From the fields and the model to the rules that set a section's ultimate point."""

import math

from rcxl.assembly.presets import Preset
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.section.model import Section
from rcxl.section.packing import UltimateRules

_STRENGTH_LOSS = 0.2
_BAR_STRAIN_SHARE = 0.6  # of the rupture strain: Priestley's limit for bars under cyclic load


def limits_of(values: Inputs, preset: Preset, section: Section) -> UltimateRules:
    """Return the ultimate rules for a section as it is bent."""
    chosen = values.ultimate
    rules = (chosen,) if chosen else preset.rules
    face_strain = crushed = steel_strain = loss = drop = math.inf
    if "concrete_strain" in rules:
        crushed = values.eps_cu or section.regions[-1].concrete.crushing_strain
    if "steel_strain" in rules:
        of_tendons = section.lowest_bars.tendon
        for layer in section.layers:
            strain = _BAR_STRAIN_SHARE * layer.steel.rupture_strain
            if strain < steel_strain and layer.tendon == of_tendons:
                steel_strain = strain
    if "strength_loss" in rules:
        loss = _STRENGTH_LOSS
    if "peak_moment" in rules:
        drop = preset.peak_drop
    # A limit that is given applies unless another rule is chosen.
    if values.concrete_strain_limit and chosen in ("", "concrete_strain"):
        face_strain, crushed = values.concrete_strain_limit, math.inf
    if values.steel_strain_limit and chosen in ("", "steel_strain"):
        steel_strain = values.steel_strain_limit
    if values.strength_loss and chosen in ("", "strength_loss"):
        loss = values.strength_loss
    if chosen == "steel_strain" and math.isinf(steel_strain):
        raise InputError("steel_strain_limit: missing; this steel has no rupture strain")
    return UltimateRules(face_strain, crushed, steel_strain, loss, drop)
