"""Steel laws, alike in tension and compression."""

import math
from collections.abc import Sequence
from functools import lru_cache

from rcxl.kernels.jit import Array
from rcxl.materials.law import FAR_TENSION, Piece, Steel, chained, lines_through

MODULUS = 200_000.0
_remember = lru_cache(maxsize=512)


@_remember
def bilinear(fy: float, modulus: float, hardening: float, rupture_strain: float) -> Steel:
    """Elastic, then a line of slope ``hardening``."""
    yield_strain = fy / modulus
    pieces = (
        (FAR_TENSION, hardening * (FAR_TENSION + yield_strain) - fy, hardening, 0.0, 0.0),
        (-yield_strain, -fy, modulus, 0.0, 0.0),
        (yield_strain, fy, hardening, 0.0, 0.0),
    )
    strength = (
        fy if math.isinf(rupture_strain) else fy + hardening * (rupture_strain - yield_strain)
    )
    return Steel(chained(pieces), fy, modulus, strength, rupture_strain)


@_remember
def three_part(
    fy: float,
    modulus: float,
    hardening_strain: float,
    hardening: float,
    fu: float,
    rupture_strain: float,
) -> Steel:
    """Cohn and Ghosh's Eq. 3: elastic, level, then a parabola that tops out at ``fu``."""
    if fu <= fy or hardening <= 0:
        return bilinear(fy, modulus, 0.0, rupture_strain)
    beyond_yield: list[Piece] = [
        (hardening_strain, fy, hardening, -(hardening**2) / (4 * (fu - fy)), 0.0),
        (min(hardening_strain + 2 * (fu - fy) / hardening, 0.99), fu, 0.0, 0.0, 0.0),
    ]
    if hardening_strain > fy / modulus:
        beyond_yield.insert(0, (fy / modulus, fy, 0.0, 0.0, 0.0))
    return Steel(_mirrored(modulus, beyond_yield), fy, modulus, fu, rupture_strain)


def table(points: Sequence[tuple[float, float]]) -> Steel:
    """Straight lines through points that start at zero; the next is yield and the last rupture."""
    yield_strain, fy = points[1]
    modulus = fy / yield_strain
    strength = max(stress for _, stress in points)
    return Steel(
        _mirrored(modulus, lines_through(points[1:])), fy, modulus, strength, points[-1][0]
    )


def tendon(fpu: float) -> Steel:
    """Strand: modulus 195 GPa to 0.9 fpu, then a line to rupture at fpu and 3.5% strain."""
    modulus, rupture_strain, fpy = 195_000.0, 0.035, 0.9 * fpu
    return bilinear(fpy, modulus, (fpu - fpy) / (rupture_strain - fpy / modulus), rupture_strain)


def _mirrored(modulus: float, beyond_yield: list[Piece]) -> Array:
    """Return the whole law from its pieces past yield in compression, none of them cubic."""
    in_tension, end = [], -FAR_TENSION
    for start, c0, c1, c2, _ in reversed(beyond_yield):
        x = end - start
        in_tension.append((-end, -(c0 + x * (c1 + x * c2)), c1 + 2 * c2 * x, -c2, 0.0))
        end = start
    return chained((*in_tension, (-end, -modulus * end, modulus, 0.0, 0.0), *beyond_yield))
