"""The macro workbook's VBA, compiled and run by LibreOffice Basic in VBA mode.

Stand-ins take the place of the two DLL entries, of the COM server and of Excel's Application.
The stand-in server records what it is sent, and answers as xlwings' CallUDF does.
"""

import re
import sys

import openpyxl
import pytest
from pyopenvba import ExcelFile
from pyopenvba.vba import VBAModuleKind

from rcxl.excel import macros
from rcxl.excel.workbook import make_live
from rcxl.worksheet import FUNCTIONS
from tests.excel import probes
from tests.excel.windows import MISSING
from tests.libreoffice.office import running

SERVER = """
Public Function CallUDF(moduleName, functionName, values)
    Record moduleName & " " & functionName & " " & Shown(values)
    If failingCalls > 0 Then
        failingCalls = failingCalls - 1
        Err.Raise 462, , "the server has ended"
    End If
    CallUDF = reply
End Function
"""
APPLICATION = """
Public UserControl, ScreenUpdating, IsAddin, Saved, Name
Public Function Workbooks(bookName)
    If Not addinLoaded Then Err.Raise 9
    Set Workbooks = New StandInExcel
    Workbooks.IsAddin = True
End Function
Public Function Run(macroName)
    Record "run " & macroName
    Set Run = New StandInServer
End Function
Public Sub MacroOptions(Macro, Description, Category, Optional ArgumentDescriptions)
    If IsMissing(ArgumentDescriptions) Then ArgumentDescriptions = Array()
    Record Macro & "|" & Category & "|" & Description & "|" & Shown(ArgumentDescriptions)
End Sub
"""
HARNESS = """
Public reply, records, failingCalls, dllMissing, startFails, addinLoaded
Public TheExcel As Object
Public Function LoadLibrary(path)
    LoadLibrary = IIf(dllMissing, 0, 1)
End Function
Public Function XLPyDLLActivateAuto(server, launch, mode)
    Record "start " & launch
    If startFails Then server = "no server" Else Set server = New StandInServer
    XLPyDLLActivateAuto = IIf(startFails, -1, 0)
End Function
Public Sub Record(entry)
    records = records & entry & Chr(10)
End Sub
Public Sub Begin()
    Set TheExcel = New StandInExcel
    TheExcel.Name = "Bob's.xlsm"
    TheExcel.UserControl = False: TheExcel.IsAddin = False
    records = "": reply = 1.5: failingCalls = 0
    dllMissing = False: startFails = False: addinLoaded = False
    ForgetServer
End Sub
Public Function Grid(address)
    Set Grid = ThisWorkbook.Worksheets(1).Range(address)
End Function
Public Function Table(height, cells)
    Dim made(), i, across
    across = (UBound(cells) + 1) / height
    ReDim made(height - 1, across - 1)
    For i = 0 To UBound(cells)
        made(i \\ across, i Mod across) = cells(i)
    Next i
    Table = made
End Function
Public Function Shown(item)
    Dim i, j, last, out
    If IsArray(item) Then
        last = -1
        On Error Resume Next
        last = UBound(item, 2)
        On Error GoTo 0
        For i = LBound(item) To UBound(item)
            If last < 0 Then
                out = out & Shown(item(i)) & ","
            Else
                For j = LBound(item, 2) To last
                    out = out & Shown(item(i, j)) & IIf(j = last, ";", ",")
                Next j
            End If
        Next i
        If Len(out) > 0 Then out = Left(out, Len(out) - 1)
        Shown = "(" & out & ")"
    ElseIf VarType(item) = 10 Then
        Shown = "error " & CLng(item)
    ElseIf IsEmpty(item) Then
        Shown = "empty"
    ElseIf VarType(item) = 8 Then
        Shown = "'" & item & "'"
    Else
        Shown = Trim(Str(item))
    End If
End Function
"""
CASE = """
Public Function Case{number}()
    Dim found
    On Error GoTo failed
    Begin
    {setting}
    found = Shown({call})
    Case{number} = records & found
    Exit Function
failed:
    Case{number} = records & "line " & Erl & ": " & Err.Description
End Function
"""
FORGET = "Public Sub ForgetServer()\nSet XLPy = Nothing\nstartFailedAt = 0\nEnd Sub\n"
ARGUMENTS = {
    "0": "0",
    "Empty": "empty",
    "": str(MISSING),
    '"text"': "'text'",
    "CVErr(2007)": "error 2007",
    'Grid("A1")': "1",
    'Grid("A1:B1")': "(1,2)",
    'Grid("A1:A2")': "(1;'x')",
    'Grid("B:B")': "(2;4)",
    'Grid("A1,B2")': "error 2023",
}
RESULTS = {
    "number": "1.5",
    "error": "error 2036",
    "spelled": "'#NUM! '",
    "row": "(1,error 2042)",
    "column": "('柱';error 2007)",
    "table": "(1,error 2015,'a';error 2036,2,error 2015)",
}
ONE_CALL = "RC_GIVE(1)"
TROUBLES = {
    "twice": ("", f"Array({ONE_CALL}, {ONE_CALL})"),
    "no DLL": ("dllMissing = True", ONE_CALL),
    "no start": ("startFails = True", f"Array({ONE_CALL}, {ONE_CALL})"),
    "server ended": ("failingCalls = 1", ONE_CALL),
    "always fails": ("failingCalls = 9", ONE_CALL),
    "add-in": ("addinLoaded = True: dllMissing = True", ONE_CALL),
    "lent": ("", 'RcxlServer().CallUDF("rcxl.excel.udfs", "RC_GIVE", Array(1))'),
    "wizard": ("RcxlDescribe", "1"),
}


