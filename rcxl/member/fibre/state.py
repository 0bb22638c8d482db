"""The arrays that one analysis works on."""

import math
from typing import NamedTuple

import numpy as np

from rcxl.kernels.jit import Array
from rcxl.member.fibre.layers import ARM, PRESTRAIN, Layers, build_layers
from rcxl.member.fibre.mesh import HELD, Mesh, build_mesh
from rcxl.member.fibre.model import LayeredBeam, Truss
from rcxl.member.fibre.shear import GA

# Columns of State.sections.
STRAIN, CURVATURE, CONCRETE_EA = range(3)
# Items of State.scalars. REACHED is the committed displacement and HEADING the sign of the last
# move; TIP_SHARE is the part of that move that was not slip by bond.
AXIAL, BASE_MOMENT, TOP_MOMENT, TIP_AT_REST, REACHED, HEADING, TIP_SHARE = range(7)


class Constants(NamedTuple):
    """The member's numbers, as plain floats for the kernels. Zero turns a feature off."""

    depth: float
    centroid: float
    area: float
    shear_span: float
    tolerance: float  # on an unbalanced force
    axial_floor: float  # tangents that keep a fully cracked or yielded section solvable
    bending_floor: float
    truss_limit: float  # GA with rigid struts
    truss_strut: float  # 4 ratio Es
    elastic_bond: float
    plastic_bond: float
    penetration: float
    ends: int
    bottom_bar: int
    top_bar: int


class State(NamedTuple):
    """Trial and committed displacements, and the forces and tangent at the trial ones."""

    trial: Array
    committed: Array
    change: Array
    unbalanced: Array  # external less internal force, with no lateral load
    tangent: Array
    factors: Array
    sections: Array
    shear: Array
    stretch: Array  # at each end, the greatest tensile strains of the bottom and top bars
    scalars: Array
    work: Array


class Frame(NamedTuple):
    """All that the kernels need."""

    mesh: Mesh
    layers: Layers
    constants: Constants
    state: State


def build_frame(member: LayeredBeam) -> Frame:
    """Return the member unloaded."""
    mesh = build_mesh(member)
    count, size = len(mesh.sections), len(mesh.scale)
    fine = [i == 0 or (member.double_curvature and i == count - 1) for i in range(count)]
    layers = build_layers(member.section, fine, member.rules)
    lowest = np.where(mesh.equations == HELD, size, mesh.equations).min(axis=1)
    width = int((mesh.equations.max(axis=1) - lowest).max()) + 1
    constants = _constants(member, layers)
    shear = np.zeros((len(mesh.lengths), 6))
    if isinstance(member.shear_stiffness, Truss):
        modulus = member.section.regions[0].concrete.modulus
        shear[:, GA] = constants.truss_limit * modulus / (constants.truss_strut + modulus)
    elif member.shear_stiffness < math.inf:
        shear[:, GA] = member.shear_stiffness
    scalars = np.zeros(7)
    scalars[TIP_SHARE] = 1.0
    state = State(
        trial=np.zeros(size),
        committed=np.zeros(size),
        change=np.zeros(size),
        unbalanced=np.zeros(size),
        tangent=np.zeros((size, width)),
        factors=np.zeros((size, width)),
        sections=np.zeros((count, 3)),
        shear=shear,
        stretch=np.zeros((2, 2)),
        scalars=scalars,
        work=np.zeros((16, 8)),
    )
    return Frame(mesh, layers, constants, state)


def _constants(member: LayeredBeam, layers: Layers) -> Constants:
    section, web = member.section, member.shear_stiffness
    concrete = section.regions[0].concrete
    truss = web if isinstance(web, Truss) else Truss(0.0, 0.0, 0.0)
    anchored = [i for i, bar in enumerate(layers.bars) if bar[PRESTRAIN] == 0]
    anchored.sort(key=lambda i: layers.bars[i, ARM])
    elastic_bond, plastic_bond = member.bond if member.bond and anchored else (0.0, 0.0)
    return Constants(
        float(section.depth),
        float(section.centroid),
        float(section.area),
        float(member.shear_span),
        float(1e-8 * section.area * concrete.strength),
        float(1e-9 * concrete.modulus * section.area),
        float(1e-9 * concrete.modulus * section.inertia),
        float(truss.ratio * truss.area * truss.modulus),
        float(4 * truss.ratio * truss.modulus),
        float(elastic_bond),
        float(plastic_bond),
        float(member.penetration),
        2 if member.double_curvature else 1,
        anchored[0] if anchored else 0,
        anchored[-1] if anchored else 0,
    )
