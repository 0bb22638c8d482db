"""The Excel host: xlwings functions, macro workbooks and the add-in."""
