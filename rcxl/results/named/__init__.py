"""The named results: those of each module here, under its ``TITLE``, and the methods' own."""

from importlib import import_module
from pkgutil import iter_modules

from rcxl.fields.units import default_unit, split_unit
from rcxl.results.catalogue import METHODS
from rcxl.stages.result import Result


def _results_by_title() -> dict[str, tuple[Result, ...]]:
    groups: dict[str, tuple[Result, ...]] = {"Section": (), "Member": ()}
    for _, name, _ in iter_modules(__path__):
        module = import_module(f"{__name__}.{name}")
        groups[module.TITLE] = (*groups.get(module.TITLE, ()), *module.RESULTS)
    return groups | {method.source: method.results for method in METHODS if method.results}


GROUPS = _results_by_title()
RESULTS: dict[str, Result] = {result.name: result for group in GROUPS.values() for result in group}


def header(name: str, system: str = "SI") -> str:
    """Return a result's name with its unit, ``peak_moment [kNm]``; any other name as it is."""
    bare, unit = split_unit(name)
    result = RESULTS.get(canonical(bare))
    if result is None or result.kind == "text":
        return name
    unit = unit or default_unit(result.kind, system)
    return f"{result.name} [{unit}]" if unit else result.name


def canonical(name: str) -> str:
    """Return a name in the spelling of ``RESULTS``."""
    return "_".join(name.lower().replace("-", " ").replace("idealized", "idealised").split())
