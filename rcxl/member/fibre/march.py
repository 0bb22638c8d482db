"""Load steps: the axial load, then the tip from one displacement to the next."""

from typing import cast

import numpy as np

from rcxl.kernels.jit import Array, inner_kernel, merged_kernel
from rcxl.materials import cyclic
from rcxl.materials.law import stress_at
from rcxl.member.fibre.band import factorise
from rcxl.member.fibre.elements import assemble
from rcxl.member.fibre.layers import ARM, DIAMETER, remember_section
from rcxl.member.fibre.mesh import HELD, SHEAR, WEIGHT
from rcxl.member.fibre.newton import equilibrate, worst_unbalance
from rcxl.member.fibre.record import COLUMNS
from rcxl.member.fibre.shear import GA, GAMMA, remember_shear, truss_share
from rcxl.member.fibre.state import (
    AXIAL,
    BASE_MOMENT,
    CONCRETE_EA,
    CURVATURE,
    HEADING,
    REACHED,
    STRAIN,
    TIP_AT_REST,
    TIP_SHARE,
    TOP_MOMENT,
    Frame,
)
from rcxl.member.slip import pull_out

DONE, NO_EQUILIBRIUM, RUPTURE, BUCKLED = range(4)
_YIELDED, _RUPTURED, _SNAP = map(COLUMNS.index, ("yielded", "ruptured", "snap"))
# numba would compile a callee once more for each plain True or False that it is passed.
_YES, _NO = cast(bool, np.True_), cast(bool, np.False_)
_AXIAL_STEPS, _SLIP_ITERATIONS = 4, 20
_DESCENT_CUTS, _LAST_CUT = 3, 8  # halvings of a step before descending, and before giving up


@inner_kernel
def load_axially(frame: Frame, axial: float, from_rest: bool, row: Array) -> int:
    """Apply the axial load with the tip free. ``row`` is room to work in."""
    state = frame.state
    for step in range(_AXIAL_STEPS):
        state.scalars[AXIAL] = axial * (step + 1) / _AXIAL_STEPS
        assemble(frame)
        if not equilibrate(frame, 0.0, _NO, _YES, _NO):
            return NO_EQUILIBRIUM
        _commit(frame, row)
        if row[_RUPTURED] >= 1:
            return RUPTURE
    moved = state.trial[-1] + _bond_slip(frame)
    state.scalars[TIP_AT_REST] = moved if from_rest else 0.0
    state.scalars[REACHED] = moved - state.scalars[TIP_AT_REST]
    negative = factorise(state.tangent, state.factors, len(state.trial) - 1, _NO)
    return BUCKLED if negative > 0 or state.factors[-1, 0] < 0 else DONE


@inner_kernel
def march(frame: Frame, targets: Array, rows: Array) -> tuple[int, int]:
    """Record a row at each target displacement. Return the rows filled, and why no more.

    After a rupture the next row holds the first state past it.
    """
    state, scalars = frame.state, frame.state.scalars
    free = len(state.trial) - 1
    factorised, negative = _YES, factorise(state.tangent, state.factors, free, _NO)
    for index in range(len(targets)):
        target, row = targets[index], rows[index]
        whole, cuts, tries = abs(target - scalars[REACHED]), 0, 0
        row[_SNAP] = 0.0
        while tries == 0 or scalars[REACHED] != target:
            tries += 1
            left = target - scalars[REACHED]
            size = whole / 2**cuts
            goal = target if abs(left) < 1.001 * size else scalars[REACHED] + np.sign(left) * size
            if left * scalars[HEADING] < 0:  # every fibre starts back on its unloading line
                _restore(frame)
                factorised = _NO
            scalars[HEADING] = np.sign(left)
            shear = state.unbalanced[-1]
            reached = _step(frame, goal, cuts >= _DESCENT_CUTS, factorised, cuts == _LAST_CUT)
            found = 0 if np.isnan(reached) else factorise(state.tangent, state.factors, free, _NO)
            # A path loses stability one mode at a time; more means Newton has strayed from it.
            strayed = cuts < _DESCENT_CUTS and found > negative + (cuts == _DESCENT_CUTS - 1)
            if np.isnan(reached) or strayed or tries > 4 * 2**_LAST_CUT:
                _restore(frame)
                if cuts == _LAST_CUT or tries > 4 * 2**_LAST_CUT:
                    return index, NO_EQUILIBRIUM
                factorised, cuts = _NO, cuts + 1
                continue
            if cuts >= _DESCENT_CUTS:
                row[_SNAP] = max(row[_SNAP], np.sign(left) * (state.unbalanced[-1] - shear))
            if frame.constants.elastic_bond > 0 and reached != scalars[REACHED]:
                share = (state.trial[-1] - state.committed[-1]) / (reached - scalars[REACHED])
                scalars[TIP_SHARE] = min(2.0, max(0.02, share))
            scalars[REACHED] = reached
            _commit(frame, row)
            negative, factorised, cuts = found, _YES, max(0, cuts - 1)
            if row[_RUPTURED] >= 1:
                break
        _record(frame, negative, row)
        if row[_RUPTURED] >= 1:
            return index, RUPTURE
    return len(targets), DONE


