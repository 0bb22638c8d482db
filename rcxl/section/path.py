"""Following the equilibrium path from zero curvature, and marking its limit states.

The steps are set by the section's strains alone, never by the points that the user asks for.
"""

import math

import numpy as np

from rcxl._jit import Array, inner_kernel, kernel
from rcxl.section.equilibrium import (
    CURVATURE,
    MOMENT,
    NO_STATE,
    RESIDUAL,
    SNAP_STEP,
    STIFFNESS,
    STRAIN,
    STRAIN_RATE,
    Load,
    State,
    at_fibre_strain,
    balance,
    between,
    crossing,
)
from rcxl.section.forces import Arrays

# Limit states. A gauge is a row (limit state, height, strain): the first to be met marks it.
CRACKING, YIELD, SOFTENING, NOMINAL, SPALLING, CONCRETE_LIMIT, STEEL_LIMIT, RUPTURE = range(8)
# The rest are marked by the moment, or by the way the path ends.
FIRST_PEAK, STRENGTH_LOSS, AXIAL_FAILURE, MOMENT_LOST, PEAK, ULTIMATE, END = range(8, 15)
MARKS = 15
# A mark is a state's curvature, strain and moment, then the work done up to it, and its cause.
WORK, CAUSE = 3, 4
STRAIN_CAP, STEP_CAP, OVERLOADED = 20, 21, 22  # further causes of the END
# A job's row: where its strips, bars and gauges end, then its load and rules.
STRIPS_END, BARS_END, GAUGES_END, AXIAL, TOLERANCE, UPPER, LOWER, PEAK_STRAIN = range(8)
LEAST_STRAIN, GREATEST_STRAIN, LOSS, DROP, REACH = range(8, 13)
JOB_COLUMNS = 13

MOST_NODES = 1000
_WIDEST_STRAIN_RANGE = 1.0  # across the depth
_CRUSHING = 2.0  # peak strains at the top; an earlier dip, as on the yield plateau, may recover
_CRUSHED_CENTROID = 0.05  # past this mean strain only the steel's hardening holds the load


@kernel
def trace_all(
    pieces: Array, strips: Array, bars: Array, gauges: Array, jobs: Array
) -> tuple[Array, Array]:
    """Return the marks of every job, and the nodes of the last job's path."""
    marks = np.full((len(jobs), MARKS, 5), np.nan)
    nodes = np.empty((MOST_NODES, 6))
    strip = bar = gauge = count = 0
    for i in range(len(jobs)):
        job = jobs[i]
        ends = int(job[STRIPS_END]), int(job[BARS_END]), int(job[GAUGES_END])
        section = (pieces, strips[strip : ends[0]], bars[bar : ends[1]])
        count = _trace(section, gauges[gauge : ends[2]], job, nodes, marks[i])
        strip, bar, gauge = ends
    return marks, nodes[:count].copy()


@inner_kernel
def _trace(section: Arrays, gauges: Array, job: Array, nodes: Array, marks: Array) -> int:
    load = (job[AXIAL], job[TOLERANCE])
    window = (job[LEAST_STRAIN], job[GREATEST_STRAIN])
    a = balance(section, load, 0.0, 0.0, window, max(0.25 * job[PEAK_STRAIN], window[1] / 200))
    if math.isnan(a[CURVATURE]):
        marks[END, CAUSE] = OVERLOADED
        return 0
    crest, crest_work = a, 0.0  # the greatest moment since the concrete began to soften
    work, step, count, cause = 0.0, math.inf, 0, -1
    while True:
        _store(nodes, count, a)
        count += 1
        _read_gauges(gauges, marks, a, work)
        softening = _is_marked(marks, SOFTENING)
        if a[MOMENT] > crest[MOMENT] or marks[SOFTENING, CURVATURE] == a[CURVATURE]:
            crest, crest_work = a, work
        if not _is_marked(marks, ULTIMATE):
            if not a[MOMENT] <= marks[PEAK, MOMENT]:
                _mark(marks, PEAK, a, work, PEAK)
            _mark_ultimate(job, marks, a, work, crest, crest_work, _limit_met(job, marks, a))
        if cause < 0:
            cause = _cause_to_stop(job, marks, a, count)
        if cause >= 0:
            break
        b, step = _advance(section, load, job, a, step)
        if math.isnan(b[CURVATURE]):
            cause = AXIAL_FAILURE
            break
        b = _first_event(section, load, gauges, marks, a, b)
        if softening and crest[MOMENT] > 0:
            weakened = (1 - job[LOSS]) * crest[MOMENT]
            if b[MOMENT] < weakened and not _is_marked(marks, STRENGTH_LOSS):
                b = crossing(section, load, a, b, MOMENT, 0.0, weakened)
                _mark(marks, STRENGTH_LOSS, b, 0.0, STRENGTH_LOSS)
            elif b[MOMENT] < 0 < a[MOMENT]:
                b, cause = crossing(section, load, a, b, MOMENT, 0.0, 0.0), MOMENT_LOST
        work += _work_between(a, b)
        a = b
    _mark(marks, END, a, work, cause)
    if cause in (AXIAL_FAILURE, MOMENT_LOST) and not _is_marked(marks, ULTIMATE):
        _mark_ultimate(job, marks, a, work, crest, crest_work, AXIAL_FAILURE)
    return count


