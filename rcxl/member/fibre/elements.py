"""Internal forces and tangent stiffness of corotational layered elements."""

import math

from rcxl.kernels.jit import inner_kernel, merged_kernel
from rcxl.member.fibre.layers import section_forces
from rcxl.member.fibre.mesh import (
    BY_EXTENSION,
    BY_SPREAD,
    BY_TURN1,
    BY_TURN2,
    HELD,
    SHEAR,
    SPREAD,
    TURN1,
    TURN2,
    U1,
    U2,
    V1,
    V2,
    WEIGHT,
)
from rcxl.member.fibre.shear import shear_force
from rcxl.member.fibre.state import (
    AXIAL,
    BASE_MOMENT,
    CONCRETE_EA,
    CURVATURE,
    STRAIN,
    TOP_MOMENT,
    Frame,
)

# Rows of the work array. The first eight hold the element's stiffness; ALONG and ACROSS are the
# rates of the chord's length and angle with each unknown, and OF_... those of a section's strains.
_MOVED, _FORCE, _ALONG, _ACROSS, _OF_STRAIN, _OF_CURVATURE = range(8, 14)


@inner_kernel
def assemble(frame: Frame) -> None:
    """Fill the unbalanced forces, tangent and section strains at the trial displacements."""
    state, equations, work = frame.state, frame.mesh.equations, frame.state.work
    for i in range(len(state.trial)):
        state.unbalanced[i] = 0.0
        for k in range(state.tangent.shape[1]):
            state.tangent[i, k] = 0.0
    for element in range(len(equations)):
        for i in range(8):
            row = equations[element, i]
            work[_MOVED, i] = 0.0 if row == HELD else state.trial[row]
        _element(frame, element)
        for i in range(8):
            row = equations[element, i]
            if row != HELD:
                state.unbalanced[row] -= work[_FORCE, i]
                for j in range(i, 8):
                    if equations[element, j] != HELD:
                        state.tangent[row, equations[element, j] - row] += work[i, j]
        if element == 0:
            state.scalars[BASE_MOMENT] = -work[_FORCE, TURN1]
    state.scalars[TOP_MOMENT] = -work[_FORCE, TURN2]
    state.unbalanced[equations[-1, U2]] -= state.scalars[AXIAL]


@merged_kernel
def _element(frame: Frame, element: int) -> None:
    """Leave one element's forces and stiffness in the work array."""
    state, work, rows = frame.state, frame.state.work, frame.mesh.sections
    length = frame.mesh.lengths[element]
    chord, extension, angle = _chord(frame, length)
    gamma = work[_MOVED, SHEAR]
    turn1 = work[_MOVED, TURN1] - angle + gamma
    turn2 = work[_MOVED, TURN2] - angle + gamma
    for i in range(8):
        work[_FORCE, i] = 0.0
        for j in range(8):
            work[i, j] = 0.0

    tension = end_moments = 0.0
    for s in range(2 * element, 2 * element + 2):
        weight, by_turns = rows[s, WEIGHT], rows[s, BY_TURN1] + rows[s, BY_TURN2]
        strain = rows[s, BY_EXTENSION] * extension + rows[s, BY_SPREAD] * work[_MOVED, SPREAD]
        curvature = rows[s, BY_TURN1] * turn1 + rows[s, BY_TURN2] * turn2
        force, moment, ea, es, ei, concrete_ea = section_forces(frame.layers, s, strain, curvature)
        ea += frame.constants.axial_floor
        ei += frame.constants.bending_floor
        state.sections[s, STRAIN] = strain
        state.sections[s, CURVATURE] = curvature
        state.sections[s, CONCRETE_EA] = concrete_ea
        tension += weight * force * rows[s, BY_EXTENSION]
        end_moments += weight * moment * by_turns
        for i in range(8):
            work[_OF_STRAIN, i] = rows[s, BY_EXTENSION] * work[_ALONG, i]
            work[_OF_CURVATURE, i] = -by_turns * work[_ACROSS, i]
        work[_OF_STRAIN, SPREAD] = rows[s, BY_SPREAD]
        work[_OF_CURVATURE, TURN1] = rows[s, BY_TURN1]
        work[_OF_CURVATURE, TURN2] = rows[s, BY_TURN2]
        work[_OF_CURVATURE, SHEAR] = by_turns
        for i in range(8):
            a, b = weight * work[_OF_STRAIN, i], weight * work[_OF_CURVATURE, i]
            work[_FORCE, i] += a * force + b * moment
            by_strain, by_curvature = a * ea + b * es, a * es + b * ei
            for j in range(8):
                work[i, j] += (
                    by_strain * work[_OF_STRAIN, j] + by_curvature * work[_OF_CURVATURE, j]
                )

    shear, stiffness = shear_force(state.shear, element, gamma)
    work[_FORCE, SHEAR] += length * shear
    work[SHEAR, SHEAR] += length * stiffness

    if frame.mesh.finite_displacement:  # the geometric stiffness
        for i in range(8):
            by_along = end_moments / chord * work[_ACROSS, i]
            by_across = tension * chord * work[_ACROSS, i] + end_moments / chord * work[_ALONG, i]
            for j in range(8):
                work[i, j] += by_along * work[_ALONG, j] + by_across * work[_ACROSS, j]


@merged_kernel
def _chord(frame: Frame, length: float) -> tuple[float, float, float]:
    """Return the chord's length, extension and angle, and store their rates."""
    work = frame.state.work
    du, dv = work[_MOVED, U2] - work[_MOVED, U1], work[_MOVED, V2] - work[_MOVED, V1]
    if frame.mesh.finite_displacement:
        chord = math.sqrt((length + du) ** 2 + dv**2)
        extension = (du * (2 * length + du) + dv**2) / (chord + length)  # free of cancellation
        cos, sin, angle = (length + du) / chord, dv / chord, math.atan2(dv, length + du)
    else:
        chord, extension, cos, sin, angle = length, du, 1.0, 0.0, dv / length
    work[_ALONG, U1], work[_ALONG, V1] = -cos, -sin
    work[_ALONG, U2], work[_ALONG, V2] = cos, sin
    work[_ACROSS, U1], work[_ACROSS, V1] = sin / chord, -cos / chord
    work[_ACROSS, U2], work[_ACROSS, V2] = -sin / chord, cos / chord
    return chord, extension, angle
