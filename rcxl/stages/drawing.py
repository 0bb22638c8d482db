"""Points for charts of a section and its materials.

``part_points`` and ``stress_strain`` are in the case's units, and the rest in mm. y runs upward.
"""

import math

import numpy as np

from rcxl.assembly.cage import placed_rows
from rcxl.assembly.core import core_shape
from rcxl.assembly.core.legs import tie_paths
from rcxl.assembly.outline import outline_loops, outline_shape, top_y
from rcxl.assembly.plan import SMEARED_BARS, inside_jacket, tendon_places
from rcxl.errors import NotReachedError
from rcxl.kernels.jit import Array
from rcxl.materials.law import START, Concrete, Steel, stresses
from rcxl.section import loops
from rcxl.section.geometry import Point
from rcxl.section.model import Circle, Shape
from rcxl.section.spacing import evenly
from rcxl.stages.case import Case
from rcxl.stages.curves import size_of

PARTS = ("outline", "void", "core", "bars")
MATERIALS = ("concrete", "core", "steel", "tendon")
_Circle = tuple[float, float, float]  # x, y and diameter
_CONCRETE_SHOWN = 0.02
_STEEL_SHOWN = 0.1  # the strain to which a law with no rupture is drawn


def part_points(case: Case, part: str) -> Array:
    """Return the x and y of one of ``PARTS``: a closed loop, or the centre of each bar."""
    case = case.unturned
    if part == "bars":
        # A layer of tendons is one point, however many webs share it.
        centres = [np.average(row, 0, np.array(row)[:, 2] ** 2) for row in _tendon_circles(case)]
        return np.array([*_bar_circles(case, 2), *centres])[:, :2] / size_of(case, "length")
    edges = outline_loops(case.values, case.outline)
    loop = (
        _core_line(case)
        if part == "core"
        else edges[0]
        if part == "outline"
        else sum(edges[1:], [])
    )
    if not loop:
        raise NotReachedError(f"the section has no {part}")
    return np.array(_depths_to_y(case, [[*loop, loop[0]]])[0]) / size_of(case, "length")


def bar_circles(case: Case) -> Array:
    """Return the x, y and diameter of each bar, then of each tendon.

    Steel given as an area is the bars that stand for it in the analysis, at their own area.
    """
    case = case.unturned
    return np.array(sum(_tendon_circles(case), _bar_circles(case, SMEARED_BARS)))


def _bar_circles(case: Case, smeared: int) -> list[_Circle]:
    top = top_y(case.values, case.outline)
    placed = placed_rows(case.values, case.outline, case.cage, case.hoops.diameter, smeared)
    return [
        (
            bar.x,
            top - row.depth,
            min(bar.diameter, _diameter_of(bar.area)) if row.bars else _diameter_of(bar.area),
        )
        for row, bars in zip(case.cage.rows, placed, strict=True)
        for bar in bars
    ]


def _tendon_circles(case: Case) -> list[list[_Circle]]:
    """Return each layer of tendons as circles of its own area."""
    top = top_y(case.values, case.outline)
    return [
        [
            (x, top - layer.depth, _diameter_of(area))
            for x, area in tendon_places(case.values, case.outline, layer)
        ]
        for layer in case.upright.layers
        if layer.tendon
    ]


def _diameter_of(area: float) -> float:
    return math.sqrt(4 * area / math.pi)


def concrete_loops(case: Case) -> list[list[Point]]:
    """Return the closed outline, then that of the void or of the old member in a jacket."""
    case = case.unturned
    shape = outline_shape(case.values, case.outline)
    if old := case.cage.existing:
        inside = outline_shape(old.values, old.outline)
        shape += inside_jacket(inside, case.values.jacket_thickness)
    return _depths_to_y(case, _closed_lines(shape))


def core_loops(case: Case) -> list[list[Point]]:
    """Return the closed edges of the confined concrete; one within another is a hole."""
    case = case.unturned
    return _depths_to_y(
        case, _closed_lines(core_shape(case.values, case.outline, case.cage, case.hoops))
    )


def tie_lines(case: Case) -> list[list[Point]]:
    """Return each hoop as a closed line, and each further leg or cross-tie as its two ends."""
    case = case.unturned
    hoops, legs = tie_paths(case.values, case.outline, case.cage, case.hoops)
    if old := case.cage.existing:
        thickness, (old_hoops, old_legs) = case.values.jacket_thickness, tie_paths(*old)
        hoops += inside_jacket(old_hoops, thickness)
        legs += [[(x, depth + thickness) for x, depth in leg] for leg in old_legs]
    return _depths_to_y(case, _closed_lines(hoops) + legs)


def _closed_lines(shape: Shape) -> list[list[Point]]:
    edges = [
        loops.ring(part.radius, part.depth) if isinstance(part, Circle) else part.corners
        for part in shape
    ]
    return [[*edge, edge[0]] for edge in edges]


def _depths_to_y(case: Case, lines: list[list[Point]]) -> list[list[Point]]:
    top = top_y(case.values, case.outline)
    return [[(x, top - depth) for x, depth in line] for line in lines]


def _core_line(case: Case) -> list[Point]:
    """Return the core as one line, which goes to a second edge and back by the same way."""
    if case.core and case.outline.shape == "wall":
        upper, lower = case.core[1]
        return loops.around((upper, (upper[1], lower[0], 0.0, 0.0), lower))
    edges = _closed_lines(core_shape(case.values, case.outline, case.cage, case.hoops))
    return edges[0][:-1] if len(edges) == 1 else sum(edges, [])


def stress_strain(case: Case, material: str) -> Array:
    """Return ``points`` rows of strain and stress, from zero or from cracking in tension."""
    law = _material_law(case, material)
    if isinstance(law, Steel):
        start, corner = 0.0, law.yield_strength / law.modulus
        end = _STEEL_SHOWN if math.isinf(law.rupture_strain) else law.rupture_strain
    else:
        start, corner = min(float(law.pieces[1, START]), 0.0), law.peak_strain
        is_core = material == "core"
        end = (case.values.eps_cu or law.crushing_strain) if is_core else _last_strain_drawn(law)
    kinks = law.pieces[:, START].tolist() if len(law.pieces) < 12 else [0.0, law.pieces[2, START]]
    strains = start + evenly(end - start, case.points, *(at - start for at in (corner, *kinks)))
    return np.column_stack((strains, stresses(law.pieces, strains) / size_of(case, "stress")))


def _last_strain_drawn(law: Concrete) -> float:
    """Return where unconfined concrete's law stops changing, or 1.5 times its crushing if later."""
    return max(1.5 * law.crushing_strain, min(float(law.pieces[-1, START]), _CONCRETE_SHOWN))


def _material_law(case: Case, material: str) -> Concrete | Steel:
    section = case.section
    if material in ("concrete", "core"):
        has_core = section.regions[-1].concrete.confined
        laws: list[Concrete | Steel] = [region.concrete for region in section.regions]
        laws = laws[:1] if material == "concrete" else laws[1:] if has_core else []
    else:
        is_tendon = material == "tendon"
        laws = [layer.steel for layer in section.layers if layer.tendon == is_tendon]
    if not laws:
        raise NotReachedError(f"the section has no {material} law of its own")
    return laws[-1]
