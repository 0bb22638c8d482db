"""The forces on a section at any strain plane, integrated exactly round its edges.

A fibre's strain is ``strain + curvature * height + lateral * across``, from the centroid. By
Green's theorem each edge adds the trapezoid between itself and the line of steepest strain.
"""

import math

from rcxl.kernels.jit import Array, inlined_kernel, inner_kernel
from rcxl.materials.law import START, piece_at, stress_in_piece
from rcxl.section.forces import ACROSS, AREA, END, FIRST, HEIGHT, Arrays, bar_stress, strip_forces

Plane = tuple[float, float, float]
"""The strain at the centroid, the curvature in the load's plane, and the curvature across it."""

Biaxial = tuple[float, float, float, float, float, float, float, float, float]
"""The five items of ``Forces``, the moment across the load, and its tangents by a plane's items."""

# An edge's row. Edges run anticlockwise round solid concrete; FIRST and END name its law, as in a
# strip. A circle has a RADIUS, its centre as FROM_, and the rows of its strips in place of TO_.
FROM_ACROSS, FROM_HEIGHT, TO_ACROSS, TO_HEIGHT = range(4)
FIRST_STRIP, END_STRIP, RADIUS = 2, 3, 6
EDGE_COLUMNS = 7
ALL_CONCRETE = -1.0  # any other group of fibres is named by its FIRST

# Three Gauss points are exact for a cubic law over a trapezoid.
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))


@inner_kernel
def biaxial_forces(section: Arrays, plane: Plane) -> Biaxial:
    """Return the section's forces and tangent stiffness."""
    pieces, _, bars, _ = section
    strain, curvature, lateral = plane
    n, m, ea, es, ei, side, side_a, side_s, side_i = _concrete_forces(section, plane)
    for i in range(len(bars)):
        height, across, area = bars[i, HEIGHT], bars[i, ACROSS], bars[i, AREA]
        beside = strain + curvature * height + lateral * across
        stress, modulus = bar_stress(pieces, bars, i, beside)
        force, stiffness = area * stress, area * modulus
        n, m, side = n + force, m + force * height, side + force * across
        ea, es, side_a = ea + stiffness, es + stiffness * height, side_a + stiffness * across
        ei += stiffness * height * height
        side_s += stiffness * height * across
        side_i += stiffness * across * across
    return n, m, ea, es, ei, side, side_a, side_s, side_i


@inlined_kernel
def _steepest(plane: Plane) -> tuple[float, float, float]:
    """Return the strain's gradient, and the sine and cosine of its angle from the load."""
    slope = math.sqrt(plane[1] * plane[1] + plane[2] * plane[2])
    return (slope, plane[2] / slope, plane[1] / slope) if slope > 0 else (0.0, 0.0, 1.0)


@inlined_kernel
def _concrete_forces(section: Arrays, plane: Plane) -> Biaxial:
    """Sum in axes t, up the gradient, and s, along the neutral axis; then turn to the load's."""
    pieces, strips, _, edges = section
    slope, sin, cos = _steepest(plane)
    n = mt = ea = et = ett = ms = es = est = ess = 0.0
    for i in range(len(edges)):
        if edges[i, END] == 0:
            continue  # a face that is only watched
        across, height = edges[i, FROM_ACROSS], edges[i, FROM_HEIGHT]
        start = cos * across - sin * height, sin * across + cos * height
        if edges[i, RADIUS] > 0:
            own = strips[int(edges[i, FIRST_STRIP]) : int(edges[i, END_STRIP])]
            part = _circle(pieces, own, start, plane[0], slope)
        else:
            across, height = edges[i, TO_ACROSS], edges[i, TO_HEIGHT]
            end = cos * across - sin * height, sin * across + cos * height
            law = int(edges[i, FIRST]), int(edges[i, END])
            if plane[0] + slope * max(start[1], end[1]) < pieces[law[0] + 1, START]:
                continue  # cracked from end to end
            part = _edge(pieces, law, start, end, plane[0], slope)
        n, mt, ea, et, ett = n + part[0], mt + part[1], ea + part[2], et + part[3], ett + part[4]
        ms, es, est, ess = ms + part[5], es + part[6], est + part[7], ess + part[8]
    return (
        n,
        cos * mt - sin * ms,
        ea,
        cos * et - sin * es,
        cos * cos * ett - 2 * sin * cos * est + sin * sin * ess,
        sin * mt + cos * ms,
        sin * et + cos * es,
        sin * cos * (ett - ess) + (cos * cos - sin * sin) * est,
        sin * sin * ett + 2 * sin * cos * est + cos * cos * ess,
    )


