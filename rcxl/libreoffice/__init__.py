"""The LibreOffice Calc host, for Linux and macOS.

A formula calls a Basic wrapper in the user's profile, which asks rcxl's interpreter over a pipe.
LibreOffice's own Python is not used: it crashes the program if a virtual environment is on PATH.
"""
