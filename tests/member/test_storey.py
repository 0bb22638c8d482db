import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcxl.member.storey import StoreyMember, add_resistances, with_rows


def member(name, number, *corners):
    displacement, shear = np.array([(0, 0), *corners], dtype=float).T
    return StoreyMember(name, number, displacement, shear, "")


SHORT = member("short", 2, (1, 300))
WALL = member("wall", 1, (2, 1000), (12, 1500))
MEDIUM = member("medium", 4, (10, 100), (40, 100))


def test_resistances_add_at_equal_displacement():
    storey = add_resistances([MEDIUM, WALL, SHORT])
    assert list(storey.displacement) == [0, 1, 1, 2, 10, 12, 12, 40, 40]
    assert list(storey.shear) == [0, 1140, 540, 1080, 1800, 1900, 400, 400, 0]


def test_failures_come_in_order_and_ties_keep_the_table_order():
    storey = add_resistances([MEDIUM, WALL, SHORT, SHORT._replace(name="twin")])
    assert [(f.member.name, *f[1:]) for f in storey.failures] == [
        ("short", 1, 1740, 540),
        ("twin", 1, 1740, 540),
        ("wall", 12, 1900, 400),
        ("medium", 40, 400, 0),
    ]


@st.composite
def members(draw):
    steps = draw(st.lists(st.tuples(st.integers(1, 20), st.integers(1, 900)), min_size=1))
    reach = np.cumsum([step for step, _ in steps])
    return member("", draw(st.integers(1, 5)), *zip(reach, (v for _, v in steps), strict=True))


@given(st.lists(members(), min_size=1, max_size=6))
def test_the_storey_absorbs_the_energy_of_its_members(table):
    def energy(curve):
        return np.sum(np.diff(curve.displacement) * (curve.shear[1:] + curve.shear[:-1]) / 2)

    assert energy(add_resistances(table)) == pytest.approx(sum(m.number * energy(m) for m in table))


@given(st.lists(members(), min_size=1, max_size=6), st.integers(3, 200))
def test_a_fixed_number_of_rows_keeps_the_ends_and_the_peak(table, rows):
    storey = add_resistances(table)
    displacement, shear = with_rows(storey.displacement, storey.shear, rows)
    assert len(displacement) == len(shear) == rows
    assert np.all(np.diff(displacement) >= 0)
    assert (shear[0], shear.max(), shear[-1]) == pytest.approx((0, storey.shear.max(), 0))
    if rows >= len(storey.shear):
        corners = set(zip(storey.displacement, storey.shear, strict=True))
        assert corners <= set(zip(displacement, shear, strict=True))
