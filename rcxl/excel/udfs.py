"""The xlwings UDF module: one function for each entry of the registry."""

import inspect
from collections.abc import Callable
from typing import Any

import xlwings as xw

from rcxl.excel.signatures import category, parameters, summary
from rcxl.excel.values import from_excel, to_excel
from rcxl.worksheet import FUNCTIONS, OMITTED, Function


def _udf(function: Function) -> Callable[..., Any]:
    declared = parameters(function)
    signature = inspect.Signature(
        [
            inspect.Parameter(
                parameter.name,
                inspect.Parameter.POSITIONAL_OR_KEYWORD,
                default=OMITTED if parameter.optional else inspect.Parameter.empty,
            )
            for parameter in declared
        ]
    )

    def call(*values: Any, **named: Any) -> Any:
        if named:
            bound = signature.bind(*values, **named)
            bound.apply_defaults()
            values = bound.args
        return to_excel(function(*map(from_excel, values)))

    udf: Any = call
    udf.__name__ = udf.__qualname__ = function.name
    udf.__doc__ = summary(function)
    udf.__signature__ = signature
    udf.__annotations__ = {}  # xlwings would take them for converters
    for parameter in declared:
        # Every other converter turns an error cell into a blank, or into text.
        udf = xw.arg(parameter.name, "raw", doc=parameter.help)(udf)
    # Last, because each xw.arg resets the category.
    return xw.func(udf, category=category(function))


globals().update({name: _udf(function) for name, function in FUNCTIONS.items()})
__all__ = list(FUNCTIONS)