@inlined_kernel
def _edge(
    pieces: Array,
    law: tuple[int, int],
    start: tuple[float, float],
    end: tuple[float, float],
    strain: float,
    slope: float,
) -> Biaxial:
    """Sum the bands into which the law's pieces cut an edge, from its more compressed end."""
    n = mt = ea = et = ett = ms = es = est = ess = 0.0
    rise = end[1] - start[1]
    (s0, t0), (s1, t1) = (end, start) if rise > 0 else (start, end)
    greatest, least = strain + slope * t0, strain + slope * t1
    row, done = piece_at(pieces, law[0], law[1], greatest), 0.0
    while row > law[0] and done < 1 and rise != 0:  # the first piece is cracked
        whole = pieces[row, START] <= least
        cut = 1.0 if whole else (greatest - pieces[row, START]) / (greatest - least)
        for place, weight in _GAUSS:
            share = done + place * (cut - done)
            s, t = s0 + share * (s1 - s0), t0 + share * (t1 - t0)
            stress, modulus = stress_in_piece(pieces, row, strain + slope * t)
            area = weight * (cut - done) * rise * s
            force, stiffness = stress * area, modulus * area
            n, mt, ms = n + force, mt + force * t, ms + force * s
            ea, et, es = ea + stiffness, et + stiffness * t, es + stiffness * s
            ett, est = ett + stiffness * t * t, est + stiffness * t * s
            ess += stiffness * s * s
        done, row = cut, row - 1
    return n, mt, ea, et, ett, 0.5 * ms, 0.5 * es, 0.5 * est, ess / 3


@inner_kernel
def _circle(
    pieces: Array, strips: Array, centre: tuple[float, float], strain: float, slope: float
) -> Biaxial:
    """A circle's strips turn with the gradient, so it has no angle of its own."""
    s, t = centre
    n, m, ea, es, ei = strip_forces(pieces, strips, strain + slope * t, slope)
    turning = m / slope if slope * ei * ei > 1e-9 * abs(ei * n) else ei
    et = es + t * ea
    return n, m + t * n, ea, et, ei + t * (es + et), s * n, s * ea, s * et, turning + s * s * ea


@inner_kernel
def extreme_concrete(edges: Array, group: float, plane: Plane, way: float) -> tuple[float, float]:
    """Return the height and across of a group's most compressed fibre; least, if ``way`` is -1."""
    most, fibre = -math.inf, (0.0, 0.0)
    for i in range(len(edges)):
        if group in (ALL_CONCRETE, edges[i, FIRST]):
            height, across = edges[i, FROM_HEIGHT], edges[i, FROM_ACROSS]
            if edges[i, RADIUS] > 0:
                _, sin, cos = _steepest(plane)
                height += way * edges[i, RADIUS] * cos
                across += way * edges[i, RADIUS] * sin
            strain = way * (plane[1] * height + plane[2] * across)
            if strain > most or (strain == most and way * height > way * fibre[0]):
                most, fibre = strain, (height, across)
    return fibre


@inner_kernel
def extreme_bar(bars: Array, group: float, plane: Plane) -> tuple[float, float]:
    """Return the height and across of the most stretched bar of one steel."""
    least, fibre = math.inf, (0.0, 0.0)
    for i in range(len(bars)):
        strain = plane[1] * bars[i, HEIGHT] + plane[2] * bars[i, ACROSS]
        if bars[i, FIRST] == group and strain < least:
            least, fibre = strain, (bars[i, HEIGHT], bars[i, ACROSS])
    return fibre


@inlined_kernel
def half_sizes(edges: Array) -> tuple[float, float]:
    """Return how far the concrete reaches from the centroid, along the load and across it."""
    along = across = 0.0
    for i in range(len(edges)):
        along = max(along, abs(edges[i, FROM_HEIGHT]) + edges[i, RADIUS])
        across = max(across, abs(edges[i, FROM_ACROSS]) + edges[i, RADIUS])
    return along, across
