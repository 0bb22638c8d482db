"""SDC 4.4.1 and 4.4.4: the limits on ductility demand and P-delta."""

import math

import pytest

from tests.codes.bridge_columns.columns import (
    LARGE,
    passes,
)
from tests.codes.members import values


@pytest.mark.parametrize(("columns", "limit"), [(None, 4), (1, 4), (2, 5), (5, 5)])
def test_the_limit_on_ductility_demand(columns, limit):
    column = LARGE | {"columns_in_bent": columns}
    assert passes(column | {"ductility_demand": limit}, "ductility demand")
    assert not passes(column | {"ductility_demand": limit + 0.01}, "ductility demand")


@pytest.mark.parametrize(("ends", "spans"), [("cantilever", 1), ("double_curvature", 2)])
@pytest.mark.parametrize(("share", "is_met"), [(0.249, True), (0.251, False)])
def test_p_delta_may_reach_a_quarter_of_the_plastic_moment(ends, spans, share, is_met):
    sway = spans * share * values(LARGE)["Mp"] / 1694
    column = LARGE | {"ends": ends, "ductility_demand": None, "displacement_demand": sway}
    assert passes(column, "P-delta") == is_met


def test_a_short_period_is_not_magnified():
    column = LARGE | {"shear_span": 200, "ductility_demand": None, "seismic_weight": 1694}
    found = values(column | {"sds": 1.5, "sd1": 1.2})  # Ts is 0.8 s
    assert found["T"] < 0.8
    elastic = 1.5 * 386.089 * (found["T"] / (2 * math.pi)) ** 2
    assert found["ΔD"] == pytest.approx(elastic, rel=1e-5)
