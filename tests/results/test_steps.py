"""Every printed line recalculates, by the spreadsheet engine, which shares no code with it."""

import random

import pytest

import rcxl
from rcxl.checking.verdict import VERDICTS
from rcxl.fields.vocabulary import FIELDS
from rcxl.headless.single import evaluate
from rcxl.results.catalogue import CODES, WITH_STEPS
from tests.codes.members import CONCRETE, FRP, STEEL
from tests.support import TEXTBOOK_COLUMN

KEYS = ["symbol", "meaning", "equation", "numbers", "value", "unit", "source"]
COLUMN = {"width": 400, "depth": 400, "cover": 40, "bars": "8x20", "ties": "10@100", "fc": 30}
COLUMN |= {"fy": 420, "axial": 600, "shear_span": 1500}
DEMANDS = (
    {"drift_demand": 0.012},
    {"ductility_demand": 3, "displacement_demand": 20},
    {"ground_acceleration": 0.3, "site_class": "D", "seismic_weight": 500},
    {"sds": 1.2, "sd1": 0.9, "seismic_weight": 400},
    {"spectrum_table": "0,0.4; 0.2,1; 0.6,1; 1.5,0.4; 20,0.01", "seismic_weight": 800},
)
OWN_INPUTS = {
    "en1998_1": {"behaviour_factor": 3, "fundamental_period": 0.5, "corner_period": 0.6},
    "en1998_3": {"confidence_factor": 1.2},
    "asce41": {"knowledge_factor": 0.9},
}


def seeded_member(seed):
    pick = random.Random(seed)
    depth = pick.uniform(350, 900)
    member = {"cover": 35, "fc": pick.uniform(20, 55), "fy": pick.choice((400, 420, 500))}
    member |= {"ties": f"{pick.choice((8, 10, 12))}@{pick.randrange(70, 260)}"}
    member |= {"axial_ratio": pick.choice((0, pick.uniform(-0.02, 0.45), pick.uniform(0, 0.2)))}
    member |= {"shear_span": depth * pick.uniform(1.6, 7), "cycles": 10, "sway_amplitude": 60}
    member |= {"ends": pick.choice(("cantilever", "double_curvature"))}
    faces = {"bars_top": "4x22", "bars_bottom": "4x22"}
    wall = {"shape": "wall", "width": 250, "depth": 4 * depth, "boundary_length": 450}
    member |= (
        {"diameter": depth, "bars": "12x22"},
        {"width": 450, "depth": depth, "bars": "12x20", "tie_legs": 4, "tie_legs_cross": 3},
        {"width": 350, "depth": depth} | faces,
        wall | faces | {"web_ratio": 0.003, "bars_side": "6x10", "axial_ratio": 0.08},
    )[seed % 4]
    if pick.random() < 0.25:
        member |= {
            "lap_length": pick.uniform(350, 900),
            "bar_surface": pick.choice(("plain", None)),
        }
    return member | pick.choice(DEMANDS)


def recalculated(fields, method=None):
    """Return how many lines have arithmetic, after checking each."""
    try:
        lines = rcxl.steps(fields, method)
    except rcxl.RcxlError:
        return 0
    worked = [line for line in lines if line["numbers"]]
    for line in lines:
        assert [*line] == KEYS
        assert bool(line["numbers"]) == bool(line["equation"])
    for line in worked:
        assert line["symbol"] and line["meaning"] and line["source"]
        assert len(line["numbers"]) <= 255
        found = evaluate(f"={line['numbers']}")[0][0]
        assert found == pytest.approx(line["value"], rel=0.005, abs=1e-12), line
    return len(worked)


@pytest.mark.parametrize("code", [None, *CODES])
def test_every_line_of_a_check_recalculates(code):
    own = {"design_code": code} | OWN_INPUTS.get(code, {})
    counts = [recalculated(seeded_member(seed) | own) for seed in range(28)]
    assert sum(count >= 10 for count in counts) >= 12


@pytest.mark.parametrize(
    "own",
    [
        CONCRETE | {"jacket_roughened": False, "jacket_thickness": 90},
        FRP | {"frp_fibre": "glass", "frp_strain_limit": 0.006, "secondary_member": True},
        STEEL | {"jacket_strap_width": 60, "jacket_strap_spacing": 200},
        {"design_code": "en1998_1", "ductility_class": "DCH", "tie_type": "spiral"},
        {"design_code": "asce41", "lap_length": 400, "bars_bottom_row2": "2x20", "axial_ratio": 0},
    ],
)
def test_every_line_of_a_jacket_or_a_rarer_branch_recalculates(own):
    members = (seeded_member(seed) | {"design_code": "en1998_3"} | own for seed in range(8))
    assert sum(recalculated(member) >= 10 for member in members) >= 2


