"""A function's arguments and help, fitted to the rules of VBA and of the function wizard."""

import keyword
import re
from typing import NamedTuple

from rcxl.worksheet import Function

_HELP_LIMIT = 255

# The reserved identifiers of the VBA language specification, then the names that xlwings'
# wrappers and ours use in their bodies, which an argument would hide.
_TAKEN = """
    abs addressof and any array as attribute boolean byref byte byval call case cbool cbyte ccur
    cdate cdbl cdec cdecl cint circle clng clnglng clngptr close const csng cstr currency cvar cverr
    date debug decimal declare defbool defbyte defcur defdate defdbl defdec defint deflng deflnglng
    deflngptr defobj defsng defstr defvar dim do doevents double each else elseif empty end endif
    enum eqv erase event exit false fix for friend function get global gosub goto if imp implements
    in input inputb int integer is lbound len lenb let like lineinput local lock long longlong
    longptr loop lset me mod new next not nothing null on open option optional or paramarray
    preserve print private pset public put raiseevent redim rem resume return rset scale seek select
    set sgn shared single spc static stop string sub tab then to true type typeof ubound unlock
    until variant wend while with withevents write xor

    activeworkbook application caller err failed range rcxlcall rcxlvalue thisworkbook xlpy
"""
_RESERVED = frozenset(_TAKEN.split()) | frozenset(keyword.kwlist)


class ExcelArgument(NamedTuple):
    """An argument as Excel sees it."""

    name: str
    help: str
    optional: bool


def parameters(function: Function) -> list[ExcelArgument]:
    """Return the arguments. A name that VBA refuses gains an underscore; formulas never use it."""
    taken = {function.name.lower(), *_RESERVED}
    declared = []
    optional = False
    for argument in function.arguments:
        name = re.sub(r"\W", "_", argument.name, flags=re.ASCII)
        if not name[0].isalpha():
            name = f"x{name}"
        while name.lower() in taken:  # VBA ignores case, so d and D clash
            name += "_"
        taken.add(name.lower())
        optional |= argument.optional  # VBA allows no required argument after an optional one
        declared.append(ExcelArgument(name, _shortened(argument.help), optional))
    return declared


def summary(function: Function) -> str:
    """Return the description that the function wizard shows."""
    return _shortened(function.help)


def category(function: Function) -> str:
    """Return the wizard's category, named so that it sorts with rcxl's others."""
    name = function.category
    return name if name.lower().startswith("rc") else f"rcxl: {name}"


def _shortened(text: str) -> str:
    text = " ".join(text.split())
    if len(text) <= _HELP_LIMIT:
        return text
    return text[: _HELP_LIMIT - 3].rsplit(" ", 1)[0] + "..."
