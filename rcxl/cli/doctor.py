"""``rcxl doctor``: check the set-up, and say how to mend what is wrong."""

import platform
import sys
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path
from typing import NamedTuple

from packaging.requirements import Requirement

from rcxl._version import __version__
from rcxl.cli.warm_up import kernels_are_compiled
from rcxl.errors import InputError, RcxlError

_UNSEEN = """
What cannot be checked from here:
  #NAME? in every RC_ cell   Macros are blocked. Click Enable Content; for a file that came by
                             mail or download, first tick Unblock in its Properties.
  a path before RC_          The formula points at an add-in elsewhere. Run: rcxl live BOOK
  Excel hangs, then fails    The COM server did not start. Office and Python must not come from
                             the Microsoft Store, and antivirus must let Excel start Python.
  slow recalculation         Use one RC_CHECK for a schedule, not one formula a member."""


class Diagnosis(NamedTuple):
    """One line of the report. Only FAIL changes the exit code."""

    level: str
    subject: str
    text: str
    cure: str = ""


def diagnose(book: Path | None, folder: Path | None, profile: Path | None) -> int:
    """Print the findings, and return 1 if something must be mended."""
    if book is not None and not book.is_file():
        raise InputError(f"{book}: no such file; check the name")
    failed = _report([_interpreter(), *_versions()])
    # The hosts' checks load the engine themselves, so they wait until it is known to load.
    if _report([_kernels()]) or failed:
        return 1
    failed = _report([*_excel(book, folder), *_calc(profile)])
    if sys.platform == "win32" or book or folder:
        print(_UNSEEN)
    return int(failed)


def _report(findings: list[Diagnosis]) -> bool:
    for level, subject, text, cure in findings:
        print(f"{level:<5}{subject:<14}{text}", flush=True)
        if cure:
            print(f"{'':<19}{cure[0].upper()}{cure[1:]}")
    return any(finding.level == "FAIL" for finding in findings)


def _interpreter() -> Diagnosis:
    return Diagnosis("ok", "interpreter", f"Python {platform.python_version()}, {sys.executable}")


def _versions() -> Iterator[Diagnosis]:
    try:
        requirements = [Requirement(text) for text in metadata.requires("rcxl") or ()]
    except metadata.PackageNotFoundError:
        yield Diagnosis("FAIL", "versions", "rcxl is not installed here", "install it with pip")
        return
    sound = [f"rcxl {__version__}"]
    for needed in requirements:
        if needed.marker is not None and not needed.marker.evaluate({"extra": ""}):
            continue
        cure = f'run: "{sys.executable}" -m pip install "{needed.name}{needed.specifier}"'
        try:
            version = metadata.version(needed.name)
        except metadata.PackageNotFoundError:
            yield Diagnosis("FAIL", "versions", f"{needed.name} is missing", cure)
            continue
        if needed.specifier.contains(version, prereleases=True):
            sound.append(f"{needed.name} {version}")
        else:
            yield Diagnosis("FAIL", "versions", f"{needed.name} {version} does not suit rcxl", cure)
    yield Diagnosis("ok", "versions", ", ".join(sound))


def _kernels() -> Diagnosis:
    try:
        if kernels_are_compiled():
            return Diagnosis("ok", "kernel cache", "compiled; every function runs")
    except RcxlError as error:
        return Diagnosis("FAIL", "kernel cache", str(error))
    cure = "run: rcxl install. If this note stays, set NUMBA_CACHE_DIR to a folder you can write to"
    return Diagnosis(
        "note", "kernel cache", "not compiled, so the first formula will be slow", cure
    )


def _excel(book: Path | None, folder: Path | None) -> Iterator[Diagnosis]:
    from rcxl.excel import addin, checks, macros, runtime

    if sys.platform == "win32":
        dll = runtime.dll_folder() / runtime.dll_declaration(64)[0]
        yield from _failures_or_ok(checks.machine_troubles(), "DLL and COM", str(dll))
    else:
        yield Diagnosis("note", "DLL and COM", "not used: Excel calls Python only on Windows")
    if sys.platform == "win32" or folder is not None:
        file = (folder or addin.default_folder()) / macros.ADDIN_NAME
        cure = "close Excel and run: rcxl install" + (f' --folder "{folder}"' if folder else "")
        missing = [(f"{file} is not installed", cure)]
        troubles = checks.macro_troubles(file, cure) if file.is_file() else missing
        yield from _failures_or_ok(troubles, "add-in", str(file))
    else:
        yield Diagnosis("note", "add-in", "not used: it is for Excel on Windows")
    if book is not None:
        troubles = checks.macro_troubles(book, f'for Excel, run: rcxl live "{book}"')
        yield from _failures_or_ok(
            troubles, "workbook", f"{book.name} has this installation's macros"
        )


def _calc(chosen: Path | None) -> Iterator[Diagnosis]:
    from rcxl.libreoffice import profile

    if sys.platform == "win32":
        return
    folder = chosen or profile.default_folder()
    cure = "run: rcxl install " + (f'--profile "{chosen}"' if chosen else "--libreoffice")
    if not profile.is_installed(folder):
        if profile.find_soffice() is None:
            cure = f"for live formulas, install LibreOffice Calc and {cure}"
        yield Diagnosis("note", "LibreOffice", "the functions are not installed", cure)
    elif profile.is_current(folder):
        yield Diagnosis("ok", "LibreOffice", f"the functions are in {folder}")
    else:
        yield Diagnosis("FAIL", "LibreOffice", "set up for another Python or another rcxl", cure)


def _failures_or_ok(
    troubles: Iterable[tuple[str, str]], subject: str, sound: str
) -> list[Diagnosis]:
    findings = [Diagnosis("FAIL", subject, trouble, cure) for trouble, cure in troubles]
    return findings or [Diagnosis("ok", subject, sound)]
