import math

import numpy as np
import pytest
from pytest import approx

from rcxl.errors import InputError
from rcxl.member.loops import loops, skeleton
from rcxl.member.protocol import protocol


def plastic(displacements):
    """An elastic, perfectly plastic spring that yields at a displacement and force of 1."""
    forces = [0.0]
    for step in np.diff(displacements):
        forces.append(min(1.0, max(-1.0, forces[-1] + step)))
    return np.array(forces)


@pytest.mark.parametrize("way", [1, -1])
def test_an_elastoplastic_loop_has_its_textbook_damping(way):
    history = way * protocol([0.5, 4], [1, 2], 8)
    elastic, first, steady = loops(history, plastic(history))
    assert elastic.energy == approx(0, abs=1e-12)
    assert first.energy == approx(11.5)
    assert steady == approx((4, 1, -4, -1, 12))
    assert steady.damping == approx(2 * (4 - 1) / (math.pi * 4))


def test_a_cycle_ends_between_points_where_it_crosses_zero():
    history = np.array([0.0, 3, -3, 1, 5])
    assert [loop.energy for loop in loops(history, 2 * history)] == approx([0])


@pytest.mark.parametrize("history", [[0], [0, 0], [0, 4], [0, 4, -4], [0, 4, -4, -1]])
def test_an_unfinished_cycle_is_no_loop(history):
    assert loops(np.array(history, float), np.array(history, float)) == []


def test_one_sided_cycles_with_pauses():
    history = np.array([0.0, 0, 1, 2, 2, 1, 0, 0, 1, 2, 3, 2, 1, 0])
    assert [loop.energy for loop in loops(history, plastic(history))] == approx([1.5, 2])


def test_the_skeleton_keeps_only_new_peaks():
    history = np.array([0.0, 1, -1, 1, -1, 3, -2, 2, 0])
    assert skeleton(history, np.arange(9.0)).tolist() == [[-2, 6], [-1, 2], [0, 0], [1, 1], [3, 5]]


@pytest.mark.parametrize(
    ("amplitudes", "repeats", "message"),
    [
        ([1, 0], [1], "amplitudes: 0"),
        ([1, 2], [1.5], "repeats: 1.5"),
        ([1, 2, 3], [1, 2], "2 values for 3"),
        ([1], [1e300], "past the limit"),
    ],
)
def test_protocol_refusals(amplitudes, repeats, message):
    with pytest.raises(InputError, match=message):
        protocol(amplitudes, repeats)
