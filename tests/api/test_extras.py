"""pandas and matplotlib are optional, and nothing is imported before it is needed."""

import sys
import tomllib

import pytest

import rcxl
from tests.api.members import PIER, python
from tests.support import ROOT


@pytest.mark.parametrize(("library", "method"), [("pandas", "to_frame"), ("matplotlib", "plot")])
def test_a_missing_library_gets_one_line(monkeypatch, library, method):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    assert project["optional-dependencies"][library][0].startswith(library)
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, library, None)
        member = rcxl.Member(**PIER)
        for result in (member.pushover(), member.check()):
            with pytest.raises(ImportError) as raised:
                getattr(result, method)()
            assert str(raised.value) == (
                f"{method}() needs {library}, which is the extra rcxl[{library}];"
                f" run: pip install {library}"
            )
            assert isinstance(raised.value, rcxl.RcxlError)


def test_nothing_is_imported_before_it_is_needed():
    script = f"""
import sys, rcxl
assert set(rcxl.__all__) <= set(dir(rcxl)) and "numba" not in sys.modules
member = rcxl.Member(**{PIER}, id="C1")
for result in (member.moment_curvature(), rcxl.pushover(member), member.check()):
    repr(result), result._repr_html_()
rcxl.check([member]), rcxl.check([member], loads=[dict(id="C1", case="E", axial=500)])
print(sorted({{"pandas", "matplotlib"}} & set(sys.modules)))
"""
    ended = python("-c", script)
    assert ended.stdout == "[]\n", ended.stderr


def test_every_public_name_loads():
    assert [getattr(rcxl, name).__name__ for name in rcxl.__all__] == rcxl.__all__
