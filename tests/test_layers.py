"""Imports point one way, down the layers, and never in a circle."""

import ast
from graphlib import TopologicalSorter

import pytest

from tests.support import ROOT, SOURCES

LAYERS = (
    ("cli",),
    ("templates",),
    ("excel", "headless", "libreoffice"),
    ("worksheet", "api"),
    ("results",),
    ("papers",),
    ("codes",),
    ("checking",),
    ("methods",),
    ("stages",),
    ("assembly",),
    ("member",),
    ("section",),
    ("materials",),
    ("equations",),
    ("schedules",),
    ("fields",),
    ("calc",),
    ("xlsx",),
    ("kernels",),
)
LEVEL = {package: level for level, packages in enumerate(LAYERS) for package in packages}
MECHANICS = {"member", "section", "materials", "equations", "kernels"}


def imported(path):
    """Yield every module that a file imports, for types and inside functions too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import, which this test cannot follow"
            for alias in node.names:
                inner = f"{node.module}.{alias.name}"
                yield inner if inner in SOURCES else node.module


IMPORTS = {module: set(imported(path)) for module, path in SOURCES.items()}


def package_of(module):
    package = f"{module}.".split(".")[1]
    return package if package in LEVEL else "shared modules"


@pytest.mark.parametrize("package", [*LEVEL, "shared modules"])
def test_a_package_imports_only_from_below(package):
    for module, names in IMPORTS.items():
        if package_of(module) != package or module in ("rcxl", "rcxl.__main__"):
            continue
        assert "rcxl" not in names, f"{module} imports from the top"
        for name in names & SOURCES.keys():
            target = package_of(name)
            if target not in (package, "shared modules"):
                assert LEVEL[target] > LEVEL.get(package, len(LAYERS)), f"{module} imports {name}"
                is_mechanics = target in MECHANICS or name == "rcxl.fields.units"
                assert package not in MECHANICS or is_mechanics, f"{module} imports {name}"
        if LEVEL["results"] <= LEVEL.get(package, len(LAYERS)) < LEVEL["schedules"]:
            libraries = {name.partition(".")[0] for name in names}
            assert not libraries & {"xlwings", "openpyxl", "formualizer"}, module


def test_there_is_no_import_circle():
    order = TopologicalSorter({module: names & SOURCES.keys() for module, names in IMPORTS.items()})
    assert set(order.static_order()) == set(SOURCES)  # a circle raises an error that names it


def test_every_package_has_a_layer_and_its_own_tests():
    assert {path.parent.name for path in (ROOT / "rcxl").glob("*/__init__.py")} == set(LEVEL)
    assert {path.relative_to(ROOT).parts[1] for path in ROOT.glob("tests/*/**/test_*.py")} >= set(
        LEVEL
    )
