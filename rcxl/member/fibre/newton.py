"""Equilibrium at one tip displacement, by Newton-Raphson iteration."""

import numpy as np

from rcxl.kernels.jit import inner_kernel, merged_kernel
from rcxl.member.fibre.band import factorise, substitute
from rcxl.member.fibre.elements import assemble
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
)
from rcxl.member.fibre.state import STRAIN, Frame

_NEWTON_ITERATIONS, _DESCENT_ITERATIONS = 14, 300
_LARGEST_STRAIN_CHANGE = 0.01  # in one iteration
_FIRST_STRIDE, _STRIDE_GROWTH = 0.0005, 1.08  # the same, in descent
_ROOM = 0.002  # the strain by which plain corrections may exceed their step's own
_ROUND_OFF_STRAIN = 1e-10  # in very short elements, rounding alone exceeds the force tolerance
_CRUSHED = 0.25  # a centroid this short has no axial strength worth following


@inner_kernel
def equilibrate(frame: Frame, tip: float, held: bool, descend: bool, factorised: bool) -> bool:
    """Iterate from the trial state, whose forces and tangent are assembled, to equilibrium.

    The tip is ``held`` at a lateral displacement, or left free. Plain iteration follows the path
    it is on, stable or not. To ``descend`` is to lower the energy at every iteration, which
    finds a stable state even where the path snaps back.
    """
    state = frame.state
    trial, change = state.trial, state.change
    count = len(trial) - 1 if held else len(trial)
    stride, room = _FIRST_STRIDE, _ROOM
    for iteration in range(_DESCENT_ITERATIONS if descend else _NEWTON_ITERATIONS):
        gap = tip - trial[-1] if held else 0.0
        if gap == 0 and worst_unbalance(frame, count) <= frame.constants.tolerance:
            return True
        downhill = descend and gap == 0
        if iteration > 0 or downhill or not factorised:
            factorise(state.tangent, state.factors, count, downhill)
        for i in range(len(trial)):
            change[i] = state.unbalanced[i] if i < count else gap
        substitute(state.factors, count, change)
        size = _largest_strain_change(frame)
        if not np.isfinite(size):
            return False
        if gap == 0 and size < _ROUND_OFF_STRAIN:
            return True
        # Both kinds are kept short, so as to find the nearest equilibrium rather than a far one.
        share = min(1.0, (stride if downhill else _LARGEST_STRAIN_CHANGE) / size)
        stride = min(_STRIDE_GROWTH * stride, _LARGEST_STRAIN_CHANGE)
        room += share * size if gap != 0 else -share * size
        if room < 0 and not descend:
            return False
        slope = _slope(frame)
        _move(frame, share)
        if held and share == 1:
            trial[-1] = tip  # exactly
        if downhill:
            _search_back(frame, share, slope)
        for section in range(len(state.sections)):
            if state.sections[section, STRAIN] > _CRUSHED:
                return False
    return False


@merged_kernel
def worst_unbalance(frame: Frame, count: int) -> float:
    """Return the greatest unbalanced force, or moment over the section's depth."""
    worst = 0.0
    for i in range(count):
        force = abs(frame.state.unbalanced[i]) / frame.mesh.scale[i]
        if not force <= worst:  # so that a NaN is kept
            worst = force if np.isfinite(force) else np.inf
    return worst


@merged_kernel
def _largest_strain_change(frame: Frame) -> float:
    """Return, to first order, the most that the pending change strains any fibre."""
    mesh, moved = frame.mesh, frame.state.work[15]
    largest = 0.0
    for element in range(len(mesh.lengths)):
        for i in range(8):
            row = mesh.equations[element, i]
            moved[i] = 0.0 if row == HELD else frame.state.change[row]
        angle = (moved[V2] - moved[V1]) / mesh.lengths[element] - moved[SHEAR]
        for s in range(2 * element, 2 * element + 2):
            strain = mesh.sections[s, BY_EXTENSION] * (moved[U2] - moved[U1])
            strain += mesh.sections[s, BY_SPREAD] * moved[SPREAD]
            curvature = mesh.sections[s, BY_TURN1] * (moved[TURN1] - angle)
            curvature += mesh.sections[s, BY_TURN2] * (moved[TURN2] - angle)
            size = abs(strain) + abs(curvature) * frame.constants.depth / 2 + abs(moved[SHEAR])
            if not np.isfinite(size):
                return np.inf
            largest = max(largest, size)
    return largest


@merged_kernel
def _slope(frame: Frame) -> float:
    """Return the rate at which the energy falls along the pending change."""
    total = 0.0
    for i in range(len(frame.state.change)):
        total += frame.state.change[i] * frame.state.unbalanced[i]
    return total


@merged_kernel
def _move(frame: Frame, share: float) -> None:
    for i in range(len(frame.state.trial)):
        frame.state.trial[i] += share * frame.state.change[i]
    assemble(frame)


@merged_kernel
def _search_back(frame: Frame, share: float, first_slope: float) -> None:
    """If the move has climbed past the least energy along its line, come back near to it."""
    low, high = 0.0, share
    low_slope, high_slope = first_slope, _slope(frame)
    if high_slope >= -0.1 * first_slope:
        return
    for _ in range(20):
        guess = low + (high - low) * min(0.8, max(0.1, low_slope / (low_slope - high_slope)))
        _move(frame, guess - share)
        share, slope = guess, _slope(frame)
        if abs(slope) <= 0.1 * first_slope:
            return
        if slope > 0:
            low, low_slope = guess, slope
        else:
            high, high_slope = guess, slope
