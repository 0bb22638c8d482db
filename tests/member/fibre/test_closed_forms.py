import math

import numpy as np
import pytest
from pytest import approx

from rcxl.errors import RangeError
from rcxl.materials.law import FAR_TENSION, Concrete
from rcxl.member.fibre.model import LayeredBeam, Truss
from rcxl.member.fibre.run import Run, follow
from rcxl.member.fibre.stability import eigenvalues_along, mode_at
from rcxl.member.slip import pull_out
from rcxl.section.model import Region, Section

E, WIDTH, DEPTH, SPAN = 30_000.0, 100.0, 200.0, 8000.0
EI = E * WIDTH * DEPTH**3 / 12
EULER = math.pi**2 * EI / (2 * SPAN) ** 2
LINEAR = Concrete(np.array([(FAR_TENSION, -E, E, 0.0, 0.0)]), 30.0, 1.0, E, E, 1.0)
STRIP = (0.0, DEPTH, WIDTH, WIDTH)
SECTION = Section(DEPTH, DEPTH / 2, WIDTH * DEPTH, EI / E, (Region(LINEAR, (STRIP,)),), ())


def state(displacement, span=SPAN, **options):
    return follow(LayeredBeam(SECTION, span, **options), [displacement])[0]


def stiffness(**options):
    return state(1.0, **options).column("shear")[0]


@pytest.mark.parametrize(
    ("options", "load", "within"),
    [
        ({}, EULER, 0.004),
        ({"double_curvature": True}, EULER, 0.004),
        ({"zone": 0.1 * SPAN}, EULER, 0.025),
        ({"zone": 0.26 * SPAN}, EULER, 0.12),
        ({"shear_stiffness": EULER}, EULER / 2, 0.004),  # Engesser
    ],
)
def test_euler_load(options, load, within):
    Run(LayeredBeam(SECTION, SPAN, (1 - within) * load, **options))
    with pytest.raises(RangeError, match="axial: the member buckles"):
        Run(LayeredBeam(SECTION, SPAN, (1 + within) * load, **options))


@pytest.mark.parametrize("share", [0.1, 0.3, 0.6])
def test_second_order_sway(share):
    k = math.sqrt(share * EULER / EI)
    expected = share * EULER * k / (math.tan(k * SPAN) - k * SPAN)
    assert stiffness(axial=share * EULER) == approx(expected, rel=0.004)


def test_small_displacements_ignore_the_axial_load():
    assert stiffness(axial=2 * EULER, finite_displacement=False) == approx(3 * EI / SPAN**3)


@pytest.mark.parametrize("elements", [1, 7])
@pytest.mark.parametrize("zone", [0.0, 30.0, 150.0])
@pytest.mark.parametrize("spans", [1, 2])
def test_timoshenko_deflection(elements, zone, spans):
    bending, shear = spans * 400**3 / (3 * EI), spans * 400 / 2e8
    options = {"elements": elements, "zone": zone, "double_curvature": spans == 2}
    path = state(0.01, 400.0, shear_stiffness=2e8, **options)
    assert path.column("shear")[0] == approx(0.01 / (bending + shear), rel=1e-5)
    assert path.column("shear_displacement")[0] == approx(
        0.01 * shear / (bending + shear), rel=1e-5
    )


def test_truss_stiffness_is_equation_19():
    ga = 0.002 * 14_000 * 200_000 / (4 * 200_000 / E * 0.002 + 1)
    found = stiffness(span=400.0, shear_stiffness=Truss(0.002, 14_000.0, 200_000.0))
    assert 1 / found == approx(400**3 / (3 * EI) + 400 / ga, rel=1e-4)


def test_penetration_is_a_spring_at_the_base():
    path = state(1.0, zone=500.0, penetration=200.0)
    force = path.column("shear")[0]
    assert 1 / force == approx((SPAN**3 / 3 + 200 * SPAN**2) / EI, rel=1e-5)
    assert path.column("slip")[0] == approx(force * 200 * SPAN**2 / EI, rel=1e-5)


def test_large_deflection_follows_the_elastica():
    solve_bvp = pytest.importorskip("scipy.integrate").solve_bvp
    s = np.linspace(0, 1, 50)
    elastica = solve_bvp(  # slope, curvature and sway, for V L^2/EI = 0.9
        lambda _, y: np.array([y[1], -0.9 * np.cos(y[0]), np.sin(y[0])]),
        lambda base, tip: np.array([base[0], tip[1], base[2]]),
        s,
        np.zeros((3, len(s))),
        tol=1e-7,
    )
    force = state(elastica.y[2, -1] * SPAN).column("shear")[0]
    assert force == approx(0.9 * EI / SPAN**2, rel=1e-3)


def test_the_lowest_eigenvalue_and_mode_near_the_euler_load():
    def lowest(share):
        return eigenvalues_along(LayeredBeam(SECTION, SPAN, share * EULER), np.zeros(1), 1)[1][0, 0]

    assert 0 < lowest(0.99) < 0.015 * lowest(0)
    height, sway = mode_at(LayeredBeam(SECTION, SPAN, 0.999 * EULER), 0.0, 1).T[:2]
    assert sway == approx(1 - np.cos(math.pi * height / (2 * SPAN)), abs=1e-3)


def test_slip_is_the_area_under_the_strain_in_the_footing():
    # Elastic length 20 x 400/(4 x 4) = 500 mm; plastic length 20 x 20/(4 x 0.5) = 200 mm.
    assert pull_out(0.001, 200.0, 0.002, 400.0, 20.0, 4.0, 0.5) == approx(0.001 / 2 * 250)
    assert pull_out(0.012, 420.0, 0.002, 400.0, 20.0, 4.0, 0.5) == approx(0.5 + 0.007 * 200)
