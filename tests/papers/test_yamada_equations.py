"""Yamada's equations against the print, and the derived ones against his section model."""

from dataclasses import replace
from math import sqrt

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from rcxl.papers.yamada import column_equations as column
from rcxl.papers.yamada import cyclic_equations as cyclic
from rcxl.papers.yamada import wall_equations as wall
from rcxl.papers.yamada.column_equations import EXAMPLE


def loaded(n, **changes):
    return replace(EXAMPLE, axial=n * 30 * 500 * 500, **changes)


def test_the_hinge_is_lost_at_the_axial_ratio_of_eq_18():
    ductility = [column.curvature_ductility(loaded(n, yield_strain=0.0015)) for n in (0.53, 0.535)]
    assert 1 < ductility[0] < 1.01
    assert ductility[1] == 1


@pytest.mark.parametrize("n", [0, 0.1, 1 / 3])
def test_the_first_critical_ratio_is_eq_21(n):
    x = n / 1.24
    printed = (
        2 * (x + 2 * (1 + x) * 0.12) * 0.4 / (7 / 8 * 0.9 * sqrt(-0.1 * x**2 + 0.09 * x + 0.01))
    )
    assert column.short_ratio(loaded(n)) == pytest.approx(printed)


def point_model(n, centre_curve):
    """Solve the five points for first yield of either face: M/(fc b D^2), phi D/eps_y."""

    def forces(top, bottom):
        return (
            max(top, 0) / 3 + 0.12 * top,
            centre_curve(max((top + bottom) / 2, 0)) / 3,
            max(bottom, 0) / 3 + 0.12 * bottom,
        )

    def strains(s):
        return (s, -1) if s <= 1 else (1, s - 2)

    top, bottom = strains(brentq(lambda s: sum(forces(*strains(s))) - n, 0, 2.5))
    upper, _, lower = forces(top, bottom)
    return 0.4 * (upper - lower), (top - bottom) / 0.8


@pytest.mark.parametrize("n", [0, 0.2, 1 / 3, 0.34, 0.5, 1 / 3 + 0.12 + 0.25])
def test_yield_in_both_ranges_is_equilibrium_of_the_point_model(n):
    moment, curvature = point_model(n, lambda strain: 1.5 * strain)  # 3/4 at half the yield strain
    assert column.yield_moment(loaded(n)) == pytest.approx(moment * 3750e6)
    assert column.yield_curvature(loaded(n)) == pytest.approx(curvature * 0.002 / 500)


def test_the_higher_range_ends_at_the_moment_and_curvature_of_eq_9_and_10():
    last = loaded(EXAMPLE.highest_axial_ratio)
    assert column.yield_moment(last) == pytest.approx(3750e6 * (1 / 3 + 0.12) * 0.4)
    assert column.yield_curvature(last) == pytest.approx(0.002 / 400)


def test_a_long_column_satisfies_the_beam_column_equation():
    sway, shear = column.second_order_yield(EXAMPLE, 14_000)
    stiffness = 660e6 / 8.5294e-6

    def bend(x, state):
        return state[1], (shear * (7000 - x) + 1.5e6 * (sway / 2 - state[0])) / stiffness

    tip = solve_ivp(bend, (0, 7000), (0, 0), rtol=1e-9, atol=1e-12).y[0, -1]
    assert tip == pytest.approx(sway / 2, rel=1e-4)
    assert shear * 7000 + 1.5e6 * sway / 2 == pytest.approx(660e6)


def test_no_shear_is_left_at_the_buckling_ratio():
    height = 500 * column.buckling_ratio(EXAMPLE)
    assert column.second_order_yield(EXAMPLE, height)[1] == pytest.approx(0, abs=1e-3)


def two_flange_cycles(n, curvatures):
    """Moments over fc b D^2 of two yielding bars beside stiff concrete; curvature over Eq. 16's."""
    plastic, moments = np.zeros(2), []

    def forces(centre, curvature):
        strain = centre + np.array([curvature, -curvature])
        return 0.12 * np.clip(strain - plastic, -1, 1) + 1e5 * np.maximum(strain, 0), strain

    for curvature in curvatures:
        centre = brentq(lambda c, k=curvature: forces(c, k)[0].sum() - n, -50, 50, xtol=1e-13)
        force, strain = forces(centre, curvature)
        plastic = np.clip(plastic, strain - 1, strain + 1)
        moments.append(0.4 * (force[0] - force[1]))
    return np.array(moments)


@pytest.mark.parametrize("n", [0.05, 0.2, 0.3])
def test_the_loop_is_the_steady_response_of_the_two_flange_model(n):
    down = np.linspace(4, -4, 50)
    moments = two_flange_cycles(n, np.concatenate([down, -down] * 6 + [down]))[-50:]
    corners = np.array(cyclic.loop(loaded(n), 3000, 4 * 15)[5::-1])
    shears = np.interp(15 * down, *corners.T)
    assert shears == pytest.approx(2 * moments * 3750e6 / 3000, abs=500)


def test_the_loop_closes_and_is_symmetric():
    corners = np.array(cyclic.loop(EXAMPLE, 3000, 45))
    assert corners[5:] == pytest.approx(-corners[:6])


def test_an_amplitude_past_the_first_cycle_completes_none():
    first = cyclic.fracture_curvature(EXAMPLE, 1)
    assert first == pytest.approx(0.004 / (500 * 0.1))
    assert cyclic.cycles_to_fracture(EXAMPLE, first) == pytest.approx(1)
    assert cyclic.cycles_to_fracture(EXAMPLE, 1.01 * first) == 0


def test_a_wall_cracks_at_the_printed_drift():
    assert wall.cracking_drift(210 * 0.0980665) == pytest.approx(1.166e-6 * 210, rel=1e-3)
