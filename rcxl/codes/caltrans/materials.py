"""3.3.3 and 3.3.6: the expected strengths of steel and concrete, in ksi.

The bars are those of Table 3.3.3-1, A706 Grade 60, which is in ``bridge_columns/steel.py``.
"""

from collections.abc import Iterator

from rcxl.codes.bridge_columns.materials import ExpectedMaterials
from rcxl.equations.equation import Equation
from rcxl.fields.units import KSI
from rcxl.stages.case import Case

_LEAST_EXPECTED_STRENGTH = 5
_MOST_GAIN = 1.45  # that least strength over f'c, for concrete of 24 MPa

MATERIALS = ExpectedMaterials(
    concrete_strength=Equation(
        "f'ce", "Expected strength", f"MAX(1.3*f'c, {_LEAST_EXPECTED_STRENGTH})", "ksi", "SDC 3.3.6"
    ),
    steel_clause="SDC 3.3.3",
)


def doubts_on_concrete(case: Case) -> Iterator[str]:
    """Yield a doubt if the concrete is too weak to be credited with the least expected strength."""
    if _MOST_GAIN * case.given.fc < _LEAST_EXPECTED_STRENGTH * KSI:
        yield (
            "fc is too low for the code's least expected strength of "
            f"{_LEAST_EXPECTED_STRENGTH} ksi to hold"
        )
