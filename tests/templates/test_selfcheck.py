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


@pytest.mark.parametrize(
    ("written_by", "running", "verdict"),
    [
        *(("0.9.2", later, "PASS") for later in ("0.9.2", "0.9.10", "0.10.0", "1.0.0")),
        *(("0.9.2", early, "PASS") for early in ("0.10.0rc1", "0.10.0.dev3")),
        *(("0.10.2", earlier, "FAIL") for earlier in ("0.10.1", "0.9.11", "0.2.0")),
        *(("0.9.2", no_version, "FAIL") for no_version in ("", "#NAME?", "Python error 1.2.3")),
    ],
)
def test_the_version_that_wrote_it_or_a_later_one_passes(
    file, monkeypatch, written_by, running, verdict
):
    version = replace(FUNCTIONS["RC_VERSION"], compute=lambda: running)
    monkeypatch.setitem(FUNCTIONS, "RC_VERSION", version)
    expected = f"'Self-check'!B{9 + sorted(FUNCTIONS).index('RC_VERSION')}"
    assert rcxl.Workbook(file).set({expected: written_by})["verdict"] == verdict
