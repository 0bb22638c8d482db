"""Where ``rcxl.codes`` leaves the way to each design code's materials, for the layers below it."""

from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rcxl.assembly.presets.preset import Preset

CODE_MATERIALS: dict[str, Callable[[], "Preset"]] = {}
