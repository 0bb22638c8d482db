"""Tables of loads. The samples are written here, and their cases worked by hand."""

import openpyxl
import pytest

from rcxl.errors import InputError
from rcxl.schedules.loads import Owner, read_loads, reading
from rcxl.schedules.source import SizeLimits

ETABS = [
    "TABLE:  Element Forces - Columns",
    "Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3",
    ",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m",
]
SWAY = [
    "L1,C1,7,EX,Combination,,0,-900,100,0,0,0,180",
    "L1,C1,7,EX,Combination,,1.5,-890,100,0,0,0,30",
    "L1,C1,7,EX,Combination,,3,-880,100,0,0,0,-120",
]
# The lesser end takes half the length, not its own M/V of 1.2 m.
SWAY_CASES = [("EX", 900, 0, 1800), ("EX", 880, 180, 1500)]


@pytest.fixture
def read(tmp_path):
    def written(lines):
        (path := tmp_path / "loads.csv").write_text("\n".join(lines), encoding="utf-8")
        return read_loads(path)

    return written


def cases(loads):
    (found,) = loads.cases.values()
    return [(load.name, *load.fields.values()) for load in found]


def test_each_end_gives_its_load_direction_and_span(read):
    loads = read(ETABS + SWAY)
    assert list(loads.cases) == [Owner("C1", "L1", "7")]
    assert cases(loads) == cases(read(ETABS + SWAY[::-1])) == SWAY_CASES
    assert "axial is -P" in loads.reading[0] and not loads.warnings


def test_a_workbook_gives_its_sheet_of_column_forces(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Element Forces - Beams"
    for sheet in (book.active, book.create_sheet("Element Forces - Columns")):
        for line in ETABS + (SWAY[:1] if sheet is book.active else SWAY):
            sheet.append(
                [
                    float(it) if it[-1:].isdigit() and it[0] in "-0123456789" else it or None
                    for it in line.split(",")
                ]
            )
    book.save(tmp_path / "forces.xlsx")
    assert cases(read_loads(tmp_path / "forces.xlsx")) == SWAY_CASES


def test_sap2000_in_kips_with_a_cantilever_about_axis_2(read):
    lines = [
        "TABLE:  Element Forces - Frames",
        "Frame;Station;OutputCase;CaseType;P;V2;V3;T;M2;M3;FrameElem;ElemStation",
        "Text;ft;Text;Text;Kip;Kip;Kip;Kip-ft;Kip-ft;Kip-ft;Text;ft",
        "12;0;EY;Combination;-100;0;20,5;0;205;0;12-1;0",
        "12;10;EY;Combination;-98;0;20,5;0;0;0;12-1;10",
    ]
    assert cases(read(lines)) == [("EY", pytest.approx(444.822), 270, 3048)]


@pytest.mark.parametrize("header", ["Output Case,Step Type", "Load Case/Combo"])
def test_max_and_min_pair_each_load_with_both_signs(read, header):
    gap = "," if "," in header else " "
    lines = [f"Story,Column,{header},Station [m],P [kN],V2 [kN],M3 [kN-m]"]
    for step, axial, sign in (("Max", 50, 1), ("Min", -700, -1)):
        lines += [f"L1,C1,E{gap}{step},{at},{axial},{sign * 80},{sign * 120}" for at in (0, 3)]
    pairs = (("E Max", -50), ("E Min", 700))
    assert set(cases(read(lines))) == {(*it, angle, 1500) for it in pairs for angle in (0, 180)}


def test_moments_that_act_together_add_their_resultant(read):
    rows = [
        "L1,C1,7,E,Combination,,0,-900,40,-30,0,-90,120",
        "L1,C1,7,E,Combination,,3,-880,40,-30,0,0,0",
    ]
    assert cases(read(ETABS + rows)) == [("E", 900, angle, 3000) for angle in (0, 90, 37)]


def test_modes_are_left_out_and_single_patterns_named(read):
    more = [
        "L1,C1,7,Modal,LinModEigen,Mode,0,5,1,0,0,0,2",
        "L1,C1,7,Dead,LinStatic,,0,-5,0,0,0,0,0",
    ]
    loads = read(ETABS + SWAY + more)
    assert cases(loads) == [*SWAY_CASES, ("Dead", 5)]
    assert "Modal" in loads.reading[-1] and "Dead" in loads.warnings[0]


def test_an_export_cut_down_to_p_is_still_compression_negative(read):
    loads = read(["Story,Column,Output Case,P [kN]", "L1,C1,E,-900", "L1,C1,E,-880"])
    assert cases(loads) == [("E", 900), ("E", 880)]


def test_a_field_added_beside_the_forces_is_used(read):
    lines = [ETABS[1] + ",drift_demand", ETABS[2], SWAY[0] + ",2%", *(it + "," for it in SWAY[1:])]
    assert cases(read(lines)) == [(*case, "2%") for case in SWAY_CASES]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("L1,C1,7,EX,Combination,,3,,100,0,0,0,-120", "P: blank"),
        ("L1,C1,7,EX,Combination,,3,-880,100,0,0,0,n/a", "M3"),
        ("L1,C1,7,EX,Combination,,3,nan,100,0,0,0,1", "P"),
        ("L1,C1,7,EX,Combination,,0,-100,100,0,0,0,180", "row 4 gives other forces"),
    ],
)
def test_a_bad_row_spoils_its_case(read, row, said):
    ((load,),) = read([*ETABS, SWAY[0], row]).cases.values()
    assert (load.row, load.fields) == (5, {}) and said in load.error


