"""Demands, typed and from spectra. The examples are those of other authors' programs."""

import math

import numpy as np
import pytest

import rcxl
from rcxl.checking.demands import spectrum, target
from rcxl.codes import code_named
from rcxl.equations.calculation import Calculation
from rcxl.fields.inputs import Inputs
from rcxl.methods.samples import BRIDGE_COLUMN, FRAMED_WALL, MEDIUM_COLUMN
from rcxl.worksheet import FUNCTIONS, OMITTED, CellError

PIER = dict(BRIDGE_COLUMN) | {"ductility_demand": None}
GROUND_C = {"ground_acceleration": 0.3, "site_class": "C"}
ASCE7 = {"sds": 1.0, "sd1": 0.6, "long_period": 8.0}


def acceleration(values, period):
    sheet = Calculation()
    sheet.given("T", "", period, "s")
    return spectrum.acceleration(Inputs(values), sheet)


def oscillator(values, weight, strength, reach, usual=spectrum.BY_THE_SPECTRUM):
    sheet = Calculation()
    sheet.given("Vy", "", strength * 1e3, "kN")
    sheet.given("Δy", "", reach, "mm")
    spectrum.target_displacement(Inputs(values | {"seismic_weight": weight * 1e3}), sheet, usual)
    return sheet


def reach_for(period, weight, strength):
    return 9806.65 * strength / weight * (period / 2 / math.pi) ** 2


def test_the_en1998_spectrum_is_that_of_streng():
    values = {"ground_acceleration": 0.24, "site_class": "B"}
    sheet = oscillator(values, 1000, 900, reach_for(0.5, 1000, 900))
    assert (sheet["Sa"], sheet["Δe"]) == pytest.approx((0.72, 45), rel=0.01)


@pytest.mark.parametrize(
    ("values", "period", "by_hand"),
    [
        *((ASCE7, *point) for point in ((0.06, 0.7), (0.3, 1.0), (1.5, 0.4), (10, 0.048))),
        *((GROUND_C, *point) for point in ((0, 0.345), (0.1, 0.60375), (1.2, 0.43125), (3, 0.115))),
        (GROUND_C | {"damping_ratio": 0.35}, 0.4, 0.8625 * 0.55),
        (GROUND_C | {"spectrum": "en1998_type2"}, 0.5, 0.3 * 1.5 * 2.5 / 2),
        ({"spectrum_table": ((0, 0.4), (0.5, 1.0), (1.5, 0.2))}, 1.0, 0.6),
    ],
)
def test_each_branch_of_a_spectrum(values, period, by_hand):
    assert acceleration(values, period) == pytest.approx(by_hand)


def test_n2_gives_the_three_storey_example_of_memcalc():
    sheet = oscillator(GROUND_C, 198.98 * 9.81, 1260.3, 39.47)
    found = [sheet[name] for name in ("T", "Sa", "qu", "Δe", "Δt")]
    assert found == pytest.approx([0.4960, 0.8625, 1.336, 52.72, 55.50], rel=2e-3)
    assert 1.2619 * sheet["Δt"] == pytest.approx(70.04, rel=2e-3)


def test_the_coefficient_method_gives_the_formulas_of_cook():
    # That building's Cm of 0.9 is put on the weight, and its C0 of 1.248 on the answer.
    sheet = oscillator({"sds": 1.0, "sd1": 0.6}, 900, 300, reach_for(0.5, 900, 300))
    found = [sheet["qu"], sheet["C1"], sheet["C2"], 1.248 * sheet["Δt"] / 25.4]
    assert found == pytest.approx([3.0, 1.133, 1.02, 3.531], rel=2e-3)


def test_the_short_period_factor_is_that_of_seismic_column():
    assert target.MAGNIFICATION({"μ": 3, "T∗": 0.75, "T": 0.4}) == pytest.approx(1.5833, rel=1e-4)
    weight, strength = 3 / 1.58333 * 500, 500
    arguments = weight, strength, reach_for(0.4, weight, strength)
    magnified = oscillator(ASCE7, *arguments, code_named("aashto").demand_method)
    assert magnified["Δt"] / magnified["Δy"] == pytest.approx(3, rel=1e-4)
    plain = oscillator(ASCE7, *arguments, code_named("caltrans").demand_method)
    assert plain["Δt"] == plain["Δe"]


@pytest.mark.parametrize("method", ["n2", "coefficient", "equal_displacement"])
def test_a_stronger_earthquake_never_asks_for_less(method):
    found = [
        oscillator(GROUND_C | {"ground_acceleration": ag, "demand_method": method}, 1e3, 400, 12)[
            "Δt"
        ]
        for ag in np.linspace(0.02, 1, 200)
    ]
    assert np.all(np.diff(found) > 0)


