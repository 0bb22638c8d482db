"""From a template's builder to its filled file, the same bytes each time."""

import datetime
import tempfile
from importlib import import_module
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from openpyxl.writer.excel import ExcelWriter

from rcxl._files import replacing
from rcxl.errors import RcxlError
from rcxl.headless import Workbook

_NO_DATE = datetime.datetime(2000, 1, 1)


def write_filled(name: str, target: Path) -> None:
    """Build a template, calculate it and write it. A failed cell writes nothing."""
    book = import_module(f"rcxl.templates.{name}").build()
    book.properties.creator = "rcxl"
    book.properties.created = book.properties.modified = _NO_DATE
    with tempfile.TemporaryDirectory(prefix="rcxl-") as folder:
        bare, filled = Path(folder, "bare.xlsx"), Path(folder, "filled.xlsx")
        ExcelWriter(book, ZipFile(bare, "w")).save()  # Workbook.save would stamp the time
        calculated = Workbook(bare)
        if problems := calculated.problems:
            raise RcxlError(f"{name}: {'; '.join(problems)}")
        calculated.save(filled)
        with ZipFile(filled) as parts, replacing(target) as path, ZipFile(path, "w") as copy:
            for part in parts.namelist():
                copy.writestr(ZipInfo(part), parts.read(part), ZIP_DEFLATED)