@pytest.mark.parametrize(
    ("lines", "said"),
    [
        ([ETABS[1], *SWAY], "P: no unit"),
        (ETABS + SWAY + ["TABLE:  Element Forces - Beams"], "row 7 starts a second table"),
        (["id,axial", "C1,5"], "head one case"),
        (["case,axial", "a,5"], "head one id"),
        (["id,case,Fz", "C1,a,5"], "rename Fz"),
        (["id,case,axial"], "no load case"),
    ],
)
def test_a_table_that_cannot_be_understood_is_refused(read, lines, said):
    with pytest.raises(InputError, match=f"loads.csv: .*{said}"):
        read(lines)


def test_a_typed_table_leaves_out_blanks_and_doubts_its_signs(read):
    loads = read(["id,case,axial [tf],fc,remark", "C1,a,-50,,x", "C1,b,-60,30,"])
    assert cases(loads) == [("a", "-50"), ("b", "-60", "30")]
    assert "remark" in loads.warnings[0] and "compression is positive" in loads.warnings[1]


def test_too_many_rows_are_refused(read, monkeypatch):
    monkeypatch.setattr(reading, "LIMITS", SizeLimits(rows=2))
    with pytest.raises(InputError, match="limit of 2 rows; split the loads"):
        read(ETABS + SWAY)


def test_a_joint_between_the_ends_has_two_rows_and_spoils_nothing(read):
    above = "L1,C1,7,EX,Combination,,1.5,-885,100,0,0,0,30"
    assert cases(read([*ETABS, *SWAY[:2], above, SWAY[2]])) == SWAY_CASES
    for end in (SWAY[0], SWAY[2]):
        ((spoilt,),) = read([*ETABS, *SWAY, end.replace(",100,", ",90,")]).cases.values()
        assert spoilt.row == 7 and "other forces" in spoilt.error


def test_the_short_length_under_a_landing_keeps_its_short_span(read):
    foot, top = (
        "L1,C1,7,E,Combination,,0,-9,400,0,0,0,200",
        "L1,C1,7,E,Combination,,3,-9,50,0,0,0,-240",
    )
    assert [case[-1] for case in cases(read([*ETABS, foot, top]))] == [600, 3000]  # 240 / 400


def test_a_case_called_total_is_no_row_of_totals(read):
    loads = read(["case,id,axial", "Dead,7,300", "Total,7,900", "Total,,1200"])
    assert cases(loads) == [("Dead", "300"), ("Total", "900")]


def test_forces_without_p_are_not_taken_for_a_typed_table(read):
    with pytest.raises(InputError, match="no column P"):
        read(["Frame,OutputCase,Station [m],M3 [kN-m],drift_demand", "7,E,0,180,1%"])
