"""Members that the tests of the codes for buildings share, and how to read their checks."""

import rcxl

COLUMN = {"width": 500, "depth": 500, "cover": 40, "bars": "12x22", "ties": "12@100", "fc": 30}
COLUMN |= {"tie_legs": 4, "tie_legs_cross": 4, "fy": 420, "axial": 1200, "shear_span": 1500}
ROUND = {"diameter": 600, "cover": 40, "bars": "12x22", "ties": "12@60", "fc": 30, "fy": 420}
ROUND |= {"axial": 1200, "shear_span": 2000}
BEAM = {"width": 300, "depth": 600, "cover": 30, "bars_top": "4x20", "bars_bottom": "3x20"}
BEAM |= {"ties": "10@100", "fc": 30, "fy": 500, "shear_span": 2500}
TEE = BEAM | {"shape": "tee", "flange_width": 1000, "flange_thickness": 150}
WALL = {"shape": "wall", "width": 300, "depth": 4000, "boundary_length": 875, "cover": 40}
WALL |= {"bars_top": "12x22", "bars_bottom": "12x22", "bars_side": "9x12", "ties": "10@100"}
WALL |= {"tie_legs_cross": 6, "web_ratio": 0.005, "fc": 30, "fy": 500, "axial": 2250}
WALL |= {"shear_span": 12_000}
OLD = {"width": 300, "depth": 400, "cover": 25, "bars": "8x18", "ties": "6@250", "fc": 16}
OLD |= {"fy": 400, "axial": 600, "shear_span": 1400, "seismic_detailing": False}
CONCRETE = {"jacket_type": "concrete", "jacket_thickness": 75, "jacket_fc": 30}
CONCRETE |= {"jacket_bars": "8x16", "jacket_fy": 500, "jacket_ties": "10@100"}
FRP = {"jacket_type": "frp", "jacket_thickness": 0.5, "frp_strength": 3000}
FRP |= {"frp_modulus": 230_000, "jacket_corner_radius": 30}
STEEL = {"jacket_type": "steel", "jacket_thickness": 4, "jacket_plate_fy": 275}


def values(fields):
    """Return each symbol's last printed value."""
    return {line["symbol"]: line["value"] for line in rcxl.steps(fields)}


def picked(fields, expected):
    found = values(fields)
    return {symbol: found[symbol] for symbol in expected}


def outcome(fields):
    return rcxl.check([fields], "verdict,utilisation,governing_check")[0]


def result(fields, name):
    return rcxl.check([fields], name)[0][name]