def test_any_one_demand_gives_the_others_and_the_greatest_of_several_governs():
    names = "demand_displacement,demand_drift,demand_ductility,yield_displacement"
    demands = {"displacement_demand": 14}, {"drift_demand": 14 / 528}
    several = {"displacement_demand": 14, "drift_demand": "1%", "ductility_demand": 1.5}
    for row in rcxl.check([PIER | it for it in (*demands, several)], names):
        assert (row["demand_displacement"], row["demand_drift"]) == pytest.approx((14, 14 / 528))
        assert row["demand_ductility"] == pytest.approx(14 / row["yield_displacement"])


def test_a_piers_target_is_its_elastic_displacement_at_a_long_period():
    (row,) = rcxl.check([PIER | ASCE7 | {"seismic_weight": 1694}], "target_displacement")
    period = 2 * math.pi * math.sqrt(1694 / 386.09 / (13295 * 12 / 528 / 7.077))
    assert row["target_displacement"] == pytest.approx(
        0.6 * 386.09 * period / 4 / math.pi**2, rel=0.01
    )


@pytest.mark.parametrize(
    ("fields", "named"),
    [
        (ASCE7, "seismic_weight"),
        ({"sds": 1, "seismic_weight": 1e3}, "sd1"),
        ({"ground_acceleration": 0.3, "seismic_weight": 1e3}, "site_class"),
        ({"ground_acceleration": 2.9, "site_class": "C"}, "ground_acceleration"),
        (ASCE7 | GROUND_C | {"seismic_weight": 1e3}, "spectrum"),
        ({"spectrum_table": "0,0.4; 0.5,1", "seismic_weight": 1e3}, "spectrum_table"),
        ({"spectrum_table": "0,4; 0.5,9.8; 4,1", "seismic_weight": 1e3}, "spectrum_table"),
        ({"spectrum_table": "4,0.1; 0.5,1", "seismic_weight": 1e3}, "spectrum_table"),
        ({"drift_demand": 2}, "drift_demand"),
        ({"displacement_demand": -3}, "displacement_demand"),
        ({}, "displacement_demand"),
    ],
)
def test_a_bad_demand_is_named_and_gives_no_verdict(fields, named):
    (row,) = rcxl.check([PIER | fields], "verdict")
    assert row["verdict"] == "NO VERDICT"
    assert named in row["notes"]


def storey():
    rows = dict(MEDIUM_COLUMN, count=4.0), dict(FRAMED_WALL)
    header = [*(rows[0] | rows[1])]
    return [header, *([row.get(name) for name in header] for row in rows)]


@pytest.mark.parametrize("method", ["n2", "coefficient"])
def test_a_storey_is_idealised_with_its_curves_own_area(method):
    block = [*GROUND_C.items(), ("seismic_weight", 6000.0), ("demand_method", method)]
    lines = FUNCTIONS["RC_STOREY_DEMAND"](storey(), block, OMITTED, True)
    value = {line[0]: line[4] for line in lines}
    curve = np.array(FUNCTIONS["RC_STOREY"](storey()))
    sway, shear = curve[: curve[:, 1].argmax() + 1].T
    area = np.sum(np.diff(sway) * (shear[1:] + shear[:-1]) / 2)
    lines_area = (value["Vy"] * sway[-1] + shear[-1] * (sway[-1] - value["Δy"])) / 2
    assert lines_area == pytest.approx(area)
    assert FUNCTIONS["RC_STOREY_DEMAND"](storey(), block) == value["Δt"] > value["Δy"]


def test_the_chart_has_the_pushover_over_the_weight_and_the_spectrum():
    block = [*(PIER | ASCE7 | {"seismic_weight": 2000.0, "p_delta": False}).items()]
    sway, force, displacement, plateau = np.array(FUNCTIONS["RC_CAPACITY_SPECTRUM"](block)).T
    assert (sway[-1], force[-1]) == pytest.approx((34.57, 13295 / 44 / 2000), rel=0.01)
    assert (plateau.max(), plateau[-1]) == pytest.approx((1.0, 0.15))
    assert displacement[-1] == pytest.approx(0.15 * 386.09 * (4 / 2 / math.pi) ** 2, rel=1e-4)
    assert isinstance(FUNCTIONS["RC_CAPACITY_SPECTRUM"]([*PIER.items()]), CellError)
