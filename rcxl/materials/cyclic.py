"""Unloading and reloading on top of any monotonic law. Compression is positive.

Each fibre keeps one row of history. A stress function only reads that row, so it can be tried at
any strain; the matching ``remember`` function moves the row on once a step has converged.
"""

import math
from typing import NamedTuple

import numpy as np

from rcxl.kernels.jit import Array, inlined_kernel
from rcxl.materials.law import START, Concrete, Steel, piece_at, stress_at, stress_in_piece


class UnloadingRules(NamedTuple):
    """Which of the two rules each material follows off its envelope."""

    half_strain_unloading: bool  # concrete: Nakamura's rule if true, else Karsan and Jirsa's
    softened_reloading: bool  # steel: Nakamura's rule if true, else kinematic hardening


# Columns of a concrete fibre's history: its greatest strain and that strain's piece; the strain at
# which it unloads to zero, and the slope; then, from there, the same two strains in tension.
CRUSHED, PIECE, CLOSED, UNLOADING, STRETCHED, OPENED = range(6)
# Columns of a bar's history: its state, its reloading line and its greatest strain either way.
STRAIN, STRESS, ORIGIN, RELOADING, REACH = range(5)
# Columns of a law's description; FIRST to END are its rows in the shared table of pieces.
FIRST, END, MODULUS, KNEE = range(4)
CRUSHING = 4  # of concrete
KNEE_STRESS, BOUND_SLOPE = 4, 5  # of steel
_NO_TENSION = -1e9


def describe_concrete(concrete: Concrete, first: int) -> tuple[float, ...]:
    """Return the description of a law whose pieces start at row ``first``."""
    end = first + len(concrete.pieces)
    return first, end, concrete.modulus, concrete.peak_strain, concrete.crushing_strain, 0.0


def describe_steel(steel: Steel, first: int) -> tuple[float, ...]:
    """Return the description of a law whose pieces start at row ``first``."""
    pieces = steel.pieces
    knee = int(np.argmax(pieces[:, START] > 0))
    bilinear = not pieces[knee:, 3:].any() and knee == len(pieces) - 1
    slope = pieces[knee, 2] if bilinear else 0.0
    return first, first + len(pieces), steel.modulus, pieces[knee, START], pieces[knee, 1], slope


def fresh_concrete(concrete: Concrete, first: int) -> tuple[float, ...]:
    """Return the history of a fibre that was never strained."""
    piece = first + int(np.searchsorted(concrete.pieces[:, START], 0.0, side="right")) - 1
    stretched = 0.0 if concrete.tensile_strength > 0 else _NO_TENSION
    return 0.0, piece, 0.0, concrete.modulus, stretched, stretched


def fresh_steel(steel: Steel) -> tuple[float, ...]:
    """Return the history of a bar that was never strained."""
    return 0.0, 0.0, 0.0, steel.modulus, 0.0


@inlined_kernel
def concrete_stress(
    pieces: Array, laws: Array, law: int, history: Array, fibre: int, strain: float
) -> tuple[float, float]:
    """Return stress and tangent: on the envelope, on the unloading line, or in tension."""
    if strain > history[fibre, CRUSHED]:
        return stress_at(pieces, int(history[fibre, PIECE]), int(laws[law, END]), strain)
    past_closing = strain - history[fibre, CLOSED]
    if past_closing >= 0:
        return history[fibre, UNLOADING] * past_closing, history[fibre, UNLOADING]
    if past_closing < history[fibre, STRETCHED]:
        return stress_at(pieces, int(laws[law, FIRST]), int(laws[law, END]), past_closing)
    if past_closing < history[fibre, OPENED]:
        return laws[law, MODULUS] * (past_closing - history[fibre, OPENED]), laws[law, MODULUS]
    return 0.0, 0.0


