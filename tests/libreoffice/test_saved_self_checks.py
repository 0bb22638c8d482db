"""Calc migrates a self-check of an earlier release as it opens, under a later rcxl."""

import shlex
import shutil
import sys
from unittest import mock

import openpyxl
import pytest

from tests.compatibility.releases import RELEASES
from tests.libreoffice.office import installed, running
from tests.support import ROOT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="for Linux and macOS")
LATER_SERVER = f"""
import sys
sys.path.insert(0, {str(ROOT)!r})
import rcxl._version
rcxl._version.__version__ = "0.10.0"
from rcxl.libreoffice import server
server.main(sys.argv[-1])
"""


@pytest.fixture(scope="module")
def later_office(tmp_path_factory):
    """A LibreOffice whose rcxl says that it is 0.10.0."""
    folder = tmp_path_factory.mktemp("later")
    python = folder / "python"
    python.write_text(f'#!/bin/sh\nexec {shlex.join([sys.executable, "-c", LATER_SERVER])} "$@"\n')
    python.chmod(0o755)
    with mock.patch.object(sys, "executable", str(python)):
        installed(folder / "profile")
    with running(folder / "profile") as office:
        yield office


@pytest.mark.parametrize(("version", "row"), [("0.1.0", 43), ("0.2.0", 61)])
def test_it_passes_unless_rcxl_is_the_older(later_office, version, row, tmp_path):
    saved = RELEASES[version].folder / "selfcheck.xlsx"
    path = shutil.copy(saved, tmp_path / saved.name)
    later_office("open", path)
    rows = later_office("read", "Self-check")
    assert (rows[2][1], rows[row - 1][1:3]) == ("PASS", [version, "0.10.0"])
    later_office("set", "Self-check", f"B{row}", "0.10.1")
    assert later_office("read", "Self-check")[2][1] == "FAIL"
    later_office("close")
    assert path.read_bytes() == saved.read_bytes()


@pytest.mark.parametrize(
    ("cell", "own"),
    [
        ("A1", "Our checks"),
        ("A43", "Approved version"),
        ("B43", "0.1.1"),
        ("C43", "=LEFT(RC_VERSION(),6)"),
        ("E43", '=IF(B43=C43,"ok","wrong")'),
        ("F43", "our quality plan"),
    ],
)
def test_a_row_that_a_user_has_made_their_own_is_left_alone(later_office, cell, own, tmp_path):
    book = openpyxl.load_workbook(RELEASES["0.1.0"].folder / "selfcheck.xlsx")
    book["Self-check"][cell] = own
    book.save(tmp_path / "own.xlsx")
    later_office("open", tmp_path / "own.xlsx")
    rows = later_office("read", "Self-check")
    assert [number for number, row in enumerate(rows, 1) if "wrong" in row] == [43]
