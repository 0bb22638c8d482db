"""Strain planes that hold the axial force with no moment across the load.

Only a stable plane is accepted: one that resists both more shortening and more sideways bending.
"""

import math

from rcxl.kernels.jit import inner_kernel
from rcxl.section.forces import Arrays
from rcxl.section.free.forces import Biaxial, Plane, biaxial_forces, half_sizes
from rcxl.section.roots import MOST_ITERATIONS, Load, Span, next_trial

Found = tuple[Plane, Biaxial]
_NO_PLANE = (math.nan,) * 3
_UNBRACKETED = (-math.inf, math.inf)
_NEWTON_STEPS = 8
_NEUTRAL = 1e3  # a stiffness of this many tolerances is rounding
_MOST_SETBACKS = 8


@inner_kernel
def sideways_stiffness(result: Biaxial) -> float:
    """Return the tangent of the moment across the load, while the axial force is held."""
    return result[8] - result[6] * result[6] / result[2] if result[2] > 0 else 0.0


@inner_kernel
def settle(
    section: Arrays, load: Load, guess: Plane, window: Span, sway: float, longest_step: float
) -> Found:
    """Return the plane nearest a guess at its curvature, or NaN if there is none in reach.

    ``window`` bounds the centroid's strain, and ``sway`` what the turning may add at the sides.
    """
    width = half_sizes(section[3])[1]
    strain, curvature, lateral = guess
    for _ in range(_NEWTON_STEPS):
        result = biaxial_forces(section, (strain, curvature, lateral))
        residual, stiffness = result[0] - load[0], sideways_stiffness(result)
        if stiffness <= 0:
            break
        if abs(residual) <= load[1] and abs(result[5]) <= load[1] * width:
            return (strain, curvature, lateral), result
        turn = (residual * result[6] / result[2] - result[5]) / stiffness
        shorten = -(residual + result[6] * turn) / result[2]
        share = min(1.0, longest_step / max(abs(shorten), abs(turn) * width))
        strain, lateral = strain + share * shorten, lateral + share * turn
        if not window[0] <= strain <= window[1] or abs(lateral - guess[2]) * width > sway:
            break
    return _turn_slowly(section, load, guess, window, sway, longest_step, width)


@inner_kernel
def _turn_slowly(
    section: Arrays,
    load: Load,
    guess: Plane,
    window: Span,
    sway: float,
    longest_step: float,
    width: float,
) -> Found:
    """Turn the neutral axis the way that the moment pushes it, balancing the force at each turn."""
    strain, curvature, lateral = guess
    reach = (lateral - sway / width, lateral + sway / width)
    held, bracket, setbacks = _NO_PLANE, _UNBRACKETED, 0
    for iteration in range(MOST_ITERATIONS):
        turned = abs(lateral - guess[2]) * width
        stride = max(longest_step, 0.25 * turned)
        wider = (window[0] - turned, window[1])
        plane, result = _hold_force(section, load, (strain, curvature, lateral), wider, stride)
        if math.isnan(plane[0]):
            setbacks += 1
            if math.isnan(held[0]) or setbacks > _MOST_SETBACKS:
                break
            strain, lateral = held[0], 0.5 * (lateral + held[2])
            continue
        held, moment, stiffness = plane, result[5], sideways_stiffness(result)
        if abs(moment) <= load[1] * width:
            if stiffness >= -_NEUTRAL * load[1] * width * width:
                return plane, result
            moment, bracket = -load[1] * width, _UNBRACKETED  # on a knife edge, so tip it over
        trial, bracket = next_trial(
            lateral, moment, stiffness, bracket, reach, stride / width, iteration
        )
        if (bracket[1] - bracket[0]) * width < 1e-9 * longest_step:
            # The force has snapped to another root, so the trials before it no longer count.
            setbacks, bracket = setbacks + 3, _UNBRACKETED
        elif trial == lateral:
            break
        if setbacks > _MOST_SETBACKS:
            break
        lever = min(max(result[6] / result[2], -width), width) if result[2] > 0 else 0.0
        strain, lateral = min(plane[0] - lever * (trial - lateral), window[1]), trial
    return _NO_PLANE, result


@inner_kernel
def _hold_force(
    section: Arrays, load: Load, guess: Plane, window: Span, longest_step: float
) -> Found:
    """Shorten or stretch a plane, without turning it, to the first root of the axial force."""
    plane, bracket = guess, _UNBRACKETED
    for iteration in range(MOST_ITERATIONS):
        result = biaxial_forces(section, plane)
        residual = result[0] - load[0]
        if abs(residual) <= load[1]:
            return plane if result[2] >= 0 else _NO_PLANE, result
        strain, bracket = next_trial(
            plane[0], residual, result[2], bracket, window, longest_step, iteration
        )
        if strain == plane[0]:
            break
        plane = strain, plane[1], plane[2]
    return _NO_PLANE, result


@inner_kernel
def pivot(
    section: Arrays, load: Load, guess: Plane, fibre: Span, target: float, curvatures: Span
) -> Found:
    """Return the plane at which one fibre has the target strain, or NaN if Newton strays."""
    height, across = fibre
    width = half_sizes(section[3])[1]
    _, curvature, lateral = guess
    for _ in range(_NEWTON_STEPS):
        plane = target - curvature * height - lateral * across, curvature, lateral
        result = biaxial_forces(section, plane)
        residual, moment = result[0] - load[0], result[5]
        if abs(residual) <= load[1] and abs(moment) <= load[1] * width:
            return plane if sideways_stiffness(result) > 0 else _NO_PLANE, result
        force_by = result[3] - height * result[2], result[6] - across * result[2]
        moment_by = result[7] - height * result[6], result[8] - across * result[6]
        determinant = force_by[0] * moment_by[1] - force_by[1] * moment_by[0]
        curvature -= (residual * moment_by[1] - moment * force_by[1]) / determinant
        lateral -= (moment * force_by[0] - residual * moment_by[0]) / determinant
        if not curvatures[0] <= curvature <= curvatures[1]:
            break
    return _NO_PLANE, result
