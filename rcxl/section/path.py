"""Following the equilibrium path from zero curvature, and marking its limit states.

The steps are set by the section's strains alone, never by the points that the user asks for.
"""

import math

import numpy as np

from rcxl.kernels.jit import Array, inlined_kernel, inner_kernel, kernel
from rcxl.section.equilibrium import (
    CURVATURE,
    LATERAL,
    LATERAL_RATE,
    MOMENT,
    NO_STATE,
    RESIDUAL,
    SNAP_STEP,
    STATE_ITEMS,
    STIFFNESS,
    STRAIN,
    STRAIN_RATE,
    Fibre,
    State,
    at_fibre_strain,
    balance,
    between,
    crossing,
    strain_at,
)
from rcxl.section.forces import Arrays
from rcxl.section.free.forces import ALL_CONCRETE, extreme_bar, extreme_concrete, half_sizes
from rcxl.section.roots import Load

# Limit states. A gauge is a row (limit state, height, strain): the first to be met marks it.
# If the section bends sideways, the height names a group of fibres and the gauge reads its extreme.
CRACKING, YIELD, SOFTENING, NOMINAL, SPALLING, CONCRETE_LIMIT, STEEL_LIMIT, RUPTURE = range(8)
# The rest are marked by the moment, or by the way the path ends.
FIRST_PEAK, STRENGTH_LOSS, AXIAL_FAILURE, MOMENT_LOST, PEAK, ULTIMATE, END = range(8, 15)
ZERO_MOMENT, MARKS = 15, 16  # unmarked if the axial force alone leaves a positive moment
# A mark is a state's curvature, strain and moment, the work done up to it, its cause and LATERAL.
WORK, CAUSE, MARK_LATERAL = 3, 4, 5
STRAIN_CAP, STEP_CAP, OVERLOADED = 20, 21, 22  # further causes of the END
# A job's row: where its strips, bars and gauges end, its load and rules, and where its edges end.
STRIPS_END, BARS_END, GAUGES_END, AXIAL, TOLERANCE, UPPER, LOWER, PEAK_STRAIN = range(8)
LEAST_STRAIN, GREATEST_STRAIN, LOSS, DROP, REACH = range(8, 13)
EDGES_END, JOB_COLUMNS = 13, 14

MOST_NODES = 1000
_WIDEST_STRAIN_RANGE = 1.0  # across the depth
_CRUSHING = 2.0  # peak strains at the top; an earlier dip, as on the yield plateau, may recover
_CRUSHED_CENTROID = 0.05  # past this mean strain only the steel's hardening holds the load
_FIRST_SWAY = 0.05  # the strain by which the axial force alone may bend a section sideways
_CENTROID = (0.0, 0.0)


@kernel
def trace_all(
    pieces: Array, strips: Array, bars: Array, edges: Array, gauges: Array, jobs: Array
) -> tuple[Array, Array]:
    """Return the marks of every job, and the nodes of the last job's path."""
    marks = np.full((len(jobs), MARKS, 6), np.nan)
    nodes = np.empty((MOST_NODES, STATE_ITEMS))
    strip = bar = gauge = edge = count = 0
    for i in range(len(jobs)):
        job = jobs[i]
        ends = int(job[STRIPS_END]), int(job[BARS_END]), int(job[GAUGES_END]), int(job[EDGES_END])
        own = strips if ends[3] > edge else strips[strip : ends[0]]  # circles name their own rows
        section = (pieces, own, bars[bar : ends[1]], edges[edge : ends[3]])
        count = _trace(section, gauges[gauge : ends[2]], job, nodes, marks[i])
        strip, bar, gauge, edge = ends
    return marks, nodes[:count].copy()


