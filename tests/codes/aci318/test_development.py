"""ACI 318M-14, 25.4.2.3, as ASCE 41 prints it for a lap. Expected values are by hand."""

import math

import pytest

from tests.codes import members
from tests.codes.aci318.samples import assert_steps

LAPPED = {"design_code": "asce41", "drift_demand": 0.005, "lap_length": 600, "fc": 25, "fy": 440}
# The bars' centres are 30 + 10 + 10 = 50 mm from each face, and two legs are 157.1 mm2.
BEAM = members.BEAM | LAPPED | {"bars_top": "4x20", "ties": "10@200", "bending": "positive"}
NEGATIVE = {"bending": "negative"}


@pytest.mark.parametrize(
    ("change", "length"),
    [
        ({"ties": "10@250"}, 440 * 20 / (1.1 * 5 * 2.5)),  # (50 + 8.4)/20 is over 2.5
        ({"bars_bottom": "4x20"}, 440 * 20 / (1.1 * 5 * (100 / 3 + 40 * 157.1 / (200 * 4)) / 20)),
        ({"fc": 81}, 440 * 20 / (1.1 * math.sqrt(69) * 2.5)),
        ({"bars_bottom": "3x16"}, 440 * 0.8 * 16 / (1.1 * 5 * 2.5)),
        ({"bars_bottom": "3x10"}, 300),  # not 256
        (NEGATIVE | {"bars_top": "3x20"}, 440 * 1.3 * 20 / (1.1 * 5 * 2.5)),
    ],
)
def test_the_development_length(change, length):
    assert_steps(BEAM | change, {"ld": length})


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"bars_bottom": "2x20"}, {"cb": 50, "nb": 2}),
        ({"bars_bottom": "5x20"}, {"cb": 200 / 4 / 2, "nb": 5}),
        (NEGATIVE, {"cb": 200 / 3 / 2, "nb": 4}),
        ({"bars_bottom": 5 * 314.16, "bar_diameter": 20}, {"cb": 200 / 4 / 2, "nb": 5}),
        # Fifteen bars cannot lie 14 mm apart, so they are taken as touching.
        ({"bars_bottom": 15 * 314.16, "bar_diameter": 20}, {"cb": 20 / 2}),
        ({"bars_bottom": "1x20", "width": 180}, {"cb": 80 / 2, "nb": 1}),
    ],
)
def test_the_cover_or_half_the_spacing_of_the_tension_bars(change, expected):
    assert_steps(BEAM | change, expected)


def test_a_ring_or_a_wall_counts_no_ties():
    ring = members.ROUND | LAPPED | {"bars": "24x22"}  # 600 - 2 x 63 = 474 mm across
    assert_steps(ring, {"cb": math.pi * 474 / 24 / 2, "Ktr": 0})
    assert_steps(members.WALL | LAPPED, {"Ktr": 0})


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        (NEGATIVE | {"depth": 350}, {"ψt": 1}),  # 300 mm of concrete below
        (NEGATIVE | {"depth": 352}, {"ψt": 1.3}),
        (NEGATIVE | {"member_type": "column"}, {"ψt": 1}),
        ({"bars_bottom": "3-#6"}, {"ψs": 0.8}),
        ({"bars_bottom": "3x20"}, {"ψs": 1}),
    ],
)
def test_the_factors_for_top_bars_and_small_ones(change, expected):
    assert_steps(BEAM | change, expected)
