"""The Python API. Users take its names from ``rcxl`` itself."""