@inner_kernel
def _trace(section: Arrays, gauges: Array, job: Array, nodes: Array, marks: Array) -> int:
    load = (job[AXIAL], job[TOLERANCE])
    a = _unbent(section, load, gauges, job)
    if math.isnan(a[CURVATURE]):
        marks[END, CAUSE] = OVERLOADED
        return 0
    if abs(a[MOMENT]) <= 10 * load[1] * (job[UPPER] - job[LOWER]):
        _mark(marks, ZERO_MOMENT, a, 0.0, ZERO_MOMENT)
    crest, crest_work = a, 0.0  # the greatest moment since the concrete began to soften
    work, step, count, cause = 0.0, math.inf, 0, -1
    while True:
        _store(nodes, count, a)
        count += 1
        _read_gauges(section, gauges, marks, a, work)
        top, bottom = _faces(section, job, a)
        softening = _is_marked(marks, SOFTENING)
        if a[MOMENT] > crest[MOMENT] or marks[SOFTENING, CURVATURE] == a[CURVATURE]:
            crest, crest_work = a, work
        if not _is_marked(marks, ULTIMATE):
            if not a[MOMENT] <= marks[PEAK, MOMENT]:
                _mark(marks, PEAK, a, work, PEAK)
            met = _limit_met(job, marks, a, strain_at(a, top))
            _mark_ultimate(job, marks, a, work, crest, crest_work, met)
        if cause < 0:
            cause = _cause_to_stop(job, marks, a, count, strain_at(a, top) - strain_at(a, bottom))
        if cause >= 0:
            break
        b, step = _advance(section, load, job, a, top, bottom, step)
        if math.isnan(b[CURVATURE]):
            cause = AXIAL_FAILURE
            break
        b = _first_event(section, load, gauges, marks, a, b)
        if a[MOMENT] < 0 <= b[MOMENT] and not _is_marked(marks, ZERO_MOMENT):
            unloaded = crossing(section, load, a, b, MOMENT, _CENTROID, 0.0)
            _mark(marks, ZERO_MOMENT, unloaded, work + _work_between(a, unloaded), ZERO_MOMENT)
        if softening and crest[MOMENT] > 0:
            weakened = (1 - job[LOSS]) * crest[MOMENT]
            if b[MOMENT] < weakened and not _is_marked(marks, STRENGTH_LOSS):
                b = crossing(section, load, a, b, MOMENT, _CENTROID, weakened)
                _mark(marks, STRENGTH_LOSS, b, 0.0, STRENGTH_LOSS)
            elif b[MOMENT] < 0 < a[MOMENT]:
                b, cause = crossing(section, load, a, b, MOMENT, _CENTROID, 0.0), MOMENT_LOST
        work += _work_between(a, b)
        a = b
    _mark(marks, END, a, work, cause)
    if cause in (AXIAL_FAILURE, MOMENT_LOST) and not _is_marked(marks, ULTIMATE):
        _mark_ultimate(job, marks, a, work, crest, crest_work, AXIAL_FAILURE)
    return count


@inner_kernel
def _unbent(section: Arrays, load: Load, gauges: Array, job: Array) -> State:
    """Return the state at no curvature, or NO_STATE if it crushes the concrete or yields a bar."""
    window = (job[LEAST_STRAIN], job[GREATEST_STRAIN])
    stride = max(0.25 * job[PEAK_STRAIN], window[1] / 200)
    state = balance(section, load, (0.0, 0.0, 0.0), window, _FIRST_SWAY, stride)
    for i in range(len(gauges) if len(section[3]) else 0):
        if gauges[i, 0] == YIELD and _past(section, gauges, i, state) > -1e-8:
            return NO_STATE
    return state


@inlined_kernel
def _faces(section: Arrays, job: Array, state: State) -> tuple[Fibre, Fibre]:
    """Return the most compressed fibre and the most stretched."""
    if not len(section[3]):
        return (job[UPPER], 0.0), (job[LOWER], 0.0)
    plane = state[STRAIN], state[CURVATURE], state[LATERAL]
    return (
        extreme_concrete(section[3], ALL_CONCRETE, plane, 1.0),
        extreme_concrete(section[3], ALL_CONCRETE, plane, -1.0),
    )


@inner_kernel
def _limit_met(job: Array, marks: Array, a: State, top_strain: float) -> int:
    """Return the limit met, FIRST_PEAK if the moment falls as the top crushes, or else -1."""
    for limit in (CONCRETE_LIMIT, STEEL_LIMIT, RUPTURE, STRENGTH_LOSS):
        if _is_marked(marks, limit):
            return limit
    # The spalling strain is often this very strain, so rounding must not decide.
    crushing = top_strain > (1 - 1e-6) * _CRUSHING * job[PEAK_STRAIN]
    return FIRST_PEAK if crushing and a[STIFFNESS] < 0 else -1


