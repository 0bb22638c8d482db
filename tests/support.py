"""Paths and members that several test files share."""

from pathlib import Path

import rcxl

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
PACKAGE = Path(rcxl.__file__).parent
SOURCES = {
    ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts).removesuffix(".__init__"): path
    for path in sorted(PACKAGE.rglob("*.py"))
}

TEXTBOOK_COLUMN = {
    "model": "textbook",
    "width": 400,
    "depth": 600,
    "bars_top": "4x25",
    "bars_bottom": "4x25",
    "top_bar_depth": 60,
    "effective_depth": 540,
    "fc": 30,
    "fy": 400,
    "axial": 720,
}
