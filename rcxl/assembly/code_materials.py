"""The material model of each design code, by name.

``rcxl.codes`` fills the table, so that the layers below it need not import a code.
"""

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rcxl.assembly.presets.preset import Preset

CODE_MATERIALS: dict[str, Callable[[], "Preset"]] = {}