@inner_kernel
def _mark_ultimate(
    job: Array, marks: Array, a: State, work: float, crest: State, crest_work: float, cause: int
) -> None:
    dropped = a[MOMENT] < crest[MOMENT] - job[DROP] * abs(crest[MOMENT])
    if cause >= 0 and dropped and _is_marked(marks, SOFTENING):
        _mark(marks, ULTIMATE, crest, crest_work, FIRST_PEAK)
    elif cause >= 0 and cause != FIRST_PEAK:
        _mark(marks, ULTIMATE, a, work, cause)


@inner_kernel
def _cause_to_stop(job: Array, marks: Array, a: State, count: int, strain_range: float) -> int:
    if _is_marked(marks, RUPTURE):
        return RUPTURE
    if _is_marked(marks, ULTIMATE) and a[CURVATURE] >= job[REACH]:
        return ULTIMATE
    if a[STRAIN] > max(_CRUSHED_CENTROID, job[GREATEST_STRAIN]):
        return AXIAL_FAILURE
    if strain_range > _WIDEST_STRAIN_RANGE:
        return STRAIN_CAP
    return STEP_CAP if count == MOST_NODES else -1


@inner_kernel
def _advance(
    section: Arrays, load: Load, job: Array, a: State, top: Fibre, bottom: Fibre, step: float
) -> tuple[State, float]:
    """Return the next state, NO_STATE if the path folds for good, and the step to try next."""
    peak_strain, depth = job[PEAK_STRAIN], job[UPPER] - job[LOWER]
    rate, turning, width = a[STRAIN_RATE], a[LATERAL_RATE], half_sizes(section[3])[1]
    top_strain = strain_at(a, top)
    top_step = max(0.2 * peak_strain, 0.1 * top_strain)
    step = min(step, top_step / abs(rate + top[0] + turning * top[1]))
    step = min(step, max(0.4 * peak_strain / depth, 0.2 * a[CURVATURE]))
    shortest = 0.01 * SNAP_STEP * max(a[CURVATURE], peak_strain / depth)
    while step > shortest:
        guess = a[STRAIN] + rate * step, a[CURVATURE] + step, a[LATERAL] + turning * step
        reach = step * (depth + 0.5 * (abs(rate) + abs(turning) * width))
        window = (guess[0] - reach, guess[0] + reach)
        b = balance(section, load, guess, window, 2 * reach, 0.25 * reach)
        # A step that crushes much more than it meant to could stride over a crest.
        if strain_at(b, _faces(section, job, b)[0]) - top_strain < 1.5 * top_step:
            return b, 2 * step
        step *= 0.25
    # The path folds back. Cracking, spalling or a crushed flange snaps to a state whose neutral
    # axis lies within a depth of this one's; a collapse finds none.
    jump = max(2 * peak_strain, top_strain - strain_at(a, bottom))
    window = (a[STRAIN] - 10 * jump, a[STRAIN] + jump)
    guess = a[STRAIN], a[CURVATURE] + 100 * shortest, a[LATERAL]
    b = balance(section, load, guess, window, 2 * jump, jump / 30)
    # Under tension, unequal bars may reverse the moment as they take over from the concrete.
    taken_over = load[0] < 0 and job[LEAST_STRAIN] < b[STRAIN] < a[STRAIN]
    return NO_STATE if b[MOMENT] < 0 < a[MOMENT] and not taken_over else b, math.inf


@inner_kernel
def _first_event(
    section: Arrays, load: Load, gauges: Array, marks: Array, a: State, b: State
) -> State:
    """Cut a step short at the first gauge that it meets, or at a crest of the moment."""
    for i in range(len(gauges)):
        if not _is_marked(marks, int(gauges[i, 0])) and _past(section, gauges, i, b) > 0:
            b = at_fibre_strain(section, load, a, b, _watched(section, gauges, i, b), gauges[i, 2])
            # The neutral axis has turned, so another fibre may have got there first.
            for _ in range(4 if len(section[3]) else 0):
                if _past(section, gauges, i, b) > 1e-7:
                    fibre = _watched(section, gauges, i, b)
                    b = at_fibre_strain(section, load, a, b, fibre, gauges[i, 2])
    rise = a[STIFFNESS] * (b[CURVATURE] - a[CURVATURE])
    if b[STIFFNESS] < 0 and rise > 1e-9 * abs(a[MOMENT]):
        return crossing(section, load, a, b, STIFFNESS, _CENTROID, 0.0)
    return b


