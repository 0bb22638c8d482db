"""Single equilibrium states under a constant axial force.

The axial force is not monotonic in the strain, so a section has many roots. Every search
here is confined to a window round a known state, and accepts only a crossing from below.
"""

import math

from rcxl._jit import inner_kernel
from rcxl.section.forces import TOP, Arrays, Forces, forces

State = tuple[float, float, float, float, float, float]
CURVATURE, STRAIN, MOMENT, STIFFNESS, STRAIN_RATE, RESIDUAL = range(6)
"""A state's items. STIFFNESS and STRAIN_RATE are dM and dstrain by dcurvature along the path."""

Load = tuple[float, float]
"""The axial force, and the unbalanced force below which a state is in equilibrium."""

NO_STATE = (math.nan,) * 6
SNAP_STEP = 1e-6  # the share by which the curvature grows as the path snaps across a fold
_MOST_ITERATIONS = 400


@inner_kernel
def _state(curvature: float, strain: float, result: Forces, residual: float) -> State:
    _, moment, ea, es, ei = result
    rate = -es / ea if ea > 0 else 0.0
    return curvature, strain, moment, ei + es * rate, rate, abs(residual)


@inner_kernel
def balance(
    section: Arrays,
    load: Load,
    curvature: float,
    strain: float,
    window: tuple[float, float],
    longest_step: float,
) -> State:
    """Return the first root met on the way from ``strain``, or NO_STATE if the window has none."""
    axial, tolerance = load
    below, above = -math.inf, math.inf
    for iteration in range(_MOST_ITERATIONS):
        result = forces(section, strain, curvature)
        residual = result[0] - axial
        if abs(residual) <= tolerance:
            return _state(curvature, strain, result, residual) if result[2] >= 0 else NO_STATE
        if residual < 0:
            below = strain
        else:
            above = strain
        step = -residual / result[2] if result[2] > 0 else -residual * math.inf
        if math.isfinite(above - below):
            # Newton can circle round a kink, so after a while it takes turns with bisection.
            trusted = below < strain + step < above and (iteration < 8 or iteration % 2 == 0)
            target = strain + step if trusted else 0.5 * (below + above)
        else:
            target = strain + min(max(step, -longest_step), longest_step)
            target = min(max(target, window[0]), window[1])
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
    rise = b[STRAIN] - a[STRAIN]
    reach = abs(rise) + span * (section[1][0, TOP] + abs(a[STRAIN_RATE]))
    straight = a[STRAIN] + t * rise
    bow = (
        t
        * (1 - t)
        * ((a[STRAIN_RATE] * span - rise) * (1 - t) - (b[STRAIN_RATE] * span - rise) * t)
    )
    window = (straight - 2 * reach, straight + 2 * reach)
    guess = straight + bow if abs(bow) < 0.1 * reach else straight
    state = balance(section, load, curvature, guess, window, 0.25 * reach)
    if math.isnan(state[CURVATURE]):
        # The guess lay past a crest of the axial force; the tension side never does.
        state = balance(section, load, curvature, window[0], window, 0.02 * reach)
    snapped = math.isnan(state[CURVATURE]) and span <= 2 * SNAP_STEP * b[CURVATURE]
    return b if snapped else state


@inner_kernel
def at_fibre_strain(
    section: Arrays, load: Load, a: State, b: State, height: float, target: float
) -> State:
    """Return the state between two neighbours at which one fibre has the target strain."""
    before = a[STRAIN] + a[CURVATURE] * height - target
    after = b[STRAIN] + b[CURVATURE] * height - target
    low, high = a[CURVATURE], b[CURVATURE]
    curvature = low + (high - low) * before / (before - after)
    # Turning about the fibre itself keeps its own kink, as at yield, out of the search.
    for _ in range(8):
        strain = target - curvature * height
        result = forces(section, strain, curvature)
        residual = result[0] - load[0]
        if abs(residual) <= load[1] and result[2] >= 0:
            return _state(curvature, strain, result, residual)
        curvature -= residual / (result[3] - height * result[2])
        if not low <= curvature <= high:
            break
    return crossing(section, load, a, b, STRAIN, height, target)


@inner_kernel
def crossing(
    section: Arrays, load: Load, a: State, b: State, item: int, height: float, target: float
) -> State:
    """Return the state between two neighbours where ``item + height * curvature`` is the target.

    If the quantity jumps past the target, this is the state just after the jump.
    """
    before = a[item] + height * a[CURVATURE] - target
    after = b[item] + height * b[CURVATURE] - target
    close = 1e-8 * min(abs(before - after), abs(target) if target != 0 else math.inf)
    kept = 0  # how many times running the same end has moved
    for _ in range(_MOST_ITERATIONS):
        span = b[CURVATURE] - a[CURVATURE]
        if span <= 1e-9 * b[CURVATURE]:
            break
        share = before / (before - after) if abs(kept) < 3 else 0.5
        state = between(section, load, a, b, a[CURVATURE] + span * min(max(share, 1e-4), 0.9999))
        if math.isnan(state[CURVATURE]):
            break
        value = state[item] + height * state[CURVATURE] - target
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