@inner_kernel
def _limit_met(job: Array, marks: Array, a: State) -> int:
    """Return the limit met, FIRST_PEAK if the moment falls as the top crushes, or else -1."""
    for limit in (CONCRETE_LIMIT, STEEL_LIMIT, RUPTURE, STRENGTH_LOSS):
        if _is_marked(marks, limit):
            return limit
    crushing = a[STRAIN] + a[CURVATURE] * job[UPPER] > _CRUSHING * job[PEAK_STRAIN]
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
def _cause_to_stop(job: Array, marks: Array, a: State, count: int) -> int:
    if _is_marked(marks, RUPTURE):
        return RUPTURE
    if _is_marked(marks, ULTIMATE) and a[CURVATURE] >= job[REACH]:
        return ULTIMATE
    if a[STRAIN] > max(_CRUSHED_CENTROID, job[GREATEST_STRAIN]):
        return AXIAL_FAILURE
    if a[CURVATURE] * (job[UPPER] - job[LOWER]) > _WIDEST_STRAIN_RANGE:
        return STRAIN_CAP
    return STEP_CAP if count == MOST_NODES else -1


@inner_kernel
def _advance(section: Arrays, load: Load, job: Array, a: State, step: float) -> tuple[State, float]:
    """Return the next state, NO_STATE if the path folds for good, and the step to try next."""
    peak_strain, depth, rate = job[PEAK_STRAIN], job[UPPER] - job[LOWER], a[STRAIN_RATE]
    top = a[STRAIN] + a[CURVATURE] * job[UPPER]
    top_step = max(0.2 * peak_strain, 0.1 * top)
    step = min(step, top_step / abs(rate + job[UPPER]))
    step = min(step, max(0.4 * peak_strain / depth, 0.2 * a[CURVATURE]))
    shortest = 0.01 * SNAP_STEP * max(a[CURVATURE], peak_strain / depth)
    while step > shortest:
        guess = a[STRAIN] + rate * step
        reach = step * (depth + 0.5 * abs(rate))
        window = (guess - reach, guess + reach)
        b = balance(section, load, a[CURVATURE] + step, guess, window, 0.25 * reach)
        # A step that crushes much more than it meant to could stride over a crest.
        if b[STRAIN] + b[CURVATURE] * job[UPPER] - top < 1.5 * top_step:
            return b, 2 * step
        step *= 0.25
    # The path folds back. Cracking, spalling or a crushed flange snaps to a state whose neutral
    # axis lies within a depth of this one's; a collapse finds none.
    jump = max(2 * peak_strain, a[CURVATURE] * depth)
    window, stride = (a[STRAIN] - 10 * jump, a[STRAIN] + jump), jump / 30
    b = balance(section, load, a[CURVATURE] + 100 * shortest, a[STRAIN], window, stride)
    return NO_STATE if b[MOMENT] < 0 < a[MOMENT] else b, math.inf


@inner_kernel
def _first_event(
    section: Arrays, load: Load, gauges: Array, marks: Array, a: State, b: State
) -> State:
    """Cut a step short at the first gauge that it meets, or at a crest of the moment."""
    for i in range(len(gauges)):
        if not _is_marked(marks, int(gauges[i, 0])) and _past(gauges, i, b) > 0:
            b = at_fibre_strain(section, load, a, b, gauges[i, 1], gauges[i, 2])
    rise = a[STIFFNESS] * (b[CURVATURE] - a[CURVATURE])
    if b[STIFFNESS] < 0 and rise > 1e-9 * abs(a[MOMENT]):
        return crossing(section, load, a, b, STIFFNESS, 0.0, 0.0)
    return b


@inner_kernel
def _past(gauges: Array, i: int, state: State) -> float:
    """Return the share by which a gauge's strain is exceeded."""
    return (state[STRAIN] + state[CURVATURE] * gauges[i, 1]) / gauges[i, 2] - 1


@inner_kernel
def _read_gauges(gauges: Array, marks: Array, state: State, work: float) -> None:
    for i in range(len(gauges)):
        limit = int(gauges[i, 0])
        if not _is_marked(marks, limit) and _past(gauges, i, state) > -1e-8:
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


@inner_kernel
def _store(rows: Array, row: int, state: State) -> None:
    for item in range(6):
        rows[row, item] = state[item]


@inner_kernel
def _node(nodes: Array, i: int) -> State:
    return nodes[i, 0], nodes[i, 1], nodes[i, 2], nodes[i, 3], nodes[i, 4], nodes[i, 5]


@kernel
def states_at(
    pieces: Array, strips: Array, bars: Array, jobs: Array, nodes: Array, curvatures: Array
) -> tuple[Array, float]:
    """Return the states at rising curvatures on a traced path, and the worst residual."""
    section, load = (pieces, strips, bars), (jobs[0, AXIAL], jobs[0, TOLERANCE])
    states = np.empty((len(curvatures), 6))
    i, worst = 0, 0.0
    for row in range(len(curvatures)):
        while i + 2 < len(nodes) and nodes[i + 1, CURVATURE] <= curvatures[row]:
            i += 1
        after = _node(nodes, min(i + 1, len(nodes) - 1))
        state = between(section, load, _node(nodes, i), after, curvatures[row])
        _store(states, row, state)
        worst = math.inf if math.isnan(state[RESIDUAL]) else max(worst, state[RESIDUAL])
    return states, worst
