"""The confined wall of a box or a hollow circle."""

import math

from rcxl.assembly.cage import Cage
from rcxl.assembly.core.solid import inside_ties
from rcxl.assembly.outline import Outline, void_size
from rcxl.assembly.ties import Hoops
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.materials.confinement import Core, Wall, cross_tied_wall, hooped_wall
from rcxl.section import geometry, loops
from rcxl.section.geometry import Strips
from rcxl.section.model import Circle, Loop, Shape

Size = tuple[float, float]


def has_inner_hoops(values: Inputs) -> bool:
    """Return whether there is a hoop round the void, as inner bars and cross-ties imply."""
    return bool(values.wall_tie_pitch or (values.bars_inner and values.bars_inner.area))


def hoop_sizes(values: Inputs, outline: Outline, cage: Cage, hoops: Hoops) -> tuple[Size, Size]:
    """Return the width and depth of the outer hoop, and of the place of an inner hoop."""
    inset = cage.cover + hoops.diameter / 2
    width = values.width if outline.shape == "box" else outline.depth
    outer = inside_ties(width, inset, cage), inside_ties(outline.depth, inset, cage)
    void, both = void_size(values, outline), 2 * (values.inner_cover or cage.cover)
    return outer, (void[0] + both + hoops.diameter, void[1] + both + hoops.diameter)


def core_edges(values: Inputs, outline: Outline, cage: Cage, hoops: Hoops) -> tuple[Size, Size]:
    """Return the core's outer and inner size. An inner hoop with no cross-ties holds nothing."""
    outer, inner = hoop_sizes(values, outline, cage, hoops)
    return outer, inner if values.wall_tie_pitch else void_size(values, outline)


def wall_shape(outline: Outline, outer: Size, inner: Size) -> Shape:
    """Return the ring between two sizes."""
    centre = outline.depth / 2
    return tuple(
        Loop(loops.around(((centre - h / 2, centre + h / 2, w, w),)), void)
        if outline.shape == "box"
        else Circle(0.0, centre, h / 2, void)
        for (w, h), void in ((outer, False), (inner, True))
    )


def cross_tie_pitch(values: Inputs, outline: Outline, inner: Size) -> float:
    """Return the distance between cross-ties, each of which needs a bar at the inner face."""
    bars = values.bars_inner
    if not (bars and bars.area) and not values.bar_coordinates:
        raise InputError("bars_inner: missing; the cross-ties of wall_tie_pitch hook round them")
    between_bars = _perimeter(outline, inner) / bars.count if bars and bars.count else 0.0
    return max(values.wall_tie_pitch, between_bars)


def hollow_core(
    values: Inputs, outline: Outline, cage: Cage, hoops: Hoops
) -> tuple[Core, Strips] | None:
    """Return the wall's core; None if the covers leave too little of the wall to call one."""
    outer, inner = core_edges(values, outline, cage, hoops)
    if min(outer[0] - inner[0], outer[1] - inner[1]) < 2 * hoops.diameter:
        return None
    is_box, centre = outline.shape == "box", outline.depth / 2
    ties = hoops.area, hoops.spacing, max(hoops.spacing - hoops.diameter, 0.0)
    bar = cage.rows[-1].diameter
    faces = [size - hoops.diameter - bar for size in outer] * 2 if is_box else []
    to_void = _wall(outline, outer, void_size(values, outline), cage)
    core = hooped_wall(to_void, *ties, _squared_gaps(faces, math.inf, bar))
    if values.wall_tie_pitch:
        pitch, wall = cross_tie_pitch(values, outline, inner), _wall(outline, outer, inner, cage)
        faces += list(inner) * 2 if is_box else [wall.inner_length]
        tied = cross_tied_wall(wall, *ties, _squared_gaps(faces, pitch, bar), pitch)
        core = _no_worse_than_hooped(tied, core)
    whole, hole = (
        ((centre - h / 2, centre + h / 2, w, w),) if is_box else geometry.circle(h, centre - h / 2)
        for w, h in (outer, inner)
    )
    return core, geometry.without(whole, hole)


def _no_worse_than_hooped(tied: Core, hooped: Core) -> Core:
    """Return the cross-tied core, with each pressure at least that of the outer hoop alone.

    That governs when the cross-ties are too far apart to help.
    """
    through, along = map(max, tied.pressures(1.0), hooped.pressures(1.0))
    if not (effectiveness := (through + along) / tied.volumetric_ratio):
        return tied
    ratios = through / effectiveness, along / effectiveness
    return Core(tied.width, tied.depth, *ratios, effectiveness, False, tied.inner_hold)


def _wall(outline: Outline, outer: Size, inner: Size, cage: Cage) -> Wall:
    """Return the confined wall between two sizes."""
    area = outer[0] * outer[1] - inner[0] * inner[1]
    area *= 1.0 if outline.shape == "box" else math.pi / 4
    thickness = max(outer[0] - inner[0], outer[1] - inner[1]) / 2
    lengths = _perimeter(outline, outer), _perimeter(outline, inner)
    return Wall(thickness, area, *lengths, min(cage.area, 0.2 * area))


def _perimeter(outline: Outline, size: Size) -> float:
    return 2 * sum(size) if outline.shape == "box" else math.pi * size[0]


def _squared_gaps(faces: list[float], pitch: float, bar: float) -> float:
    """Return the sum of squared clear gaps along faces held at their ends and at every pitch."""
    steps = [(face, min(face, pitch)) for face in faces if face > 0]
    return sum(face / step * max(step - bar, 0.0) ** 2 for face, step in steps)
