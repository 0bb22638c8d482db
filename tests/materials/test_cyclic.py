import math

import numpy as np
import pytest
from pytest import approx

from rcxl.materials import concrete, cyclic, steel

NAKAMURA, OPENSEES = cyclic.UnloadingRules(True, True), cyclic.UnloadingRules(False, False)
PLAIN = concrete.parabola(30.0, 0.002, 0.006, 0.2, concrete.NO_TENSION)
CRACKING = concrete.parabola(30.0, 0.002, 0.006, 0.2, (3.0, None))
BILINEAR = steel.bilinear(400.0, 200_000.0, 2000.0, math.inf)


def stresses(law, rules, strains):
    is_steel = hasattr(law, "yield_strength")
    laws = np.array([(cyclic.describe_steel if is_steel else cyclic.describe_concrete)(law, 0)])
    history = np.array([cyclic.fresh_steel(law) if is_steel else cyclic.fresh_concrete(law, 0)])
    found = []
    for strain in map(float, strains):
        if is_steel:
            found.append(cyclic.steel_stress(law.pieces, laws, 0, rules, history, 0, strain)[0])
            cyclic.remember_steel(law.pieces, laws, 0, rules, history, 0, strain)
        else:
            found.append(cyclic.concrete_stress(law.pieces, laws, 0, history, 0, strain)[0])
            cyclic.remember_concrete(law.pieces, laws, 0, rules, history, 0, strain)
    return found


def test_concrete_short_of_its_peak_unloads_at_the_initial_modulus():
    assert stresses(PLAIN, NAKAMURA, [0.001, 0.0005, 0, 0.001]) == approx([22.5, 7.5, 0, 22.5])


def test_concrete_past_its_peak_unloads_to_half_its_strain():
    found = stresses(PLAIN, NAKAMURA, [0.004, 0.003, 0.002, 0.001, 0.005])
    assert found == approx([18, 9, 0, 0, 12])


def test_tension_starts_where_compression_ends_and_a_crack_stays_open_until_there():
    strains = [0.004, 0.00195, 0.0019, 0.00145, 0.0018, 0.002, 0.0005, 0.0019, 0.003]
    assert stresses(CRACKING, NAKAMURA, strains) == approx([18, -1.5, -3, -1.5, 0, 0, 0, 0, 9])


def test_steel_reloads_at_the_logarithmic_modulus_until_it_meets_the_yield_line():
    # 1% past yield, so the modulus is Es x 2/6, from zero stress at 0.012 - 420/Es = 0.0099.
    found = stresses(BILINEAR, NAKAMURA, [0.012, 0.011, 0.0069, 0.0074, 0.0069, -0.002])
    assert found == approx([420, 220, -200, -100, -200, -400])


def test_steel_that_has_not_yielded_stays_elastic():
    assert stresses(BILINEAR, NAKAMURA, [0.0019, -0.0019, 0.001]) == approx([380, -380, 200])


def test_steady_loading_keeps_to_any_envelope():
    law = steel.three_part(400.0, 200_000.0, 0.008, 4000.0, 600.0, 0.12)
    strains = [-0.001, -0.005, -0.058, -0.108, -0.11]
    assert stresses(law, NAKAMURA, strains) == approx([-200, -400, -550, -600, -600])


@pytest.mark.parametrize(
    ("law", "peer"),
    [
        (PLAIN, ("Concrete01", -30.0, -0.002, -6.0, -0.006)),
        (BILINEAR, ("Steel01", 400.0, 2e5, 0.01)),
    ],
)
def test_textbook_rules_match_opensees_on_a_random_walk(law, peer):
    ops = pytest.importorskip("openseespy.opensees")
    strains = np.random.default_rng(1).normal(0, 1, 400) * np.linspace(1e-4, 4e-3, 400)
    ops.wipe()
    ops.uniaxialMaterial(peer[0], 1, *peer[1:])
    ops.testUniaxialMaterial(1)
    expected = []
    for strain in strains:
        ops.setStrain(-float(strain))
        expected.append(-ops.getStress())
    assert stresses(law, OPENSEES, strains) == approx(expected, abs=1e-6)
