"""A section's concrete, as regions that each have one law."""

from collections.abc import Callable

from rcxl.assembly import laws
from rcxl.assembly.cage import Existing
from rcxl.assembly.core import Confined, core_of
from rcxl.assembly.outline import HOLLOW_SHAPES, Outline, void_size
from rcxl.assembly.presets import Preset
from rcxl.assembly.ties import Hoops
from rcxl.fields.inputs import Inputs
from rcxl.materials.confinement import Core, combined
from rcxl.materials.law import Concrete
from rcxl.member.failure import crushing_strain
from rcxl.section import geometry
from rcxl.section.geometry import Strips
from rcxl.section.model import CrushingEdge, Region

Concretes = tuple[tuple[Region, ...], tuple[CrushingEdge, ...]]


def regions_of(
    values: Inputs,
    preset: Preset,
    outline: Outline,
    hoops: Hoops,
    find_core: Callable[[], Confined | None],
) -> Concretes:
    """Return the regions of concrete, and the edge of any void, whose crushing ends the analysis.

    There is one region for the whole section or, if the ties confine, a cover and a core.
    """
    if not _has_confined_core(values, preset, hoops) or (found := find_core()) is None:
        return (Region(_law_without_core(values, preset, outline, hoops), outline.strips),), ()
    core, strips = found
    cover = laws.plain_concrete(values, is_cover=True)
    law = _core_law(values, preset, cover, core, hoops.spacing, laws.tie_strength(values))
    regions = Region(cover, geometry.without(outline.strips, strips)), Region(law, strips)
    if outline.shape not in HOLLOW_SHAPES:
        return regions, ()
    wall = (outline.depth - void_size(values, outline)[1]) / 2
    confined, bare = values.eps_cu or law.crushing_strain, cover.crushing_strain
    crushing = bare + core.inner_hold * (confined - bare)
    return regions, (CrushingEdge(wall, outline.depth - wall, crushing),)


def jacketed_regions(
    values: Inputs,
    preset: Preset,
    outline: Outline,
    hoops: Hoops,
    find_core: Callable[[], Confined | None],
    old: Existing,
) -> Concretes:
    """Return the regions of a jacket and of the old concrete, and the edges that may crush.

    If the jacket's ties confine, its core comes last. They confine all that they enclose, and add
    to the old ties in the old core.
    """
    new, thickness = values.replaced(fc=values.jacket_fc), values.jacket_thickness
    inside = _lowered(old.outline.strips, thickness)
    if not _has_confined_core(new, preset, hoops) or (found := find_core()) is None:
        law = _law_without_core(new, preset, outline, hoops)
        within = Region(_law_without_core(old.values, preset, outline, hoops), inside)
        face = CrushingEdge(0.0, outline.depth, values.eps_cu or law.crushing_strain)
        return (Region(law, geometry.without(outline.strips, inside)), within), (face,)
    (core, strips), fyt = found, laws.tie_strength(new)
    cover = laws.plain_concrete(new, is_cover=True)
    old_law = laws.plain_concrete(old.values, is_cover=True)
    parts = [Region(old_law, inside)]
    if old.values.concrete in laws.CONFINABLE:
        # The same ties confine both concretes, whatever a code takes off the old steel.
        tied = old.values.replaced(fyt_confinement=new.fyt_confinement or fyt)
        parts = [Region(_core_law(tied, preset, old_law, core, hoops.spacing, fyt), inside)]
        if old_core := core_of(*old, 1.0):
            both = combined(core, old_core[0], laws.tie_strength(old.values) / fyt)
            middle = _lowered(old_core[1], thickness)
            parts = [
                Region(parts[0].concrete, geometry.without(inside, middle)),
                Region(_core_law(tied, preset, old_law, both, hoops.spacing, fyt), middle),
            ]
    faces = tuple(
        CrushingEdge(part[0][0], part[-1][1], values.eps_cu or law.crushing_strain)
        for law, part in parts
    )
    ring = _core_law(new, preset, cover, core, hoops.spacing, fyt), geometry.without(strips, inside)
    return (Region(cover, geometry.without(outline.strips, strips)), *parts, Region(*ring)), faces


def _has_confined_core(values: Inputs, preset: Preset, hoops: Hoops) -> bool:
    """Return whether there are ties, and a law that gives their core a curve of its own.

    One model spreads its ties over the whole section instead.
    """
    law = values.concrete
    spread = preset.tie_index_per_web_ratio and law == "kent_park"
    return hoops.area > 0 and law in laws.CONFINABLE and not spread


def _law_without_core(values: Inputs, preset: Preset, outline: Outline, hoops: Hoops) -> Concrete:
    tie_index = (preset.tie_index_per_web_ratio or 0.0) * hoops.area_per_length / outline.width
    return laws.plain_concrete(values, tie_index)


def _core_law(
    values: Inputs, preset: Preset, cover: Concrete, core: Core, spacing: float, fyt: float
) -> Concrete:
    fit, crushing = preset.calibration, None
    if fit and values.concrete == "mander":
        crushing = crushing_strain(core, fyt, cover.strength, fit)
    return laws.core_concrete(values, cover, core, spacing, fyt, crushing)


def _lowered(strips: Strips, by: float) -> Strips:
    return tuple((top + by, bottom + by, u, v) for top, bottom, u, v in strips)
