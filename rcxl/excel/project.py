"""Putting rcxl's modules into a macro project, beside whatever it already holds."""

import re

from pyopenvba import ExcelFile
from pyopenvba.vba import VBAModuleKind

from rcxl.errors import InputError
from rcxl.excel import macros, runtime
from rcxl.worksheet import FUNCTIONS

_IMPORTED = "xlwings_udfs"  # where Import Functions writes
_IMPORTED_WRAPPER = re.compile(r"(?ms)^Function RC_\w+\(.*?^End Function\s*")
_PROCEDURE = re.compile(r"(?im)^[ \t]*(?:(Public|Private) )?(?:Static )?(?:Function|Sub) (\w+)")
_XLWINGS_VERSION = re.compile(r'XLWINGS_VERSION As String = "([^"]*)"')
_XLWINGS_USE = re.compile(r"(?i)\b(xlwings|XLPy|Run(Frozen|Remote)?Python|GetConfig)\b")


def add_functions(book: ExcelFile) -> list[str]:
    """Add or replace rcxl's modules, and return what else the user should know."""
    project = book.vba_project() if book.has_vba_project() else book.add_vba_project()
    if project.protection is not None and project.protection.has_password:
        raise InputError("its macros have a password; remove it in the VBA editor and try again")
    notes = [*_drop_imported_wrappers(book), *_refresh_xlwings(book)]
    if book.vba_signature().present:
        notes.append("the macros' digital signature no longer holds; sign them again")
    auto_open = True
    for module in project.modules:
        if module.kind != VBAModuleKind.standard or module.name in (macros.BRIDGE, macros.WRAPPERS):
            continue
        for scope, name in _PROCEDURE.findall(module.source):
            if name.upper() in FUNCTIONS and scope.lower() != "private":
                raise InputError(f"its module {module.name} has its own {name}; rename that")
            if name.lower() == "auto_open":
                auto_open = False
                notes.append("for help in the function wizard, call RcxlDescribe in Auto_Open")
    for name, source in macros.modules(auto_open).items():
        if name in project.module_names():
            book.set_module(name, source)
        else:
            project.add_module(name, source)
    return notes


def _drop_imported_wrappers(book: ExcelFile) -> list[str]:
    """Take out the wrappers of the stock route, whose names would clash with ours."""
    sources = book.vba_modules()
    kept, dropped = _IMPORTED_WRAPPER.subn("", sources.pop(_IMPORTED, ""))
    if not dropped:
        return []
    if _PROCEDURE.search(kept):
        book.set_module(_IMPORTED, kept)
    else:
        book.vba_project().delete_module(_IMPORTED)
        # A reference to an add-in that is not installed stops the whole project.
        if not any(map(_XLWINGS_USE.search, sources.values())):
            book.remove_reference("xlwings")
    return [f"replaced {dropped} wrappers made by Import Functions"]


def _refresh_xlwings(book: ExcelFile) -> list[str]:
    """Update a stand-alone xlwings module, which names a DLL that an upgrade has removed."""
    held = _XLWINGS_VERSION.search(book.vba_modules().get("xlwings", ""))
    if held is None or held[0] in (installed := runtime.xlwings_module()):
        return []
    book.set_module("xlwings", installed.replace("\n", "\r\n"))
    return [f"replaced the module of xlwings {held[1]} with the installed one"]
