"""The exit code and output of a command that meets something unforeseen."""

import os
import subprocess
import sys

import pytest

COMPILING_COMMAND = """
from rcxl import cli
from rcxl.kernels import jit

@jit.kernel
def add(a, b):
    return a + b

cli.app = lambda **_: print(add(1, 2), add(1.0, 2.0))
cli.main()
"""


def python(*arguments, **environment):
    command, environment = [sys.executable, *arguments], os.environ | environment
    return subprocess.run(command, capture_output=True, text=True, env=environment)


def test_text_outside_the_code_page_is_escaped():
    run = python("-m", "rcxl", "eval", "=UNICHAR(26609)", PYTHONIOENCODING="cp1252")
    assert (run.returncode, run.stdout) == (0, "\\u67f1\n")


def test_a_fault_in_rcxl_is_exit_2():
    run = python("-c", "import rcxl.cli as cli; cli.app = lambda **_: 1 / 0; cli.main()")
    assert run.returncode == 2
    assert "ZeroDivisionError" in run.stderr


@pytest.mark.parametrize("command", ["fill", "check", "eval", "live"])
def test_a_missing_argument_is_named(command):
    run = python("-m", "rcxl", command)
    assert run.returncode == 2
    assert "Missing argument" in run.stderr and "Traceback" not in run.stderr


def test_a_command_says_once_on_standard_error_that_it_compiles(tmp_path):
    (tmp_path / "small.py").write_text(COMPILING_COMMAND)
    cold, warm = (python(tmp_path / "small.py", NUMBA_CACHE_DIR=str(tmp_path)) for _ in range(2))
    assert cold.stdout == warm.stdout == "3 3.0\n"
    assert cold.stderr.count("compiling") == 1 and warm.stderr == ""