@inlined_kernel
def _watched(section: Arrays, gauges: Array, i: int, state: State) -> Fibre:
    """Return the fibre that a gauge reads."""
    place, target = gauges[i, 1], gauges[i, 2]
    if not len(section[3]):
        return place, 0.0
    plane = state[STRAIN], state[CURVATURE], state[LATERAL]
    if target < 0 and place != ALL_CONCRETE:
        return extreme_bar(section[2], place, plane)
    return extreme_concrete(section[3], place, plane, math.copysign(1.0, target))


@inlined_kernel
def _past(section: Arrays, gauges: Array, i: int, state: State) -> float:
    """Return the share by which a gauge's strain is exceeded."""
    return strain_at(state, _watched(section, gauges, i, state)) / gauges[i, 2] - 1


@inner_kernel
def _read_gauges(section: Arrays, gauges: Array, marks: Array, state: State, work: float) -> None:
    for i in range(len(gauges)):
        limit = int(gauges[i, 0])
        if not _is_marked(marks, limit) and _past(section, gauges, i, state) > -1e-8:
            _mark(marks, limit, state, work, limit)


@inner_kernel
def _work_between(a: State, b: State) -> float:
    """Return the area under a step: a trapezoid, bowed if the end slopes show a smooth arc."""
    span, rise = b[CURVATURE] - a[CURVATURE], b[MOMENT] - a[MOMENT]
    before, after = a[STIFFNESS] * span - rise, rise - b[STIFFNESS] * span
    bow = min(abs(before), abs(after)) if before * after > 0 else 0.0
    return span * (0.5 * (a[MOMENT] + b[MOMENT]) + math.copysign(bow, before) / 6)


@inner_kernel
def _is_marked(marks: Array, limit: int) -> bool:
    return not math.isnan(marks[limit, CAUSE])


@inner_kernel
def _mark(marks: Array, limit: int, state: State, work: float, cause: int) -> None:
    for item in (CURVATURE, STRAIN, MOMENT):
        marks[limit, item] = state[item]
    marks[limit, WORK], marks[limit, CAUSE] = work, cause
    marks[limit, MARK_LATERAL] = state[LATERAL]


@inner_kernel
def _store(rows: Array, row: int, state: State) -> None:
    for item in range(STATE_ITEMS):
        rows[row, item] = state[item]


@inner_kernel
def _node(nodes: Array, i: int) -> State:
    row = nodes[i]
    return row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]


@kernel
def states_at(
    pieces: Array,
    strips: Array,
    bars: Array,
    edges: Array,
    jobs: Array,
    nodes: Array,
    curvatures: Array,
) -> tuple[Array, float]:
    """Return the states at rising curvatures on a traced path, and the worst residual."""
    section, load = (pieces, strips, bars, edges), (jobs[0, AXIAL], jobs[0, TOLERANCE])
    states = np.empty((len(curvatures), STATE_ITEMS))
    i, worst, state = 0, 0.0, NO_STATE
    for row in range(len(curvatures)):
        while i + 2 < len(nodes) and nodes[i + 1, CURVATURE] <= curvatures[row]:
            i += 1
        before, after = _node(nodes, i), _node(nodes, min(i + 1, len(nodes) - 1))
        # The last row is a nearer neighbour than the node, so its guess needs fewer corrections.
        is_nearer = state[CURVATURE] > before[CURVATURE]
        state = between(section, load, state if is_nearer else before, after, curvatures[row])
        if is_nearer and math.isnan(state[CURVATURE]):
            state = between(section, load, before, after, curvatures[row])
        _store(states, row, state)
        worst = math.inf if math.isnan(state[RESIDUAL]) else max(worst, state[RESIDUAL])
    return states, worst
