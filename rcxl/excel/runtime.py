"""The interpreter and the xlwings files that macros built here will use."""

import re
import sys
import sysconfig
from importlib.metadata import PackageNotFoundError, distribution
from importlib.util import find_spec
from pathlib import Path

from rcxl.errors import RcxlError

REINSTALL = f'run: "{sys.executable}" -m pip install --force-reinstall --no-deps xlwings==0.37.*'


def server_command() -> str:
    """Return the command that starts the COM server; xlwings' DLL fills in $(CLSID).

    -E and -P keep PYTHONPATH and Excel's current folder, often a workbook's, off the import path.
    """
    return f'"{sys.executable}" -E -P -c "import xlwings; xlwings.serve(\'$(CLSID)\')"'


def xlwings_module() -> str:
    """Return the VBA module that the installed xlwings ships for stand-alone workbooks."""
    spec = find_spec("xlwings")
    if spec is None or spec.origin is None:
        raise RcxlError(f"xlwings is not installed; {REINSTALL}")
    return Path(spec.origin).with_name("xlwings.bas").read_text(encoding="cp1252")


def dll_declaration(bits: int) -> tuple[str, str]:
    """Return the DLL's name for an Excel of so many bits, and xlwings' declaration of its entry."""
    pattern = rf'Declare PtrSafe Function XLPyDLLActivateAuto Lib "(xlwings{bits}[^"]*)".*'
    found = re.search(pattern, xlwings_module())
    if found is None:
        raise RcxlError(f"the installed xlwings is not one that rcxl knows; {REINSTALL}")
    return found[1], found[0]


def dll_folder() -> Path:
    """Return where the DLLs were installed, which depends on how Python and xlwings were."""
    name = dll_declaration(64)[0]
    try:
        recorded = [file for file in distribution("xlwings").files or () if file.name == name]
    except PackageNotFoundError:
        recorded = []
    folders = [Path(file.locate()).resolve().parent for file in recorded]
    folders += [Path(sysconfig.get_path("data")), Path(sys.executable).parent]
    return next((folder for folder in folders if (folder / name).is_file()), Path(sys.prefix))
