"""The self-check passes only when every function gives its example."""

from dataclasses import replace

import pytest

import rcxl
from rcxl.errors import AnalysisError
from rcxl.templates import selfcheck
from rcxl.worksheet import FUNCTIONS


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    path = tmp_path_factory.mktemp("selfcheck") / "check.xlsx"
    selfcheck.build().save(path)
    return path


def test_every_function_is_called_and_agrees(file):
    book = rcxl.Workbook(file)
    rows = [row for row in book["'Self-check'!A9:E999"] if row[0]]
    assert [row[0] for row in rows if row[4] == "ok"] == sorted(FUNCTIONS)
    assert (book["verdict"], book.problems) == ("PASS", [])


def _fails(**_):
    raise AnalysisError("no equilibrium")


@pytest.mark.parametrize("name", ["RC_DUCTILITY_NAKAMURA", "RC_EXPLAIN"])
@pytest.mark.parametrize(
    "compute", [_fails, lambda **_: "#NUM!", lambda **_: "", lambda **_: 0.0, lambda **_: 5.0]
)
def test_one_error_text_or_wrong_number_fails(file, monkeypatch, name, compute):
    monkeypatch.setitem(FUNCTIONS, name, replace(FUNCTIONS[name], compute=compute))
    assert rcxl.Workbook(file)["verdict"] == "FAIL"
