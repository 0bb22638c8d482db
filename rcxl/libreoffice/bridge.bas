' Written by `rcxl install --libreoffice`, which replaces this module.
Option Explicit

Const RCXL_PYTHON = "{{python}}"
Const RCXL_EMPTY = {{empty}}
Const RCXL_NUMBER = {{number}}
Const RCXL_TEXT = {{text}}
Const RCXL_TABLE = {{table}}
Const RCXL_SHEET_ROWS = 1048576
Const RCXL_ANY_CALL = "\bRC_\w+\("
Const RCXL_ANY_SKIP = "(?s)\bRC_\w+(?=\().*([(,;]\s*[,;]|[,;]\s*\))"
Const RCXL_SLOW_SEARCH = 40 ' milliseconds

Global rcxlIdlePipe As Object
Global rcxlOpening As Object
Global rcxlSkips As String
Global rcxlSkipsUntil As Double

' Calc opens an array formula as yet to be calculated, but the cells that use it as up to date.
' No change passes through such an array, so those cells would keep their saved values.
Sub RcxlOpened(opening)
    EnableReschedule False
    Dim book As Object, wasModified As Boolean
    On Error GoTo done
    book = opening.Source
    If RcxlHolds(book, RCXL_ANY_CALL) Then
        wasModified = book.isModified()
        rcxlOpening = book
        rcxlSkipsUntil = 0
        {{migrations}}
        book.calculateAll()
        book.setModified(wasModified)
    End If
done:
    rcxlOpening = Nothing
End Sub

' A self-check of an early release asks for that release exactly. Let it accept later ones.
Private Sub RcxlMigrateSelfCheck(book, version, row, savedFormula, newFormula)
    Dim sheet, cells
    On Error GoTo done
    If Not book.Sheets.hasByName("{{check_sheet}}") Then Exit Sub
    sheet = book.Sheets.getByName("{{check_sheet}}")
    If sheet.getCellRangeByName("A1").String <> "{{check_title}}" Then Exit Sub
    cells = sheet.getCellRangeByName("A" & row & ":F" & row)
    If cells.getCellByPosition(0, 0).String <> "RC_VERSION" Then Exit Sub
    If cells.getCellByPosition(1, 0).String <> version Then Exit Sub
    If UCase(cells.getCellByPosition(2, 0).Formula) <> "=RC_VERSION()" Then Exit Sub
    If cells.getCellByPosition(4, 0).Formula <> savedFormula Then Exit Sub
    If cells.getCellByPosition(5, 0).String <> "{{check_source}}" Then Exit Sub
    cells.getCellByPosition(4, 0).setFormula(newFormula)
done:
End Sub

Private Function RcxlCall(functionName, values)
    Dim result, request As String, i As Long
    Dim noValue(0, 0, 0) ' Basic has no error values, but Calc shows this as #VALUE!
    RcxlCall = noValue
    request = functionName
    For i = 0 To UBound(values)
        If VarType(values(i)) = 5 Then
            If values(i) = 0 Then
                If Not RcxlSkipsKnown() Then Exit Function
                request = functionName & " " & rcxlSkips
                Exit For
            End If
        End If
    Next i
    If RcxlAnswered(request, values, result) Then RcxlCall = result
End Function

Private Function RcxlAnswered(request, values, result) As Boolean
    RcxlAnswered = True
    If RcxlAsked(request, values, result) Then Exit Function
    RcxlAnswered = RcxlAsked(request, values, result) ' a new server, if the last has ended
End Function

' Calc passes a skipped argument as zero, so only the formulas' text tells the two apart.
Private Function RcxlSkipsKnown() As Boolean
    Dim books, book, formulas As String, skips, anySkip As Boolean, started As Double, spent As Double
    started = GetSystemTicks()
    RcxlSkipsKnown = started < rcxlSkipsUntil
    If RcxlSkipsKnown Then Exit Function
    On Error GoTo failed
    books = RcxlOpenBooks()
    For Each book In books
        If RcxlHolds(book, RCXL_ANY_SKIP) Then anySkip = True
    Next book
    skips = ""
    If anySkip Then
        For Each book In books
            formulas = formulas & RcxlFormulas(book)
        Next book
    End If
    spent = GetSystemTicks() - started
    If anySkip Then
        If Not RcxlAnswered("{{skips}}", Array(formulas), skips) Then Exit Function
    End If
    rcxlSkips = skips
    rcxlSkipsUntil = 0
    ' A large book is searched once in a while, not once for each of its cells.
    If spent > RCXL_SLOW_SEARCH Then rcxlSkipsUntil = GetSystemTicks() + 4 * spent
    RcxlSkipsKnown = True
failed:
End Function

Private Function RcxlOpenBooks()
    Dim books(), components
    If Not IsNull(rcxlOpening) Then
        RcxlOpenBooks = Array(rcxlOpening)
        Exit Function
    End If
    components = StarDesktop.Components.createEnumeration()
    Do While components.hasMoreElements()
        ReDim Preserve books(UBound(books) + 1)
        books(UBound(books)) = components.nextElement()
    Loop
    RcxlOpenBooks = books
End Function

Private Function RcxlIsBook(book) As Boolean
    RcxlIsBook = HasUnoInterfaces(book, "com.sun.star.sheet.XSpreadsheetDocument")
End Function

Private Function RcxlSearch(sheet, pattern)
    Dim search
    search = sheet.createSearchDescriptor()
    search.SearchRegularExpression = True
    search.SearchString = pattern
    RcxlSearch = search
End Function

Private Function RcxlHolds(book, pattern) As Boolean
    Dim sheet, finder, names As String
    Dim options As New com.sun.star.util.SearchOptions
    If Not RcxlIsBook(book) Then Exit Function
    RcxlHolds = True
    For Each sheet In book.Sheets
        If Not IsNull(sheet.findFirst(RcxlSearch(sheet, pattern))) Then Exit Function
        names = names & RcxlNamed(sheet)
    Next sheet
    names = names & RcxlNamed(book)
    RcxlHolds = False
    If names = "" Then Exit Function
    options.algorithmType = com.sun.star.util.SearchAlgorithms.REGEXP
    options.searchString = "(?i)" & pattern
    finder = CreateUnoService("com.sun.star.util.TextSearch")
    finder.setOptions(options)
    RcxlHolds = finder.searchForward(names, 0, Len(names)).subRegExpressions > 0
End Function

Private Function RcxlNamed(owner) As String
    Dim named, formulas As String
    For Each named In owner.NamedRanges
        If InStr(named.Content, "RC_") > 0 Then formulas = formulas & named.Content & Chr(30)
    Next named
    RcxlNamed = formulas
End Function

Private Function RcxlFormulas(book) As String
    Dim sheet, found, row, i As Long, formulas As String
    If Not RcxlIsBook(book) Then Exit Function
    For Each sheet In book.Sheets
        found = sheet.findAll(RcxlSearch(sheet, RCXL_ANY_CALL))
        If Not IsNull(found) Then
            For i = 0 To found.Count - 1
                For Each row In found.getByIndex(i).getFormulaArray()
                    formulas = formulas & Join(row, Chr(30)) & Chr(30)
                Next row
            Next i
        End If
        formulas = formulas & RcxlNamed(sheet)
    Next sheet
    RcxlFormulas = formulas & RcxlNamed(book)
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

    ' A pipe goes back only after a whole answer, so that no call can read another's.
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
