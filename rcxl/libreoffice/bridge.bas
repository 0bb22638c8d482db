' Written by `rcxl install --libreoffice`, which replaces this module.
Option Explicit

Const RCXL_PYTHON = "{{python}}"
Const RCXL_EMPTY = {{empty}}
Const RCXL_NUMBER = {{number}}
Const RCXL_TEXT = {{text}}
Const RCXL_TABLE = {{table}}
Const RCXL_SHEET_ROWS = 1048576

Global rcxlIdlePipe As Object

Private Function RcxlCall(functionName, values)
    Dim result
    Dim noValue(0, 0, 0) ' Basic has no error values, but Calc shows this as #VALUE!
    RcxlCall = noValue
    If RcxlAsked(functionName, values, result) Then
        RcxlCall = result
    ElseIf RcxlAsked(functionName, values, result) Then ' a new server, if the last has ended
        RcxlCall = result
    End If
End Function

Private Function RcxlAsked(functionName, values, result) As Boolean
    Dim pipe As Object, buffer, writer, reader, bytes, size As Long, i As Long
    On Error GoTo failed
    buffer = CreateUnoService("com.sun.star.io.Pipe")
    writer = CreateUnoService("com.sun.star.io.DataOutputStream")
    reader = CreateUnoService("com.sun.star.io.DataInputStream")
    writer.setOutputStream(buffer)
    reader.setInputStream(buffer)
    writer.writeUTF(functionName)
    writer.writeLong(UBound(values) + 1)
    For i = 0 To UBound(values)
        RcxlWrite writer, values(i)
    Next i
    bytes = Array()
    buffer.readBytes(bytes, buffer.available())

    ' A redraw can start another call in the midst of this one, and must not take its answer.
    pipe = rcxlIdlePipe
    rcxlIdlePipe = Nothing
    If IsNull(pipe) Then pipe = RcxlNewPipe()
    pipe.write(bytes)
    bytes = Array()
    If pipe.read(bytes, 4) <> 4 Then Exit Function
    buffer.writeBytes(bytes)
    size = reader.readLong()
    If pipe.read(bytes, size) <> size Then Exit Function
    rcxlIdlePipe = pipe

    buffer.writeBytes(bytes)
    result = RcxlRead(reader)
    RcxlAsked = True
failed:
End Function

Private Function RcxlNewPipe() As Object
    Dim pipeName As String
    pipeName = "rcxl" & Hex(GetSystemTicks() And 65535) & Hex(CLng(Rnd() * 1E9))
    Shell(RCXL_PYTHON, 0, "-E -P -m rcxl.libreoffice.server " & pipeName, True)
    RcxlNewPipe = CreateUnoService("com.sun.star.connection.Connector").connect("pipe,name=" & pipeName)
End Function

Private Sub RcxlWrite(writer, item)
    Dim i As Long, j As Long, lastRow As Long
    If IsArray(item) Then
        lastRow = UBound(item, 1)
        If lastRow >= RCXL_SHEET_ROWS Then lastRow = RcxlLastUsedRow(item)
        writer.writeByte(RCXL_TABLE)
        writer.writeLong(lastRow - LBound(item, 1) + 1)
        writer.writeLong(UBound(item, 2) - LBound(item, 2) + 1)
        For i = LBound(item, 1) To lastRow
            For j = LBound(item, 2) To UBound(item, 2)
                RcxlWrite writer, item(i, j)
            Next j
        Next i
    ElseIf IsEmpty(item) Then
        writer.writeByte(RCXL_EMPTY)
    ElseIf VarType(item) = 8 Then
        writer.writeByte(RCXL_TEXT)
        writer.writeUTF(item)
    Else
        writer.writeByte(RCXL_NUMBER)
        writer.writeDouble(item)
    End If
End Sub

Private Function RcxlLastUsedRow(item) As Long
    Dim i As Long, j As Long, lastRow As Long
    lastRow = 1
    For j = 1 To UBound(item, 2)
        For i = UBound(item, 1) To lastRow Step -1
            If Not IsEmpty(item(i, j)) Then Exit For
        Next i
        If i > lastRow Then lastRow = i
    Next j
    RcxlLastUsedRow = lastRow
End Function

Private Function RcxlRead(reader)
    Dim kind As Integer, rows As Long, columns As Long, i As Long, j As Long
    kind = reader.readByte()
    If kind = RCXL_NUMBER Then
        RcxlRead = reader.readDouble()
    ElseIf kind = RCXL_TEXT Then
        RcxlRead = reader.readUTF()
    Else
        rows = reader.readLong()
        columns = reader.readLong()
        Dim table(1 To rows, 1 To columns)
        For i = 1 To rows
            For j = 1 To columns
                table(i, j) = RcxlRead(reader)
            Next j
        Next i
        RcxlRead = table
    End If
End Function
