"""Hollow walls, jackets and tendons against OpenSees, with laws and fibres worked out here."""

import math

import numpy as np
import pytest

from tests.assembly.members import MEMBERS, TUBE, row_of

peer = pytest.importorskip(
    "tests.peers.opensees_fibres", reason="needs OpenSeesPy", exc_type=Exception
)

MANDER = {"model": "textbook", "concrete": "mander", "eps_c0": 0.002, "ultimate": "concrete_strain"}
STRAINS = np.concatenate((np.linspace(0, 0.004, 81), np.linspace(0.0041, 0.06, 280)))


def popovics(fc, strength):
    peak, modulus = 0.002 * (1 + 5 * (strength / fc - 1)), 5000 * math.sqrt(fc)
    r, x = modulus / (modulus - strength / peak), STRAINS / peak
    trace = -1e-9 * modulus  # of tension, so that the first step has the concrete's stiffness
    return [-1, -1e-9, *STRAINS], [trace, trace, *(strength * x * r / (r - 1 + x**r))], 0.0


def cover(fc):
    strains, stresses, _ = popovics(fc, fc)
    return [*strains[:83], 0.006, 1], [*stresses[:83], 0, 0], 0.0


def confined(fc, one, other):
    """Mander's gain for the mean pressure, times Chang and Mander's loss for unequal ones."""
    x = (one + other) / (2 * fc)

    def chang(r):
        a = 6.8886 - (0.6069 + 17.275 * r) * math.exp(-4.989 * r)
        b = 4.5 / (5 / a * (0.9849 - 0.6306 * math.exp(-3.8939 * r)) - 0.1) - 5
        return a * (0.1 + 0.9 / (1 + b * x))

    gain = 2.254 * (math.sqrt(1 + 7.94 * x) - 1) - 2 * x
    return fc * (1 + gain * chang(min(one, other) / max(one, other)) / chang(1))


def bars(fy, heights, areas):
    far = fy + 2000 * (1 - fy / 2e5)
    return [-1, -fy / 2e5, fy / 2e5, 1], [-far, -fy, fy, far], 0.0, heights, areas


def ring(count, radius, size):
    return radius * np.cos(2 * np.pi * np.arange(count) / count), math.pi * size**2 / 4


def between(outer, inner=(0, 0)):
    """Return slices of the concrete between two rectangles (width, depth) or two diameters."""
    depth = np.max(outer[-1] if np.ndim(outer) else outer)
    edges = np.linspace(-depth / 2, depth / 2, 301)

    def below(size):
        if np.ndim(size):
            return size[0] * edges.clip(-size[1] / 2, size[1] / 2)
        sine = (2 * edges / size).clip(-1, 1)
        return size**2 / 4 * (np.arcsin(sine) + sine * np.sqrt(1 - sine**2))

    areas = np.diff(below(outer) - below(inner))
    return (edges[1:] + edges[:-1]) / 2, areas


def compare(fields, parts, gauges):
    """``gauges`` are each a height and the strain there that ends the analysis."""
    names = "yield_curvature", "yield_moment", "ultimate_curvature", "ultimate_moment"
    row = row_of(fields, *names)
    end = 1.2 * row["ultimate_curvature"] / 1000
    curvatures, moments, strains = peer.curve(parts, fields["axial"] * 1e3, end, 400)
    used = np.max([(strains + curvatures * height) / limit for height, limit in gauges], axis=0)
    assert used[-1] > 1
    assert 1000 * np.interp(1, used, curvatures) == pytest.approx(row[names[2]], rel=0.01)
    for curvature, moment in (names[:2], names[2:]):
        found = np.interp(row[curvature] / 1000, curvatures, moments) / 1e6
        assert found == pytest.approx(row[moment], rel=0.005)


@pytest.mark.parametrize("axial", [3000, 12000])
def test_a_tube_with_a_bare_inner_face(axial):
    strength = confined(30, 0.2427, 1.3715)  # by hand in test_cores
    parts = [
        (*cover(30), *between(1500, 1430)),
        (*popovics(30, strength), *between(1430, 1000)),
        bars(420, *ring(32, 697.5, 25)),
    ]
    crushing = 0.004 + 1.4 * (0.003653 + 0.000646) * 42 / strength
    compare(TUBE | MANDER | {"axial": axial}, parts, [(715, crushing), (500, 0.004)])


@pytest.mark.parametrize("axial", [5000, 25000])
def test_a_cross_tied_box(axial):
    strength = confined(30, 0.5774, 1.5062)  # by hand in test_cores
    # 14 and 8 outer bars on a face and a side; 11 and 5 inner ones.
    outer = np.linspace(-697.5, 697.5, 10), 490.87 * np.array([14, *[2] * 8, 14])
    inner = np.linspace(-498, 498, 7), 201.06 * np.array([11, *[2] * 5, 11])
    parts = [
        (*cover(30), *between((2000, 1500), (1930, 1430))),
        (*popovics(30, strength), *between((1930, 1430), (1470, 970))),
        (*cover(30), *between((1470, 970), (1400, 900))),
        bars(420, *outer),
        bars(300, *inner),
    ]
    crushing = 0.004 + 1.4 * (0.002618 + 0.006830) * 42 / strength
    gauges = [(715, crushing), (450, 0.004 + 0.5251 * (crushing - 0.004))]
    compare(MEMBERS["box"] | MANDER | {"axial": axial, "fy_inner": 300}, parts, gauges)


@pytest.mark.parametrize("axial", [800, 5000])
def test_a_round_jacket(axial):
    # New hoops: 630 across, rho 0.004987, ke (1 - 90/1260)^2/(1 - 0.01661) = 0.8768, at 500 MPa.
    # Old spiral: 434 across, rho 0.001042, ke (1 - 244/868)/(1 - 0.00951) = 0.7258, at 420 MPa.
    new, old = 0.8768 * 0.004987 * 250, 0.7258 * 0.001042 * 210
    jacket, skin, core = (confined(fc, p, p) for fc, p in ((30, new), (16, new), (16, new + old)))
    parts = [
        (*cover(30), *between(700, 630)),
        (*popovics(30, jacket), *between(630, 500)),
        (*popovics(16, skin), *between(500, 434)),
        (*popovics(16, core), *between(434)),
        bars(500, *ring(12, 300, 20)),
        bars(420, *ring(7, -206, 16)),
    ]
    gauges = [(315, 0.004 + 1.4 * 0.004987 * 50 / jacket)]
    compare(MEMBERS["round jacket"] | MANDER | {"axial": axial, "jacket_fc": 30}, parts, gauges)


def test_tendons_at_three_depths():
    column = {"width": 400, "depth": 800, "cover": 42, "bars": "4x16", "fc": 45, "fy": 420}
    column |= {"Ap": "200; 400; 800", "dp": "100; 550; 700", "fpe": "900; 1100; 1200", "axial": 500}
    heights, areas = np.array([300, -150, -300]), np.array([200, 400, 800])
    stresses = np.array([900, 1100, 1200])
    forces = areas * stresses
    beside = forces.sum() / 320_000 + forces @ heights * heights / (400 * 800**3 / 12)
    prestrains = stresses / 195_000 + beside / (5000 * math.sqrt(45))
    strand = [-0.035, -1674 / 195_000, 1674 / 195_000, 0.035], [-1860, -1674, 1674, 1860]
    parts = [(*cover(45), *between((400, 800))), bars(420, [350, -350], 402.12)]
    parts += [(*strand, *tendon) for tendon in zip(prestrains, heights, areas, strict=True)]
    compare(column | MANDER, parts, [(400, 0.004)])
