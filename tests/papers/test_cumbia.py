"""Example 1 of the CUMBIA Theory and User Guide (Montejo and Kowalsky 2007)."""

import numpy as np
import pytest

import rcxl
from rcxl.stages.case import Case


def kings_steel(fy=460, fu=620, hardening=0.008, ultimate=0.12):
    reach = ultimate - hardening
    m = (fu / fy * (30 * reach + 1) ** 2 - 60 * reach - 1) / (15 * reach**2)
    past = reach * np.linspace(0, 1, 30) ** 2
    shares = (m * past + 2) / (60 * past + 2) + past * (60 - m) / (2 * (30 * reach + 1) ** 2)
    points = [(fy / 200_000, fy), *zip(hardening + past, fy * shares, strict=True)]
    return "; ".join(f"{strain:.7f}, {stress:.3f}" for strain, stress in points)


COLUMN = {"model": "textbook", "diameter": 1000, "cover": 41, "bars": "22x25", "ties": "9@120"}
COLUMN |= {"fc": 35, "concrete": "mander", "eps_c0": 0.002, "eps_sp": 0.0064, "fyt": 400}
COLUMN |= {"steel_table": kings_steel(), "eps_su_ties": 0.12, "axial": 400, "shear_span": 3000}


def test_the_section_and_its_shear_strength():
    # The guide's displacements add CUMBIA's own shear deflection, which no model here has.
    expected = {"yield_moment": 1524.15, "yield_curvature": 0.00352, "nominal_moment": 2192.2}
    expected |= {"idealised_yield_curvature": 0.00506, "ucsd_shear": 1322.53}
    (row,) = rcxl.check([COLUMN], expected)
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=0.015)
    core = Case(COLUMN).section.regions[-1].concrete
    assert core.crushing_strain == pytest.approx(0.0081, rel=0.01)


@pytest.mark.parametrize(
    ("strain", "expected"), [(0.004, (0.01938, 2192.2)), (0.014, (0.06007, 2315.45))]
)
def test_the_curve_at_a_strain_of_the_face(strain, expected):
    limited = COLUMN | {"ultimate": "concrete_strain", "concrete_strain_limit": strain}
    (row,) = rcxl.check([limited], "ultimate_curvature,ultimate_moment")
    assert (row["ultimate_curvature"], row["ultimate_moment"]) == pytest.approx(expected, rel=0.02)
