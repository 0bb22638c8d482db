"""Capacity against a spectrum: a storey's target displacement, and the curves of the chart."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from rcxl.checking.demands import spectra, spectrum, target
from rcxl.equations.calculation import Calculation
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.fields.reading import read_fields
from rcxl.kernels.jit import Array
from rcxl.member.storey import Storey
from rcxl.results.catalogue import CODES

_LONGEST_PERIOD = spectra.EN1998_LONGEST_PERIOD
_SECANT_SHARE, _ROUNDS = 0.6, 50
_CURVE = "the storey's curve"


def spectrum_values(fields: Mapping[str, Any], system: str) -> Inputs:
    """Read a block of a spectrum and a weight, in the members' units if it names none."""
    typed, unknown = read_fields(fields)
    if unknown:
        raise InputError(f"{unknown[0]}: not a field; give only the spectrum and seismic_weight")
    if "units" not in typed and system != "SI":
        typed = read_fields({**fields, "units": system})[0]
    return Inputs(typed)


def storey_demand(storey: Storey, values: Inputs, sheet: Calculation) -> float:
    """Idealise the curve up to its peak as the method asks, then write and return Δt."""
    top = int(np.argmax(storey.shear))
    sways, shears = storey.displacement[: top + 1], storey.shear[: top + 1]
    energy = float(np.sum(np.diff(sways) * (shears[1:] + shears[:-1]) / 2))
    sheet.given("Δm", "Displacement at the peak", float(sways[-1]), "mm", _CURVE)
    sheet.given("Em", "Area under the curve to there", energy, "kN·mm", _CURVE)
    code = CODES.get(values.design_code)
    usual = code.demand_method if code else spectrum.BY_THE_SPECTRUM
    if spectrum.method_named(values, usual) == "coefficient":
        reach, strength = _secant_yield_point(sways, shears, energy)
        source = "equal areas, with the secant at 0.6 Vy"
        sheet.given("Vy", "Yield force", strength, "kN", source)
        sheet.given("Δy", "Yield displacement", reach, "mm", source)
    else:
        sheet.given("Vy", "Peak force", float(shears[-1]), "kN", _CURVE)
        if sheet.let(target.equations_in("mm").n2_yield) > sheet["Δm"]:
            sheet.notes.append("a member fails before the peak, so the idealised line is soft")
    found = spectrum.target_displacement(values, sheet, usual)
    first = storey.failures[0]
    sheet.given("Δf", f"First failure, of {first.member.name}", first.displacement, "mm", _CURVE)
    sheet.check("first failure", "Δt", "Δf", _CURVE)
    return found


def _secant_yield_point(sways: Array, shears: Array, energy: float) -> tuple[float, float]:
    """Return Δy and Vy of ASCE 41's two lines to the peak, which have the curve's own area."""
    end, peak, risen = float(sways[-1]), float(shears[-1]), np.maximum.accumulate(shears)

    def corner(strength: float) -> float:
        after = max(int(np.searchsorted(risen, _SECANT_SHARE * strength)), 1)
        pair = slice(after - 1, after + 1)
        return float(np.interp(_SECANT_SHARE * strength, shears[pair], sways[pair])) / _SECANT_SHARE

    def excess(strength: float) -> float:
        return (strength * end + peak * (end - corner(strength))) / 2 - energy

    low, high = 0.0, peak
    if excess(peak) > 1e-9 * energy:
        for _ in range(_ROUNDS):
            middle = (low + high) / 2
            low, high = (low, middle) if excess(middle) > 0 else (middle, high)
    return corner(high), high


def demand_curve(values: Inputs, points: int) -> Array:
    """Return rows of the elastic spectrum's displacement in mm and acceleration in g."""
    first, last = 0.0, _LONGEST_PERIOD
    if spectrum.spectrum_named(values) == "table":
        rows = spectrum.table_rows(values)
        first, last = rows[0][0], rows[-1][0]
    # Steps grow with the period, since the corners are all at short ones.
    periods = np.minimum(first + (last - first) * np.linspace(0.0, 1.0, points) ** 2, last)
    sheet, curve = Calculation(), []
    for period in periods.tolist():
        sheet.given("T", "", period, "s")
        acceleration = spectrum.acceleration(values, sheet)
        curve.append(
            (acceleration * target.GRAVITY["mm"] * (period / (2 * math.pi)) ** 2, acceleration)
        )
    return np.array(curve)
