"""The results and worksheet function of a shear strength that falls with ductility."""

import math
from collections.abc import Callable

from rcxl.methods.calls import MEMBER, Call, Example, Parameter
from rcxl.methods.declaration import Compared, Method, Scope
from rcxl.stages.case import Case

_DUCTILITY = Parameter(
    "ductility",
    "number",
    "Displacement ductility. If omitted, the block's ductility_demand, or else before any loss.",
    0,
    50,
    optional=True,
)


def falling_shear_method(
    name: str,
    label: str,
    source: str,
    scope: Scope,
    strength: Callable[[Case, float], float],
    description: str,
    example: Example,
) -> Method:
    """Return the declaration of a shear strength that falls with ductility.

    ``strength`` takes a case and a displacement ductility, and returns a force in N.
    """
    at_demand = scope.result(
        f"{name}_shear",
        "force",
        f"{label} shear strength at `ductility_demand`; before any loss if that is blank.",
        lambda c: strength(c, c.values.ductility_demand or 0.0),
    )
    degraded = scope.result(
        f"{name}_degraded_shear",
        "force",
        f"{label} shear strength after all its loss with ductility.",
        lambda c: strength(c, math.inf),
    )

    def compute(inputs: Case, ductility: float | None = None) -> float | str:
        return at_demand.value(
            inputs if ductility is None else inputs.changed(ductility_demand=ductility)
        )

    return Method(
        name=name,
        label=label,
        source=source,
        scopes=(scope,),
        results=(at_demand, degraded),
        compared={
            at_demand.name: Compared("shear strength"),
            degraded.name: Compared("degraded shear strength"),
        },
        calls=(
            Call(f"RC_SHEAR_{name.upper()}", description, (MEMBER, _DUCTILITY), compute, example),
        ),
    )
