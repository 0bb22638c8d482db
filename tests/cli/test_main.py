"""The exit code and output of a command that meets something unforeseen."""

import os
import subprocess
import sys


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
