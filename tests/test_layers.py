"""Imports point one way, down the layers."""

import ast

import pytest

import rcxl
from tests.support import ROOT

LAYERS = (
    ("cli", "templates"),
    ("excel", "headless", "libreoffice"),
    ("worksheet",),
    ("schedule",),
    ("member",),
    ("section",),
    ("materials", "formulas"),
)
LEVEL = {package: level for level, packages in enumerate(LAYERS) for package in packages}
SIDEWAYS = {("cli", "templates")}
SOURCES = [
    path
    for path in (ROOT / "rcxl").rglob("*.py")
    if path.parent.name != "rcxl" or path.stem not in ("__init__", "__main__")
]


def imported(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import, which this test cannot follow"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("package", [*LEVEL, "shared modules"])
def test_a_package_imports_only_from_below(package):
    for path in SOURCES:
        home = path.relative_to(ROOT / "rcxl").parts[0]
        if (home if home in LEVEL else "shared modules") != package:
            continue
        for name in imported(path):
            root, _, rest = name.partition(".")
            target = rest.split(".")[0]
            if root == "rcxl" and target != home and (home, target) not in SIDEWAYS:
                assert target not in rcxl.__all__, f"{path} imports {name} from the top"
                below = LEVEL.get(target, len(LAYERS) + 1) > LEVEL.get(home, len(LAYERS))
                below |= home not in LEVEL and target not in LEVEL
                assert below, f"{path} imports {name}"
            if root in ("xlwings", "openpyxl", "formualizer"):
                assert LEVEL.get(home, len(LAYERS)) <= LEVEL["schedule"], f"{path} imports {name}"


def test_every_package_has_a_layer():
    assert {path.parent.name for path in (ROOT / "rcxl").glob("*/__init__.py")} == set(LEVEL)
