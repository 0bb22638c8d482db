"""A stress-strain law as a chain of cubic pieces, the one form that the kernels read.

A row is a piece: its first strain, then the coefficients of stress in the strain past it. A
piece runs to the next row's strain; the first and last run on without end.
"""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from rcxl.kernels.jit import Array, inner_kernel, table_of

Piece = tuple[float, float, float, float, float]

START = 0
FAR_TENSION = -1.0  # the first strain of every law


class Concrete(NamedTuple):
    """A concrete law and the values that define its limit states."""

    pieces: Array
    strength: float
    peak_strain: float
    modulus: float
    tensile_strength: float
    crushing_strain: float
    confined: bool = False
    own_cracking_strain: float = 0.0  # of a law whose slope in tension is not its modulus

    @property
    def cracking_strain(self) -> float:
        return self.own_cracking_strain or self.tensile_strength / self.modulus


class Steel(NamedTuple):
    """A steel law, alike in tension and compression."""

    pieces: Array
    yield_strength: float
    modulus: float
    strength: float
    rupture_strain: float  # infinite if the law has none; the pieces run on past it


@inner_kernel
def piece_at(pieces: Array, first: int, end: int, strain: float) -> int:
    """Return the row, among ``first`` to ``end - 1``, that holds the strain."""
    row = first
    while row + 1 < end and strain >= pieces[row + 1, START]:
        row += 1
    return row


@inner_kernel
def stress_in_piece(pieces: Array, row: int, strain: float) -> tuple[float, float]:
    """Return the stress and the tangent modulus."""
    x = strain - pieces[row, START]
    c0, c1, c2, c3 = pieces[row, 1], pieces[row, 2], pieces[row, 3], pieces[row, 4]
    return c0 + x * (c1 + x * (c2 + x * c3)), c1 + x * (2 * c2 + 3 * x * c3)


@inner_kernel
def stress_at(pieces: Array, first: int, end: int, strain: float) -> tuple[float, float]:
    """Return the stress and tangent modulus of the law in rows ``first`` to ``end - 1``."""
    return stress_in_piece(pieces, piece_at(pieces, first, end, strain), strain)


def lines_through(points: Sequence[tuple[float, float]]) -> list[Piece]:
    """Return straight pieces through (strain, stress) points, level after the last."""
    pieces = [(x0, y0, (y1 - y0) / (x1 - x0), 0.0, 0.0) for (x0, y0), (x1, y1) in pairwise(points)]
    return [*pieces, (*points[-1], 0.0, 0.0, 0.0)]


def chained(pieces: Iterable[Piece]) -> Array:
    """Return pieces as the rows of a law."""
    return table_of(sum(pieces, ()), 5)


def stresses(pieces: Array, strains: Array) -> Array:
    """Return the law's stress at each strain."""
    rows = pieces[np.maximum(np.searchsorted(pieces[:, START], strains, side="right") - 1, 0)]
    x = strains - rows[:, START]
    return rows[:, 1] + x * (rows[:, 2] + x * (rows[:, 3] + x * rows[:, 4]))
