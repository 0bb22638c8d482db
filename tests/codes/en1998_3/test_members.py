"""EN 1998-3. Expected values are those of `streng`, of dustin-cook/Opensees, or by hand."""

import math

import pytest

import rcxl
from rcxl.codes.en1998_3 import shear, ultimate_rotation
from rcxl.codes.en1998_3.hinge import hinge_of
from rcxl.equations.calculation import worked
from rcxl.stages.case import Case
from rcxl.worksheet import FUNCTIONS
from tests.codes import members
from tests.codes.members import CONCRETE, FRP, STEEL, outcome, picked, result, values

CODE = {"design_code": "en1998_3", "drift_demand": 0.012}
COLUMN, BEAM, WALL, OLD = (
    member | CODE for member in (members.COLUMN, members.BEAM, members.WALL, members.OLD)
)
KANEPE = {"width": 250, "depth": 600, "cover": 30, "bars_bottom": "5x18", "bars_top": "3x18"}
KANEPE |= {"ties": "8@200", "fc": 16, "fy": 500, "shear_span": 2525} | CODE
KANEPE |= {"secondary_member": True}


def test_the_printed_beam():
    expected = {"z": 506, "av": 1, "θum": 0.04426, "Vw": 127.2}
    assert picked(KANEPE, expected) == pytest.approx(expected, rel=0.01)
    found = values(KANEPE)
    # Its VRc counts all eight bars, where EN 1992-1-1 counts the five in tension.
    assert found["VRc"] * (8 / 5) ** (1 / 3) == pytest.approx(114.2, rel=1e-3)
    # Its yield point takes linear concrete; Mander's law gives a tenth more curvature.
    linear = KANEPE | {"concrete_table": "0.0015, 37.95; 0.004, 37.95"}
    expected = {"φy": 0.006382, "My": 318.4, "x": 161.3, "θy": 0.01014}
    assert picked(linear, expected) == pytest.approx(expected, rel=0.01)


def test_the_programs_ultimate_rotation():
    symbols = {"ν": 0.093, "ω": 0.351 - 0.132, "ω'": 0.132, "λ": 3.78, "α": 0.4737, "ρsx": 0.00279}
    symbols |= {"fc": 16, "fyw": 500, "γel": 1, "kw": 1, "kd": 1}
    steps = ultimate_rotation.BALANCE, ultimate_rotation.CONFINEMENT
    found = worked(symbols, *steps, ultimate_rotation.ULTIMATE_ROTATION)
    assert found == pytest.approx(0.04333, rel=1e-3)


@pytest.mark.parametrize(("ductility", "expected"), [(0, 230), (2, 213.7), (5, 189.3)])
def test_the_programs_cyclic_shear(ductility, expected):
    symbols = {"h": 400, "bw": 400, "z": 310, "x": 130, "Ac": 142_000, "Lv": 1400, "N": 700}
    symbols |= {"fc": 20, "ρtot": 0.0177, "ρw": 0.00168, "fyw": 400, "μpl": ductility}
    equations = shear.UNFACTORED
    assert worked(symbols, equations.tie_part) == pytest.approx(83_330, rel=1e-3)
    parts = equations.axial_part, equations.concrete_part, equations.tie_part
    found = worked(symbols, *parts, equations.strength_by_jacket[""])
    assert found == pytest.approx(1e3 * expected, rel=1e-3)


@pytest.mark.parametrize(("ductility", "expected"), [(0.5, 534.1), (6, 480.7)])
def test_web_crushing_takes_its_ratios_over_bw_d(ductility, expected):
    squat = {"width": 400, "depth": 400, "effective_depth": 350, "top_bar_depth": 50, "fc": 25}
    squat |= {"bars_top": 1750, "bars_bottom": 1750, "bar_diameter": 25, "ties": "10@100"}
    squat |= {"fy": 400, "axial": 1050, "shear_span": 600, "design_code": "en1998_3"}
    found = values(squat | {"ductility_demand": ductility, "gamma_c": 1, "gamma_s": 1})
    assert found["Vmaxd"] == pytest.approx(expected, rel=1e-3)


def test_a_primary_column_by_hand():
    fields = COLUMN | {"confidence_factor": 1.2, "ductility_demand": 3, "drift_demand": None}
    found, fc, fy = values(fields), 25, 350
    alpha = (1 - 100 / 816) ** 2 * (1 - 12 * (374 / 3) ** 2 / (6 * 408**2))
    exponent = alpha * 4 * 113.1 / 50_000 * fy / fc
    mean = 0.016 * 0.3**0.192 * (0.5 * fc) ** 0.225 * 3**0.35 * 25**exponent
    assert found["θSD"] == pytest.approx(0.75 * mean / 1.5, rel=1e-3)
    web, ties = 500 * 437, 4 * 113.1 / 100 * 374 * fy
    axial = (500 - found["x"]) / 3000 * 1200e3
    concrete = 0.16 * 456_160 / web * 0.52 * web
    design = (axial + 0.9 * (concrete * math.sqrt(fc / 1.5) + ties / 1.15)) / 1.15
    assert found["VRd"] == pytest.approx(design / 1e3, rel=1e-3)
    nominal = axial + 0.9 * (concrete * 5 + ties)
    assert result(fields, "code_shear_strength") == pytest.approx(nominal / 1e3, rel=1e-3)


