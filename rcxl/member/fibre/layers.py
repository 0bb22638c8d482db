"""Sections cut into layers, and the kernels that sum them."""

import math
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray

from rcxl.kernels.jit import Array, inlined_kernel
from rcxl.materials import cyclic
from rcxl.materials.cyclic import UnloadingRules
from rcxl.section.model import Region, Section

# Slabs through the depth, each sampled at two Gauss points. Where the concrete crushes, the flat
# top of the moment curve ripples unless the layers are thin.
_FINE_SLABS, _COARSE_SLABS = 64, 16
ARM, AREA, PRESTRAIN, YIELD_STRAIN, RUPTURE_STRAIN, DIAMETER = range(6)
_unsigned = cast(type[int], np.uint64)  # numba tests a signed index for wrapping round


class Layers(NamedTuple):
    """Every fibre of every section along the member. Arms run up from the centroid."""

    pieces: Array
    concrete_laws: Array
    steel_laws: Array  # one for each row of bars
    bounds: NDArray[np.int64]  # region r of section s has fibres bounds[s, r] to bounds[s, r + 1]
    fibres: Array
    bars: Array
    bond_factor: float
    rules: UnloadingRules
    concrete_history: Array
    steel_history: Array


def build_layers(section: Section, fine: list[bool], rules: UnloadingRules) -> Layers:
    """Return unstrained layers for as many sections as ``fine`` has items."""
    laws = [region.concrete for region in section.regions]
    steels = [layer.steel for layer in section.layers]
    tables = [law.pieces for law in laws] + [steel.pieces for steel in steels]
    firsts = np.cumsum([0] + [len(table) for table in tables]).tolist()
    fresh = np.array([cyclic.fresh_concrete(law, firsts[i]) for i, law in enumerate(laws)])
    cuts = {kind: _cut(section, _FINE_SLABS if kind else _COARSE_SLABS) for kind in set(fine)}
    regions = [region for kind in fine for region in cuts[kind]]
    counts = [len(region) for region in regions]
    offsets = np.cumsum([0, *counts], dtype=np.int64)
    bars = [
        (
            section.centroid - layer.depth,
            layer.area,
            layer.prestrain,
            layer.steel.yield_strength / layer.steel.modulus,
            layer.steel.rupture_strain,
            layer.diameter,
        )
        for layer in section.layers
    ]
    steel_laws = [cyclic.describe_steel(s, firsts[len(laws) + i]) for i, s in enumerate(steels)]
    return Layers(
        np.concatenate(tables),
        np.array([cyclic.describe_concrete(law, firsts[i]) for i, law in enumerate(laws)]),
        np.array(steel_laws, dtype=float).reshape(-1, 6),
        offsets[np.arange(len(fine))[:, None] * len(laws) + np.arange(len(laws) + 1)],
        np.concatenate(regions),
        np.array(bars, dtype=float).reshape(-1, 6),
        float(section.bond_factor),
        rules,
        np.repeat(np.tile(fresh, (len(fine), 1)), counts, axis=0),
        np.array([cyclic.fresh_steel(steel) for steel in steels] * len(fine)).reshape(-1, 5),
    )


def _cut(section: Section, slabs: int) -> list[Array]:
    """Return each region's fibres as rows of arm and area."""
    regions = [_fibres(section, region, slabs) for region in section.regions]
    if section.deduct_bars:
        for layer in section.layers:
            regions[layer.host].append((section.centroid - layer.depth, -layer.area))
    return [np.array(fibres, dtype=float).reshape(-1, 2) for fibres in regions]


def _fibres(section: Section, region: Region, slabs: int) -> list[tuple[float, float]]:
    """Cut the strips into slabs that thin toward the faces, where the strain is greatest."""

    def level(depth: float) -> float:
        return slabs * math.acos(max(-1.0, min(1.0, 1 - 2 * depth / section.depth))) / math.pi

    def depth_at(level: float) -> float:
        return section.depth * (1 - math.cos(math.pi * level / slabs)) / 2

    fibres = []
    for top, bottom, top_width, bottom_width in region.strips:
        if bottom <= top:
            continue
        start, span = level(top), level(bottom) - level(top)
        count = max(1, round(span))
        edges = [top, *(depth_at(start + span * i / count) for i in range(1, count)), bottom]
        taper = (bottom_width - top_width) / (bottom - top)
        for upper, lower in zip(edges, edges[1:], strict=False):
            half = (lower - upper) / 2
            for side in (-1, 1):
                depth = upper + half * (1 + side / math.sqrt(3))
                fibres.append(
                    (section.centroid - depth, half * (top_width + taper * (depth - top)))
                )
    return fibres


@inlined_kernel
def bar_strain(layers: Layers, bar: int, strain: float, curvature: float) -> tuple[float, float]:
    """Return a bar's strain, and its rate against that of the concrete beside it."""
    beside = strain + curvature * layers.bars[bar, ARM]
    rate = layers.bond_factor if beside < 0 else 1.0
    return rate * beside - layers.bars[bar, PRESTRAIN], rate


@inlined_kernel
def section_forces(
    layers: Layers, section: int, strain: float, curvature: float
) -> tuple[float, float, float, float, float, float]:
    """Return N, M, the tangents EA, ES and EI, and the concrete's part of EA."""
    pieces, fibres, bars = layers.pieces, layers.fibres, layers.bars
    force = moment = ea = es = ei = 0.0
    for law in range(len(layers.concrete_laws)):
        for fibre in range(layers.bounds[section, law], layers.bounds[section, law + 1]):
            at = _unsigned(fibre)
            arm, area = fibres[at, ARM], fibres[at, AREA]
            stress, tangent = cyclic.concrete_stress(
                pieces,
                layers.concrete_laws,
                law,
                layers.concrete_history,
                at,
                strain + curvature * arm,
            )
            force += stress * area
            moment += stress * area * arm
            ea += tangent * area
            es += tangent * area * arm
            ei += tangent * area * arm * arm
    concrete_ea = ea
    for bar in range(len(bars)):
        arm, area = bars[bar, ARM], bars[bar, AREA]
        own, rate = bar_strain(layers, bar, strain, curvature)
        row = section * len(bars) + bar
        stress, tangent = cyclic.steel_stress(
            pieces, layers.steel_laws, bar, layers.rules, layers.steel_history, row, own
        )
        force += stress * area
        moment += stress * area * arm
        ea += rate * tangent * area
        es += rate * tangent * area * arm
        ei += rate * tangent * area * arm * arm
    return force, moment, ea, es, ei, concrete_ea


@inlined_kernel
def remember_section(
    layers: Layers, section: int, strain: float, curvature: float
) -> tuple[float, float]:
    """Commit a section's state. Return its bars' greatest shares of yield and rupture strain."""
    pieces, bars, rules = layers.pieces, layers.bars, layers.rules
    for law in range(len(layers.concrete_laws)):
        for fibre in range(layers.bounds[section, law], layers.bounds[section, law + 1]):
            at = _unsigned(fibre)
            own = strain + curvature * layers.fibres[at, ARM]
            cyclic.remember_concrete(
                pieces, layers.concrete_laws, law, rules, layers.concrete_history, at, own
            )
    yielded = ruptured = -np.inf
    for bar in range(len(bars)):
        own = bar_strain(layers, bar, strain, curvature)[0]
        row = section * len(bars) + bar
        cyclic.remember_steel(pieces, layers.steel_laws, bar, rules, layers.steel_history, row, own)
        yielded = max(yielded, -own / bars[bar, YIELD_STRAIN])
        ruptured = max(ruptured, -own / bars[bar, RUPTURE_STRAIN])
    return yielded, ruptured
