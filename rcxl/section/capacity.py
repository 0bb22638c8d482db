"""The axial forces that a section carries without bending."""

import numpy as np

from rcxl.kernels.jit import Array
from rcxl.materials.law import START, stresses
from rcxl.section.geometry import properties
from rcxl.section.model import Section


def axial_capacities(section: Section) -> tuple[float, float]:
    """Return the tension (negative) that yields the steel, and the squash load."""
    least, greatest = uniform_strain_range(section)
    kinks = [region.concrete.pieces[:, START] for region in section.regions]
    kinks += [layer.steel.pieces[:, START] for layer in section.layers]
    strains = np.concatenate([np.linspace(least, greatest, 4001), *kinks]).clip(least, greatest)
    forces = _uniform_forces(section, strains)
    return float(forces.min()), float(forces.max())


def uniform_strain_range(section: Section) -> tuple[float, float]:
    """Return the strains at which steel first yields in tension and the concrete crushes."""
    least = max(
        layer.prestrain - layer.steel.yield_strength / layer.steel.modulus
        for layer in section.layers
    )
    inner = section.regions[-1].concrete
    return least / section.bond_factor, max(inner.crushing_strain, inner.peak_strain)


def _uniform_forces(section: Section, strains: Array) -> Array:
    forces = np.zeros_like(strains)
    hosts = [stresses(region.concrete.pieces, strains) for region in section.regions]
    for region, stress in zip(section.regions, hosts, strict=True):
        forces += properties(region.strips)[0] * stress
    bar_strains = np.where(strains < 0, section.bond_factor * strains, strains)
    for layer in section.layers:
        steel_stress = stresses(layer.steel.pieces, bar_strains - layer.prestrain)
        forces += layer.area * (steel_stress - section.deduct_bars * hosts[layer.host])
    return forces
