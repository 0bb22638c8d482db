"""The functions of results, curves and design, as a host calls them."""

import numpy as np
import pytest

from rcxl.section import response
from rcxl.worksheet import FUNCTIONS, CellError
from rcxl.worksheet.samples import SPIRAL_COLUMN, TEXTBOOK_COLUMN, extended

PIER = extended(SPIRAL_COLUMN, axial=1200.0, shear_span=2400.0)


def call(name, *values):
    return FUNCTIONS[f"RC_{name}"](*values)


def changed(block, **fields):
    return tuple((dict(block) | fields).items())


def test_results_keep_the_shape_of_their_names_and_cost_one_analysis(monkeypatch):
    traced, trace_all = [], response.path.trace_all
    monkeypatch.setattr(response.path, "trace_all", lambda *a: traced.append(1) or trace_all(*a))
    block = extended(TEXTBOOK_COLUMN, id="once")
    found = call("RESULT", block, [["peak_moment"], [None], ["status"], ["id"]])
    assert found == [[pytest.approx(597.5, rel=1e-4)], [""], ["ok"], ["once"]]
    assert call("RESULT", [list(row) for row in block], "yield_curvature") == pytest.approx(
        0.00593, rel=1e-3
    )
    assert len(traced) == 1


@pytest.mark.parametrize(
    ("change", "code", "field"),
    [
        ({"width": -400.0}, "#VALUE!", "width"),
        ({"axial": 9000.0}, "#NUM!", "axial"),
        ({"axial": True}, "#VALUE!", "axial"),
        ({"axial": CellError("#DIV/0!")}, "#DIV/0!", "axial"),
    ],
)
def test_bad_input_is_an_error_and_the_words_say_why(change, code, field):
    call("RESULT", changed(TEXTBOOK_COLUMN, axial=1.0), "peak_moment")  # TRUE must not recall this
    block = changed(TEXTBOOK_COLUMN, **change)
    moment, status, notes = call("RESULT", block, "peak_moment, status, notes")[0]
    assert (moment.code, status) == (code, "error") and notes.startswith(field)
    assert call("RESULT", block, "status") == "error" and call("MPHI", block).code == code
    assert call("EXPLAIN", block).startswith(f"Error. {field}")


def test_a_schedule_gives_a_row_for_each_row():
    header, good = zip(*extended(TEXTBOOK_COLUMN, id="C1"), strict=True)
    bad = (*good[:1], -1.0, *good[2:-1], "C2")
    schedule = [header, good, [None] * len(header), bad]
    found = call("CHECK", schedule, [["id", "peak_moment", "status"]])
    assert [(row[0], row[2]) for row in found] == [("C1", "ok"), ("", ""), ("C2", "error")]
    assert [row[1].code for row in found[1:]] == ["#N/A", "#VALUE!"]
    titled = call("CHECK", schedule)
    assert titled[1][titled[0].index("peak_moment [kNm]")] == found[0][1]


def test_a_table_in_a_cell_places_bars():
    bars = call(
        "TABLE", [["x", "y", "bar"], [0.0, 60.0, 1963.495], [0.0, 540.0, 1963.495], [None] * 3]
    )
    block = changed(TEXTBOOK_COLUMN, bars_top=None, bars_bottom=None, bar_coordinates=bars)
    assert call("RESULT", block, "peak_moment") == pytest.approx(597.5, rel=1e-4)


def test_strains_along_the_curve_are_plane():
    rows = call("MPHI", TEXTBOOK_COLUMN, "curvature, concrete_strain, steel_strain, neutral_axis")
    assert rows[0][3].code == "#N/A"
    curvature, top, bars, axis = np.array(rows[1:]).T
    assert top - bars == pytest.approx(0.54 * curvature) and axis == pytest.approx(
        1e3 * top / curvature
    )


