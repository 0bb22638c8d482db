"""A storey whose floor moves every member by the same displacement, in N and mm.

Resistances add only at equal displacement (Yamada 1984, section 2.2), so a storey is weaker than
the sum of its members' strengths.
"""

import heapq
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from rcxl.kernels.jit import Array


class StoreyMember(NamedTuple):
    """A ``number`` of like members, with the curve of one from zero to where it fails."""

    name: str
    number: int
    displacement: Array
    shear: Array
    failure: str
    notes: str = ""


class Failure(NamedTuple):
    """The storey's shear just before and just after the displacement at which a member fails."""

    member: StoreyMember
    displacement: float
    shear_before: float
    shear_after: float


class Storey(NamedTuple):
    """A storey's curve, with two points at each drop, and its members' failures in order."""

    displacement: Array
    shear: Array
    failures: tuple[Failure, ...]


def add_resistances(members: Sequence[StoreyMember]) -> Storey:
    """Return the storey's curve, exact at every corner of every member's curve."""
    corners = np.unique(np.concatenate([member.displacement for member in members]))
    before, after = np.zeros(len(corners)), np.zeros(len(corners))
    ends = np.searchsorted(corners, [member.displacement[-1] for member in members])
    for member, end in zip(members, ends, strict=True):
        shear = member.number * np.interp(corners[: end + 1], member.displacement, member.shear)
        before[: end + 1] += shear
        after[:end] += shear[:-1]
    failures = tuple(
        Failure(members[i], float(corners[end]), float(before[end]), float(after[end]))
        for end, i in sorted((end, i) for i, end in enumerate(ends))
    )
    drops = np.unique(ends)
    return Storey(
        np.insert(corners, drops + 1, corners[drops]),
        np.insert(before, drops + 1, after[drops]),
        failures,
    )


def with_rows(displacement: Array, shear: Array, rows: int) -> tuple[Array, Array]:
    """Return a curve of straight lines resampled to exactly ``rows`` points, all on it.

    Spare rows divide the longest lines. With too few, the ends and the peak are kept, and then the
    corners that lie furthest from the lines so far.
    """
    places = np.arange(len(displacement))
    if rows >= len(displacement):
        at = _divided(np.diff(displacement), rows)
    else:
        at = _chief_corners(displacement, shear, rows)
    return np.interp(at, places, displacement), np.interp(at, places, shear)


def _divided(lengths: Array, rows: int) -> Array:
    """Return ``rows`` fractional indices: every corner, and more along the longer lines."""
    shares = np.cumsum(lengths) / lengths.sum() * (rows - 1 - len(lengths))
    parts = 1 + np.diff(np.rint(shares).astype(int), prepend=0)
    steps = [line + np.arange(count) / count for line, count in enumerate(parts)]
    return np.concatenate([*steps, [len(lengths)]])


def _chief_corners(displacement: Array, shear: Array, rows: int) -> Array:
    """Return the indices of the ``rows`` corners that best keep the curve's shape."""
    x, y = displacement / displacement[-1], shear / (np.abs(shear).max() or 1.0)
    last, peak = len(x) - 1, int(np.argmax(shear))
    kept = sorted({0, last, peak} if rows > 2 else {0, last})
    waiting: list[tuple[float, int, int, int]] = []

    def offer(start: int, end: int) -> None:
        if end - start > 1:
            dx, dy, inner = x[end] - x[start], y[end] - y[start], slice(start + 1, end)
            away = np.abs(dx * (y[inner] - y[start]) - dy * (x[inner] - x[start]))
            far = int(np.argmax(away))
            heapq.heappush(waiting, (-away[far] / np.hypot(dx, dy), start, start + 1 + far, end))

    for start, end in zip(kept, kept[1:], strict=False):
        offer(start, end)
    while len(kept) < rows:
        _, start, corner, end = heapq.heappop(waiting)
        kept.append(corner)
        offer(start, corner)
        offer(corner, end)
    return np.array(sorted(kept), dtype=float)
