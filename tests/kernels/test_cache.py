"""The kernel cache, tried on a small package that the tests edit."""

import importlib
import os
import subprocess
import sys
from functools import partial

import numba
import pytest

from rcxl.kernels.compiling import on_first_compile

FILES = {
    "constants.py": "FACTOR = 2.0\n",
    "shapes.py": "from collections import namedtuple\nBox = namedtuple('Box', 'width depth')\n",
    "unrelated.py": "NOTE = 1\n",
    "callee.py": """
from constants import FACTOR
from rcxl.kernels.jit import inner_kernel
@inner_kernel
def scaled(x):
    return FACTOR * x
""",
    "caller.py": """
import numpy as np
import callee, unrelated
from rcxl.kernels.jit import kernel
@kernel
def widths(box):
    return np.full(1, callee.scaled(box.width))
""",
}


@pytest.fixture
def package(tmp_path, monkeypatch):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "cache"))
    for variable in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.setenv(variable, str(tmp_path / "user"))
    return tmp_path


def run():
    """Import the package afresh; return its result and whether that came from the cache."""
    try:
        widths = importlib.import_module("caller").widths
        box = importlib.import_module("shapes").Box(width=3.0, depth=5.0)
        return widths(box)[0], bool(widths.dispatcher.stats.cache_hits)
    finally:
        for name in FILES:
            sys.modules.pop(name.removesuffix(".py"), None)


def test_a_cached_kernel_loads_without_the_compiler(package):
    assert run() == (6.0, False)
    code = (
        "import sys, caller, shapes;"
        "print(caller.widths(shapes.Box(3.0, 5.0))[0], 'numba.np.linalg' in sys.modules)"
    )
    environment = os.environ | {"NUMBA_CACHE_DIR": str(package / "cache")}
    output = subprocess.check_output([sys.executable, "-c", code], cwd=package, env=environment)
    assert output.split() == [b"6.0", b"False"]


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [
        ("unrelated.py", "1", "2", (6.0, True)),
        ("callee.py", "FACTOR * x", "FACTOR * x + 1", (7.0, False)),
        ("constants.py", "2.0", "4.0", (12.0, False)),
        ("shapes.py", "width depth", "depth width", (6.0, False)),
    ],
)
def test_only_a_change_to_what_is_compiled_in_recompiles(package, name, old, new, expected):
    run()
    (package / name).write_text(FILES[name].replace(old, new))
    assert run() == expected


DAMAGES = {
    "emptied": lambda content: b"",
    "cut short": lambda content: content[: len(content) // 2],
    "one bit": lambda content: content[:2000] + bytes([content[2000] ^ 1]) + content[2001:],
}


@pytest.mark.parametrize("damage", DAMAGES)
def test_a_damaged_cache_is_replaced(package, damage):
    run()
    for file in package.rglob("*.kernel"):
        file.write_bytes(DAMAGES[damage](file.read_bytes()))
    assert [run(), run()] == [(6.0, False), (6.0, True)]


def test_a_sound_kernel_under_the_name_of_another_is_not_run(package):
    run()
    doubling = next(package.rglob("caller.*.kernel")).read_bytes()
    (package / "constants.py").write_text("FACTOR = 4.0")
    run()
    next(package.rglob("caller.*.kernel")).write_bytes(doubling)
    assert run() == (12.0, False)


def test_kernels_are_kept_beside_their_source(package, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    run()
    assert {file.parent for file in package.rglob("*.kernel")} == {package / "__pycache__"}


def test_a_protected_installation_uses_the_cache_folder_of_the_user(package, monkeypatch):
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    (package / "__pycache__").touch()  # stops root too
    assert [run(), run()] == [(6.0, False), (6.0, True)]
    assert len(list(package.glob("user/rcxl/*/*.kernel"))) == 2


def test_kernels_run_when_no_folder_can_be_written(package):
    for name in ("cache", "user"):
        (package / name).touch()
    assert run() == (6.0, False)
    assert not list(package.rglob("*.kernel"))


def test_a_listener_is_told_once_and_only_of_compiling(package):
    told = []
    for attempt in ("cold", "warm"):
        with on_first_compile(partial(told.append, attempt)):
            run()
    assert told == ["cold"]


def test_kernels_run_if_numba_is_built_otherwise(package, monkeypatch):
    monkeypatch.delitem(sys.modules, "rcxl.kernels.cache", raising=False)
    monkeypatch.delattr("numba.core.caching.NullCache")
    assert run() == (6.0, False)
    assert not list(package.rglob("*.kernel"))


def test_a_closed_form_function_does_not_import_numba():
    code = (
        "import sys; from rcxl.worksheet import FUNCTIONS;"
        "print(FUNCTIONS['RC_DUCTILITY_NAKAMURA'](0.0014, 0.0055, 3.7, 1.0, 30.0) > 4,"
        " 'numba' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code]).split() == [b"True", b"False"]
