"""Hinges as the form for a user-defined hinge of SAP2000 and ETABS asks for them."""

from collections.abc import Iterator
from typing import Any

from rcxl.fields.units import default_unit, unit_size
from rcxl.results.hinges.backbone import POINT_NAMES, Hinge

_CRITERIA = ("IO", "LS", "CP")
_QUANTITIES = ("moment", "force", "length", "rigidity")


def headers(system: str) -> list[str]:
    """Return the table's column headers, with their units."""
    moment, force, length, rigidity = (default_unit(it, system) for it in _QUANTITIES)
    return [
        *("id", "Hinge", "Type", "Point", "Moment/SF", "Rotation/SF"),
        *(f"Moment SF [{moment}]", "Rotation SF [rad]", "limit", f"effective EI [{rigidity}]"),
        *("case", f"axial [{force}]", f"shear_span [{length}]", "notes"),
    ]


def rows(name: str, axis: str, case: str, hinge: Hinge, system: str) -> Iterator[list[Any]]:
    """Yield E- to E, then the acceptance criteria. Rotations are plastic, and need no scaling."""
    moment, force, length, rigidity = (
        unit_size(it, default_unit(it, system), it) for it in _QUANTITIES
    )
    span, notes = hinge.case.shear_span, ". ".join(hinge.warnings)
    for place, (point, rotation, value, plastic) in enumerate(hinge.rows()):
        branch, minus = (hinge.negative, "-") if rotation < 0 else (hinge.positive, "")
        (reach, strength), limit = branch.points[0], ""
        point, ratio = point.removeprefix("-"), _rounded(value / strength)
        if (beyond := place - 2 * len(POINT_NAMES) - 1) >= 0:
            point, limit, ratio = _CRITERIA[beyond % len(_CRITERIA)], point, None
        yield [
            *(name, f"{name} {axis}", f"Moment {axis}", point + minus, ratio, _rounded(plastic)),
            *(_rounded(strength / moment), 1.0, limit),
            _rounded(strength * span / (3 * reach) / rigidity),
            *(case, _rounded(hinge.case.axial / force), _rounded(span / length)),
            "" if place else notes,
        ]


def _rounded(value: float) -> float | None:
    return float(f"{value:.6g}")
