"""Single equilibrium states under a constant axial force.

The axial force is not monotonic in the strain, so a section has many roots. Every search
here is confined to a window round a known state, and accepts only a crossing from below.
"""

import math

from rcxl.kernels.jit import inner_kernel
from rcxl.section.forces import TOP, Arrays, Forces, forces
from rcxl.section.free.equilibrium import Found, pivot, settle, sideways_stiffness
from rcxl.section.free.forces import Plane, half_sizes
from rcxl.section.roots import MOST_ITERATIONS, Load, Span, next_trial

State = tuple[float, float, float, float, float, float, float, float]
CURVATURE, STRAIN, MOMENT, STIFFNESS, STRAIN_RATE, RESIDUAL, LATERAL, LATERAL_RATE = range(8)
"""A state's items. LATERAL is the curvature across the load. STIFFNESS and the rates are dM,
dstrain and dlateral by dcurvature along the path."""
STATE_ITEMS = 8

Fibre = tuple[float, float]
"""A fibre's height above the centroid, and its distance across the load."""

NO_STATE = (math.nan,) * 8
SNAP_STEP = 1e-6  # the share by which the curvature grows as the path snaps across a fold


@inner_kernel
def _state(curvature: float, strain: float, result: Forces, residual: float) -> State:
    _, moment, ea, es, ei = result
    rate = -es / ea if ea > 0 else 0.0
    return curvature, strain, moment, ei + es * rate, rate, abs(residual), 0.0, 0.0


@inner_kernel
def _free_state(found: Found, axial: float) -> State:
    (strain, curvature, lateral), result = found
    if math.isnan(strain):
        return NO_STATE
    force, moment, ea, es, ei, _, side_a, side_s, _ = result
    stiffness = sideways_stiffness(result)
    turning = (es * side_a / ea - side_s) / stiffness if stiffness > 0 else 0.0
    rate = -(es + side_a * turning) / ea if ea > 0 else 0.0
    tangent = ei + es * rate + side_s * turning
    return curvature, strain, moment, tangent, rate, abs(force - axial), lateral, turning


@inner_kernel
def strain_at(state: State, fibre: Fibre) -> float:
    return state[STRAIN] + state[CURVATURE] * fibre[0] + state[LATERAL] * fibre[1]


@inner_kernel
def balance(
    section: Arrays, load: Load, guess: Plane, window: Span, sway: float, longest_step: float
) -> State:
    """Return the first root met on the way from a guess, or NO_STATE if the window has none.

    ``window`` bounds the centroid's strain, and ``sway`` what bending sideways may add to a side's.
    """
    axial, tolerance = load
    if len(section[3]):
        return _free_state(settle(section, load, guess, window, sway, longest_step), axial)
    strain, curvature, _ = guess
    bracket = (-math.inf, math.inf)
    for iteration in range(MOST_ITERATIONS):
        result = forces(section, strain, curvature)
        residual = result[0] - axial
        if abs(residual) <= tolerance:
            return _state(curvature, strain, result, residual) if result[2] >= 0 else NO_STATE
        target, bracket = next_trial(
            strain, residual, result[2], bracket, window, longest_step, iteration
        )
        if target == strain:
            break
        strain = target
    return NO_STATE


