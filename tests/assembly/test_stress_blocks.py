"""Stress blocks and tables with tension, against the hand method and concreteproperties."""

import math

import pytest

from tests.assembly.members import result, row_of

BEAM = {"model": "textbook", "width": 300, "depth": 450, "d": 390, "As": 1800, "fy": 500, "Esh": 0}
COLUMN = {"model": "textbook", "width": 400, "depth": 600, "d": 540, "As": 2000, "As'": 2000}
COLUMN |= {"fy": 420, "Esh": 0, "ultimate": "concrete_strain"}
# The law, fc, the block's stress, its share of the zone, and the crushing strain.
BLOCKS = [
    ("aci318_block", 25, 21.25, 0.85, 0.003),
    ("aci318_block", 42, 35.7, 0.75, 0.003),
    ("aci318_block", 70, 59.5, 0.65, 0.003),
    ("en1992_block", 30, 30, 0.8, 0.0035),
    ("en1992_block", 70, 63, 0.75, 0.002656),
]


@pytest.mark.parametrize(("law", "fc", "stress", "share", "strain"), BLOCKS)
@pytest.mark.parametrize("zone", [40, 120, 320, 500, 620])
def test_a_point_of_the_interaction_diagram_by_hand(law, fc, stress, share, strain, zone):
    top, bottom = (2000 * max(-420, min(2e5 * strain * (1 - d / zone), 420)) for d in (60, 540))
    block = stress * 400 * share * zone
    moment = block * (300 - share * zone / 2) + 240 * (top - bottom)
    fields = COLUMN | {"concrete": law, "fc": fc, "axial [N]": block + top + bottom}
    row = row_of(fields, "ultimate_moment", "ultimate_neutral_axis")
    assert row["ultimate_moment"] == pytest.approx(moment / 1e6, rel=1e-4)
    assert row["ultimate_neutral_axis"] == pytest.approx(zone, rel=1e-4)


def test_a_block_typed_as_a_table_gives_warners_printed_moment():
    table = {"concrete_table": "0.00051,0; 0.000511,27.2; 0.003,27.2"}
    assert result(BEAM | table, "ultimate_moment") == pytest.approx(302, rel=0.005)


@pytest.mark.parametrize(
    "law", [{"concrete": "aci318_block"}, {"concrete_table": "0.0005,0; 0.00051,27; 0.003,27"}]
)
def test_a_block_warns_of_every_result_short_of_crushing(law):
    beam = BEAM | law | {"fc": 32}
    assert row_of(beam, "ultimate_moment")["status"] == "ok"
    for name in ("yield_moment", "curvature_ductility", "effective_stiffness"):
        assert "holds only at crushing" in row_of(beam, name)["notes"]


def test_a_tables_tension_branch_sets_the_cracking_moment():
    beam = BEAM | {
        "As": 10,
        "d": 225,
        "cover": 30,
        "concrete_table": "-0.001,0; -0.0001,-3; 0.001,30; 0.003,30",
    }
    row = row_of(beam, "cracking_moment", "cracking_curvature")
    assert row["cracking_moment"] == pytest.approx(3 * 300 * 450**2 / 6e6)
    assert row["cracking_curvature"] == pytest.approx(0.1 / 225)
    assert "ft is not used" in row_of(beam | {"ft": 2}, "peak_moment")["notes"]


def test_a_tension_point_with_no_stress_changes_nothing():
    points = "0,0; 0.000667,20; 0.0012,30; 0.002,40; 0.003,40"
    moments = [
        result(BEAM | {"concrete_table": head + points}, "peak_moment")
        for head in ("", "-0.000667,0; ")
    ]
    assert moments[0] == moments[1]


def test_a_table_with_compression_negative_is_refused():
    row = row_of(BEAM | {"concrete_table": "-0.003,-30; -0.001,-30; 0.0001,3"}, "peak_moment")
    assert "make compression positive" in row["notes"]


@pytest.mark.parametrize("axial", [0, 1500])
def test_a_tee_with_two_steels_agrees_with_concreteproperties(axial):
    pytest.importorskip("concreteproperties")
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.geometry import Geometry
    from shapely import Polygon

    block = profiles.RectangularStressBlock(35, 0.85, 0.8, 0.003)
    concrete = Concrete("", 0, profiles.ConcreteLinear(30_000), "grey", block, 0.0)
    half = [(150, 0), (150, 520), (350, 520), (350, 600)]
    shape = Geometry(Polygon(half + [(-x, y) for x, y in reversed(half)]), concrete)
    centroid = shape.calculate_centroid()
    for y, size, fy in ((52.5, 25, 500), (102.5, 25, 500), (325.25, 12, 250), (548, 24, 400)):
        steel = SteelBar("", 0, profiles.SteelElasticPlastic(fy, 200_000, 0.5), "black")
        for x in (-95, 95):
            shape = add_bar(shape, math.pi * size**2 / 4, steel, x, y)
    peer = ConcreteSection(shape, moment_centroid=centroid).ultimate_bending_capacity(n=axial * 1e3)
    tee = {"shape": "tee", "width": 300, "depth": 600, "flange_width": 700, "flange_thickness": 80}
    tee |= {"cover": 40, "bars_bottom": "2x25", "bars_bottom_row2": "2x25", "bars_top": "2x24"}
    tee |= {"bars_side": "1x12", "fy": 500, "fy_side": 250, "fy_top": 400, "axial": axial}
    tee |= {"fc": 35, "concrete": "aci318_block", "steel": "bilinear", "Esh": 0}
    assert result(tee, "ultimate_moment") == pytest.approx(peer.m_x / 1e6, rel=0.001)
