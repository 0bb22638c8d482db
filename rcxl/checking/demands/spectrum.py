"""From the spectrum fields and a bilinear capacity to a target displacement, step by step."""

from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from typing import NamedTuple

from rcxl.checking.demands import spectra, target
from rcxl.equations.calculation import Calculation
from rcxl.errors import InputError, RangeError
from rcxl.fields.inputs import Inputs, required

_IMPLIED = {"spectrum_table": "table", "sds": "asce7", "sd1": "asce7"}
_IMPLIED |= {"ground_acceleration": "en1998_type1"}
_GREATEST_ACCELERATION = 6.0  # g; more is a table in other units


class DemandMethod(NamedTuple):
    """A code's way from a spectrum to a displacement.

    ``name`` is a choice of the field ``demand_method``; "" leaves it to the kind of spectrum.
    """

    name: str = ""
    magnifies_short_periods: bool = True  # in the method of equal displacement


BY_THE_SPECTRUM = DemandMethod()


def names_a_spectrum(values: Inputs) -> bool:
    """Return whether any field names or implies a spectrum, even if two of them conflict."""
    return bool(values.spectrum) or any(name in values for name in _IMPLIED)


def spectrum_named(values: Inputs) -> str | None:
    """Return the spectrum that the fields name or imply."""
    if values.spectrum:
        return values.spectrum
    if _IMPLIED.keys().isdisjoint(values):
        return None
    implied = {kind for name, kind in _IMPLIED.items() if name in values}
    if len(implied) > 1:
        raise InputError("spectrum: missing, with the inputs of two spectra given; name one")
    return implied.pop()


def method_named(values: Inputs, usual: DemandMethod) -> str:
    """Return the method that the user names, or else the code's, or else the spectrum's own."""
    by_spectrum = "coefficient" if spectrum_named(values) == "asce7" else "n2"
    return values.demand_method or usual.name or by_spectrum


def weight_of(values: Inputs) -> float:
    """Return the seismic weight, or say that it is missing."""
    return required(
        values.seismic_weight, "seismic_weight", "the weight that sways with the member or storey"
    )


def target_displacement(
    values: Inputs, sheet: Calculation, usual: DemandMethod = BY_THE_SPECTRUM
) -> float:
    """Write Δt for the sheet's Δy and Vy, and return it."""
    rules, method = target.equations_in(sheet.units["Δy"]), method_named(values, usual)
    with _separate_symbols(sheet):
        sheet.given("W", "Seismic weight", weight_of(values), sheet.units["Vy"])
        sheet.let(rules.period)
        acceleration(values, sheet)
        sheet.let(rules.elastic, target.STRENGTH_RATIO)
        if method == "n2":
            _write_n2(sheet, rules)
        elif method == "coefficient":
            _write_coefficient(values, sheet, rules)
        else:
            _write_equal_displacement(sheet, rules, usual.magnifies_short_periods)
    return sheet["Δt"]


def acceleration(values: Inputs, sheet: Calculation) -> float:
    """Write the corner period TC and Sa at the sheet's period T, and return Sa."""
    kind = spectrum_named(values)
    if kind is None:
        raise InputError("spectrum: missing; give ground_acceleration, sds and sd1, or a table")
    if kind == "table":
        return _write_table_acceleration(values, sheet)
    if kind != "asce7":
        return _write_en1998_acceleration(kind, values, sheet)
    for symbol, meaning, given in (
        ("SDS", "the plateau", values.sds),
        ("SD1", "the acceleration at one second", values.sd1),
    ):
        required(given, symbol.lower(), f"{meaning} of the ASCE 7 spectrum, in g")
        sheet.given(symbol, f"Spectrum: {meaning}", given, "g")
    if values.long_period:
        sheet.given("TL", "Long-period transition", values.long_period, "s")
    sheet.let(spectra.ASCE7_CORNER)
    return sheet.let(spectra.asce7_branch(sheet.symbols))


