"""What an editor and mypy know of the API."""

import inspect
import re
from importlib.util import find_spec

import pytest

import rcxl
from rcxl.fields.vocabulary import FIELDS
from tests.api import keywords
from tests.api.members import python
from tests.api.picture import manual_examples
from tests.support import PACKAGE

# mypy must report each line that ends in an error's code, and no other.
SCRIPT = """\
from typing import Any, assert_type
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
import rcxl

fields: dict[str, Any] = {}
member = rcxl.Member(**fields)
rcxl.Member(b=400, fc="4 ksi", fy=np.int64(420), shape="Circular", p_delta=False, ties=None, id=7)
rcxl.Member(vertices=np.zeros((3, 2)), bar_layers=[(60, "4x25")], tendon_depth=[80, 320])
rcxl.Member(axail=600)  # call-arg
rcxl.Member(fc=[30])  # arg-type
rcxl.Member(shape=3)  # arg-type
rcxl.Member(vertices=400)  # arg-type
rcxl.Membr  # attr-defined
member.fc = 35  # attr-defined
member.pushover().curvature  # attr-defined
member.check().steps[0].valeu  # attr-defined
assert_type(member.check().utilisation, float | None)
assert_type(member.check().checks[0].passes, bool)
assert_type(member.moment_curvature().plot(), Axes)
assert_type(member.cyclic([1, -1]).to_frame(), pd.DataFrame)
assert_type(rcxl.check([member, {"fc": 30}]), list[dict[str, Any]])
assert_type(rcxl.check([fields], loads=pd.DataFrame()), list[dict[str, Any]])
assert_type(rcxl.check(pd.DataFrame(), "verdict"), pd.DataFrame)
"""


def test_the_keywords_are_current():
    written = keywords.PATH.read_text(encoding="utf-8")
    assert written == keywords.source(), "run python -m tests.docs.reference"


def test_the_signature_and_help_name_every_field():
    assert inspect.signature(rcxl.Member).parameters.keys() >= FIELDS.keys()
    assert "shear_span: " in rcxl.Member.__init__.__doc__
    assert (PACKAGE / "py.typed").is_file()


@pytest.mark.skipif(not find_spec("pandas-stubs"), reason="needs the lint extra")
def test_mypy_reports_mistakes_and_passes_the_manual(tmp_path):
    (tmp_path / "script.py").write_text(SCRIPT, encoding="utf-8")
    (tmp_path / "manual.py").write_text("".join(manual_examples()), encoding="utf-8")
    # Found on PYTHONPATH, rcxl counts as installed, so mypy reads it only if it has py.typed.
    ended = python("-m", "mypy", "--strict", "script.py", "manual.py", cwd=tmp_path)
    reported = re.findall(r"^(\S+:\d+): error: .*\[([\w-]+)\]$", ended.stdout, re.MULTILINE)
    expected = [
        (f"script.py:{number}", line.partition("# ")[2])
        for number, line in enumerate(SCRIPT.splitlines(), 1)
        if "# " in line
    ]
    assert reported == expected, ended.stdout + ended.stderr
