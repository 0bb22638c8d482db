"""A design code is one folder and one line in a list, and no layer below knows it by name."""

import ast
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from rcxl.codes import CODE_NAMES
from tests.support import PACKAGE, ROOT, SOURCES

COLUMN = {"width": 400, "depth": 400, "cover": 40, "bars": "8x20", "ties": "10@100", "fc": 30}
COLUMN |= {"fy": 420, "axial": 600, "shear_span": 2000, "design_code": "toy", "drift_demand": 0.015}

# Runs in a copy of rcxl that has the toy code, and prints what a user would get.
SESSION = """
import json, sys
import rcxl
from typer.testing import CliRunner
from rcxl.cli import app
from rcxl.worksheet import FUNCTIONS

column = json.loads(sys.argv[1])
block = [[name, value] for name, value in column.items()]
names = "verdict,utilisation,governing_check,code_shear_strength,ultimate_displacement,governed_by"

def row(outputs=names, **changes):
    return rcxl.check([column | changes], outputs)[0]

with open("members.csv", "w", encoding="utf-8") as file:
    file.write(",".join(column) + ',"Toy drift limit, δmax"\\n')
    file.write(",".join(map(str, column.values())) + ",1%")
book = rcxl.Workbook(sys.argv[2]).set(design_code="toy", toy_drift_limit=0.05, drift_demand=0.04)
print(json.dumps({
    "home": rcxl.__file__,
    "usual": row(),
    "strict": row(toy_drift_limit="1%"),
    "idle": row(hinge_length=300, clear_height=4000, knowledge_factor=0.9),
    "elsewhere": row(design_code="asce41", toy_drift_limit=0.01),
    "spectrum": rcxl.steps(column | {"sds": 1, "sd1": 0.6, "seismic_weight": 600}),
    "published": row("toy_hinge_length", design_code=None),
    "function": FUNCTIONS["RC_HINGE_TOY"](block),
    "backbone": FUNCTIONS["RC_BACKBONE"](block),
    "heading": FUNCTIONS["RC_PRINTOUT"](block, "heading", 2.0),
    "member": rcxl.Member(**column, toy_drift_limit=0.01).check().verdict,
    "command": CliRunner().invoke(app, ["check", "members.csv", "--outputs", "verdict"]).stdout,
    "template": [book.problems, book["utilisation"]],
}))
"""


@pytest.fixture(scope="module")
def with_toy(tmp_path_factory):
    """Return what the session prints, once the toy's folder and its one line are added."""
    folder = tmp_path_factory.mktemp("toy")
    copy = shutil.copytree(PACKAGE, folder / "rcxl")  # with its compiled kernels
    shutil.copytree(Path(__file__).with_name("toy"), copy / "codes" / "toy")
    listing = copy / "codes" / "__init__.py"
    text = listing.read_text("utf-8")
    listing.write_text(text.replace("CODE_NAMES = (\n", 'CODE_NAMES = (\n    "toy",\n'), "utf-8")
    done = subprocess.run(
        [sys.executable, "-c", SESSION, json.dumps(COLUMN), ROOT / "workbooks" / "column.xlsx"],
        cwd=folder,
        env=os.environ | {"PYTHONPATH": str(folder)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    found = json.loads(done.stdout)
    assert Path(found["home"]).parent.samefile(copy)
    return found


def test_it_gives_verdicts_on_its_own_materials(with_toy):
    assert with_toy["usual"] == {
        "design_code": "toy",
        "drift_demand": 0.015,
        "verdict": "OK",
        "utilisation": pytest.approx(0.015 / 0.02),
        "governing_check": "displacement",
        "code_shear_strength": pytest.approx(0.5 * (30 / 1.2) ** 0.5 * 160),
        "ultimate_displacement": pytest.approx(0.02 * 2000),
        "governed_by": "toy_drift",
        "status": "ok",
        "notes": "",
    }


def test_its_field_is_read_everywhere(with_toy):
    assert with_toy["strict"]["utilisation"] == pytest.approx(1.5)
    assert with_toy["strict"]["verdict"] == with_toy["member"] == "FAILS"
    assert "FAILS" in with_toy["command"]
    assert with_toy["template"] == [[], pytest.approx(0.04 / 0.05)]


def test_the_notes_know_which_fields_it_reads(with_toy):
    assert with_toy["idle"]["notes"].split(". ") == [
        "knowledge_factor is not used outside asce41",
        "hinge_length is not used by toy",
    ]
    assert "toy_drift_limit is not used outside toy" in with_toy["elsewhere"]["notes"]


def test_its_steps_take_its_own_demand_method(with_toy):
    lines = {line["symbol"]: line for line in with_toy["spectrum"]}
    assert (lines["Δt"]["equation"], lines["Δt"]["source"]) == ("Δe", "equal displacement")
    assert lines["Δu"]["numbers"] == "0.02*2000"
    assert with_toy["heading"][1] == ["Toy Code 2026"]


def test_it_has_its_own_result_function_and_hinge(with_toy):
    assert with_toy["published"]["toy_hinge_length"] == with_toy["function"] == 200
    rotations = {row[0]: row[1] for row in with_toy["backbone"][:10]}
    assert (rotations["B"], rotations["C"]) == pytest.approx((0.005, 0.02))


def test_no_module_outside_a_codes_folder_holds_its_name():
    # Templates and samples choose a code as a user does, and the keywords are generated.
    exempt = ("rcxl.codes", "rcxl.methods.samples", "rcxl.api.keywords")
    for module, path in SOURCES.items():
        if module.startswith("rcxl.templates") or module in exempt:
            continue
        nodes = ast.walk(ast.parse(path.read_text("utf-8")))
        texts = {node.value for node in nodes if isinstance(node, ast.Constant)}
        others = {name for name in CODE_NAMES if not module.startswith(f"rcxl.codes.{name}.")}
        assert not texts & others, module
