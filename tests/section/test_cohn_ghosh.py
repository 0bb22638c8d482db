"""Cohn and Ghosh (1972): Table 3, and each trend in the paper's conclusions."""

import numpy as np
import pytest

import rcxl
from tests.validation.cohn_ghosh import errors, section, table


def ductility(fc=4, fy=60, percent=1.5, top_share=0.0, **fields):
    row = rcxl.check([section(fc, fy, percent, top_share, **fields)], ["curvature_ductility"])[0]
    return row["curvature_ductility"]


def rising(*values):
    return all(np.diff(values) > 0)


def test_table_3():
    missed = np.abs(errors(*table()))
    assert len(missed) == 340 and np.median(missed) <= 0.06 and np.mean(missed <= 0.2) >= 0.88


def test_2a_stronger_concrete_and_milder_steel_help():
    assert rising(*(ductility(fc=fc, percent=1) for fc in (3, 4, 5)))
    assert rising(*(ductility(fy=fy, percent=1) for fy in (75, 60, 45)))


def test_2b_there_is_a_best_hardening_modulus():
    def with_hardening(modulus, percent):
        return ductility(percent=percent, **{"Esh [ksi]": modulus})

    none, usual, double = (with_hardening(modulus, 0.5) for modulus in (0, 1250, 2500))
    assert none < usual > double
    assert with_hardening(0, 3) == pytest.approx(with_hardening(2500, 3), rel=0.01)


def test_2c_full_bond_is_the_most_ductile():
    assert rising(*(ductility(percent=1, bond_factor=f) for f in (0.25, 0.5, 0.75, 1)))


def test_2d_tensile_strength_hardly_matters():
    assert ductility(tension="none") == pytest.approx(ductility(), rel=0.02)


def test_3a_size_does_not_matter():
    large = {
        "width [in]": 30,
        "depth [in]": 40,
        "effective_depth [in]": 36,
        "bars_bottom [in2]": 16.2,
    }
    assert ductility(**large) == pytest.approx(ductility(), rel=1e-5)


def test_3b_flanges_help_considerably():
    tee = {"shape": "tee", "flange_width [in]": 30, "flange_thickness [in]": 2.5}
    assert ductility(percent=2, **tee) > 2 * ductility(percent=2)


def test_3c_tension_steel_costs_ductility_until_there_is_none():
    assert rising(*(ductility(percent=percent) for percent in (2.5, 2, 1.5, 1, 0.5)))
    assert ductility(percent=4) == 1


def test_3d_ties_help_but_far_less_than_compression_steel():
    assert rising(*(ductility(ties=f"#2@{spacing}in") for spacing in (9, 6, 3)))
    assert rising(*(ductility(ties=f"#{size}@6in") for size in (2, 3, 4)))
    assert rising(*(ductility(top_share=share) for share in (0, 0.25, 0.5, 0.75, 1)))
    # No. 3 ties at 4 in weigh as much as compression bars of half the tension steel.
    assert ductility(top_share=0.5) - ductility() > 2 * (ductility(ties="#3@4in") - ductility())


def test_3e_cover_is_negligible():
    thin, thick = (ductility(ties="#2@9in", **{"cover [in]": cover}) for cover in (0.5, 1.5))
    assert thin == pytest.approx(thick, rel=0.05)


def test_4a_a_held_load_helps_a_little():
    week, brief = ductility(load_duration=1e4), ductility(load_duration=30)
    assert brief == pytest.approx(ductility()) and brief < week < 1.3 * brief


def test_4b_axial_load_costs_ductility_until_the_balanced_point():
    squash = rcxl.check([section(4, 60, 1.5, 1)], ["squash_load"])[0]["squash_load"]
    found = [ductility(top_share=1, axial=share * squash) for share in (0.45, 0.3, 0.2, 0.1, 0)]
    assert rising(*found) and found[0] == 1 and found[3] > 4


def test_steel_ratios_stand_for_areas():
    by_ratio = {
        "bars_bottom [in2]": None,
        "bars_top [in2]": None,
        "tension_ratio": 0.015,
        "compression_ratio": 0.0075,
    }
    assert ductility(**by_ratio) == pytest.approx(ductility(top_share=0.5))


def test_a_sudden_first_drop_is_not_stepped_over():
    found = [ductility(percent=p, top_share=2 / p) for p in (1, 1.25, 1.5, 1.75, 2)]
    assert rising(*reversed(found))