def vba_value(value):
    if not isinstance(value, list):
        return macros.literal(value) if isinstance(value, str) else repr(value)
    if not isinstance(value[0], list):
        return f"Array({', '.join(map(vba_value, value))})"
    return f"Table({len(value)}, {vba_value([cell for row in value for cell in row])})"


def crlf(source):
    return "\r\n".join(source.splitlines())


def with_stand_ins(source):
    source = re.sub(r"(?m)^\s*(#.*|Private Declare .*|.*DLL_NAME.*xlwings32.*)$", "", source)
    source = source.replace(".Value2", ".Value")  # LibreOffice 7.4 has only the latter
    return re.sub(r"\b(Application|ThisWorkbook)\.", "TheExcel.", source)


@pytest.fixture(scope="module")
def office(tmp_path_factory):
    with running(tmp_path_factory.mktemp("profile")) as office:
        yield office


@pytest.fixture(scope="module")
def plain_book(xlwings, tmp_path_factory):
    folder = tmp_path_factory.mktemp("vba")
    book = openpyxl.Workbook()
    for row in ([1, 2], ["x", 4]):
        book.active.append(row)
    book.save(folder / "book.xlsx")
    make_live(folder / "book.xlsx", folder / "book.xlsm")
    return folder / "book.xlsm"


@pytest.fixture(scope="module")
def run(xlwings, office, plain_book):
    """Return a function that gives one case's result and the stand-ins' records."""
    server = xlwings.com_server.XLPython()
    cases = dict(TROUBLES)
    cases |= {given: ("", f"RC_ECHO(7, {given}, 8)") for given in ARGUMENTS}
    for key in RESULTS:
        reply = server.CallUDF("rcxl.excel.udfs", "RC_GIVE", (key,))
        cases[key] = (f"reply = {vba_value(reply)}", ONE_CALL)
    for name, function in FUNCTIONS.items():
        cases[name] = ("", f"{name}({', '.join(map(str, range(len(function.arguments))))})")
    harness = HARNESS + "".join(
        CASE.format(number=number, setting=setting, call=call)
        for number, (setting, call) in enumerate(cases.values())
    )

    altered = plain_book.with_name("stand-ins.xlsm")
    with ExcelFile(plain_book) as live:
        for name, extra in ((macros.BRIDGE, FORGET), (macros.WRAPPERS, "")):
            live.set_module(name, crlf(with_stand_ins(live.get_module(name)) + extra))
        live.vba_project().add_module("Harness", crlf(harness))
        for name, source in (("StandInServer", SERVER), ("StandInExcel", APPLICATION)):
            live.vba_project().add_module(name, crlf(source), kind=VBAModuleKind.other)
        live.save(altered)
    office("open", altered, True)
    outputs = {key: office("macro", f"VBAProject.Harness.Case{n}") for n, key in enumerate(cases)}

    def outcome(key):
        *records, result = outputs[key].split("\n")
        return result, records

    return outcome


def test_the_unaltered_modules_compile_and_give_an_error_without_the_dll(office, plain_book):
    probe = "Public Function Probe()\nProbe = CLng(RC_GIVE(1))\nEnd Function"
    with ExcelFile(plain_book) as live:
        live.vba_project().add_module("Harness", crlf(probe))
        live.save(plain_book.with_name("probe.xlsm"))
    office("open", plain_book.with_name("probe.xlsm"), True)
    assert office("macro", "VBAProject.Harness.Probe") == 2029


@pytest.mark.parametrize("name", [*sorted(FUNCTIONS), "RC_AWKWARD"])
def test_every_wrapper_passes_its_arguments_in_order(run, name):
    values = ",".join(map(str, range(len(FUNCTIONS[name].arguments))))
    result, records = run(name)
    assert (result, records[1:]) == ("1.5", [f"rcxl.excel.udfs {name} ({values})"])


@pytest.mark.parametrize("given", ARGUMENTS)
def test_arguments_stay_distinct(run, given):
    result, records = run(given)
    assert (result, records[1:]) == ("1.5", [f"rcxl.excel.udfs RC_ECHO (7,{ARGUMENTS[given]},8)"])


@pytest.mark.parametrize("key", probes.RESULTS)
def test_failures_become_real_errors_inside_arrays_too(run, key):
    assert run(key)[0] == RESULTS[key]


@pytest.mark.parametrize(
    ("trouble", "result", "steps"),
    [
        ("twice", "(1.5,1.5)", "start call call"),
        ("no DLL", "error 2029", ""),
        ("no start", "(error 2029,error 2029)", "start"),
        ("server ended", "1.5", "start call start call"),
        ("always fails", "error 2015", "start call start call"),
        ("add-in", "1.5", "run call"),
        ("lent", "1.5", "start call"),
    ],
)
def test_the_server_starts_when_needed_and_a_failure_is_an_error(run, trouble, result, steps):
    found, records = run(trouble)
    taken = [record.split()[0].replace("rcxl.excel.udfs", "call") for record in records]
    assert (found, taken) == (result, steps.split())


def test_the_server_is_this_interpreter_with_no_folder_on_its_path(run):
    code = "import xlwings; xlwings.serve('$(CLSID)')"
    assert run("twice")[1][0] == f'start "{sys.executable}" -E -P -c "{code}"'


def test_the_wizard_gets_a_category_and_help_for_each_argument(run):
    described = {record.split("|")[0]: record.split("|", 2)[1:] for record in run("wizard")[1]}
    for name, function in FUNCTIONS.items():
        category, texts = described[f"'Bob''s.xlsm'!{name}"]
        assert function.category in category
        assert texts.startswith(function.help[:40])
        assert all(f"'{argument.help[:40]}" in texts for argument in function.arguments)