@pytest.mark.parametrize(
    ("member", "margin"),
    [(COLUMN, 0.02), (BEAM, 0.005), (WALL, 0.02), (OLD, 0.05), (OLD | CONCRETE, 1e-6)],
)
def test_the_confidence_factor_does_not_lower_the_moment_that_drives_shear(member, margin):
    mean = result(member, "nominal_moment")
    assert 0.999 < values(member | {"confidence_factor": 1.35})["Mm"] / mean < 1 + margin


@pytest.mark.parametrize("member", [COLUMN, OLD, BEAM | {"bending": "negative"}])
def test_a_lap_never_gains_over_continuous_bars(member):
    found = [values(member | {"lap_length": it})["θum"] for it in (400, 800, 1300, 3000, None)]
    assert found == sorted(found)


def test_each_limit_state_and_a_secondary_member():
    found = values(COLUMN)
    for state, capacity in (("DL", found["θy"]), ("near collapse", found["θum"])):
        row = outcome(COLUMN | {"limit_state": state, "drift_demand": 0.03})
        assert row["utilisation"] == pytest.approx(0.03 / capacity)
    assert values(COLUMN | {"secondary_member": True})["θum"] == pytest.approx(1.5 * found["θum"])


def test_a_barbell_walls_axial_ratio_takes_the_width_in_compression():
    barbell = WALL | {"boundary_width": 500, "drift_demand": 0.005}
    assert values(barbell)["ν"] == pytest.approx(2250e3 / (500 * 4000 * 30))
    row = outcome(barbell)
    assert row["verdict"] == "REVIEW" and "the width b" in row["notes"]


@pytest.mark.parametrize(
    "demand",
    [
        {"ductility_demand": 1.5},
        {"ground_acceleration": 0.2, "site_class": "B", "seismic_weight": 3000},
    ],
)
def test_a_recalled_yield_point_that_decides_nothing_leaves_a_wall_ok(demand):
    assert outcome(WALL | {"drift_demand": None} | demand)["verdict"] == "OK"


def test_a_wall_that_passes_only_by_its_recalled_yield_point_is_for_review():
    found = values(WALL)
    ductility = 0.99 * found["θSD"] / found["θy"]
    row = outcome(WALL | {"drift_demand": None, "ductility_demand": ductility})
    assert row["verdict"] == "REVIEW" and "A.11b" in row["notes"]


def test_a_walls_web_crushing_by_hand():
    found = values(WALL | {"ductility_demand": 3, "drift_demand": None})
    axial = 1 + 1.8 * 2250e3 / (300 * 3939 * 30)
    expected = 0.85 * 0.88 * axial * 1.4375 * 0.6 * math.sqrt(30) * 300 * 3200
    assert (found["Vmax"], found["kw"]) == pytest.approx((expected / 1e3, 0.58), rel=1e-3)


def test_a_round_columns_shear_by_hand():
    found = values(members.ROUND | CODE)
    assert found["Vw"] == pytest.approx(math.pi / 2 * 113.1 / 60 * 420 * 520 / 1e3, rel=1e-3)


def test_a_short_lap_by_hand():
    found, whole = values(COLUMN | {"lap_length": 400}), values(COLUMN)
    assert found["kl"] == pytest.approx(400 / (0.3 * 22 * 420 / math.sqrt(30)))
    clamping = (1 - 100 / 816) ** 2 * 4 * 113.1 / 50_000 * 14
    needed = 22 * 420 / ((1.05 + 14.5 * clamping) * math.sqrt(30))
    plastic = 0.0145 * 0.25**0.16 * 30**0.2 * 3**0.35 * 25 ** whole["cw"] / 1.8
    assert found["θum"] == pytest.approx(found["θy"] + plastic * 400 / needed, rel=1e-3)
    assert found["My"] < whole["My"] and found["θum"] < whole["θum"]


def test_plain_bars_by_hand():
    ribbed, plain = values(COLUMN)["θum"], COLUMN | {"bar_surface": "plain"}
    assert values(plain)["θum"] == pytest.approx(0.8 * ribbed)
    lapped = 0.019 * 30 / 1.2 * (1060 / 1500) ** 0.35
    assert values(plain | {"lap_length": 440})["θum"] == pytest.approx(lapped * ribbed)


