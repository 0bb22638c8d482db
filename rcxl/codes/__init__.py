"""The design codes. Each is one folder, and one line of ``CODE_NAMES``.

A folder's ``fields.py`` has ``GROUPS``, which join the vocabulary here. Its ``declaration.py`` has
``CODE``, which is loaded only when a member needs it, so that ``rcxl --help`` does not wait.
"""

from functools import cache, partial
from importlib import import_module
from typing import TYPE_CHECKING

from rcxl.assembly.code_materials import CODE_MATERIALS
from rcxl.fields.vocabulary import add_design_code

if TYPE_CHECKING:
    from rcxl.assembly.presets import Preset
    from rcxl.checking.design_code import DesignCode

CODE_NAMES = (
    "caltrans",
    "aashto",
    "en1998_3",
    "en1998_1",
    "asce41",
    "aci318",
)


@cache
def code_named(name: str) -> "DesignCode":
    """Return the declaration of one of ``CODE_NAMES``."""
    return import_module(f"{__name__}.{name}.declaration").CODE


def _materials_of(name: str) -> "Preset":
    return code_named(name).materials


for _name in CODE_NAMES:
    add_design_code(_name, import_module(f"{__name__}.{_name}.fields").GROUPS)
    CODE_MATERIALS[_name] = partial(_materials_of, _name)
