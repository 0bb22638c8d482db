"""The LibreOffice Calc host."""
