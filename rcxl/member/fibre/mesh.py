"""The elements of a member: where their sections lie, and the numbering of the unknowns.

An element has two sections, each standing for a length of member, its weight. Their curvatures
fix the end rotations about the chord, so the reverse holds too; with two Gauss points this is the
cubic element. Besides its nodes' six unknowns an element may have two of its own: the difference
between its sections' axial strains, and its shear strain.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcxl.kernels.jit import Array
from rcxl.member.fibre.model import LayeredBeam, Truss

# An element's unknowns, in the order of the equations. U runs along the member and V across it.
U1, TURN1, V1, SPREAD, SHEAR, U2, TURN2, V2 = range(8)
# What turns an element's deformations into one section's strain and curvature.
WEIGHT, BY_EXTENSION, BY_SPREAD, BY_TURN1, BY_TURN2 = range(5)
HELD = -1
_GAUSS = 0.5 / math.sqrt(3)
_LONGEST_REACH = 0.9  # of the shear span
_SHORTEST = 0.01  # of the depth; shorter elements above a zone add only rounding error


class Mesh(NamedTuple):
    """Elements from the base up. The last equation is the tip's lateral displacement."""

    lengths: Array
    sections: Array  # two rows an element
    equations: NDArray[np.int64]  # eight an element; HELD if the unknown is fixed at zero
    scale: Array  # a length for each equation: 1 for a translation, else the section's depth
    finite_displacement: bool


class _Element(NamedTuple):
    length: float
    places: tuple[float, float]  # of the sections, as shares of the length
    weights: tuple[float, float]

    def mirrored(self) -> "_Element":
        return _Element(self.length, (1 - self.places[1], 1 - self.places[0]), self.weights[::-1])


def zone_weight(member: LayeredBeam) -> float:
    """Return the length at the base that moves the tip as a uniformly curved zone does."""
    return member.zone * (1 - member.zone / (2 * member.shear_span))


def zone_excess(member: LayeredBeam) -> float:
    """Return the share by which a zone too long for its member overstates elastic bending."""
    return max(0.0, 3 * zone_weight(member) / member.shear_span - 1 + (1 - _LONGEST_REACH) ** 3)


def build_mesh(member: LayeredBeam) -> Mesh:
    """Return the member's elements, with the numbers of their unknowns."""
    if member.zone > 0:
        elements = _elements_with_zone(member)
    else:
        elements = [_cubic(member.shear_span / member.elements)] * member.elements
    if member.double_curvature:
        elements += [element.mirrored() for element in reversed(elements)]

    free = np.ones((len(elements), 5), dtype=bool)  # an element's own unknowns, then its far node's
    free[:, 0] = member.zone > 0
    free[:, 1] = isinstance(member.shear_stiffness, Truss) or member.shear_stiffness < math.inf
    free[-1, 3] = not member.double_curvature
    numbers = np.where(free, np.cumsum(free).reshape(free.shape) - 1, HELD).astype(np.int64)
    near = np.vstack([np.full((1, 3), HELD), numbers[:-1, 2:]])
    depth = member.section.depth
    return Mesh(
        np.array([element.length for element in elements]),
        np.array([row for element in elements for row in _section_rows(element)]),
        np.hstack([near, numbers]),
        np.broadcast_to(np.array([depth, depth, 1.0, depth, 1.0]), free.shape)[free],
        bool(member.finite_displacement),
    )


def _cubic(length: float) -> _Element:
    return _Element(length, (0.5 - _GAUSS, 0.5 + _GAUSS), (length / 2, length / 2))


def _elements_with_zone(member: LayeredBeam) -> list[_Element]:
    """Return one span's elements, with the base section standing for the whole plastic zone.

    It replaces the member up to the height that has the same elastic flexibility under a tip
    load. The first element's other section covers half an ordinary element above that.
    """
    span, weight = member.shear_span, zone_weight(member)
    above = span * max(1 - 3 * weight / span, (1 - _LONGEST_REACH) ** 3) ** (1 / 3)
    count = min(member.elements, math.ceil(above / (_SHORTEST * member.section.depth)))
    regular = above / (count - 0.5)
    rest = above - regular / 2
    lever = math.sqrt((above**2 + above * rest + rest**2) / 3)  # the root mean square
    first = _Element(
        span - rest,
        (0.0, (span - lever) / (span - rest)),
        (weight + member.penetration, regular / 2),
    )
    return [first] + [_cubic(regular)] * (count - 1)


def _section_rows(element: _Element) -> list[tuple[float, ...]]:
    """Return each section's weight, and the factors that give its strains from the element's.

    They invert turn1 = -sum w (1 - place) curvature, turn2 = sum w place curvature.
    """
    (a, b), (wa, wb) = element.places, element.weights
    total, apart = wa + wb, b - a
    return [
        (wa, -1 / total, wb / total, -b / (wa * apart), -(1 - b) / (wa * apart)),
        (wb, -1 / total, -wa / total, a / (wb * apart), (1 - a) / (wb * apart)),
    ]
