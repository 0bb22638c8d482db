"""One member for each way of calling out bars, cores and jackets."""

import rcxl

USUAL = {"fc": 30, "fy": 420, "cover": 30, "ties": "10@100"}
JACKET = {"jacket_type": "concrete", "jacket_thickness": 100, "jacket_fc": 40, "jacket_fy": 500}
JACKET |= {"jacket_bars": "12x20", "jacket_ties": "10@100", "fc": 16, "ties": "6@250", "axial": 800}
RECT = USUAL | {"width": 300, "depth": 600}
TEE = RECT | {"shape": "tee", "flange_width": 1000, "flange_thickness": 150, "bars_bottom": "3x25"}
BOX = USUAL | {"shape": "box", "width": 2000, "depth": 1500, "wall_thickness": 300, "axial": 5000}
TUBE = USUAL | {"shape": "hollow_circle", "diameter": 1500, "wall_thickness": 250, "bars": "32x25"}
ELL = USUAL | {
    "vertices": "0,0; 200,0; 200,400; 600,400; 600,600; 0,600",
    "bar_coordinates": "50,50,Ø20; 150,50,Ø20,500; 50,550,Ø20; 150,450,Ø20; 550,550,Ø20;"
    " 550,450,Ø20; 50,450,Ø20; 150,550,Ø20",
    "core_vertices": "35,35; 165,35; 165,435; 565,435; 565,565; 35,565",
}

MEMBERS = {
    "mixed ring": RECT | {"bars": "4x25+8x12", "tie_legs_cross": 4},
    "two rows": RECT
    | {"bars_top": "2x25+1x16", "bars_bottom": "4x25", "bars_bottom_row2": "2x20"}
    | {"bars_top_row2": "2x16", "bars_side": "2x12", "fy_side": 250},
    "tee": TEE | {"bars_top": "8x20", "bars_side": 400},
    "i with tendons": TEE
    | {"shape": "i", "bars_top": "4x16", "Ap": "300; 200", "dp": "520; 400", "fpe": 1000},
    "wall": USUAL
    | {"shape": "wall", "width": 200, "depth": 2000, "boundary_length": 400, "boundary_width": 300}
    | {"bars_top": "8x20", "bars_bottom": "6x20", "bars_side": "5x10"},
    "box": BOX | {"bars": "44x25", "bars_inner": "32x16", "wall_tie_pitch": 300},
    "box of areas": BOX | {"bars": 20000, "bars_inner": 8000, "Ap": 900, "dp": 750, "fpe": 900},
    "tube": TUBE | {"bars_inner": "24x16", "wall_tie_pitch": 250, "axial": 3000},
    "bare tube": TUBE | {"bar_layers": "750, 4x20; 130, 3x20, 500", "axial": 3000},
    "polygon": ELL,
    "jacket": USUAL | JACKET | {"width": 300, "depth": 400, "bars": "8x16"},
    "jacket on areas": USUAL
    | JACKET
    | {"width": 300, "depth": 400, "As": 600, "As'": 600, "bars_side": 300, "ties": None},
    "round jacket": USUAL | JACKET | {"diameter": 500, "bars": "7x16"},
    "plain jacket": USUAL
    | JACKET
    | {"shape": "octagon", "diameter": 500, "bars": "8x16", "model": "textbook"},
}


def row_of(fields, *names):
    return rcxl.check([fields], list(names))[0]


def result(fields, name):
    row = row_of(fields, name)
    assert row["status"] != "error", row["notes"]
    return row[name]
