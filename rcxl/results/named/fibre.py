"""Named results that only the layered beam gives. They use it whatever ``method`` says."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from rcxl.errors import AnalysisError
from rcxl.member.fibre.record import Record
from rcxl.stages.case import Case
from rcxl.stages.result import Result

if TYPE_CHECKING:
    from rcxl.member.fibre.landmarks import Landmarks

_Point = Callable[[Case], Record]


def _landmarks(case: Case) -> "Landmarks":
    from rcxl.stages import fibre

    return fibre.landmarks_of(case)


def _warnings(point: _Point, case: Case) -> Iterator[str]:
    """Yield the layered beam's warnings, and one if the member fails before this point."""
    from rcxl.stages import fibre

    yield from fibre.warnings(case)
    if case.preset.calibration:
        states = fibre.analyse(case)
        if states.ultimate and point(case).displacement > states.ultimate.displacement:
            yield (
                f"the member fails by {states.governed_by} before this point of the layered beam; "
                "use ultimate_displacement"
            )


def _first_yield(case: Case) -> Record:
    return _landmarks(case).first_yield


def _ultimate(case: Case) -> Record:
    from rcxl.stages import fibre

    state = _landmarks(case).state(fibre.ultimate_place(case)[0])
    if state.displacement <= 0:
        raise AnalysisError("axial: this load alone takes the member to its ultimate point")
    return state


def _greatest_moment(case: Case) -> Record:
    return _landmarks(case).state(_landmarks(case).greatest_moment)


def _strength_loss(case: Case) -> Record:
    return _landmarks(case).state(_landmarks(case).strength_loss(case.values.strength_loss or 0.2))


def _limit_point(case: Case) -> Record:
    return _landmarks(case).state(_landmarks(case).limit_point)


def _bifurcation(case: Case) -> Record:
    return _landmarks(case).state(_landmarks(case).bifurcation)


def _result(
    name: str, kind: str, help: str, point: _Point, get: Callable[[Record], float]
) -> Result:
    return Result(name, kind, help, lambda case: get(point(case)), partial(_warnings, point))


def _share_results(name: str, where: str, point: _Point) -> list[Result]:
    """Return the results that split the displacement at a point into bending, slip and shear."""
    parts: dict[str, tuple[str, Callable[[Record], float]]] = {
        "flexure": ("bending", lambda s: 1 - (s.slip + s.shear_displacement) / s.displacement),
        "slip": ("bar slip", lambda s: s.slip / s.displacement),
        "shear": ("shear", lambda s: s.shear_displacement / s.displacement),
    }
    return [
        _result(
            f"{part}_share_at_{name}",
            "ratio",
            f"Share of the displacement {where} that is due to {cause}.",
            point,
            get,
        )
        for part, (cause, get) in parts.items()
    ]


def _displacement_result(name: str, where: str, point: _Point) -> Result:
    return _result(
        f"{name}_displacement", "length", f"Displacement {where}.", point, lambda s: s.displacement
    )


def _shear_result(name: str, point: _Point) -> Result:
    return _result(
        f"{name}_shear",
        "force",
        f"Lateral force at `{name}_displacement`.",
        point,
        lambda s: s.shear,
    )


def _ductility_result(name: str, equation: int, point: _Point) -> Result:
    def get(case: Case) -> float:
        return max(1.0, point(case).displacement / _first_yield(case).displacement)

    help = f"`{name}_displacement` over that at first yield, at least 1: Nakamura's Eq. {equation}."
    return Result(f"{name}_ductility", "number", help, get, partial(_warnings, point))


TITLE = "Layered beam"
RESULTS = (
    *_share_results("yield", "at first yield", _first_yield),
    *_share_results("ultimate", "at the ultimate point", _ultimate),
    _displacement_result(
        "max_moment", "at the peak of the base moment, with P-delta", _greatest_moment
    ),
    _ductility_result("max_moment", 16, _greatest_moment),
    _displacement_result(
        "strength_loss",
        "where the lateral force has lost `strength_loss` of its peak",
        _strength_loss,
    ),
    _ductility_result("strength_loss", 15, _strength_loss),
    _displacement_result(
        "limit_point",
        "where the tangent stiffness gets its first negative eigenvalue",
        _limit_point,
    ),
    _shear_result("limit_point", _limit_point),
    _displacement_result(
        "bifurcation", "where it gets its second negative eigenvalue", _bifurcation
    ),
    _shear_result("bifurcation", _bifurcation),
)
