"""The rules of VBA and Excel that neither xlwings nor LibreOffice checks."""

import re
from collections import Counter

# Reserved words that an engineer's argument might be called, and the globals a wrapper needs.
_REFUSED = """
    abs any application array as case circle close date double each else empty end err event fix
    for get in input int is len like lock long loop me mod new next not null on open option or
    print put range return scale select set shared single static stop string sub tab then to type
    until while with write
"""
_PROCEDURE = re.compile(r"(?m)^(?:Public |Private )?(?:Function|Sub) (\w+)\((.*?)\)")
_IDENTIFIER = re.compile(r"[A-Za-z]\w{0,254}", re.ASCII)
_CELL = re.compile(r"(?i)[A-Z]{1,3}\d+|R\d*|C\d*|R\d*C\d*")


def problems(source):
    """Return each breach in a module's source."""
    found = [f"line too long: {line[:50]}" for line in source.splitlines() if len(line) > 1023]
    found += [f"not ASCII: {line[:50]}" for line in source.splitlines() if not line.isascii()]
    procedures = _PROCEDURE.findall(source)
    found += _repeats(name for name, _ in procedures)
    for name, signature in procedures:
        declared = [part.split(" As ")[0].split() for part in signature.split(",") if part]
        names = [name, *(words[-1] for words in declared)]
        found += _repeats(names)
        found += [f"{name}: {each} is no name" for each in names if not _IDENTIFIER.fullmatch(each)]
        found += [f"{name}: {each} is taken" for each in names if each.lower() in _REFUSED.split()]
        optional = ["Optional" in words for words in declared]
        if optional != sorted(optional) or len(declared) > 60:
            found.append(f"{name}: a required argument after an optional one, or too many")
        if _CELL.fullmatch(name):
            found.append(f"{name} reads as a cell")
    return found


def _repeats(names):
    return [f"{name} repeats" for name, n in Counter(map(str.lower, names)).items() if n > 1]
