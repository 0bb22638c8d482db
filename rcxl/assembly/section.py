"""From an outline, its steel and the material fields to the section that is analysed."""

from collections.abc import Callable
from functools import partial
from operator import attrgetter

from rcxl.assembly import laws
from rcxl.assembly.cage import Cage, Existing
from rcxl.assembly.core import Confined
from rcxl.assembly.outline import Outline
from rcxl.assembly.plan import is_symmetric, plan_of
from rcxl.assembly.presets import Preset
from rcxl.assembly.regions import jacketed_regions, regions_of
from rcxl.assembly.tendons import tendon_layers
from rcxl.assembly.ties import Hoops
from rcxl.fields.inputs import Inputs
from rcxl.section.model import Layer, Section, new_layer

_DEPTH = attrgetter("depth")


def section_of(
    values: Inputs,
    preset: Preset,
    outline: Outline,
    cage: Cage,
    hoops: Hoops,
    core: Callable[[], Confined | None],
) -> Section:
    """Return the section, top uppermost. ``core`` is called only if it is needed."""
    if values.wall_tie_pitch or values.core_vertices:
        core()  # so that a fault in them is refused under any law
    if old := cage.existing:
        regions, faces = jacketed_regions(values, preset, outline, hoops, core, old)
        layers = _jacketed_layers(values, cage, old, len(regions))
    else:
        regions, faces = regions_of(values, preset, outline, hoops, core)
        layers = _bar_layers(values, cage)
        if values.tendon_area:
            layers += tendon_layers(values, outline, regions[0].concrete.modulus)
            layers.sort(key=_DEPTH)
    return Section(
        outline.depth,
        outline.centroid,
        outline.area,
        outline.inertia,
        regions,
        tuple(layers),
        preset.deduct_bars,
        values.bond_factor or 1.0,
        faces,
        partial(plan_of, values, outline, cage, hoops, len(regions), layers),
        is_symmetric(values, outline),
    )


def _bar_layers(values: Inputs, cage: Cage) -> list[Layer]:
    if not cage.rows:
        return []
    usual = laws.bar_steel(values)
    return [
        new_layer((depth, area, laws.bar_steel(values, fy) if fy else usual, size, 0.0, -1, False))
        for depth, area, size, _, _, _, _, fy in cage.rows
    ]


def _jacketed_layers(values: Inputs, cage: Cage, old: Existing, regions: int) -> list[Layer]:
    """Return the new and old steel, each layer with the region whose concrete it displaces."""
    new_host, old_host = (-1, -2) if regions > 2 else (0, 1)
    layers = [
        Layer(row.depth, row.area, laws.bar_steel(old.values, row.fy), row.diameter, host=old_host)
        if row.field == "existing"
        else Layer(row.depth, row.area, laws.bar_steel(values), row.diameter, host=new_host)
        for row in cage.rows
    ]
    if old.values.tendon_area:
        modulus, thickness = laws.plain_concrete(old.values).modulus, values.jacket_thickness
        layers += [
            tendon._replace(depth=tendon.depth + thickness, host=old_host)
            for tendon in tendon_layers(old.values, old.outline, modulus)
        ]
    return sorted(layers, key=_DEPTH)
