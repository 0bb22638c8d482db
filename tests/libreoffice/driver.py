"""Drives a private LibreOffice over a named pipe. Run by a Python that has ``uno``.

Each line of standard input is a JSON command for ``Office``; each line of output, its answer.
"""

import json
import subprocess
import sys
import time
import uuid

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.document import MacroExecMode

ERRORS = {503: "#NUM!", 519: "#VALUE!", 524: "#REF!", 525: "#NAME?", 532: "#DIV/0!", 32767: "#N/A"}


class Office:
    def __init__(self, pipe):
        local = uno.getComponentContext()
        resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
        deadline = time.monotonic() + 120
        while True:
            try:
                context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
                break
            except NoConnectException:
                if time.monotonic() > deadline:
                    raise
                time.sleep(0.05)
        self.desktop = context.ServiceManager.createInstance("com.sun.star.frame.Desktop")
        self.book = None

    def open(self, url, trust_macros=False):
        self.close()
        mode = MacroExecMode.ALWAYS_EXECUTE_NO_WARN if trust_macros else MacroExecMode.USE_CONFIG
        options = (
            PropertyValue("Hidden", 0, True, 0),
            PropertyValue("MacroExecutionMode", 0, mode, 0),
        )
        self.book = self.desktop.loadComponentFromURL(url, "_blank", 0, options)

    def close(self):
        if self.book is not None:
            self.book.close(True)
            self.book = None

    def set(self, sheet, address, value):
        self.book.Sheets.getByName(sheet).getCellRangeByName(address).setDataArray(((value,),))

    def recalculate(self):
        self.book.calculateAll()

    def read(self, sheet):
        """Return the sheet's rows from A1, with an error as its code in a list."""
        cells = self.book.Sheets.getByName(sheet)
        cursor = cells.createCursor()
        cursor.gotoEndOfUsedArea(False)
        end = cursor.RangeAddress
        rows = cells.getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow).getDataArray()

        def error(column, row):
            number = cells.getCellByPosition(column, row).getError()
            return [ERRORS.get(number, f"Err:{number}")]

        return [
            [error(j, i) if value is None else value for j, value in enumerate(row)]
            for i, row in enumerate(rows)
        ]

    def macro(self, name, *arguments):
        url = f"vnd.sun.star.script:{name}?language=Basic&location=document"
        return self.book.getScriptProvider().getScript(url).invoke(arguments, (), ())[0]

    def save(self, url):
        self.book.storeToURL(url, (PropertyValue("FilterName", 0, "Calc MS Excel 2007 XML", 0),))


def main(soffice, profile):
    pipe = f"pipe,name=rcxl{uuid.uuid4().hex};urp;"
    options = ["--headless", "--norestore", f"-env:UserInstallation={profile}", f"--accept={pipe}"]
    process = subprocess.Popen([soffice, *options], stdin=subprocess.DEVNULL, stdout=sys.stderr)
    try:
        office = Office(pipe)
        for line in sys.stdin:
            command, *arguments = json.loads(line)
            try:
                answer = {"value": getattr(office, command)(*arguments)}
            except Exception as error:
                answer = {"failure": repr(error)}
            print(json.dumps(answer), flush=True)
        office.close()
        office.desktop.terminate()
        process.wait(30)
    finally:
        process.terminate()


if __name__ == "__main__":
    main(*sys.argv[1:])
