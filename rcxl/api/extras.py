"""The libraries that only some calls need, imported when one of those is made."""

import sys
from importlib import import_module
from types import ModuleType

from rcxl.errors import RcxlError


class MissingExtraError(RcxlError, ImportError):
    """A call needs an optional library that is not installed."""


def import_extra(module: str, needed_by: str) -> ModuleType:
    """Return a module of an optional library, or say how to install the library."""
    library = module.partition(".")[0]
    try:
        import_module(library)
    except ModuleNotFoundError as error:
        if error.name != library:  # it is installed, but broken
            raise
        raise MissingExtraError(
            f"{needed_by} needs {library}, which is the extra rcxl[{library}];"
            f" run: pip install {library}"
        ) from None
    return import_module(module)


def is_pandas(value: object, *class_names: str) -> bool:
    """Return whether a value is of one of pandas' classes, without importing pandas."""
    pandas = sys.modules.get("pandas")
    if pandas is None:
        return False
    return any(isinstance(value, getattr(pandas, name, ())) for name in class_names)
