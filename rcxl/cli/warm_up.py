"""Compiling every kernel ahead of the first formula, in a Python started as the hosts start it."""

import os
import subprocess
import sys

from rcxl.errors import RcxlError
from rcxl.excel.launch import excel_environment, prepared
from rcxl.kernels.compiling import on_first_compile

_NOT_COMPILED = 3


def compile_kernels() -> None:
    """Fill the kernel cache, or say why a spreadsheet could not calculate."""
    _run(stop_at_compiling=False)


def kernels_are_compiled() -> bool:
    """Return whether the cache is whole, without waiting to fill it."""
    return _run(stop_at_compiling=True) == 0


def _run(stop_at_compiling: bool) -> int:
    script = f"from rcxl.cli.warm_up import warm_up; warm_up({stop_at_compiling})"
    command = [sys.executable, "-E", "-P", "-c", prepared(script)]
    run = subprocess.run(
        command, env=excel_environment(), capture_output=True, text=True, errors="replace"
    )
    if run.returncode not in (0, _NOT_COMPILED):
        reason = run.stderr.strip().rpartition("\n")[2] or f"exit code {run.returncode}"
        raise RcxlError(
            f"the functions do not run in {sys.executable}: {reason}. Install rcxl there with pip,"
            " in a new virtual environment if need be; a spreadsheet does not read PYTHONPATH"
        )
    return run.returncode


def calculate_everything() -> None:
    """Run each function's example."""
    from rcxl.worksheet import FUNCTIONS, CellError

    for function in FUNCTIONS.values():
        result = function(*function.example.arguments)
        if isinstance(result, CellError):
            raise RcxlError(f"{function.name} gave {result.code}, {result.message}")


def warm_up(stop_at_compiling: bool) -> None:
    with on_first_compile(lambda: stop_at_compiling and os._exit(_NOT_COMPILED)):
        calculate_everything()


if __name__ == "__main__":
    calculate_everything()
