"""Scripts written for rcxl 0.1.0 still run."""

import shutil
from pathlib import Path

import pytest

import rcxl
from tests.compatibility.members import COLUMN
from tests.compatibility.releases import RELEASES, run
from tests.support import TEXTBOOK_COLUMN


def test_the_released_python_names_run():
    curve = rcxl.moment_curvature(fields=TEXTBOOK_COLUMN | {"max_curvature": 0.1, "points": 11})
    assert curve.moment[1] == pytest.approx(555.4, rel=1e-3)  # OpenSees
    for name in ("curvature", "neutral_axis", "concrete_strain", "steel_strain"):
        assert getattr(curve, name).shape == (11,)
    loop = rcxl.cyclic(fields=COLUMN, displacements=[2, -2])
    for found, rows in ((rcxl.pushover(fields=COLUMN), 101), (loop, 2)):
        assert found.displacement.shape == found.shear.shape == found.moment.shape == (rows,)
        assert found.stop_reason and found.residual < 1
    assert [*rcxl.check(rows=[COLUMN], outputs=None)[0]] == [
        *("yield_moment", "peak_moment", "yield_curvature", "ultimate_curvature"),
        *("curvature_ductility", "yield_shear", "peak_shear", "yield_displacement"),
        *("ultimate_displacement", "displacement_ductility", "failure_mode", "governed_by"),
        *("status", "notes"),
    ]
    assert {rcxl.InputError, rcxl.AnalysisError} <= set(rcxl.RcxlError.__subclasses__())


def test_a_released_script_of_commands_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(RELEASES["0.1.0"].folder / "column.xlsx", "old.xlsx")
    Path("cases.csv").write_text("id,fc\nA,30\nB,40\n")
    Path("members.csv").write_text(",".join(COLUMN) + "\n" + ",".join(map(str, COLUMN.values())))
    run("new", "column", "-o", "new.xlsx", "--force")
    run("fill", "old.xlsx", "--set", "fc=35", "--all", "--values-only", "--output", "values.xlsx")
    batch = ("--cases", "cases.csv", "--outputs", "peak_moment", "--encoding", "utf-8")
    assert "2 workbooks" in run("fill", "old.xlsx", *batch, "--no-resume", "-o", "sheets")
    assert "2 already done" in run("fill", "old.xlsx", *batch, "--resume", "-o", "sheets")
    run("check", "members.csv", "--outputs", "peak_moment", "--encoding", "utf-8", "-o", "r.xlsx")
    run("live", "old.xlsx", "-o", "live.xlsm")
    assert run("eval", "=RC_DUCTILITY_NAKAMURA(0.14%,0.55%,3.7,1,30)").startswith("4.895")
    assert {"new.xlsx", "values.xlsx", "r.xlsx", "live.xlsm"} <= {p.name for p in Path().iterdir()}
