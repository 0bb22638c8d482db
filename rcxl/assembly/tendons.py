"""From the tendon fields to bonded, prestrained layers."""

from rcxl.assembly.outline import Outline
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs, required
from rcxl.materials import steel
from rcxl.section.model import Layer

_STRAND = 15.2  # mm


def tendon_layers(values: Inputs, outline: Outline, concrete_modulus: float) -> list[Layer]:
    """Return a layer for each depth. One area is the total, shared equally between the depths."""
    law = steel.tendon(values.fpu or 1860.0)
    required(values.tendon_depth, "tendon_depth", "the tendons' depth from the top face")
    if values.prestress is None:
        raise InputError("prestress: missing; give the tendons' effective stress")
    depths = values.tendon_depth
    depths = depths if isinstance(depths, tuple) else (depths,)
    areas = _per_depth(values, "tendon_area", len(depths), 1 / len(depths))
    stresses = _per_depth(values, "prestress", len(depths), 1.0)
    if max(depths) >= outline.depth:
        raise InputError(f"tendon_depth: {max(depths):g} mm is outside the section; reduce it")
    if max(stresses) >= law.yield_strength:
        raise InputError(
            f"prestress: {max(stresses):g} MPa yields the tendons; keep it below 0.9 fpu"
        )
    if not any(areas):
        raise InputError("tendon_area: every area is zero; give the areas, or leave it blank")
    tendons = list(zip(depths, areas, stresses, strict=True))
    force = sum(area * stress for _, area, stress in tendons)
    moment = sum(area * stress * (depth - outline.centroid) for depth, area, stress in tendons)
    layers = []
    for depth, area, stress in tendons:
        beside = force / outline.area + moment * (depth - outline.centroid) / outline.inertia
        prestrain = stress / law.modulus + beside / concrete_modulus
        if area:
            layers.append(Layer(depth, area, law, _STRAND, prestrain, tendon=True))
    return layers


def _per_depth(values: Inputs, name: str, count: int, share: float) -> tuple[float, ...]:
    """Return a field's value at each of ``count`` depths; of a single value, ``share`` at each."""
    given = values.named(name)
    if not isinstance(given, tuple):
        return (given * share,) * count
    if len(given) != count:
        raise InputError(
            f"{name}: {len(given)} values for {count} in tendon_depth; give one for each depth, "
            "or one in all"
        )
    return given
