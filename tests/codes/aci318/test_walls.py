"""ACI 318M-14, 18.10.4 and 18.10.6.4, as ASCE 41 prints them. Expected values are by hand."""

import pytest

from tests.codes import members
from tests.codes.aci318.samples import assert_steps

WALL = members.WALL | {"design_code": "asce41", "drift_demand": 0.005, "fc": 25}  # 300 x 4000


@pytest.mark.parametrize(
    ("height", "web_ratio", "stress"),
    [
        (4000, 0.002, 0.25 * 5 + 1),
        (7000, 0.002, (0.25 + 0.17) / 2 * 5 + 1),
        (12_000, 0.002, 0.17 * 5 + 1),
        (12_000, 0.01, 0.83 * 5),
    ],
)
def test_the_shear_strength(height, web_ratio, stress):
    assert_steps(WALL | {"shear_span": height, "web_ratio": web_ratio}, {"Vn": stress * 1200})


def test_the_shear_strength_of_acis_handbook_wall():
    """MNL-17(21), wall example 2, gives 2045 kip. The metric 0.17 is 2.4% above its 2."""
    wall = {"design_code": "asce41", "units": "US", "shape": "wall", "width": 12, "depth": 336}
    wall |= {"boundary_length": 34, "cover": 1.5, "bars_top": "6#8", "bars_bottom": "6#8"}
    wall |= {"ties": "#4@4", "web_steel": "#6@12 EF", "fc": 5, "fy": 60, "axial": 1015}
    wall |= {"shear_span": 950, "clear_height": 1104, "drift_demand": 0.005}
    assert members.result(wall, "code_shear_strength") == pytest.approx(2045, rel=0.01)


@pytest.mark.parametrize(
    ("cover", "share"), [(40, 0.3 * (300 * 875 / (220 * 795) - 1)), (20, 0.09)]
)
def test_the_ties_of_a_boundary_element(cover, share):
    assert_steps(WALL | {"cover": cover}, {"ρreq": share * 25 / 500})
