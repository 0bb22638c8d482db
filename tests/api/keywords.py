"""Write the typed keywords of rcxl.Member from the vocabulary: python -m tests.docs.reference"""

import textwrap

from rcxl.fields.units import QUANTITIES, SYSTEMS, default_unit
from rcxl.fields.vocabulary import FIELDS
from tests.support import ROOT

PATH = ROOT / "rcxl" / "api" / "keywords.py"

_TYPES = {
    "label": "Label",
    "flag": "Flag",
    "integer": "Quantity",
    "bars": "Quantity",  # a call-out, or an area
    "size": "Quantity",  # two sides, or a diameter
    "ties": "CallOut",
    "table": "TableRows",
} | dict.fromkeys(QUANTITIES, "Quantity")

_SOURCE = '''\
"""The keywords of ``Member``, for editors and type checkers.

``python -m tests.docs.reference`` writes this file from the vocabulary. Do not edit it.
"""

# ruff: noqa: E501
from __future__ import annotations

from typing import Literal

from rcxl.api.values import CallOut, Fields, Flag, Label, Quantities, Quantity, TableRows


class Keywords:
    """The signature of ``Member``. A choice lists its usual spellings, and takes others too."""

    # fmt: off
    def __init__(
        self,
        fields: Fields | None = None,
        /,
        *,
{parameters}
    ) -> None:
        """Describe a member. The unit of a number is given here for {systems} ``units``.

        Args:
            fields: Another member, or a mapping, whose fields the keywords replace or add to.
{arguments}
        """
    # fmt: on
'''


def _type(field):
    if field.choices:
        spellings = ", ".join(f'"{choice}"' for choice in field.choices)
        return f"Literal[{spellings}] | str | None"
    return "Quantities" if field.several else _TYPES[field.kind]


def _help(field):
    text = field.help
    if field.choices:
        text += f" One of {', '.join(field.choices)}."
    if field.kind in QUANTITIES and default_unit(field.kind):
        units = [default_unit(field.kind, system) for system in SYSTEMS]
        text += f" [{', '.join(units if len(set(units)) > 1 else units[:1])}]"
    return text


def _argument(name, text):
    line = f"{name}: {text}".replace("\\", "\\\\").replace('"""', '\\"""')
    return textwrap.fill(line, 100, initial_indent=" " * 12, subsequent_indent=" " * 16)


def source():
    """Return the text of the file: every field, then each alias that can be a keyword."""
    keywords = [(field.name, field, _help(field)) for field in FIELDS.values()]
    keywords += [
        (alias, field, f"Another name for {field.name}.")
        for field in FIELDS.values()
        for alias in field.aliases
        if alias.isidentifier()
    ]
    return _SOURCE.format(
        parameters="\n".join(f"        {name}: {_type(it)} = None," for name, it, _ in keywords),
        systems=f"{', '.join(SYSTEMS[:-1])} and {SYSTEMS[-1]}",
        arguments="\n".join(_argument(name, text) for name, _, text in keywords),
    )