@merged_kernel
def _step(frame: Frame, goal: float, descend: bool, factorised: bool, last: bool) -> float:
    """Find equilibrium where the tip's displacement and the slip's add up to the goal.

    Return the displacement, or NaN. At the ``last`` try any equilibrium will do, since the slip
    leaps when the member snaps.
    """
    state, held = frame.state, _YES
    total = goal + state.scalars[TIP_AT_REST]
    if frame.constants.elastic_bond == 0:
        return goal if equilibrate(frame, total, held, descend, factorised) else np.nan
    miss = goal - state.scalars[REACHED]
    move = state.scalars[TIP_SHARE] * miss
    for _ in range(_SLIP_ITERATIONS):
        tip = state.trial[-1] + move
        if not equilibrate(frame, tip, held, descend, factorised):
            return np.nan
        factorised = _NO
        before, miss = miss, total - tip - _bond_slip(frame)
        if abs(miss) < 1e-9 * frame.constants.shear_span:
            return goal
        if last:
            return goal - miss
        # A secant; but just past yield Eq. 9's rotation can fall, and that stretch is leapt.
        secant = move * miss / (before - miss)
        usable = secant * miss > 0 and abs(secant) < 3 * abs(move)
        move = secant if usable else 3 * abs(move) * np.sign(miss)
    return np.nan


@merged_kernel
def _restore(frame: Frame) -> None:
    for i in range(len(frame.state.trial)):
        frame.state.trial[i] = frame.state.committed[i]
    assemble(frame)


@inner_kernel
def _bond_slip(frame: Frame) -> float:
    """Return Eq. 10's displacement. A bar's slip over its strain is that at its greatest strain."""
    layers, constants, state = frame.layers, frame.constants, frame.state
    rotation = 0.0
    for end in range(constants.ends if constants.elastic_bond > 0 else 0):
        curvature = state.sections[-end, CURVATURE]
        side = 0 if curvature >= 0 else 1
        bar = constants.top_bar if side else constants.bottom_bar
        stretch = max(state.stretch[end, side], _stretch(frame, end, bar))
        if stretch > 0:
            law, strain = layers.steel_laws[bar], stretch * layers.bond_factor
            stress = stress_at(layers.pieces, int(law[cyclic.FIRST]), int(law[cyclic.END]), strain)
            slip = pull_out(
                strain,
                stress[0],
                law[cyclic.KNEE],
                law[cyclic.KNEE_STRESS],
                layers.bars[bar, DIAMETER],
                constants.elastic_bond,
                constants.plastic_bond,
            )
            rotation += (1 - 2 * end) * slip * curvature / stretch  # Eq. 9
    return constants.shear_span * rotation


@merged_kernel
def _stretch(frame: Frame, end: int, bar: int) -> float:
    sections = frame.state.sections
    return -(sections[-end, STRAIN] + sections[-end, CURVATURE] * frame.layers.bars[bar, ARM])


@inner_kernel
def _commit(frame: Frame, row: Array) -> None:
    """Make the trial state the start of the next step, and note the bars' strains."""
    state, constants, mesh = frame.state, frame.constants, frame.mesh
    for i in range(len(state.trial)):
        state.committed[i] = state.trial[i]
    yielded = ruptured = -np.inf
    for s in range(len(state.sections)):
        strain, curvature = state.sections[s, STRAIN], state.sections[s, CURVATURE]
        shares = remember_section(frame.layers, s, strain, curvature)
        yielded, ruptured = max(yielded, shares[0]), max(ruptured, shares[1])
    row[_YIELDED], row[_RUPTURED] = yielded, ruptured
    for end in range(constants.ends if constants.elastic_bond > 0 else 0):
        for side, bar in enumerate((constants.bottom_bar, constants.top_bar)):
            state.stretch[end, side] = max(state.stretch[end, side], _stretch(frame, end, bar))
    for element in range(len(mesh.lengths) if mesh.equations[0, SHEAR] != HELD else 0):
        remember_shear(state.shear, element, state.trial[mesh.equations[element, SHEAR]])
        if constants.truss_limit > 0:
            state.shear[element, GA] = _truss_stiffness(frame, element)


@merged_kernel
def _truss_stiffness(frame: Frame, element: int) -> float:
    """Return Eq. 19, with the concrete's tangent modulus averaged over each section."""
    constants, length, flexibility = frame.constants, 0.0, 0.0
    for s in range(2 * element, 2 * element + 2):
        modulus = frame.state.sections[s, CONCRETE_EA] / constants.area
        share = truss_share(modulus, constants.truss_strut)
        length += frame.mesh.sections[s, WEIGHT]
        flexibility += frame.mesh.sections[s, WEIGHT] / share
    return constants.truss_limit * length / flexibility


@inner_kernel
def _record(frame: Frame, negative: int, row: Array) -> None:
    """Fill a row in the order of COLUMNS, from a state whose tangent is factorised."""
    state, constants = frame.state, frame.constants
    sections, double = state.sections, constants.ends - 1
    base, top = sections[0, CURVATURE], -double * sections[-1, CURVATURE]
    squeezed, sheared = -np.inf, 0.0
    for end in range(constants.ends):
        curvature = sections[-end, CURVATURE]
        arm = constants.centroid if curvature >= 0 else constants.centroid - constants.depth
        squeezed = max(squeezed, sections[-end, STRAIN] + curvature * arm)
    for element in range(len(state.shear)):
        sheared += state.shear[element, GAMMA] * frame.mesh.lengths[element]
    scalars = state.scalars
    values = (
        scalars[REACHED],
        -state.unbalanced[-1] if abs(state.unbalanced[-1]) > 1e-3 * constants.tolerance else 0.0,
        (scalars[BASE_MOMENT] + double * scalars[TOP_MOMENT]) / constants.ends,
        base,
        top,
        squeezed,
        _bond_slip(frame) + constants.penetration * constants.shear_span * (base + top),
        sheared,
        state.factors[-1, 0],
        float(negative + (state.factors[-1, 0] < 0)),
        worst_unbalance(frame, len(state.trial) - 1),
    )
    for column in range(len(values)):
        row[column] = values[column]
