"""``rcxl fill``: a workbook in, a calculated copy out; or one copy for each case of a schedule."""

import sys
from collections.abc import Sequence
from pathlib import Path

from rcxl.errors import InputError
from rcxl.headless import Workbook, saving


def read_settings(settings: Sequence[str]) -> dict[str, str]:
    """Read each ``NAME=VALUE``; of two with one name, the later counts."""
    values = {}
    for setting in settings:
        name, sign, value = setting.partition("=")
        if not sign or not name.strip():
            raise InputError(f"--set {setting}: write NAME=VALUE, as in --set fc=35")
        values[name.strip()] = value.strip()
    return values


def fill_workbook(
    path: Path, output: Path, values: dict[str, str], everything: bool, values_only: bool, pdf: bool
) -> int:
    """Write the copy, name each failed cell on standard error, and return the exit code."""
    soffice = _soffice() if pdf else None
    book = Workbook(path, recalculate_all=everything).set(values)
    book.save(output, values_only=values_only)
    _warn_if_open(path)
    for warning in book.warnings:
        _say(f"warning: {warning}")
    problems = book.problems
    if soffice:
        from rcxl.headless.pdf import print_to_pdf

        problems += print_to_pdf(soffice, [output]).values()
    for problem in problems:
        _say(problem)
    if problems:
        _say(f"wrote {output}, with {len(problems)} problem{'s' * (len(problems) > 1)}")
    return 1 if problems else 0


def _soffice() -> Path:
    from rcxl.libreoffice.profile import find_soffice

    soffice = find_soffice()
    if soffice is None:
        raise InputError("--pdf needs LibreOffice, which was not found; install it")
    return soffice


def _warn_if_open(path: Path) -> None:
    if saving.lock_file(path):
        _say(f"warning: {path} is open in Excel or LibreOffice; changes not saved were not read")


def _say(message: str) -> None:
    print(f"rcxl: {message}", file=sys.stderr)