def test_every_line_of_the_inch_pound_edition_recalculates():
    member = {"units": "US", "design_code": "aci318", "cover": 1.5, "bars": "12-#9", "fc": 5}
    member |= {"ties": "#4@4", "fy": 60, "axial": 1000, "shear_span": 60}
    for size in ({"diameter": 24}, {"width": 24, "depth": 24}):
        assert recalculated(member | size) >= 15


@pytest.mark.parametrize("method", WITH_STEPS)
def test_every_line_of_a_published_method_recalculates(method):
    members = [seeded_member(seed) | {"extrapolate": True} for seed in range(28)]
    members.append(COLUMN | {"shear_span": 5000, "extrapolate": True})
    assert sum(recalculated(member, method) >= 4 for member in members) >= 20


@pytest.mark.parametrize(
    ("method", "symbol", "result"),
    [
        ("nakamura", "μ", "nakamura_ductility"),
        ("yamada", "δu", "yamada_ultimate_sway"),
        ("yamada", "μc", "yamada_cyclic_ductility"),
        ("yamada", "Nf", "yamada_cycles_to_fracture"),
        ("yamada_wall", "V", "wall_strength"),
        (None, "Δu", "ultimate_displacement"),
        (None, "Δlb", "lower_bound_displacement"),
    ],
)
def test_a_printed_value_is_the_named_result(method, symbol, result):
    member = COLUMN | {"axial": 900, "cycles": 10, "sway_amplitude": 45, "extrapolate": True}
    printed = {line["symbol"]: line["value"] for line in rcxl.steps(member, method)}
    assert printed[symbol] == pytest.approx(rcxl.check([member], result)[0][result])


def test_every_design_code_has_its_checks():
    assert tuple(CODES) == FIELDS["design_code"].choices


@pytest.mark.parametrize("code", [None, *CODES])
def test_the_verdict_agrees_with_the_utilisation_and_the_last_line(code):
    own = {"design_code": code} | OWN_INPUTS.get(code, {})
    members = [seeded_member(seed) | own for seed in range(40)]
    for member, row in zip(members, rcxl.check(members, "verdict,utilisation"), strict=True):
        assert row["verdict"] in VERDICTS
        if row["verdict"] == "OK":
            assert row["utilisation"] <= 1 + 1e-9 and row["status"] == "ok"
        if row["verdict"] == "FAILS":
            assert row["utilisation"] > 1
        if row["verdict"] in ("REVIEW", "NO VERDICT"):
            assert row["notes"] and row["status"] != "ok"
        if row["status"] != "error":
            assert rcxl.steps(member)[-1]["value"] == row["verdict"]


def test_with_no_code_the_verdict_rests_on_the_lower_bound():
    bound = rcxl.check([COLUMN], "lower_bound_displacement")[0]["lower_bound_displacement"]
    rows = [COLUMN | {"displacement_demand": share * bound} for share in (0.9, 1.1)]
    found = [
        (row["verdict"], row["utilisation"]) for row in rcxl.check(rows, "verdict,utilisation")
    ]
    assert found == [("OK", pytest.approx(0.9)), ("FAILS", pytest.approx(1.1))]


@pytest.mark.parametrize(
    "fields",
    [
        {},
        COLUMN,
        COLUMN | {"drift_demand": 0.01, "shear_span": None},
        COLUMN | {"drift_demand": 0.01, "fc": "strong"},
        COLUMN | {"drift_demand": 0.01, "axial": 90_000},
        COLUMN | {"drift_demand": 0.01, "design_code": "caltrains"},
        COLUMN | {"drift_demand": 0.01, "design_code": "caltrans", "limit_state": "NC"},
        TEXTBOOK_COLUMN | {"drift_demand": 0.01, "shear_span": 2400},
    ],
)
def test_a_bad_or_incomplete_row_has_no_verdict_and_says_why(fields):
    (row,) = rcxl.check([fields], "verdict,utilisation")
    assert (row["verdict"], row["utilisation"]) == ("NO VERDICT", None)
    assert row["notes"]
