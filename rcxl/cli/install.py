"""``rcxl install``: make the functions live in Excel or in LibreOffice Calc."""

import sys
from pathlib import Path

from rcxl.cli.common import say
from rcxl.cli.warm_up import compile_kernels
from rcxl.errors import InputError

_WITHOUT_EXCEL = """\
No add-in was installed: Excel can call Python functions only on Windows. Here you can use
  rcxl install --libreoffice    the same .xlsx workbooks, live in LibreOffice Calc
  rcxl fill BOOK -o OUT         a workbook calculated with no spreadsheet program
  rcxl live BOOK                a macro workbook for someone who has rcxl on Windows"""


def install(libreoffice: bool, remove: bool, folder: Path | None, profile: Path | None) -> None:
    """Install or remove one host's files, and say what was done."""
    if libreoffice or profile is not None:
        if folder is not None:
            raise InputError("--folder is for Excel's add-in; for LibreOffice give --profile")
        _for_calc(profile, remove)
    elif folder is not None or sys.platform == "win32" or remove:
        _for_excel(folder, remove)
    else:
        _compile()
        print(_WITHOUT_EXCEL)


def _for_excel(folder: Path | None, remove: bool) -> None:
    from rcxl.excel import addin, checks

    folder = folder or addin.default_folder()
    if remove:
        found = addin.remove(folder)
        print(f"Removed the add-in from {folder}." if found else "No Excel add-in was installed.")
        return
    _compile()
    print(f"Installed {addin.install(folder)} for {sys.executable}.")
    if sys.platform == "win32":
        for trouble, cure in checks.machine_troubles():
            say(f"{trouble}; {cure}")
    print("Restart Excel and type =RC_ in a cell. To prove it: rcxl new selfcheck -o check.xlsm")


def _for_calc(folder: Path | None, remove: bool) -> None:
    from rcxl.libreoffice import profile

    folder = folder or profile.default_folder()
    if remove:
        found = profile.remove(folder)
        print(f"Removed the functions from {folder}." if found else "Calc had no rcxl functions.")
        return
    profile.prepare(folder)
    _compile()
    profile.install(folder)
    print(f"Installed the functions in {folder} for {sys.executable}.")
    print("Restart LibreOffice. To prove it: rcxl new selfcheck -o check.xlsx")


def _compile() -> None:
    print("Compiling the kernels; the first time takes a minute or two.", flush=True)
    compile_kernels()
