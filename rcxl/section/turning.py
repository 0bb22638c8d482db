"""A section turned so that the side in compression is uppermost."""

import math
from collections.abc import Sequence
from operator import itemgetter
from typing import Any

from rcxl._lazy import lazy
from rcxl.section import geometry
from rcxl.section.geometry import Strips
from rcxl.section.model import (
    Circle,
    CrushingEdge,
    Layer,
    Loop,
    Plan,
    Region,
    Section,
    Shape,
    Strip,
    new_layer,
)
from rcxl.section.plans import LEVEL, centre_of, depths_of, inertia_of, is_balanced, strips_of

_Bar = tuple[float, float, float, Layer]  # x, depth, area, and the layer that it came from
_Layers = tuple[tuple[Layer, ...], tuple[list[tuple[float, float]], ...]]

_QUARTERS = ((0.0, 1.0), (1.0, 0.0), (0.0, -1.0), (-1.0, 0.0))
_DEPTH = itemgetter(1)


def direction(angle: float) -> tuple[float, float]:
    """Return x and y (upward) of the unit vector ``angle`` degrees clockwise from the top."""
    if angle % 90 == 0:
        return _QUARTERS[int(angle // 90) % 4]
    return math.sin(math.radians(angle)), math.cos(math.radians(angle))


def bent(section: Section, angle: float, restrained: bool) -> Section:
    """Return the section as the analyses take it, turning it only if they need its plan."""
    if angle % 180:
        return turned(section, angle, restrained)
    if restrained or section.symmetric or _stays_upright(section):
        return geometry.upside_down(section) if angle else section
    return turned(section, angle)


def _stays_upright(section: Section) -> bool:
    assert section.plan is not None
    plan = section.plan()
    return is_balanced(plan, section.layers, section.depth, centre_of(plan)[0])


def turned(section: Section, angle: float, restrained: bool = False) -> Section:
    """Return the section with the side at ``angle`` on top, and its plan's x from the centroid.

    It is free to bend sideways unless it is ``restrained``, or has no cause to.
    """
    assert section.plan is not None
    plan, (sin, cos) = section.plan(), direction(angle)
    x0, depth0 = (0.0, section.centroid) if plan.centred else centre_of(plan)
    reach: list[float] = []
    for part in sum(plan.regions, ()):
        if isinstance(part, Circle):
            reach += [sin * part.x - cos * part.depth + way * part.radius for way in (1, -1)]
        elif not part.void:
            reach += [sin * x - cos * depth for x, depth in part.corners]
    centroid, depth = max(reach) - sin * x0 + cos * depth0, max(reach) - min(reach)
    across, down = -cos * x0 - sin * depth0, centroid + sin * x0 - cos * depth0

    def moved(shape: Shape) -> Shape:
        parts: list[Loop | Circle] = []
        for part in shape:
            points = [part[:2]] if isinstance(part, Circle) else part.corners
            points = [(across + cos * x + sin * d, down - sin * x + cos * d) for x, d in points]
            is_round = isinstance(part, Circle)
            parts.append(Circle(*points[0], *part[2:]) if is_round else Loop(points, part.void))
        return tuple(parts)

    bars = [
        (across + cos * x + sin * layer.depth, down - sin * x + cos * layer.depth, area, layer)
        for layer, row in zip(section.layers, plan.layers, strict=True)
        for x, area in row
    ]
    bars.sort(key=_DEPTH)
    layers, rows = _singly(bars) if angle % 90 else _layers(bars)
    plan = Plan(tuple(map(moved, plan.regions)), rows, tuple(map(moved, plan.faces)), True)
    free = not restrained and (angle % 90 != 0 or not is_balanced(plan, layers, depth, 0.0))
    regions, faces = [], []
    for region, shape in zip(section.regions, plan.regions, strict=True):
        regions.append(Region(region.concrete, _Slices(shape) if free else strips_of(shape)))
    for face, shape in zip(section.faces, plan.faces, strict=True):
        faces.append(CrushingEdge(*depths_of(shape), face.crushing_strain))
    return Section(
        depth,
        centroid,
        section.area,
        inertia_of(plan, centroid),
        tuple(regions),
        layers,
        section.deduct_bars,
        section.bond_factor,
        tuple(faces),
        lambda: plan,
        False,
        free,
    )


class _Slices(Sequence[Strip]):
    """A shape's strips, cut only if read: a section that bends sideways is solved by its edges."""

    def __init__(self, shape: Shape) -> None:
        self._shape = shape

    @lazy
    def _strips(self) -> Strips:
        return strips_of(self._shape)

    def __getitem__(self, index: Any) -> Any:
        return self._strips[index]

    def __len__(self) -> int:
        return len(self._strips)


def reversed_section(section: Section) -> Section:
    """Return the section as the opposite moment bends it."""
    return turned(section, 180.0) if section.free else geometry.upside_down(section)


def _singly(bars: list[_Bar]) -> _Layers:
    """Make each bar a layer, as few are level between the axes."""
    layers = [
        new_layer((depth, area, steel, size, prestrain, host, tendon))
        for _, depth, area, (_, _, steel, size, prestrain, host, tendon) in bars
    ]
    return tuple(layers), tuple([[(x, area)] for x, _, area, _ in bars])


def _layers(bars: list[_Bar]) -> _Layers:
    """Gather bars, in order of depth, that are alike and level with each other."""
    layers: list[Layer] = []
    rows: list[list[tuple[float, float]]] = []
    level, first = -math.inf, 0
    for x, depth, area, (_, _, steel, size, prestrain, host, tendon) in bars:
        if depth - level > LEVEL:
            level, first = depth, len(layers)
        for place in range(first, len(layers)):
            known = layers[place]
            if known.steel is steel and known[4:6] == (prestrain, host):
                own = level, known.area + area, steel, max(known.diameter, size), *known[4:]
                layers[place] = new_layer(own)
                rows[place].append((x, area))
                break
        else:
            layers.append(new_layer((level, area, steel, size, prestrain, host, tendon)))
            rows.append([(x, area)])
    return tuple(layers), tuple(rows)