def _write_en1998_acceleration(kind: str, values: Inputs, sheet: Calculation) -> float:
    ground = values.site_class
    if ground not in spectra.EN1998_GROUNDS[kind]:
        raise InputError("site_class: an EN 1998-1 spectrum needs its ground type; give A to E")
    soil, rise, corner = spectra.EN1998_GROUNDS[kind][ground]
    source = f"{spectra.EN1998}, type {kind[-1]}, ground {ground}, as recommended"
    ag = required(
        values.ground_acceleration, "ground_acceleration", "the design ground acceleration, in g"
    )
    sheet.given("ag", "Design ground acceleration", ag, "g")
    sheet.given("S", "Soil factor", soil, "", source)
    sheet.given("TB", "Start of the plateau", rise, "s", source)
    _write_corner_period(values, sheet, corner, source)
    sheet.given("TD", "Start of constant displacement", spectra.EN1998_TD[kind], "s", source)
    if not rise < sheet["TC"] <= sheet["TD"]:
        raise InputError(f"corner_period: give a value above {rise:g} s, up to {sheet['TD']:g} s")
    sheet.given("ξ", "Damping", values.damping_ratio or 0.05, "%")
    if sheet["T"] > spectra.EN1998_LONGEST_PERIOD:
        sheet.doubts.append(f"the period, {sheet['T']:.2f} s, is past the spectrum's end at 4 s")
    return sheet.let(spectra.DAMPING, spectra.en1998_branch(sheet.symbols))


def table_rows(values: Inputs) -> tuple[tuple[float, float], ...]:
    """Return a table's periods and accelerations, checked."""
    rows = values.spectrum_table
    if len(rows) < 2 or rows[0][0] < 0 or any(a[0] >= b[0] for a, b in pairwise(rows)):
        raise InputError("spectrum_table: give two or more rows, with periods that rise from 0 on")
    if not all(0 < value <= _GREATEST_ACCELERATION for _, value in rows):
        raise InputError("spectrum_table: give each acceleration in g, above 0 and at most 6")
    return rows


def _write_table_acceleration(values: Inputs, sheet: Calculation) -> float:
    """Write and return Sa, interpolated between two rows of ``spectrum_table``."""
    rows, period = table_rows(values), sheet["T"]
    if not rows[0][0] <= period <= rows[-1][0]:
        raise RangeError(f"spectrum_table: it does not reach the period, {period:.3g} s; extend it")
    corner = max(at * value for at, value in rows) / max(value for _, value in rows)
    _write_corner_period(values, sheet, corner, "spectrum_table: greatest T Sa over greatest Sa")
    after = max(bisect_left(rows, (period,)), 1)
    for number, which, (at, value) in ((1, "before", rows[after - 1]), (2, "after", rows[after])):
        sheet.given(f"T{number}", f"Period of the row {which}", at, "s", "spectrum_table")
        sheet.given(f"Sa{number}", "Its acceleration", value, "g", "spectrum_table")
    return sheet.let(spectra.BETWEEN_ROWS)


def _write_corner_period(values: Inputs, sheet: Calculation, usual: float, source: str) -> None:
    source = "input" if values.corner_period else source
    sheet.given("TC", "End of the plateau", values.corner_period or usual, "s", source)


def _write_n2(sheet: Calculation, rules: target.TargetEquations) -> None:
    is_short = sheet["T"] < sheet["TC"] and sheet["qu"] > 1
    sheet.let(rules.n2_short if is_short else rules.n2_long)


def _write_coefficient(values: Inputs, sheet: Calculation, rules: target.TargetEquations) -> None:
    site = values.site_class or "D"
    source = f"{target.COEFFICIENT}, site class {site}"
    sheet.given("a", "Site factor", target.SITE_FACTORS[site], "", source)
    for rule, longest in (
        (target.C1, target.C1_LONGEST_PERIOD),
        (target.C2, target.C2_LONGEST_PERIOD),
    ):
        if sheet["qu"] > 1 and sheet["T"] <= longest:
            sheet.let(rule)
        else:
            why = f"T is over {longest:g} s" if sheet["qu"] > 1 else "nothing yields"
            sheet.given(rule.symbol, f"{rule.meaning}: {why}", 1.0, "", rule.source)
    sheet.let(rules.coefficient)


def _write_equal_displacement(
    sheet: Calculation, rules: target.TargetEquations, magnifies: bool
) -> None:
    if magnifies and sheet["qu"] > 1 and sheet["T"] < sheet.let(target.MAGNIFIED_TO):
        sheet.let(target.MAGNIFIED_DUCTILITY, target.MAGNIFICATION, rules.magnified)
    else:
        sheet.let(rules.equal)


@contextmanager
def _separate_symbols(sheet: Calculation) -> Iterator[None]:
    """Keep a code's symbols, such as its ``a`` or ``T1``, apart from the spectrum's."""
    symbols, units = sheet.symbols, sheet.units
    sheet.symbols, sheet.units = {name: symbols[name] for name in ("Δy", "Vy")}, dict(units)
    try:
        yield
    finally:
        sheet.symbols, sheet.units = sheet.symbols | symbols, sheet.units | units
