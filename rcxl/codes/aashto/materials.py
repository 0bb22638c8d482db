"""8.4.2 and 8.4.4: the expected strengths of steel and concrete, in ksi.

The bars are the A706 Grade 60 of Table 8.4.2-1, which is in ``bridge_columns/steel.py``.
"""

from rcxl.codes.bridge_columns.materials import ExpectedMaterials
from rcxl.equations.equation import Equation

MATERIALS = ExpectedMaterials(
    concrete_strength=Equation("f'ce", "Expected strength", "1.3*f'c", "ksi", "Guide 8.4.4"),
    steel_clause="Guide 8.4.2",
)
