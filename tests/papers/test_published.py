"""The published methods as results and functions. Expected values are worked by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rcxl
from rcxl.codes.en1998_1 import confinement
from rcxl.methods.samples import TIED_COLUMN
from rcxl.papers import berry_eberhard, elwood_moehle
from rcxl.results.catalogue import METHODS
from rcxl.worksheet import FUNCTIONS, CellError

TIED = dict(TIED_COLUMN)
ROUND = {
    "diameter": 600,
    "cover": 40,
    "bars": "12x25",
    "ties": "12@80",
    "fc": 30,
    "fy": 400,
    "axial_ratio": 0.2,
    "shear_span": 2400,
}
OWN = [f for f in FUNCTIONS.values() if f.category.startswith(("Published", "Yamada"))]


def results(fields, *names):
    return rcxl.check([fields], names)[0]


def value(fields, name):
    return results(fields, name)[name]


def block(fields):
    return [[name, float(v) if type(v) is int else v] for name, v in fields.items()]


def side_by_side(fields):
    return {(row[0], row[1]): row[2:] for row in FUNCTIONS["RC_METHODS"](block(fields))[1:]}


@pytest.mark.parametrize("function", OWN, ids=lambda function: function.name)
def test_each_example(function):
    example, found = function.example, function(*function.example.arguments)
    if isinstance(found, list):
        found = found[example.cell[0] - 1][example.cell[1] - 1]
    assert found == pytest.approx(example.expected, rel=example.tolerance)
    assert len(function.help) < 255


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("nakamura_web_ductility", 1.4889 + 1.7262 * 0.3927),
        ("nakamura_tension_factor", 1.03 * 0.6930**-0.1405),
        ("nakamura_span_factor", 1.0),
        ("en1998_damage_rotation", 0.75 * 0.024168),
        ("asce41_c", 0.16),
        ("asce41_life_safety", 0.5 * 0.045686),
        ("asce41_collapse_prevention", 0.7 * 0.045686),
        ("sezen_moehle_degraded_shear", 0.7 * 370.67),
        ("berry_eberhard_buckling_drift", 0.0325 * (1 + 40 * 0.16215 * 0.05) * 0.8 * 1.3),
    ],
)
def test_a_tied_column(name, expected):
    assert value(TIED, name) == pytest.approx(expected, rel=1e-3)


def test_the_methods_that_need_the_section_use_its_nominal_moment_and_yield_curvature():
    found = results(TIED, "nominal_moment", "yield_curvature")
    shear, curvature = found["nominal_moment"] / 1.2, found["yield_curvature"] / 1e3
    a = 0.042 - 0.0086 + 0.63 * 0.003927 - 0.023 * shear / 370.67
    drift = 0.03 + 4 * 0.003927 - shear / 136 / 200 - 0.005
    assert value(TIED, "asce41_a") == pytest.approx(a, rel=1e-3)
    assert value(TIED, "elwood_moehle_shear_drift") == pytest.approx(drift, rel=1e-3)
    # It cracks in shear at (0.823 + 0.75) x 136 = 214 kN, which only the shorter span reaches.
    for span, shift in ((1200, 0), (800, 280)):
        rotation = curvature * ((span + shift) / 3 + 200) + 0.0014 * (1 + 600 / span)
        fields = TIED | {"shear_span": span}
        assert value(fields, "en1998_yield_rotation") == pytest.approx(rotation, rel=1e-3)


def test_the_ucsd_concrete_part_falls_with_ductility():
    lost = value(TIED, "ucsd_shear") - value(TIED | {"ductility_demand": 5}, "ucsd_shear")
    assert lost == pytest.approx(0.12 * 0.81416 * 5 * 128, rel=1e-3)


def test_a_spiral_column_takes_the_circular_forms():
    b = 0.65 / (5 + 0.25 * 30 / (0.004712 * 400)) - 0.01
    buckling = 0.0325 * (1 + 150 * 0.14842 * 25 / 600) * 0.8 * 1.4
    assert value(ROUND, "asce41_b") == pytest.approx(b, rel=1e-3)
    assert value(ROUND, "berry_eberhard_buckling_drift") == pytest.approx(buckling, rel=1e-3)


def test_en1998_factors():
    poor = value(TIED | {"seismic_detailing": False}, "en1998_ultimate_rotation")
    assert poor == pytest.approx(0.024168 / 1.06704 / 1.2, rel=1e-3)
    mean = value(TIED | {"gamma_el": 1}, "en1998_ultimate_rotation")
    assert mean == pytest.approx(0.036252, rel=1e-3)


def test_floors_and_switches_of_the_drift_equations():
    assert elwood_moehle.shear_failure_drift(0.001, 4, 25, 0.6) == 0.01
    assert elwood_moehle.axial_failure_drift(1e5, 0, 400, 300) == 0
    assert confinement.BETWEEN_TIES({"s": 700, "b0": 300, "h0": 300}) == 0
    loose = {"confinement": 0.1, "bar_diameter": 20, "depth": 400, "tie_spacing": 121}
    drift = berry_eberhard.buckling_drift(axial_ratio=0, aspect_ratio=4, spiral=True, **loose)
    assert drift == pytest.approx(0.0325 * 1.4)


@pytest.mark.parametrize(
    ("changes", "name", "said"),
    [
        ({"axial": 1600}, "nakamura_ductility", "0.4 is above 0.267"),
        ({"fc": 60}, "sezen_moehle_shear", "fc 60 MPa is above 45 MPa"),
        ({"ties": "10@50"}, "elwood_moehle_axial_drift", "web_ratio 0.785% is above 0.65%"),
        ({"shear_span": 600}, "berry_eberhard_spalling_drift", "1.5 is below 1.95"),
        ({"ties": None}, "asce41_b", "web_ratio 0% is below 0.05%"),
        ({"axial": -100}, "en1998_ultimate_rotation", "axial_ratio -0.025 is below 0"),
        ({"axial": -100}, "ucsd_shear", "axial_ratio -0.025 is below 0"),
        ({"shear_span": 300}, "priestley_hinge_length", "1.17 is above 1"),
        ({"bars_top": "2x20"}, "yamada_strength", "0.667 is below 0.95"),
    ],
)
def test_outside_a_range_is_refused_or_extrapolated_with_a_warning(changes, name, said):
    refusal = FUNCTIONS["RC_RESULT"](block(TIED | changes), name)
    assert refusal.code == "#NUM!"
    assert said in refusal.message
    found = results(TIED | changes | {"extrapolate": True}, name)
    assert found[name] > 0
    assert found["status"] == "warning"
    assert said in found["notes"]


def test_a_load_past_capacity_is_not_extrapolated():
    found = results(TIED | {"axial": 9000, "extrapolate": True}, "en1998_ultimate_rotation")
    assert found["status"] == "error"
    assert found["notes"].startswith("axial")


def test_a_flexural_method_warns_of_a_column_that_fails_in_shear_first():
    weak = TIED | {"ties": "6@300", "bars_top": "3x32", "bars_bottom": "3x32"}
    assert "fail in shear" in results(weak, "en1998_ultimate_rotation")["notes"]


def test_results_follow_the_units_field():
    with_units = {"cover [mm]": 40, "width [mm]": 400, "depth [mm]": 400, "shear_span [mm]": 1200}
    fields = {k: v for k, v in TIED.items() if k.startswith("bars")} | with_units
    fields |= {"ties": "10mm@100mm", "fc [MPa]": 25, "fy [MPa]": 400, "axial [kN]": 800}
    row = side_by_side(fields | {"units": "US"})["shear strength", "Sezen-Moehle"]
    assert row[:2] == [pytest.approx(370.67 / 4.44822, rel=1e-4), "kip"]


def test_side_by_side_says_which_methods_are_out_of_range():
    table = side_by_side(ROUND)
    assert len(table) == 30
    refused = {method for (_, method), row in table.items() if row[2] == "out of range"}
    assert refused == {"Yamada", "Sezen-Moehle", "EN 1998-3", "Elwood-Moehle", "Nakamura 1992"}
    row = table["shear strength", "Sezen-Moehle"]
    assert row[0] == CellError("#NUM!")
    assert row[3].startswith("shape is circle, not rect")
    row = side_by_side(ROUND | {"extrapolate": True})["shear strength", "Sezen-Moehle"]
    assert row[2] == "extrapolated"


def test_side_by_side_shows_best_estimate_whatever_the_model():
    drift = side_by_side(TIED | {"model": "textbook"})["ultimate drift", "best_estimate"][0]
    assert drift == pytest.approx(value(TIED, "ultimate_displacement") / 1200)


@given(
    shape=st.sampled_from(["rect", "wall", "circle"]),
    ties=st.sampled_from([None, "6@400", "12@50"]),
    axial_ratio=st.sampled_from([-0.2, -0.02, 0, 0.01, 0.3, 0.6, 0.95, 1.5]),
    shear_span=st.sampled_from([100, 1200, 20_000]),
    top=st.sampled_from([None, "3x20"]),
)
def test_any_member_gives_a_number_or_a_reason(shape, ties, axial_ratio, shear_span, top):
    fields = ROUND if shape == "circle" else TIED | {"shape": shape, "axial": None, "bars_top": top}
    fields = fields | {"ties": ties, "axial_ratio": axial_ratio, "shear_span": shear_span}
    fields |= {"extrapolate": True, "cycles": 10, "sway_amplitude": 30}
    declared = [result for method in METHODS for result in method.results]
    found = results(fields, *(result.name for result in declared))
    for result in declared:
        if found[result.name] is None:
            assert found["notes"]
        elif result.kind != "text" and result.name != "yamada_slip_shear":
            assert 0 <= found[result.name] < float("inf"), result.name