@inlined_kernel
def remember_concrete(
    pieces: Array,
    laws: Array,
    law: int,
    rules: UnloadingRules,
    history: Array,
    fibre: int,
    strain: float,
) -> None:
    """Move the unloading lines, if the strain lies on the envelope."""
    if strain > history[fibre, CRUSHED]:
        piece = piece_at(pieces, int(history[fibre, PIECE]), int(laws[law, END]), strain)
        stress = stress_in_piece(pieces, piece, strain)[0]
        span = _unloading_span(laws, law, rules, strain, stress)
        history[fibre, CRUSHED] = strain
        history[fibre, PIECE] = piece
        history[fibre, CLOSED] = strain - span
        history[fibre, UNLOADING] = stress / span if span > 0 else laws[law, MODULUS]
        if stress <= 0 and strain > laws[law, KNEE]:
            _lose_tension(history, fibre)
        return
    past_closing = strain - history[fibre, CLOSED]
    if past_closing < history[fibre, STRETCHED]:
        stress = stress_at(pieces, int(laws[law, FIRST]), int(laws[law, END]), past_closing)[0]
        history[fibre, STRETCHED] = past_closing
        history[fibre, OPENED] = min(0.0, past_closing - stress / laws[law, MODULUS])
        if stress == 0:
            _lose_tension(history, fibre)


@inlined_kernel
def _lose_tension(history: Array, fibre: int) -> None:
    history[fibre, STRETCHED] = history[fibre, OPENED] = _NO_TENSION


@inlined_kernel
def _unloading_span(
    laws: Array, law: int, rules: UnloadingRules, strain: float, stress: float
) -> float:
    """Return the strain recovered on unloading to zero stress."""
    elastic = stress / laws[law, MODULUS]
    peak = laws[law, KNEE]
    if rules.half_strain_unloading:
        span = elastic if strain < peak else strain / 2
    else:
        x = min(strain, max(laws[law, CRUSHING], peak)) / peak
        span = strain - peak * (x * (0.145 * x + 0.13) if x < 2 else 0.707 * (x - 2) + 0.834)
    return min(strain, max(span, elastic))


@inlined_kernel
def steel_stress(
    pieces: Array,
    laws: Array,
    law: int,
    rules: UnloadingRules,
    history: Array,
    bar: int,
    strain: float,
) -> tuple[float, float]:
    """Return stress and tangent: the least of the elastic line, reloading line and envelope."""
    change = strain - history[bar, STRAIN]
    way = 1.0 if change >= 0 else -1.0  # worked as loading in compression, then mirrored
    tangent = laws[law, MODULUS]
    stress = way * (history[bar, STRESS] + tangent * change)
    if change == 0:
        return stress, tangent
    if rules.softened_reloading and stress > 0:
        origin, slope = _reloading_line(laws, law, history, bar, way)
        reloaded = way * slope * (strain - origin)
        if reloaded < stress:
            stress, tangent = reloaded, slope
    past_knee = way * strain - laws[law, KNEE]
    if past_knee >= 0:
        bound, slope = stress_at(pieces, int(laws[law, FIRST]), int(laws[law, END]), way * strain)
    else:
        slope = laws[law, BOUND_SLOPE]
        bound = laws[law, KNEE_STRESS] + slope * past_knee
    if bound < stress:
        stress, tangent = bound, slope
    return way * stress, tangent


@inlined_kernel
def remember_steel(
    pieces: Array,
    laws: Array,
    law: int,
    rules: UnloadingRules,
    history: Array,
    bar: int,
    strain: float,
) -> None:
    """Store the state, and start a new reloading line if the stress has changed sign."""
    stress = steel_stress(pieces, laws, law, rules, history, bar, strain)[0]
    if stress != 0:
        way = 1.0 if stress > 0 else -1.0
        history[bar, ORIGIN], history[bar, RELOADING] = _reloading_line(
            laws, law, history, bar, way
        )
    history[bar, STRAIN] = strain
    history[bar, STRESS] = stress
    history[bar, REACH] = max(history[bar, REACH], abs(strain))


@inlined_kernel
def _reloading_line(
    laws: Array, law: int, history: Array, bar: int, way: float
) -> tuple[float, float]:
    """Return the strain at zero stress and the slope, for stresses of the sign ``way``."""
    if way * history[bar, STRESS] > 0:
        return history[bar, ORIGIN], history[bar, RELOADING]
    modulus = laws[law, MODULUS]
    plastic = min(history[bar, REACH] - laws[law, KNEE], 0.5)
    share = -math.log10(plastic) / 6 if plastic > 1e-6 else 1.0
    return history[bar, STRAIN] - history[bar, STRESS] / modulus, share * modulus
