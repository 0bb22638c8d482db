"""From the material fields to stress-strain laws, with each law's own defaults."""

import math
from itertools import pairwise

from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs, required
from rcxl.fields.units import KSI
from rcxl.materials import concrete, steel
from rcxl.materials.concrete import NO_TENSION, SPALLING_STRAIN, Tension
from rcxl.materials.confinement import Core, confined_peak, hoop_fracture_strain
from rcxl.materials.creep import sustained_factors
from rcxl.materials.law import Concrete, Steel
from rcxl.section.model import Section

CONFINABLE = frozenset(("mander", "sargin", "kent_park", "modified_kent_park"))
STRESS_BLOCKS = {"aci318_block": concrete.aci318_block, "en1992_block": concrete.en1992_block}
RUPTURE_STRAIN = 0.1
STRENGTH_RATIO = 1.4  # fu/fy
_Points = list[tuple[float, float]]
# Fitted to Table 3 of Cohn and Ghosh (1972), who do not print Sargin's own equations for these.
SARGIN_FITTED = {"k3": 0.97, "peak_strain": 0.00234, "d_at_zero": 0.794, "d_per_ksi": 0.0378}
_NOMINAL_TIES = 1.0e-4  # pressure over fyt of their No. 2 ties at 9 in, which that fit includes


def concrete_strength(values: Inputs, section: Section) -> float:
    """Return fc or, if it is blank, the peak stress of the concrete's table."""
    return values.fc or section.regions[0].concrete.strength


def tie_strength(values: Inputs) -> float:
    """Return the ties' yield strength: that of the ordinary bars if blank, never a tendon's."""
    return values.fyt or values.fy or bar_steel(values).yield_strength


def is_stress_block(values: Inputs) -> bool:
    """Return whether the concrete's law is a stress block, with no stress at small strains."""
    if values.concrete == "table":
        return not _table_points(values, "concrete_table")[1][1][1]
    return values.concrete in STRESS_BLOCKS


def plain_concrete(values: Inputs, tie_index: float = 0.0, is_cover: bool = False) -> Concrete:
    """Return the law of the concrete outside any core.

    ``tie_index`` is Kent and Park's rho_s sqrt(b''/s), for a model whose ties confine all of it.
    """
    law = values.concrete
    if law == "table":
        branch, points = _table_points(values, "concrete_table")
        if not any(stress for _, stress in branch) or values.tension == "none":
            branch = []
        return concrete.table(points, NO_TENSION if branch else _tension(values), branch)
    tension = _tension(values)
    fc, peak_strain = required(values.fc, "fc", "the concrete's strength"), values.eps_c0
    if law == "parabola":
        return concrete.parabola(fc, peak_strain or 0.002, values.eps_cu or 0.006, 0.2, tension)
    if law == "mander":
        peak_strain = peak_strain or 0.002 * max(fc / 30, 1.0) ** 0.31
        modulus = values.Ec or 5000 * math.sqrt(fc)
        spalled_strain = values.eps_sp or 3 * peak_strain
        return concrete.mander_cover(fc, peak_strain, modulus, spalled_strain, tension)
    if law == "sargin":
        return _sargin(values, 0.0, tension)
    if law == "en1992":
        return concrete.en1992(fc, peak_strain, values.Ec, tension)
    if law == "en1992_parabola":
        return concrete.en1992_parabola(fc, peak_strain, tension)
    if law in STRESS_BLOCKS:
        # The block is drawn for the strain at which the analysis ends.
        crushing_strain = values.concrete_strain_limit or values.eps_cu
        return STRESS_BLOCKS[law](fc, crushing_strain, tension)
    residual = 0.0 if is_cover else 0.2
    return concrete.kent_park(fc, peak_strain or 0.002, tension, tie_index, 1.0, residual)


def core_concrete(
    values: Inputs,
    cover: Concrete,
    core: Core,
    spacing: float,
    fyt: float,
    crushing_strain: float | None = None,
) -> Concrete:
    """Return the confined form of a law in ``CONFINABLE``.

    ``crushing_strain``, if given, replaces Mander's strain at the fracture of a hoop.
    """
    law, tension, fc = values.concrete, _tension(values), cover.strength
    if law == "mander":
        fyt = values.fyt_confinement or fyt  # a code's expected strength
        fcc, peak_strain = confined_peak(fc, cover.peak_strain, *core.pressures(fyt))
        crushing_strain = crushing_strain or hoop_fracture_strain(
            core, fyt, fcc, values.eps_su_ties or RUPTURE_STRAIN
        )
        return concrete.mander(fcc, peak_strain, cover.modulus, crushing_strain, tension)
    if law == "sargin":
        found = _sargin(values, max(core.pressure(fyt) - _NOMINAL_TIES * fyt, 0.0), tension)
    else:
        gain = 1 + core.volumetric_ratio * fyt / fc if law == "modified_kent_park" else 1.0
        tie_index = core.volumetric_ratio * math.sqrt(core.width / spacing)
        found = concrete.kent_park(fc, cover.peak_strain, tension, tie_index, gain)
    return found._replace(confined=True)