def test_the_interaction_diagram_has_the_balanced_point_by_hand():
    # At 0.003 and 0.002 the neutral axis is 324 mm down. The block is 0.7444 fc x, at 0.4179 x.
    concrete = 67 / 90 * 30 * 400 * 324 / 1e3
    top_bars = 1963.5 * (400 + 2000 * (0.003 * 264 / 324 - 0.002)) / 1e3
    axial = concrete + top_bars - 785.4
    moment = concrete * (0.3 - 0.4179 * 0.324) + 0.24 * (top_bars + 785.4)
    peaks, loads, at_strain = np.array(
        call("INTERACTION", extended(TEXTBOOK_COLUMN, points=1500.0))
    ).T
    assert np.interp(axial, loads, at_strain) == pytest.approx(moment, rel=2e-3)
    assert (peaks >= at_strain - 1e-6).all() and loads[0] == pytest.approx(-1570.8, rel=1e-4)


def test_the_outline_and_bars_are_where_the_fields_put_them():
    assert call("OUTLINE", TEXTBOOK_COLUMN) == [
        [200, 600],
        [200, 0],
        [-200, 0],
        [-200, 600],
        [200, 600],
    ]
    bars = np.array(call("OUTLINE", TEXTBOOK_COLUMN, "bars"))
    assert bars[:, 1].tolist() == [540] * 4 + [60] * 4 and bars[:4, 0] == pytest.approx(
        [-140, -140 / 3, 140 / 3, 140]
    )
    ring = np.array(call("OUTLINE", SPIRAL_COLUMN, "bars")) - (0, 300)
    assert np.hypot(*ring.T) == pytest.approx([235.5] * 12)
    assert call("OUTLINE", SPIRAL_COLUMN, "void").code == "#N/A"


def test_a_sweep_is_the_result_of_each_pair():
    table = call(
        "SWEEP",
        TEXTBOOK_COLUMN,
        "peak_moment",
        "axial_ratio",
        [[0.1], [None], [1.5]],
        "fc",
        [[30.0, 40.0]],
    )
    assert table[0] == pytest.approx(
        [597.5, call("RESULT", changed(TEXTBOOK_COLUMN, fc=40.0, axial=960.0), "peak_moment")],
        rel=1e-4,
    )
    assert [row[0].code for row in table[1:]] == ["#N/A", "#NUM!"]


@pytest.mark.parametrize(
    ("function", "block", "result", "target", "field", "worse"),
    [
        ("TIE_SPACING", PIER, "displacement_ductility", 5.0, lambda s: {"ties": f"12@{s}"}, 1.002),
        ("AXIAL_LOAD", PIER, "displacement_ductility", 6.0, lambda n: {"axial": n}, 1.002),
        (
            "COMPRESSION_STEEL",
            TEXTBOOK_COLUMN,
            "curvature_ductility",
            7.0,
            lambda a: {"bars_top": a},
            0.998,
        ),
    ],
)
def test_a_design_meets_its_target_and_a_little_worse_does_not(
    function, block, result, target, field, worse
):
    found = call(f"DESIGN_{function}", block, result, target)
    at, past = (call("RESULT", changed(block, **field(found * k)), result) for k in (1, worse))
    assert at >= target > past
    none = call(f"DESIGN_{function}", block, result, 500.0)
    assert none.code == "#N/A" and none.message.startswith("target: no ")


def test_a_design_says_what_is_missing_rather_than_that_nothing_works():
    found = call("DESIGN_AXIAL_LOAD", TEXTBOOK_COLUMN, "displacement_ductility", 3.0)
    assert found.code == "#VALUE!" and found.message.startswith("shear_span")


@pytest.mark.parametrize("target", [700.0, -700.0])
def test_a_design_in_negative_bending_mirrors_the_positive_one(target):
    sagging = call("DESIGN_AXIAL_LOAD", TEXTBOOK_COLUMN, "peak_moment", 700.0)
    block = changed(TEXTBOOK_COLUMN, bending="negative")
    assert call("DESIGN_AXIAL_LOAD", block, "peak_moment", target) == pytest.approx(sagging)


def test_a_symmetric_section_keeps_one_sign_of_moment_up_to_the_squash_load():
    block = changed(
        TEXTBOOK_COLUMN,
        model="best_estimate",
        ties="10@100",
        tie_legs=4.0,
        tie_legs_cross=4.0,
        bars_side="2x20",
    )
    moments = np.array(call("INTERACTION", block))[:, [0, 2]]
    assert moments.min() == 0 and moments[-1] == pytest.approx([0, 0], abs=0.01)
