"""A value that is on a method's limit on paper stays on it, whatever a unit's rounding leaves."""

import pytest

import rcxl

COLUMN = {"width": "18 in", "depth": "18 in", "cover": "1.5 in", "ties": "#4@4in", "fc": "4 ksi"}
COLUMN |= {"bars_top": "3-#8", "bars_bottom": "3-#8", "fy": "60 ksi", "axial_ratio": 0.1}
COLUMN |= {"shear_span": "72 in"}
TEE = {"shape": "tee", "flange_width": "36 in", "flange_thickness": "5 in", "extrapolate": True}
CHECKED = {"design_code": "asce41", "drift_demand": 0.005, "axial_ratio": 0}


@pytest.mark.parametrize(
    ("fields", "name", "value", "unit", "result"),
    [
        ({}, "shear_span", 180, "in", "yamada_class"),
        ({}, "shear_span", 36, "in", "yamada_class"),
        ({"depth": 450}, "shear_span", 4500, "mm", "yamada_class"),
        (TEE, "axial_ratio", 0.1, "", "asce41_a"),
        (CHECKED, "shear_span", 450, "in", "verdict"),
        (CHECKED | {"design_code": "caltrans"}, "fy", 400, "MPa", "verdict"),
        ({}, "lap_length", 15, "in", "ultimate_displacement"),
    ],
)
def test_rounding_changes_nothing(fields, name, value, unit, result):
    typed = (f"{value * (1 + error):.15g} {unit}" for error in (0, -1e-11, 1e-11))
    exact, *others = rcxl.check([COLUMN | fields | {name: text} for text in typed], result)
    assert exact[result] is not None
    for row in others:
        assert row[result] == pytest.approx(exact[result]) and row["notes"] == exact["notes"]


def test_an_end_zone_of_one_bars_size_spoils_only_its_row():
    wall = {"shape": "wall", "width": 175, "depth": 700, "boundary_length": 105, "cover": 40}
    wall |= {"bars_top": "3x28", "bars_bottom": "3x28", "ties": "10@95", "fc": 40, "fy": 420}
    rows = [wall | {"shear_span": 1050, "web_ratio": 0.002, "extrapolate": True}, COLUMN]
    bad, good = rcxl.check(rows, "en1998_damage_rotation")
    assert "no wider than one bar" in bad["notes"] and good["en1998_damage_rotation"] > 0
