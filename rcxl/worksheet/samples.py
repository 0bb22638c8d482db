"""Input blocks for the functions' examples."""

from rcxl.worksheet.cells import Cell, Grid

OPENSEES = "OpenSees fibre section"

TEXTBOOK_COLUMN: Grid = (
    ("model", "textbook"),
    ("width", 400.0),
    ("depth", 600.0),
    ("bars_top", "4x25"),
    ("bars_bottom", "4x25"),
    ("effective_depth", 540.0),
    ("fc", 30.0),
    ("fy", 400.0),
    ("axial", 720.0),
)

SPIRAL_COLUMN: Grid = (
    ("diameter", 600.0),
    ("cover", 40.0),
    ("bars", "12x25"),
    ("ties", "12@80"),
    ("fc", 30.0),
    ("fy", 400.0),
)


def extended(block: Grid, **fields: Cell) -> Grid:
    return (*block, *fields.items())
