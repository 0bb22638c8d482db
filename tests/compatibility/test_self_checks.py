"""A saved self-check passes under a later rcxl, and still fails when something is wrong."""

import re
import zipfile
from contextlib import closing
from dataclasses import replace

import openpyxl
import pytest

import rcxl
from rcxl.worksheet import FUNCTIONS
from tests.compatibility.releases import RELEASES, parts, run

SAVED = [path for it in RELEASES.values() for path in sorted(it.folder.glob("selfcheck.xls?"))]
each_saved = pytest.mark.parametrize("path", SAVED, ids=lambda it: f"{it.parent.name}-{it.name}")
SHEET = "xl/worksheets/sheet1.xml"
SAVED_0_2 = RELEASES["0.2.0"].folder / "selfcheck.xlsx"
EXACT_VERSION = 'IF(ISNUMBER(FIND(B61,C61)),"ok","wrong")'


@pytest.fixture
def answer(monkeypatch):
    """Return a function that makes a worksheet function give a fixed value."""

    def fix(name, value):
        monkeypatch.setitem(FUNCTIONS, name, replace(FUNCTIONS[name], compute=lambda **_: value))

    fix("RC_VERSION", "10.0.0")
    return fix


def wrong_rows(path):
    book = rcxl.Workbook(path)
    wrong = [row[0] for row in book["'Self-check'!A9:E200"] if row[0] and row[4] != "ok"]
    assert book["verdict"] == ("FAIL" if wrong else "PASS")
    return wrong


def edited(target, *replacements):
    """Write the self-check of 0.2.0 with some of its XML replaced."""
    contents = parts(SAVED_0_2)
    for old, new in replacements:
        part = next(name for name in (SHEET, "xl/workbook.xml") if old.encode() in contents[name])
        contents[part] = contents[part].replace(old.encode(), new.encode())
    with zipfile.ZipFile(target, "w") as package:
        for name, content in contents.items():
            package.writestr(name, content)
    return target


def formulas(path):
    return re.findall(rb"<f\b.*?</f>", parts(path)[SHEET])


def cells(path, **options):
    with closing(openpyxl.load_workbook(path, read_only=True, **options)) as book:
        rows = book.worksheets[0].iter_rows()
        return {cell.coordinate: cell.value for row in rows for cell in row if cell.value}


@each_saved
def test_it_passes_under_a_later_version(path, answer):
    assert wrong_rows(path) == []


@each_saved
def test_it_fails_for_a_wrong_function_and_under_an_earlier_version(path, answer):
    answer("RC_DUCTILITY_NAKAMURA", 5.5)
    answer("RC_VERSION", "0.0.9")
    assert wrong_rows(path) == ["RC_DUCTILITY_NAKAMURA", "RC_VERSION"]


@pytest.mark.parametrize("command", ["fill", "live"])
@pytest.mark.parametrize(("version", "cell"), [("0.1.0", "E43"), ("0.2.0", "E61")])
def test_a_copy_has_one_new_formula_and_the_original_none(command, version, cell, answer, tmp_path):
    original = tmp_path / "selfcheck.xlsx"
    original.write_bytes(saved := (RELEASES[version].folder / original.name).read_bytes())
    copy = tmp_path / ("copy.xlsx" if command == "fill" else "copy.xlsm")
    run(command, original, "-o", copy)
    assert original.read_bytes() == saved
    before, after = cells(original), cells(copy)
    assert [at for at in before | after if before.get(at) != after.get(at)] == [cell]
    assert cells(copy, data_only=True)["B3"] == "PASS"
    answer("RC_VERSION", "11.0.0")
    assert wrong_rows(copy) == []


@pytest.mark.parametrize(
    "replacements",
    [
        [("<f>RC_VERSION()", "<f>_xludf.RC_VERSION()")],
        [("<f>RC_VERSION()", "<f>'C:\\XLSTART\\rcxl.xlam'!RC_VERSION()")],
        [(f"<f>{EXACT_VERSION}", '<f aca="false">' + EXACT_VERSION.replace('"', "&quot;"))],
        [
            ("<f>IF(ISNUMBER(FIND(B60", '<f t="shared" ref="E60:E61" si="0">IF(ISNUMBER(FIND(B60'),
            (f"<f>{EXACT_VERSION}</f>", '<f t="shared" si="0"/>'),
        ],
    ],
    ids=["prefix", "add-in path", "escaped quotes", "shared formula"],
)
def test_it_is_known_in_the_forms_that_spreadsheets_save(replacements, answer, tmp_path):
    path = edited(tmp_path / "saved.xlsx", *replacements)
    assert "self-check" in run("live", path, "-o", tmp_path / "live.xlsm")
    assert EXACT_VERSION not in cells(tmp_path / "live.xlsm")["E61"]
    assert wrong_rows(tmp_path / "live.xlsm") == []


@pytest.mark.parametrize(
    "replacement",
    [
        ("Self-check", "Own"),
        (">rcxl self-check<", ">Our checks<"),
        (">RC_VERSION<", ">Approved version<"),
        ("<t>0.2.0<", "<t>0.2.1<"),
        (">RC_VERSION()<", ">LEFT(RC_VERSION(),5)<"),
        ("FIND(B61,C61)", "SEARCH(B61,C61)"),
        ("the package's metadata", "our quality plan"),
    ],
    ids=lambda replacement: replacement[1],
)
def test_a_row_that_a_user_has_made_their_own_is_left_alone(replacement, answer, tmp_path):
    path = edited(tmp_path / "own.xlsx", replacement)
    run("fill", path, "-o", tmp_path / "filled.xlsx")
    assert "self-check" not in run("live", path, "-o", tmp_path / "live.xlsm")
    assert formulas(tmp_path / "filled.xlsx") == formulas(tmp_path / "live.xlsm") == formulas(path)
