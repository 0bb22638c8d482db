"""Units of each quantity, and their size in the engine's N, mm and MPa.

A duration is in minutes, a period in seconds, an acceleration in g and an angle in degrees.
"""

import math
import re
from functools import cache, lru_cache
from typing import NamedTuple

from rcxl.errors import InputError
from rcxl.fields.spelling import plain, shown

INCH = 25.4
_FOOT, _POUND, _KILOGRAM = 304.8, 4.4482216152605, 9.80665
_DAY = 1440.0
KSI = 1e3 * _POUND / INCH**2


def _by_spelling(*entries: tuple[str, float]) -> dict[str, float]:
    return {spelling: size for spellings, size in entries for spelling in spellings.split()}


def _with_length(pattern: str, power: int) -> dict[str, float]:
    """Return every force joined to every length of its own family, as kN and m, or kip and ft."""
    return {
        pattern.format(force=force, length=length): force_size * length_size**power
        for forces, lengths in ((_METRIC_FORCES, _METRIC_LENGTHS), (_US_FORCES, _US_LENGTHS))
        for force, force_size in forces.items()
        for length, length_size in lengths.items()
    }


_METRIC_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1000.0}
_US_LENGTHS = _by_spelling(("in inch", INCH), ("ft", _FOOT))
_LENGTHS = _METRIC_LENGTHS | _US_LENGTHS
_METRIC_FORCES = _by_spelling(
    ("n", 1.0),
    ("dan", 10.0),
    ("kn", 1e3),
    ("mn", 1e6),
    ("kgf kg kp", _KILOGRAM),
    ("tf t tonf tonne tonnes", 1e3 * _KILOGRAM),
)
_US_FORCES = _by_spelling(("lb lbf lbs", _POUND), ("kip kips k", 1e3 * _POUND))
_MOMENTS = _with_length("{force}{length}", 1) | {
    length + force: force_size * length_size
    for force, force_size in _US_FORCES.items()
    for length, length_size in _US_LENGTHS.items()
}
_FRACTIONS = _by_spelling(
    ("1 ratio fraction mm/mm m/m in/in", 1.0),
    ("% percent pct", 0.01),
    ("‰ permille mm/m", 1e-3),
    ("microstrain με", 1e-6),
) | {"": 1.0}

# Keys are in the form that _key gives.
_SIZES: dict[str, dict[str, float]] = {
    "length": _LENGTHS
    | _by_spelling(
        ("millimetre millimetres millimeter millimeters", 1.0),
        ("metre metres meter meters", 1000.0),
        ("inches \" ''", INCH),
        ("foot feet '", _FOOT),
    ),
    "area": {
        pattern.format(length): size**2
        for length, size in _LENGTHS.items()
        for pattern in ("{}2", "sq{}")
    },
    "stress": _with_length("{force}/{length}2", -2)
    | _by_spelling(
        ("pa", 1e-6),
        ("kpa", 1e-3),
        ("mpa", 1.0),
        ("gpa", 1e3),
        ("psi", _POUND / INCH**2),
        ("ksi", KSI),
        ("psf", _POUND / _FOOT**2),
        ("ksf", 1e3 * _POUND / _FOOT**2),
        ("ksc", _KILOGRAM / 100),
    ),
    "force": _METRIC_FORCES | _US_FORCES,
    "moment": _MOMENTS,
    "curvature": {
        pattern.format(length): 1 / size
        for length, size in (_LENGTHS | {"km": 1e6}).items()
        for pattern in ("1/{}", "/{}", "rad/{}", "per{}", "{}1")
    },
    "ratio": _FRACTIONS,
    "number": _FRACTIONS | _by_spelling(("no nos nr number count pcs ea 本", 1.0)),
    "time": _by_spelling(
        ("s sec second seconds", 1 / 60),
        ("min mins minute minutes", 1.0),
        ("h hr hrs hour hours", 60.0),
        ("d day days", _DAY),
        ("week weeks", 7 * _DAY),
        ("month months", 365.25 / 12 * _DAY),
        ("y yr yrs year years", 365.25 * _DAY),
    ),
    "stiffness": _with_length("{force}/{length}", -1),
    "rigidity": _with_length("{force}{length}2", 2),
    "energy": _MOMENTS | {"j": 1e3, "kj": 1e6},
    "rotation": _by_spelling(
        ("rad", 1.0), ("mrad", 1e-3), ("% %rad", 0.01), ("deg °", math.pi / 180)
    ),
    "angle": _by_spelling(("deg ° degree degrees", 1.0), ("rad", 180 / math.pi)),
    "period": _by_spelling(("s sec second seconds", 1.0)),
    "acceleration": _by_spelling(
        ("g", 1.0),
        ("%g", 0.01),
        ("m/s2", 1 / _KILOGRAM),
        ("cm/s2 gal", 0.01 / _KILOGRAM),
        ("ft/s2", _FOOT / 1e3 / _KILOGRAM),
        ("in/s2", INCH / 1e3 / _KILOGRAM),
    ),
}

