' Written by rcxl; `rcxl live` replaces this module.
' It starts xlwings' COM server as xlwings' own module does, but reads no settings: no sheet, and
' no file beside a workbook, can choose the interpreter or add to its path.
Option Explicit
Option Private Module

#If Win64 Then
    Private Const DLL_NAME As String = "{{dll64}}"
    Private {{declare64}}
#Else
    Private Const DLL_NAME As String = "{{dll32}}"
    Private {{declare32}}
#End If
Private Declare PtrSafe Function LoadLibrary Lib "kernel32" Alias "LoadLibraryA" (ByVal libraryPath As String) As LongPtr

Private Const ADDIN_NAME As String = "{{addin}}"
Private Const SKIPPED As Long = -2147352572 ' what xlwings takes for a missing argument
Private Const RETRY_SECONDS As Long = 30

Private XLPy As Object
Private startFailedAt As Date
Private warned As Boolean

Public Function RcxlCall(ByVal functionName As String, ByVal values As Variant) As Variant
    Dim result As Variant, problem As String, attempt As Long
    For attempt = 1 To 2 ' the second starts a new server if the first has ended
        If Not Connected() Then
            RcxlCall = CVErr(2029)
            Exit Function
        End If
        If Called(functionName, values, result, problem) Then
            RcxlCall = WithErrors(result)
            Exit Function
        End If
        Set XLPy = Nothing
    Next attempt
    Warn problem
    RcxlCall = CVErr(2015)
End Function

' Values cross to Python in one step; a Range would cost a dozen calls back into Excel.
Public Function RcxlValue(Optional given As Variant) As Variant
    If TypeName(given) = "Range" Then
        RcxlValue = RangeValue(given)
    ElseIf IsMissing(given) And Not IsCellError(given) Then
        RcxlValue = SKIPPED
    Else
        RcxlValue = given
    End If
End Function

' Some hosts of VBA call every error value missing; a cell's error must not become a default.
Private Function IsCellError(Optional given As Variant) As Boolean
    On Error GoTo other
    If IsError(given) Then IsCellError = CLng(given) >= 2000
other:
End Function

Private Function RangeValue(ByVal block As Object) As Variant
    Dim used As Object
    If block.Areas.Count > 1 Then ' Value2 would read only the first area
        RangeValue = CVErr(2023)
    ElseIf block.Rows.Count = block.Worksheet.Rows.Count Then ' whole columns, as A:B
        Set used = block.Worksheet.UsedRange
        RangeValue = block.Resize(used.Row + used.Rows.Count - 1).Value2
    Else
        RangeValue = block.Value2
    End If
End Function

' Live workbooks call this in the add-in, so it keeps its name and its module's. It gives Nothing
' on failure, because an error raised under Application.Run would escape the caller's handler.
Public Function RcxlServer() As Object
    Set XLPy = Nothing
    If Connected() Then Set RcxlServer = XLPy
End Function

Private Function OwnServer() As Object
    Dim server As Variant, dllPath As String
    dllPath = {{dll_folder}} & "\" & DLL_NAME
    If LoadLibrary(dllPath) = 0 Then Err.Raise 1000, , "Could not load " & dllPath
    If XLPyDLLActivateAuto(server, {{command}}, 1) <> 0 Then Err.Raise 1000, , server
    Set OwnServer = server
End Function

' The add-in knows this machine's Python; the workbook may have been made on another.
Private Function AddinServer() As Object
    On Error GoTo unavailable
    If ThisWorkbook.IsAddin Then Exit Function
    If Not Application.Workbooks(ADDIN_NAME).IsAddin Then Exit Function
    Set AddinServer = Application.Run("'" & ADDIN_NAME & "'!rcxl_bridge.RcxlServer")
unavailable:
End Function

Private Function Connected() As Boolean
    If XLPy Is Nothing Then
        ' A start that fails can take two minutes, too long to repeat for every cell.
        If Abs(Now - startFailedAt) * 86400 < RETRY_SECONDS Then Exit Function
        Set XLPy = AddinServer()
        On Error GoTo failed
        If XLPy Is Nothing Then Set XLPy = OwnServer()
    End If
    Connected = True
    Exit Function
failed:
    Warn Err.Description
    startFailedAt = Now
End Function

' No workbook is passed, since xlwings would search its sheets for Python code. The brackets pass
' copies, as xlwings' wrappers do: pywin32 may write back to an argument passed by reference.
Private Function Called(functionName As String, values As Variant, result As Variant, problem As String) As Boolean
    On Error GoTo failed
    result = XLPy.CallUDF("{{module}}", (functionName), (values))
    Called = True
    Exit Function
failed:
    problem = Err.Description
End Function

' xlwings returns one cell as a value, one row as a list and anything else as a table.
Private Function WithErrors(result As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(result) Then
        result = AsCell(result)
    ElseIf IsTable(result) Then
        For i = LBound(result, 1) To UBound(result, 1)
            For j = LBound(result, 2) To UBound(result, 2)
                If VarType(result(i, j)) = vbString Then result(i, j) = AsCell(result(i, j))
            Next j
        Next i
    Else
        For i = LBound(result) To UBound(result)
            result(i) = AsCell(result(i))
        Next i
    End If
    WithErrors = result
End Function

Private Function IsTable(result As Variant) As Boolean
    On Error GoTo flat
    IsTable = UBound(result, 2) >= LBound(result, 2)
flat:
End Function

Private Function AsCell(ByVal item As Variant) As Variant
    AsCell = item
    If VarType(item) <> vbString Then Exit Function
    Select Case item
{{error_cases}}
    End Select
End Function

Private Sub Warn(ByVal problem As String)
    If warned Then Exit Sub
    warned = True
    On Error GoTo unattended
    If Not Application.UserControl Then Exit Sub
    MsgBox "The RC_ functions cannot reach Python. In a terminal, run: rcxl doctor" & vbLf & vbLf & Left(problem, 800), vbExclamation, "rcxl"
unattended:
End Sub
