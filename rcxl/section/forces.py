"""The forces on a section at a given strain plane, integrated in closed form.

Heights run up from the centroid, so a fibre's strain is ``strain + curvature * height``.
"""

from rcxl.kernels.jit import Array, inlined_kernel, inner_kernel
from rcxl.materials.law import START, stress_at

Arrays = tuple[Array, Array, Array, Array]
"""A packed section: law pieces, concrete strips, steel bars, and edges if it bends sideways."""

Forces = tuple[float, float, float, float, float]
"""Axial force N, moment M, and the tangents dN/dstrain, dN/dcurvature and dM/dcurvature."""

# A strip's row; its law is the pieces from FIRST to END - 1.
BOTTOM, TOP, BOTTOM_WIDTH, TOP_WIDTH, FIRST, END = range(6)
# A bar's row; FIRST and END as above, HOST_ for the concrete that it displaces.
HEIGHT, AREA, PRESTRAIN, BOND = range(4)
HOST_FIRST, HOST_END, ACROSS = 6, 7, 8
STRIP_COLUMNS, BAR_COLUMNS = 6, 9


@inner_kernel
def forces(section: Arrays, strain: float, curvature: float) -> Forces:
    """Return the section's forces and tangent stiffness."""
    pieces, strips, bars, _ = section
    n, m, ea, es, ei = strip_forces(pieces, strips, strain, curvature)
    for i in range(len(bars)):
        height, area = bars[i, HEIGHT], bars[i, AREA]
        stress, modulus = bar_stress(pieces, bars, i, strain + curvature * height)
        n, m = n + area * stress, m + area * stress * height
        ea, es = ea + area * modulus, es + area * modulus * height
        ei += area * modulus * height * height
    return n, m, ea, es, ei


@inlined_kernel
def bar_stress(pieces: Array, bars: Array, i: int, beside: float) -> tuple[float, float]:
    """Return a bar's stress and modulus, less those of any concrete that it displaces."""
    bond = bars[i, BOND] if beside < 0 else 1.0
    stress, modulus = stress_at(
        pieces, int(bars[i, FIRST]), int(bars[i, END]), bond * beside - bars[i, PRESTRAIN]
    )
    if bars[i, HOST_END] > 0:
        host = stress_at(pieces, int(bars[i, HOST_FIRST]), int(bars[i, HOST_END]), beside)
        return stress - host[0], bond * modulus - host[1]
    return stress, bond * modulus


@inner_kernel
def strip_forces(pieces: Array, strips: Array, strain: float, curvature: float) -> Forces:
    """Sum the bands into which the law's pieces cut each strip."""
    n = m = ea = es = ei = 0.0
    radius = 1 / curvature if curvature != 0 else 0.0
    row = 0
    for i in range(len(strips)):
        bottom, top = strips[i, BOTTOM], strips[i, TOP]
        first, last = int(strips[i, FIRST]), int(strips[i, END]) - 1
        edge, far_edge = (top, bottom) if curvature >= 0 else (bottom, top)
        greatest, least = strain + curvature * edge, strain + curvature * far_edge
        if greatest < pieces[first + 1, START]:
            continue  # cracked right through
        row = min(max(row, first), last)
        while row < last and pieces[row + 1, START] <= greatest:
            row += 1
        while pieces[row, START] > greatest:
            row -= 1
        taper = (strips[i, TOP_WIDTH] - strips[i, BOTTOM_WIDTH]) / (top - bottom)
        while row > first:
            whole = pieces[row, START] <= least
            cut = far_edge if whole else (pieces[row, START] - strain) * radius
            middle, half = 0.5 * (edge + cut), 0.5 * abs(edge - cut)
            width = strips[i, BOTTOM_WIDTH] + taper * (middle - bottom)
            band = _band(pieces, row, strain + curvature * middle, curvature, half, width, taper)
            n, m = n + band[0], m + band[1] + middle * band[0]
            ea, es = ea + band[2], es + band[3] + middle * band[2]
            ei += band[4] + middle * (2 * band[3] + middle * band[2])
            if whole:
                break
            edge, row = cut, row - 1
    return n, m, ea, es, ei


@inner_kernel
def _band(
    pieces: Array,
    row: int,
    strain: float,
    curvature: float,
    half: float,
    width: float,
    taper: float,
) -> Forces:
    """Integrate one cubic piece over a trapezoid, about its middle.

    At height t above the middle the width is ``width + taper t``, the stress is
    ``s0 + s1 t + s2 t^2 + s3 t^3`` and the tangent modulus is ``e0 + e1 t + e2 t^2``.
    """
    x = strain - pieces[row, START]
    c0, c1, c2, c3 = pieces[row, 1], pieces[row, 2], pieces[row, 3], pieces[row, 4]
    s0 = c0 + x * (c1 + x * (c2 + x * c3))
    e0 = c1 + x * (2 * c2 + 3 * x * c3)
    e1 = (2 * c2 + 6 * x * c3) * curvature
    e2 = 3 * c3 * curvature * curvature
    s1, s2, s3 = e0 * curvature, 0.5 * e1 * curvature, (1 / 3) * e2 * curvature
    # The integrals of 1, t^2 and t^4 across the band; odd powers vanish.
    i0 = 2 * half
    i2 = i0 * half * half * (1 / 3)
    i4 = i2 * half * half * 0.6
    odd_stress, even_modulus = s1 * i2 + s3 * i4, e0 * i2 + e2 * i4
    return (
        width * (s0 * i0 + s2 * i2) + taper * odd_stress,
        width * odd_stress + taper * (s0 * i2 + s2 * i4),
        width * (e0 * i0 + e2 * i2) + taper * e1 * i2,
        width * e1 * i2 + taper * even_modulus,
        width * even_modulus + taper * e1 * i4,
    )