SYSTEMS = ("SI", "US", "kgf")
# The default of each system, in the order of SYSTEMS, then other units that messages suggest.
_USUAL: dict[str, tuple[str, ...]] = {
    "length": ("mm", "in", "cm", "m", "ft"),
    "area": ("mm2", "in2", "cm2", "m2"),
    "stress": ("MPa", "ksi", "kgf/cm2", "psi", "kPa", "GPa", "Pa"),
    "force": ("kN", "kip", "tf", "N", "kgf", "lbf", "MN"),
    "moment": ("kNm", "kip-ft", "tfm", "Nmm", "kip-in"),
    "curvature": ("1/m", "1/in", "1/m", "1/mm", "1/km"),
    "ratio": ("", "", "", "%", "‰"),
    "number": ("", "", ""),
    "time": ("min", "min", "min", "s", "h", "days", "years"),
    "stiffness": ("kN/mm", "kip/in", "tf/cm", "kN/m"),
    "rigidity": ("kNm2", "kip-in2", "tfm2", "Nmm2"),
    "energy": ("kNm", "kip-ft", "tfm", "J"),
    "rotation": ("rad", "rad", "rad", "mrad", "deg"),
    "angle": ("deg", "deg", "deg", "rad"),
    "period": ("s", "s", "s"),
    "acceleration": ("g", "g", "g", "m/s2"),
}
QUANTITIES = tuple(_SIZES)

_PUNCTUATION = re.compile(r"[\s^*·⋅∙•・._\-\[\]()]|(?<=[a-z])x")
_BRACKETED = re.compile(r"(.*?\S) ?(?:\[([^\[\]]*)\]|\(([^()]*)\))")
_AREA_PER_LENGTH = {"mm2/mm": "mm", "in2/in": "in"}


class PrintedUnit(NamedTuple):
    """The quantity that a unit measures, and the engine units in one of it."""

    quantity: str
    size: float


def _normalised(unit: str) -> str:
    """Return a unit in lower case with no punctuation, as the tables spell it."""
    return _PUNCTUATION.sub("", plain(unit).lower())


@lru_cache(maxsize=1024)
def find_size(quantity: str, unit: str) -> float | None:
    """Return the engine units in one ``unit``, or None if it is no unit of this quantity."""
    return _SIZES[quantity].get(_normalised(unit))


@lru_cache(maxsize=1024)
def quantity_of(unit: str) -> str | None:
    """Return the quantity that a unit measures, or None if it is unknown."""
    key = _normalised(unit)
    return next((quantity for quantity, sizes in _SIZES.items() if key in sizes), None)


def unit_size(quantity: str, unit: str, name: str) -> float:
    """Return the engine units in one ``unit``. ``name`` is the field or result, for the message."""
    size = find_size(quantity, unit)
    if size is not None:
        return size
    other = quantity_of(unit)
    cause = f"is not a unit of {quantity}" if other else "is not a unit that rcxl knows"
    usual = ", ".join(usual_units(quantity))
    raise InputError(
        f"{name}: {shown(unit)} {cause}; " + (f"use {usual}" if usual else "give a plain number")
    )


@cache
def printed_unit(unit: str) -> PrintedUnit:
    """Return what a unit of a calculation's line measures, and its size.

    >>> printed_unit("kNm"), printed_unit("s").quantity
    (PrintedUnit(quantity='moment', size=1000000.0), 'period')
    """
    unit = _AREA_PER_LENGTH.get(unit, unit)
    quantity = "period" if unit == "s" else quantity_of(unit)  # no line is a duration
    if quantity is None:
        raise ValueError(f"{unit!r} is not a unit; add it to rcxl.fields.units")
    return PrintedUnit(quantity, unit_size(quantity, unit, quantity))


def default_unit(quantity: str, system: str = "SI") -> str:
    """Return the unit of a value that names none; "" for a ratio or a number."""
    return _USUAL[quantity][SYSTEMS.index(system)]


def usual_units(quantity: str) -> tuple[str, ...]:
    """Return the units of a quantity that messages suggest."""
    return tuple(unit for unit in dict.fromkeys(_USUAL[quantity]) if unit)


@lru_cache(maxsize=4096)
def split_unit(header: str) -> tuple[str, str]:
    """Split ``fc [ksi]`` or ``fc (ksi)`` into name and unit. The unit is "" if there is none."""
    text = plain(header).rstrip(":=* ")
    match = _BRACKETED.fullmatch(text) if len(text) <= 200 else None
    if match is None:
        return text, ""
    unit = (match[2] or match[3] or "").strip()
    return match[1], "" if unit == "-" else unit
