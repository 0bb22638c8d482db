"""Sections of every shape, and an integrator by thin layers that is independent of the kernels."""

import numpy as np
from hypothesis import strategies as st

from rcxl.materials.law import stresses
from rcxl.section.capacity import axial_capacities
from rcxl.stages.case import Case

FACES = {"width": 350, "depth": 700, "bars_top": "3x16", "bars_bottom": "4x22", "bars_side": "2x12"}
RING = {"diameter": 700, "bars": "13x20"}
SHAPES = {
    "rect": FACES,
    "tee": FACES | {"flange_width": 900, "flange_thickness": 120},
    "i": FACES | {"flange_width": 600, "flange_thickness": 120, "bottom_flange_width": 450},
    "box": FACES | {"width": 600, "wall_thickness": 130},
    "wall": FACES | {"width": 200, "depth": 2400, "boundary_length": 400, "boundary_width": 300},
    "circle": RING,
    "octagon": RING,
    "hollow_circle": RING | {"wall_thickness": 140},
    "polygon": {
        "vertices": [(0, 0), (500, 0), (400, 700), (100, 700)],
        "bar_coordinates": [(70, 60, "1x28"), (430, 60, "1x28"), (250, 640, "1x20")],
    },
}
LAWS = (
    "parabola",
    "sargin",
    "kent_park",
    "modified_kent_park",
    "mander",
    "en1992",
    "en1992_parabola",
)


@st.composite
def members(draw, shapes=tuple(SHAPES)):
    """Any shape and law, from near the tension that yields the bars to near the squash load."""
    shape = draw(st.sampled_from(shapes))
    fields = SHAPES[shape] | {
        "shape": shape,
        "model": draw(st.sampled_from(("best_estimate", "textbook", "cohn_ghosh"))),
        "concrete": draw(st.sampled_from(LAWS)),
        "tension": draw(st.sampled_from(("none", "brittle", "softening"))),
        "cover": 30,
        "ties": f"10@{draw(st.integers(60, 250))}",
        "fc": draw(st.floats(20, 70)),
        "fy": draw(st.floats(280, 550)),
        "eps_su": 0.09,
        "points": 25,
    }
    tension, squash = axial_capacities(Case(fields).section)
    share = draw(st.one_of(st.floats(-0.95, 0), st.floats(0, 0.35), st.floats(0, 0.98)))
    return fields | {"axial": share * (squash if share > 0 else -tension) / 1e3}


def by_layers(section, top_strain, curvature, layers=1500):
    """Return N and M about the centroid, in N and mm."""
    force = moment = 0.0
    share = (np.arange(layers) + 0.5) / layers
    for concrete, strips in section.regions:
        for top, bottom, top_width, bottom_width in strips:
            depths = top + share * (bottom - top)
            areas = (top_width + share * (bottom_width - top_width)) * (bottom - top) / layers
            forces = areas * stresses(concrete.pieces, top_strain - curvature * depths)
            force, moment = force + forces.sum(), moment + forces @ (section.centroid - depths)
    for bar in section.layers:
        strain = np.array([top_strain - curvature * bar.depth])
        stress = stresses(bar.steel.pieces, strain - bar.prestrain)[0]
        stress -= section.deduct_bars * stresses(concrete.pieces, strain)[0]
        force, moment = (
            force + bar.area * stress,
            moment + bar.area * stress * (section.centroid - bar.depth),
        )
    return force, moment
