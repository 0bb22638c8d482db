"""The workbooks that `rcxl new` writes. Each is a module here, with a ``build`` function."""

from pathlib import Path

TEMPLATES = {
    "column": "One member: its curves, every method side by side, demand against capacity.",
    "section": "Any shape: material laws, moment-curvature, N-M interaction.",
    "pier": "The 1992 bridge pier: formula beside layered analysis, loops, stability.",
    "schedule": "A building's columns, one a row, with the worst listed first.",
    "storey": "Yamada's columns and walls: the storey's curve and order of failure.",
    "study": "A design chart over two variables, and the values that meet a target.",
    "selfcheck": "Every function's example, and one PASS or FAIL for this computer.",
}


def filled_path(name: str) -> Path:
    """Return a template's filled workbook: in the package, or else in the checkout."""
    here = Path(__file__).resolve().parent
    shipped = here / "workbooks"
    return (shipped if shipped.is_dir() else here.parents[1] / "workbooks") / f"{name}.xlsx"
