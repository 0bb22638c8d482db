"""The Guide's 8.8.1 and 8.8.9: longitudinal steel and tie spacing."""

import pytest

from tests.codes.bridge_columns.columns import (
    AASHTO,
    LARGE,
    passes,
)

COLUMN = LARGE | AASHTO


@pytest.mark.parametrize(
    ("check", "bars", "is_met"),
    [
        ("least", "26-#11", False),  # 40.56/4071.5 = 0.996%
        ("least", "41-#9", True),  # 41/4071.5 = 1.007%
        ("most", "40-#18", True),  # 160/4071.5 = 3.93%
        ("most", "41-#18", False),  # 164/4071.5 = 4.03%
    ],
)
def test_longitudinal_steel_is_from_1_to_4_percent(check, bars, is_met):
    assert passes(COLUMN | {"bars": bars}, f"{check} longitudinal steel") == is_met


@pytest.mark.parametrize(
    ("change", "widest"),
    [
        ({"bars": "26-#14"}, 6),
        ({"bars": "70-#7"}, 6 * 0.875),
        ({"diameter": 25, "bars": "8-#9", "axial": 200}, 25 / 5),
    ],
)
def test_tie_spacing(change, widest):
    assert passes(COLUMN | change | {"ties": f"#8@{widest}"}, "tie spacing")
    assert not passes(COLUMN | change | {"ties": f"#8@{widest + 0.01}"}, "tie spacing")
