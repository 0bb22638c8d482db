"""xlwings as it runs on Windows, with only pywin32 and the Windows parts of ctypes stubbed."""

import atexit
import ctypes
import datetime
import importlib
import sys
from contextlib import contextmanager
from unittest import mock

from rcxl.worksheet import OMITTED, CellError

MISSING = -2147352572
ERRORS = {"#DIV/0!": -2146826281, "#N/A": -2146826246, "#SPILL!": -2146826243}
_PYWIN32 = """
    pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com
    win32com.client win32com.server win32com.server.dispatcher win32com.server.policy
    win32com.server.util
"""


def _not_a_wrapped_object(_):
    raise ValueError


def _stubs():
    stubs = {name: mock.MagicMock(name=name, __file__=name) for name in _PYWIN32.split()}
    for name, stub in stubs.items():
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(stubs[parent], child, stub)
    stubs["pywintypes"].TimeType = datetime.datetime
    stubs["pywintypes"].IID = str
    stubs["pywintypes"].com_error = type("com_error", (Exception,), {})
    stubs["win32com.client"].Dispatch = lambda dispatch: dispatch
    for name in ("CDispatch", "CoClassBaseClass", "DispatchBaseClass"):
        setattr(stubs["win32com.client"], name, type(name, (), {}))
    stubs["win32com.server.util"].unwrap = _not_a_wrapped_object
    return stubs


def _forget():
    ours = [name for name in sys.modules if name.startswith(("xlwings", "rcxl.excel.udfs"))]
    return {name: sys.modules.pop(name) for name in ours}


@contextmanager
def xlwings_on_windows():
    """Yield the xlwings package, imported afresh as if on Windows."""
    before = _forget()
    importlib.import_module("xlwings")  # loads its dependencies for the true platform
    _forget()
    stubs = _stubs()
    before |= {name: sys.modules[name] for name in stubs if name in sys.modules}
    importlib.import_module("asyncio")
    sys.modules.update(stubs)
    libraries = {name: mock.MagicMock() for name in ("windll", "oledll", "PyDLL")}
    try:
        with (
            mock.patch.object(sys, "platform", "win32"),
            mock.patch.multiple(ctypes, create=True, **libraries),
            mock.patch.object(atexit, "register", lambda function: function),
        ):
            xlwings = importlib.import_module("xlwings")
        yield xlwings
        xlwings.com_server.loop.close()
    finally:
        _forget()
        for name in stubs:
            del sys.modules[name]
        sys.modules.update(before)


def through_com(value):
    """Return an argument as pywin32 hands it to the server."""
    if isinstance(value, list | tuple):
        return tuple(map(through_com, value))
    if isinstance(value, CellError):
        return ERRORS[value.code]
    if value is OMITTED:
        return MISSING
    return float(value) if type(value) is int else value


def excel_range(value):
    """Return a Range object that holds the value, as the stock wrappers pass one."""
    rows = value if isinstance(value, tuple) else ((value,),)
    cells = mock.MagicMock(Value=rows if len(rows) * len(rows[0]) > 1 else rows[0][0])
    cells._oleobj_.GetTypeInfo().GetTypeAttr().iid = "{00020846-0000-0000-C000-000000000046}"
    cells.Row = cells.Column = 1
    cells.Rows.Count, cells.Columns.Count = len(rows), len(rows[0])
    return cells
