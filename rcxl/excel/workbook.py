"""Turning a workbook into a self-contained macro workbook whose RC_ formulas are live."""

import zipfile
import zlib
from pathlib import Path
from tempfile import TemporaryDirectory

from pyopenvba import ExcelFile
from pyopenvba.exceptions import PyOpenVBAError

from rcxl._files import WriteError, replacing, writing
from rcxl.errors import InputError
from rcxl.excel.links import Parts, calculate_on_opening, repair_calls
from rcxl.excel.project import add_functions
from rcxl.worksheet.version_check import SAVED_SHEET, migrate_self_check
from rcxl.xlsx.reader import Source

MAX_UNPACKED_BYTES = 1_000_000_000
_PLAIN_TYPE = b"application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"
_MACRO_TYPE = b"application/vnd.ms-excel.sheet.macroEnabled.main+xml"
_TYPES = "[Content_Types].xml"


def make_live(source: Path, target: Path) -> list[str]:
    """Write ``source`` (.xlsx or .xlsm) to ``target`` with rcxl's macros; return notes to show.

    Sheets, cached values, charts and the user's own macros are copied as they are.
    """
    if target.suffix.lower() != ".xlsm":
        raise InputError(f"{target.name}: a workbook with macros must end in .xlsm")
    if not target.parent.is_dir():
        raise InputError(f"{target.parent}: no such folder; create it or choose another")
    parts = _read(source)
    parts[_TYPES] = parts[_TYPES].replace(_PLAIN_TYPE, _MACRO_TYPE)
    notes = _migrate_self_check(source, parts)
    notes += repair_calls(parts)
    with writing(target), TemporaryDirectory() as folder:
        staged = Path(folder, "book.xlsm")
        with zipfile.ZipFile(staged, "w", zipfile.ZIP_DEFLATED) as package:
            for name, content in parts.items():
                package.writestr(name, content)
        try:
            with ExcelFile(staged) as book, replacing(target) as temporary:
                notes += add_functions(book)
                book.save(temporary, allow_invalidate_signature=True)
        except WriteError:
            raise
        except (PyOpenVBAError, InputError) as error:
            raise InputError(f"{source.name}: {error}") from error
    return notes


def _migrate_self_check(source: Path, parts: Parts) -> list[str]:
    """Let a self-check of an earlier release accept later ones, and return what was done."""
    if SAVED_SHEET.encode() not in parts["xl/workbook.xml"]:  # spares reading every cell
        return []
    try:
        migrated = migrate_self_check(Source(source))
    except InputError:  # too large or too odd to be a self-check, but it can still take macros
        return []
    if not migrated:
        return []
    parts.update({name: xml.encode() for name, xml in migrated.items()})
    calculate_on_opening(parts)
    return ["the self-check now accepts later versions of rcxl"]


def _read(source: Path) -> Parts:
    if not source.is_file():
        raise InputError(f"{source}: no such file; check the name")
    refusal = InputError(
        f"{source.name}: not an .xlsx or .xlsm workbook, or it has a password; "
        "save it from Excel as one, without a password"
    )
    try:
        with zipfile.ZipFile(source) as package:
            if sum(entry.file_size for entry in package.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError(f"{source.name}: over 1 GB unpacked; split the workbook")
            parts = {name: package.read(name) for name in package.namelist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise refusal from error
    types = parts.get(_TYPES, b"")
    whole = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels"} <= parts.keys()
    if not whole or (_PLAIN_TYPE not in types and _MACRO_TYPE not in types):
        raise refusal
    return parts