@pytest.mark.parametrize(
    "change", [{"lap_length": 450}, {"lap_length": 1400}, {"bar_surface": "plain"}, STEEL]
)
def test_a_capacity_that_rests_on_a_recalled_rule_is_for_review(change):
    fields = COLUMN | change | {"drift_demand": 0.005}
    row = outcome(fields)
    assert row["verdict"] == "REVIEW" and "look up EN 1998-3 A." in row["notes"]
    assert any("(unconfirmed)" in line["source"] for line in rcxl.steps(fields))


def test_a_wrap_by_hand():
    bare, found = values(OLD), values(OLD | FRP)
    index = 3000 / 300 / 16
    exponent = (1 - (240**2 + 340**2) / 360_000) * index * (1 - 0.7 * index)
    assert found["θum"] == pytest.approx(bare["θum"] * 25**exponent)
    assert found["Vf"] == pytest.approx(2 * 0.5 * 320 * 920 / 1e3)
    assert (outcome(OLD)["verdict"], outcome(OLD | FRP)["verdict"]) == ("FAILS", "OK")


def test_a_wrap_cannot_save_the_struts():
    strong = OLD | FRP | {"bars": "8x32", "shear_span": 850, "jacket_thickness": 5, "fc": 12}
    row = outcome(strong | {"drift_demand": 0.014, "limit_state": "NC"})
    assert (row["verdict"], row["governing_check"]) == ("REVIEW", "struts in shear")


def test_steel_straps_by_hand():
    straps = {"jacket_strap_width": 50, "jacket_strap_spacing": 200}
    assert values(OLD | STEEL | straps)["Vj"] == pytest.approx(0.5 * 400 * 2 * 275 / 1e3)


def test_a_concrete_jacket_is_a_monolith_of_the_new_concrete():
    fields = OLD | CONCRETE | {"confidence_factor": 1.25}
    found = values(fields)
    assert (found["h"], found["fc"], found["fy"], found["kd"]) == (550, 30, 500, 1)
    assert found["ν"] == pytest.approx(600e3 / (450 * 550 * 30))
    old, new = 8 * 254.47, 5 * 201.06  # the confidence factor divides only the old bars
    assert found["fyω"] == pytest.approx((old * 320 + new * 500) / (old + new), rel=1e-4)
    assert found["θy"] == pytest.approx(1.05 * (found["θf"] + found["θv"] + found["θs"]))
    whole = found["VN"] + (1 - 0.05 * found["μpl"]) * (found["Vc"] + found["Vw"])
    assert found["VR"] == pytest.approx(0.9 * whole)
    assert outcome(fields)["verdict"] == "OK"
    assert outcome(fields | {"lap_length": 400})["verdict"] == "REVIEW"


def least_jacket(fields, *target):
    block = [[name, float(it) if type(it) is int else it] for name, it in fields.items()]
    return FUNCTIONS["RC_DESIGN_JACKET"](block, *target)


@pytest.mark.parametrize(
    ("fields", "target"),
    [
        (OLD | FRP | {"drift_demand": 0.016}, "OK"),
        (OLD | STEEL | {"drift_demand": 0.008, "axial": 0, "bars": "8x25"}, "REVIEW"),
        (OLD | CONCRETE, "OK"),
    ],
)
def test_the_least_jacket_passes_and_a_thinner_one_does_not(fields, target):
    least = least_jacket(fields | {"jacket_thickness": None}, "verdict", target)
    assert least == pytest.approx(least_jacket(fields, "utilisation", 1.0), rel=1e-3)
    assert outcome(fields | {"jacket_thickness": least})["verdict"] == target
    thinner = outcome(fields | {"jacket_thickness": 0.98 * least})
    assert thinner["verdict"] == "NO VERDICT" or thinner["utilisation"] > 1


def test_the_least_jacket_when_none_is_needed_or_none_will_do():
    example = FUNCTIONS["RC_DESIGN_JACKET"].example
    assert FUNCTIONS["RC_DESIGN_JACKET"](*example.arguments) == pytest.approx(0.2402, rel=1e-3)
    assert least_jacket(COLUMN | FRP, "verdict", "OK") == 0
    assert least_jacket(OLD | FRP | {"drift_demand": 0.08}, "verdict", "OK").code == "#N/A"
    steel = OLD | STEEL | {"drift_demand": 0.008, "axial": 0, "bars": "8x25"}
    assert "unconfirmed" in least_jacket(steel, "verdict", "OK").message
    for blank in ("jacket_type", "frp_modulus"):
        assert least_jacket(OLD | FRP | {blank: None}, "verdict", "OK").message.startswith(blank)


def test_the_backbone_and_the_ordinary_results_are_the_codes():
    found, hinge = values(COLUMN), hinge_of(Case(COLUMN))
    assert hinge.yield_rotation + hinge.a == pytest.approx(found["θum"])
    assert hinge.limits["SD"] == pytest.approx(found["θSD"] - found["θy"])
    assert result(COLUMN, "ultimate_displacement") == pytest.approx(1500 * found["θum"])
