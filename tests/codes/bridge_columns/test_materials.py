"""The materials that the steps print are those that the section analysis used."""

import math

import pytest

from rcxl.stages.case import Case
from rcxl.worksheet import FUNCTIONS
from tests.codes.bridge_columns.columns import (
    AASHTO,
    JACKETED,
    LARGE,
    OBLONG,
    SMALL,
    sources,
)
from tests.codes.members import outcome, result, values

KSI = 6.894757  # MPa


def test_the_concretes_modulus():
    assert values(LARGE)["Ec"] == pytest.approx(57_000 * math.sqrt(5200) / 1000)
    assert Case(LARGE).column.concrete_modulus == pytest.approx(4110.33 * KSI)


def test_the_cover_peaks_at_0_002_and_is_gone_at_0_005_and_es_is_29_000_ksi():
    block = [*LARGE.items()]
    assumed = FUNCTIONS["RC_ASSUMED"](block, [["eps_c0", "eps_sp", "Es"]])
    assert assumed == [["0.2%", "0.5%", "29000 ksi"]]


def test_the_cores_ultimate_strain():
    ratio = 4 * 0.79 / (67 * 5)
    effectiveness = (1 - 4 / (2 * 67)) ** 2 / (1 - 26 * 2.25 / (math.pi * 33.5**2))
    pressure = effectiveness * ratio * 68 / 2 / 5.2  # over f'ce
    strength = 5.2 * (-1.254 + 2.254 * math.sqrt(1 + 7.94 * pressure) - 2 * pressure)
    assert values(LARGE)["εcu"] == pytest.approx(0.004 + 1.4 * ratio * 68 * 0.09 / strength)


@pytest.mark.parametrize("code", ["caltrans", "aashto"])
@pytest.mark.parametrize(
    "column",
    [
        LARGE,
        SMALL,
        LARGE | {"shape": "octagon", "tie_legs": 4},
        LARGE | {"fyt": 80, "eps_su_ties": 0.06},
        LARGE | {"shape": "hollow_circle", "wall_thickness": 14},
        LARGE | {"eps_cu": 0.012},
        JACKETED,
        OBLONG,
        OBLONG | {"load_angle": 90},
        OBLONG | {"load_angle": 30, "fyt": 75},
    ],
)
def test_the_printed_ultimate_strain_is_the_limit_of_the_analysis(column, code):
    column = column | {"design_code": code}
    assert values(column)["εcu"] == pytest.approx(
        Case(column).job.limits.crushing_strain, rel=1e-12
    )


@pytest.mark.parametrize("column", [SMALL, OBLONG | {"axial": 4000}])
def test_the_core_is_at_the_printed_strain_at_the_ultimate_curvature(column):
    cover_to_core = 2 + 0.625 / 2
    assert result(column, "governed_by") == "concrete_strain"
    found, neutral_axis = values(column), result(column, "ultimate_neutral_axis")
    assert found["φu"] * (neutral_axis - cover_to_core) == pytest.approx(found["εcu"], rel=1e-4)


def test_a_named_model_changes_no_printed_strain():
    column = LARGE | AASHTO
    assert values(column | {"model": "textbook"})["εcu"] == values(column)["εcu"]


def test_typed_values_are_printed_as_inputs():
    typed = {"Ec": 4500, "fu": 90, "eps_sh": 0.01, "eps_su": 0.1, "steel_strain_limit": 0.05}
    symbols = ("Ec", "fue", "εsh", "εsu", "εsuR")
    found, source = values(LARGE | typed), sources(LARGE | typed)
    assert [found[it] for it in symbols] == pytest.approx([*typed.values()])
    assert {source[it] for it in symbols} == {"input"}


def test_only_manders_core_prints_an_ultimate_strain():
    assert "εcu" not in values(LARGE | {"concrete": "kent_park"})


def test_a_section_with_no_core_prints_no_ultimate_strain():
    polygon = OBLONG | {"shape": "polygon", "width": None, "depth": None, "bars": None}
    polygon |= {"vertices": [(-25, 0), (25, 0), (25, 60), (-25, 60)]}
    assert "εcu" not in values(polygon | {"bar_layers": [(4, "10-#11"), (56, "10-#11")]})


@pytest.mark.parametrize("name", ["fc", "fy", "ties"])
def test_a_missing_input_is_named(name):
    assert outcome(LARGE | {name: None})["notes"].startswith(f"{name}: missing")