def _sargin(values: Inputs, pressure: float, tension: Tension) -> Concrete:
    """Return Sargin's law. Ties raise its peak by Mander's rule; a sustained load stretches it."""
    fc, fitted = values.fc, SARGIN_FITTED
    strength = fc * (values.sargin_k3 or fitted["k3"])
    peak_strain = values.eps_c0 or fitted["peak_strain"] * max(fc / 50, 1.0) ** 0.5
    modulus = values.Ec or 72 * KSI * math.sqrt(1000 * fc / KSI)
    d = values.sargin_d
    if d is None:
        d = max(fitted["d_at_zero"] - fitted["d_per_ksi"] * fc / KSI, 0.0)
    crushing_strain = SPALLING_STRAIN / peak_strain
    if pressure:
        strength, peak_strain = confined_peak(strength, peak_strain, pressure)
    if values.load_duration is not None:
        weaker, longer = sustained_factors(values.load_duration)
        strength, peak_strain, modulus = strength * weaker, peak_strain * longer, modulus / longer
    return concrete.sargin(
        strength, peak_strain, modulus, d, crushing_strain * peak_strain, tension
    )


def _tension(values: Inputs) -> Tension:
    """Return the tensile strength, and the strain at which softening ends: None for the usual."""
    kind = values.tension or ("brittle" if values.ft is not None else "none")
    if kind == "none":
        return NO_TENSION
    strength = values.ft
    if strength is None:  # the modulus of rupture of ACI 318
        strength = 0.62 * math.sqrt(required(values.fc, "fc", "the concrete's strength, or ft"))
    return strength, (values.eps_tu or None) if kind == "softening" else 0.0


def bar_steel(values: Inputs, own_fy: float = 0.0) -> Steel:
    """Return the law of the bars. Those with their own yield strength keep the same fu/fy."""
    law = values.steel
    if law == "table":
        return steel.table(_steel_points(values))
    usual_fy = required(values.fy, "fy", "the bars' yield strength")
    fy, modulus = own_fy or usual_fy, values.Es or steel.MODULUS
    fu, rupture_strain = values.fu, values.eps_su
    if fu and fu < usual_fy:
        raise InputError(f"fu: {fu:g} MPa is below fy, {usual_fy:g} MPa; give the tensile strength")
    if law == "bilinear":
        hardening_strain = fy / modulus
    else:
        hardening_strain = values.eps_sh or max(0.008, fy / modulus)
        if hardening_strain < usual_fy / modulus * (1 - 1e-9):
            raise InputError(
                f"eps_sh: {hardening_strain:g} is below the yield strain, {fy / modulus:.5f}"
            )
        if own_fy and hardening_strain < max(fy, usual_fy) / modulus * (1 + 1e-9):
            hardening_strain = fy / modulus  # no plateau, at either strength
    if rupture_strain and rupture_strain <= max(hardening_strain, fy / modulus):
        raise InputError(
            f"eps_su: {rupture_strain:g} must exceed {hardening_strain:.5f}, where hardening starts"
        )
    if law == "bilinear":
        slope = modulus / 100 if values.Esh is None else values.Esh
        return steel.bilinear(fy, modulus, slope, rupture_strain or math.inf)
    fu = fy * (fu / usual_fy if fu else STRENGTH_RATIO)
    hardening = values.Esh
    if hardening is None:
        hardening = 2 * (fu - fy) / ((rupture_strain or RUPTURE_STRAIN) - hardening_strain)
    if not rupture_strain:  # at the top of the parabola
        rises = hardening > 0 and fu > fy
        rupture_strain = hardening_strain + 2 * (fu - fy) / hardening if rises else RUPTURE_STRAIN
    return steel.three_part(fy, modulus, hardening_strain, hardening, fu, min(rupture_strain, 0.4))


def _steel_points(values: Inputs) -> _Points:
    """Return the points of ``steel_table`` from zero, checked to be alike in both senses."""
    branch, points = _table_points(values, "steel_table")
    if branch and branch != [(-strain, -stress) for strain, stress in reversed(points[1:])]:
        raise InputError(
            "steel_table: the points below zero do not mirror those above; the law is alike in "
            "tension and compression, so give the tension test alone, as positive values"
        )
    return points


def _table_points(values: Inputs, name: str) -> tuple[_Points, _Points]:
    """Return a table's points below zero strain, and those from zero."""
    if name not in values:
        raise InputError(f"{name}: missing; the table law needs rows of strain and stress")
    given = [(strain, stress) for strain, stress in values.named(name)]
    for (before, _), (strain, stress) in pairwise([(-0.5, 0.0), *given]):
        if not before < strain <= 0.5 or stress * strain < 0 or (stress and not strain):
            raise InputError(
                f"{name}: the point ({strain:g}, {stress:g}) is out of place; strains are "
                "fractions that rise to at most 0.5, and each stress has the sign of its strain"
            )
    branch = [point for point in given if point[0] < 0]
    points = [(0.0, 0.0), *(point for point in given if point[0] > 0)]
    is_concrete, stresses = name == "concrete_table", [stress for _, stress in given]
    if is_concrete and -min(stresses) > max(stresses):
        raise InputError(f"{name}: it is stronger in tension; make compression positive")
    low, high = (1e3, 1e5) if is_concrete else (2e4, 3e5)
    if len(points) > 2 and is_concrete and not points[1][1]:
        high *= 4  # the secant to the edge of a stress block
    if len(points) < 3 or not (
        (is_concrete or points[1][1]) and low <= concrete.table_modulus(points) <= high
    ):
        raise InputError(
            f"{name}: give two or more points after zero, the first at a modulus of {low:.0f} to "
            f"{high:.0f} MPa; check that strains are fractions, and the unit of stress"
        )
    return branch, points
