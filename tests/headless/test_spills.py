import re

import openpyxl
import pytest
from openpyxl.chart import Reference, ScatterChart, Series
from openpyxl.worksheet.formula import ArrayFormula

import rcxl
from tests.headless.books import SHEET, block, edit, fill, filled_path, make, parts, repack


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.xlsx"


def test_a_curve_spills_from_a_plain_formula(path):
    cells = block() | {"A11": "points", "B11": 11, "A12": "max_curvature", "B12": 0.1}
    values, problems = fill(make(path, cells | {"D1": "=RC_MPHI(A1:B12)", "C1": "=E6"}))
    assert problems == []
    assert (values["D11"], values["C1"]) == pytest.approx((0.1, 596.3), rel=1e-3)
    members = parts(filled_path(path))
    assert re.search(rb'<c r="D1" cm="1"><f t="array" ref="D1:[E-Z]11">', members[SHEET])
    assert b"XLDAPR" in members["xl/metadata.xml"]
    assert b"metadata.xml" in members["[Content_Types].xml"]
    assert b"metadata.xml" in members["xl/_rels/workbook.xml.rels"]
    assert openpyxl.load_workbook(filled_path(path), read_only=True).active.max_column >= 5


def test_spills_grow_and_shrink_and_their_readers_follow(path):
    cells = {"A1": 2, "A2": "=SUM(D:D)", "A3": "=D4", "A4": "=ROWS(_xlfn.ANCHORARRAY(C1))"}
    make(path, cells | {"C1": "=RC_SQUARES(A1)"})
    for count, total, fourth in ((2, 5, 0), (4, 30, 16), (1, 1, 0), (5, 55, 16)):
        values, problems = fill(path, {"A1": count})
        assert [values["A2"], values["A3"], values["A4"], problems] == [total, fourth, count, []]
        assert sum(cell[0] == "C" for cell in values) == count
        path = filled_path(path)


def test_filling_a_filled_file_changes_nothing(path):
    fill(make(path, {"A1": "=SUM(C1#)", "C1": "=RC_SQUARES(3)*2", "F1": "=RC_SQUARES(D1)"}))
    once = filled_path(path)
    assert fill(once)[0]["A1"] == 40
    assert once.read_bytes() == filled_path(once).read_bytes()


@pytest.mark.parametrize("obstacle", [{"D3": "mine"}, {"D3": '=""'}, {"B3": "=RC_SQUARES(2)"}])
def test_a_blocked_spill_overwrites_nothing(path, obstacle):
    values, problems = fill(make(path, {"C1": "=RC_SQUARES(4)"} | obstacle))
    assert list(values.values()).count("#SPILL!") == len(problems) == 1
    assert "3 is not empty" in problems[0]
    assert all(values.get(cell) == "mine" for cell, text in obstacle.items() if text == "mine")


def test_a_spill_recovers_when_its_way_is_cleared(path):
    assert fill(make(path, {"C1": "=RC_SQUARES(2)", "D2": 9}))[0] == {"C1": "#SPILL!", "D2": 9}
    assert fill(filled_path(path), {"D2": None}) == ({"C1": 1, "D1": 1, "C2": 2, "D2": 4}, [])


def test_merged_cells_block_a_spill(path):
    make(path, {"A1": "=RC_SQUARES(3)"}, lambda book: book.active.merge_cells("B2:C2"))
    assert "merged" in fill(path)[1][0]


def test_a_failed_spill_leaves_no_old_numbers(path):
    fill(make(path, {"A1": 3, "C1": "=RC_SQUARES(A1)"}))
    assert fill(filled_path(path), {"A1": -1})[0] == {"A1": -1, "C1": "#VALUE!"}


def test_an_array_keeps_its_size(path):
    make(path, {"A1": 2, "C1": ArrayFormula("C1:D3", "=RC_SQUARES(A1)")})
    values, problems = fill(path)
    assert (values["D2"], values["C3"], values["D3"], problems) == (4, "#N/A", "#N/A", [])
    book = rcxl.Workbook(path).set(A1=5)
    assert book["C3:D4"] == [[3, 9], [None, None]]
    assert "has 5 rows" in book.warnings[0]
    assert book.set(A1=-1).problems == ["S!C1:D3: #VALUE! count: negative; give a positive number"]


def test_chart_caches_follow_their_cells(path):
    def plot(book):
        for first in (3, 6):
            chart, sheet = ScatterChart(), book.active
            x, y = (Reference(sheet, column, 1, column, 3) for column in (first, first + 1))
            chart.series.append(Series(y, x))
            sheet.add_chart(chart)

    make(path, {"A1": 3, "C1": "=RC_SQUARES(A1)", "F1": 1, "G1": 2}, plot)
    for count, expected in ((3, [1, 4, 9]), (2, [1, 4])):
        fill(path, {"A1": count})
        before, path = parts(path), filled_path(path)
        series = openpyxl.load_workbook(path).active._charts[0].series[0]
        assert [float(point.v) for point in series.yVal.numRef.numCache.pt] == expected
        assert parts(path)["xl/charts/chart2.xml"] == before["xl/charts/chart2.xml"]


def test_a_spill_shares_the_metadata_part_with_images(path, shared_data):
    members = parts(shared_data / "workbooks" / "xlsxwriter_embed_image01.xlsx")
    formula = b'<row r="5"><c r="A5"><f>RC_SQUARES(2)</f></c></row></sheetData>'
    repack(path, members | {SHEET: members[SHEET].replace(b"</sheetData>", formula)})
    rcxl.Workbook(path).save(out := filled_path(path))
    metadata = parts(out)["xl/metadata.xml"].decode()
    assert metadata.index("XLRICHVALUE") < metadata.index("XLDAPR")
    assert '<cellMetadata count="1"><bk><rc t="2" v="0"/></bk></cellMetadata><valueMeta' in metadata
    assert rcxl.Workbook(out)["B6"] == 4


def test_a_range_beside_a_call_is_intersected_and_one_inside_it_is_not(path):
    cells = {"A1": 1, "A2": 2, "B2": "=A1:A2*ROWS(RC_SQUARES(3))", "D1": "=RC_SQUARES(2)*A1:A2"}
    values, _ = fill(make(path, cells | {"G5": "=SUM(D1#*2)"}))
    assert (values["B2"], "B3" in values, values["E2"], values["G5"]) == (6, False, 8, 28)


def test_a_macro_that_reads_a_spill_notices_any_cell_of_it(path):
    fill(make(path, {"A1": 2, "C1": "=RC_SQUARES(A1)", "F1": "=SUM(_xlfn.ANCHORARRAY(C1))"}))
    edit(path := filled_path(path), SHEET, "SUM", "Macro")
    assert fill(path)[0]["F1"] == 8
    assert fill(path, {"A1": 3})[0]["F1"] == "#NAME?"


def test_a_shared_formula_does_not_spill(path):
    make(path, {"A1": "=RC_SQUARES(2)", "A5": "=0"})
    edit(path, SHEET, "<f>RC", '<f t="shared" ref="A1:A5" si="0">RC')
    edit(path, SHEET, "<f>0</f>", '<f t="shared" si="0"/>')
    assert fill(path) == ({"A1": 1, "A5": 1}, [])
