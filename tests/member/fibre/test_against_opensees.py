import numpy as np
import pytest

import rcxl
from tests.support import TEXTBOOK_COLUMN

peer = pytest.importorskip("tests.peers.opensees_member", exc_type=ImportError)

FIELDS = TEXTBOOK_COLUMN | {"method": "fibre", "shear_span": 2400}
MEMBERS = [
    ({}, {}),
    ({"elements": 5}, {"elements": 5}),
    ({"axial": 0}, {"axial": 0.0}),
    ({"p_delta": False}, {"transformation": "Linear"}),
    ({"bars_top": 600}, {"top_area": 600.0}),
    (
        {"axial": 1800, "shear_span": 4800, "fc": 40},
        {"axial": 1800e3, "height": 4800.0, "fc": 40.0},
    ),
]


def apart(ours, theirs):
    return abs(1e3 * ours - theirs).max() / abs(theirs).max()


@pytest.mark.parametrize(("fields", "options"), MEMBERS)
def test_pushover(fields, options):
    curve = rcxl.pushover(FIELDS | fields | {"max_drift": 0.012, "points": 61})
    assert apart(curve.shear[1:], peer.Cantilever(**options).shears(curve.displacement[1:])) < 0.005


@pytest.mark.parametrize(("fields", "options"), MEMBERS)
def test_cycles(fields, options):
    model = peer.Cantilever(**options)
    history = model.height * peer.cycles([0.004, 0.008, 0.012], 2.4e-4)
    assert apart(rcxl.cyclic(FIELDS | fields, history).shear, model.shears(history)) < 0.01


def test_turning_points_alone_give_the_same_forces():
    history = peer.cycles([12, 24], 0.5)
    turns = [np.flatnonzero(history == at)[0] for at in (12, -12)] + [143, 239, len(history) - 1]
    expected = peer.Cantilever().shears(history)[turns]
    assert apart(rcxl.cyclic(FIELDS, history[turns]).shear, expected) < 0.005
