"""The toy code's fields."""

from rcxl.fields.vocabulary.spec import CodeField

TOY_DRIFT_LIMIT = CodeField[float](
    "toy_drift_limit",
    "ratio",
    "The greatest drift; 2% if blank.",
    0.001,
    0.1,
    caption="Toy drift limit, δmax",
)

GROUPS = {"Toy code": (TOY_DRIFT_LIMIT,)}
