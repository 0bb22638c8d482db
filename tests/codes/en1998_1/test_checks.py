"""EN 1998-1 as a whole: each kind of check can decide a verdict."""

import pytest

from tests.codes.en1998_1.samples import BEAM, COLUMN, WALL
from tests.codes.members import outcome


@pytest.mark.parametrize(
    ("member", "change", "check"),
    [
        (COLUMN, {"ties": "16@180", "axial": 300}, "tie spacing"),
        (COLUMN, {"ties": "16@130", "ductility_class": "DCH"}, "tie spacing"),
        (COLUMN, {"ties": "16@50", "axial": 2800}, "axial load"),
        (COLUMN, {"ties": "16@50", "axial": 2400, "ductility_class": "DCH"}, "axial load"),
        (COLUMN, {"ties": "16@70", "tie_legs": 3}, "distance between held bars"),
        (COLUMN, {"bars": "12x16"}, "least longitudinal steel"),
        (COLUMN, {"ties": "6@40"}, "tie size"),
        (BEAM, {"bars_bottom": "6x20"}, "most bottom steel"),
        (BEAM, {"bars_top": "2x12", "bars_bottom": "2x12", "ties": "8@90"}, "least bottom steel"),
        (BEAM, {"ties": "8@140"}, "tie spacing"),
        (WALL, {"behaviour_factor": 2, "axial": 4000}, "confined length"),
    ],
)
def test_each_limit_can_fail_a_member(member, change, check):
    row = outcome(member | change)
    assert (row["verdict"], row["governing_check"]) == ("FAILS", check)