@inner_kernel
def between(section: Arrays, load: Load, a: State, b: State, curvature: float) -> State:
    """Return the state at a curvature between two neighbours on the path."""
    span = b[CURVATURE] - a[CURVATURE]
    if curvature <= a[CURVATURE] or curvature >= b[CURVATURE]:
        return a if curvature <= a[CURVATURE] else b
    t = (curvature - a[CURVATURE]) / span
    top, width = half_sizes(section[3]) if len(section[3]) else (section[1][0, TOP], 0.0)
    rise, turn = b[STRAIN] - a[STRAIN], b[LATERAL] - a[LATERAL]
    reach = abs(rise) + abs(turn) * width + span * (top + abs(a[STRAIN_RATE]))
    strain, lateral = a[STRAIN] + t * rise, a[LATERAL] + t * turn
    window = (strain - 2 * reach, strain + 2 * reach)
    bow = _bow(t, a[STRAIN_RATE] * span - rise, b[STRAIN_RATE] * span - rise)
    swing = _bow(t, a[LATERAL_RATE] * span - turn, b[LATERAL_RATE] * span - turn)
    smooth = abs(bow) + abs(swing) * width < 0.1 * reach
    guess = (strain + bow, curvature, lateral + swing) if smooth else (strain, curvature, lateral)
    state = balance(section, load, guess, window, 4 * reach, 0.25 * reach)
    if math.isnan(state[CURVATURE]):
        # The guess lay past a crest of the axial force; the tension side never does.
        guess = (window[0], curvature, a[LATERAL])
        state = balance(section, load, guess, window, 4 * reach, 0.02 * reach)
    snapped = math.isnan(state[CURVATURE]) and span <= 2 * SNAP_STEP * b[CURVATURE]
    return b if snapped else state


@inner_kernel
def _bow(t: float, start: float, end: float) -> float:
    """Return how far a cubic lies off its chord, given how much steeper it is at its ends."""
    return t * (1 - t) * (start * (1 - t) - end * t)


@inner_kernel
def at_fibre_strain(
    section: Arrays, load: Load, a: State, b: State, fibre: Fibre, target: float
) -> State:
    """Return the state between two neighbours at which one fibre has the target strain."""
    before, after = strain_at(a, fibre) - target, strain_at(b, fibre) - target
    low, high, height = a[CURVATURE], b[CURVATURE], fibre[0]
    curvature = low + (high - low) * before / (before - after)
    # Turning about the fibre itself keeps its own kink, as at yield, out of the search.
    if len(section[3]):
        turn = b[LATERAL] - a[LATERAL]
        guess = (0.0, curvature, a[LATERAL] + turn * before / (before - after))
        state = _free_state(pivot(section, load, guess, fibre, target, (low, high)), load[0])
        if abs(state[LATERAL] - guess[2]) <= abs(turn) + high - low:
            return state
    else:
        for _ in range(8):
            strain = target - curvature * height
            result = forces(section, strain, curvature)
            residual = result[0] - load[0]
            if abs(residual) <= load[1] and result[2] >= 0:
                return _state(curvature, strain, result, residual)
            curvature -= residual / (result[3] - height * result[2])
            if not low <= curvature <= high:
                break
    return crossing(section, load, a, b, STRAIN, fibre, target)


@inner_kernel
def _value(state: State, item: int, fibre: Fibre) -> float:
    return strain_at(state, fibre) if item == STRAIN else state[item]


@inner_kernel
def crossing(
    section: Arrays, load: Load, a: State, b: State, item: int, fibre: Fibre, target: float
) -> State:
    """Return the state between two neighbours where an item, or a fibre's STRAIN, is the target.

    If the quantity jumps past the target, this is the state just after the jump.
    """
    before, after = _value(a, item, fibre) - target, _value(b, item, fibre) - target
    close = 1e-8 * min(abs(before - after), abs(target) if target != 0 else math.inf)
    kept = 0  # how many times running the same end has moved
    for _ in range(MOST_ITERATIONS):
        span = b[CURVATURE] - a[CURVATURE]
        if span <= 1e-9 * b[CURVATURE]:
            break
        share = before / (before - after) if abs(kept) < 3 else 0.5
        state = between(section, load, a, b, a[CURVATURE] + span * min(max(share, 1e-4), 0.9999))
        if math.isnan(state[CURVATURE]):
            break
        value = _value(state, item, fibre) - target
        if abs(value) <= close:
            return state
        # The Illinois rule: halve the value at an end that has been kept twice.
        if (value > 0) == (before > 0):
            a, before, kept = state, value, max(kept, 0) + 1
            after *= 0.5 if kept == 2 else 1.0
        else:
            b, after, kept = state, value, min(kept, 0) - 1
            before *= 0.5 if kept == -2 else 1.0
    return b
