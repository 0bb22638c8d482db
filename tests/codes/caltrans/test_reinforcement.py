"""SDC 5.3.9 and 8.4.1.1: longitudinal steel and tie spacing."""

import pytest

from tests.codes.bridge_columns.columns import (
    LARGE,
    passes,
)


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
    assert passes(LARGE | {"bars": bars}, f"{check} longitudinal steel") == is_met


@pytest.mark.parametrize(
    ("change", "widest"), [({"bars": "26-#14"}, 8), ({"bars": "52-#8"}, 6 * 1.0)]
)
def test_tie_spacing(change, widest):
    assert passes(LARGE | change | {"ties": f"#8@{widest}"}, "tie spacing")
    assert not passes(LARGE | change | {"ties": f"#8@{widest + 0.01}"}, "tie spacing")
