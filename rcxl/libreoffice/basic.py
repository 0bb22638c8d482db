"""The Basic module whose functions Calc's formulas call.

A UNO add-in would appear in the function wizard, but gets an empty cell as zero, and LibreOffice
7.4 does not match it to the names in an .xlsx file.
"""

import re
import sys
from importlib.resources import files
from pathlib import Path

from rcxl.libreoffice import calls
from rcxl.worksheet import FUNCTIONS, Function, version_check


def module() -> str:
    """Return the module's source, which names this interpreter."""
    blanks = {
        "python": Path(sys.executable).as_uri(),
        "empty": calls.EMPTY,
        "number": calls.NUMBER,
        "text": calls.TEXT,
        "table": calls.TABLE,
        "skips": calls.SKIPS,
        "check_sheet": version_check.SAVED_SHEET,
        "check_title": version_check.SAVED_TITLE,
        "check_source": version_check.SAVED_SOURCE,
        "migrations": "\n        ".join(map(_migration, version_check.SAVED_ROWS)),
    }
    template = files("rcxl.libreoffice").joinpath("bridge.bas").read_text(encoding="ascii")
    bridge = re.sub(r"\{\{(\w+)\}\}", lambda blank: str(blanks[blank[1]]), template)
    return bridge + "".join(_wrapper(FUNCTIONS[name]) for name in sorted(FUNCTIONS))


def _migration(version: str) -> str:
    """Return the statement that migrates the self-check of a release."""
    row = version_check.SAVED_ROWS[version]
    saved, new = (
        formula(row).replace(",", ";").replace('"', '""')  # Calc's separator, and Basic's quotes
        for formula in (version_check.saved_formula, version_check.version_formula)
    )
    return f'RcxlMigrateSelfCheck book, "{version}", {row}, "={saved}", "={new}"'


def _wrapper(function: Function) -> str:
    # Basic drops surplus arguments silently, so one more is taken, for the registry to refuse.
    names = [f"a{number}" for number in range(len(function.arguments) + 1)]
    lines = [
        f"Function {function.name}({', '.join(f'Optional {name}' for name in names)})",
        # Or Basic lets Calc redraw in mid-call, and a cell that waits for this one gets an error.
        "    EnableReschedule False",
        "    Dim values",
        *(
            f"    {'ElseIf' if given else 'If'} IsMissing({name}) Then\n"
            f"        values = Array({', '.join(names[:given])})"
            for given, name in enumerate(names)
        ),
        f"    Else\n        values = Array({', '.join(names)})",
        "    End If",
        f'    {function.name} = RcxlCall("{function.name}", values)',
        "End Function",
    ]
    return "\n" + "\n".join(lines) + "\n"
