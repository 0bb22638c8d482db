"""Scripts written for rcxl 0.2.0 still run."""

from pathlib import Path

import pytest

import rcxl
from tests.compatibility.members import COLUMN
from tests.compatibility.releases import RELEASES, run


def test_a_released_python_script_runs(tmp_path):
    member = COLUMN | {"id": "C1", "design_code": "en1998_3", "drift_demand": 0.01}
    loads = [{"id": "C1", "case": name, "axial": it} for name, it in (("a", 200), ("b", 1500))]
    [worst] = rcxl.check([member], ["verdict"], loads=loads, directions=[0, 180])
    assert worst["governing_case"].startswith("b")  # axial load lowers the chord rotation
    assert len(rcxl.check([member], "verdict", loads=loads, all_cases=True)) == 2
    assert rcxl.steps(fields=member, method=None) != rcxl.steps(member, "yamada")

    book = rcxl.Workbook(path=RELEASES["0.2.0"].folder / "study.xlsx").set({"fc": 35}, fy=450)
    book["fc"] = 40
    assert (book["fc"], book["fy"], book.problems, book.warnings) == (40, 450, [], [])
    book.save(tmp_path / "values.xlsx", values_only=True)
    with pytest.raises(rcxl.InputError, match="fc"):
        rcxl.pushover(COLUMN | {"fc": "weak"})


def test_a_released_script_of_commands_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    member = {"id": "C1", **COLUMN, "design_code": "asce41", "drift_demand": "9%"}
    Path("members.csv").write_text(",".join(member) + "\n" + ",".join(map(str, member.values())))
    Path("loads.csv").write_text("id,case,axial\nC1,light,400\nC1,heavy,1200\n")
    loaded = ("members.csv", "--loads", "loads.csv")
    assert run("--version") == f"rcxl {rcxl.__version__}\n"
    run("check", *loaded, "--directions", "all", "--all-cases", "-o", "cases.csv")
    assert "FAILS" in run("check", *loaded, "--strict", exit_code=3)
    for program, file in (
        *(("sap2000", "sap.csv"), ("etabs", "etabs.xlsx")),
        *(("openseespy", "hinges.py"), ("tcl", "hinges.tcl")),
    ):
        run("export", *loaded, "--to", program, "-o", file)
        assert Path(file).stat().st_size
    run("new", "schedule", "--from", *loaded, "-o", "schedule.xlsx")
    run("new", "building")
    assert Path("cases.csv").exists() and Path("schedule.xlsx").exists()
    assert {"columns.csv", "forces.csv"} <= {it.name for it in Path("building").iterdir()}
