"""Formulas, numbers, units and names as an engineer writes them."""

import math
import re

from rcxl.equations.validity import Limit, Validity
from rcxl.fields.captions import caption_of
from rcxl.fields.vocabulary import FIELDS
from rcxl.results.catalogue import CODES

CODE_WORDS = {name: code.label for name, code in CODES.items() if "_" in name}
CODE_WORDS["en1992_"] = "EN 1992 "  # of the concrete laws
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_SIGNS = {"*": " × ", "PI()": "π", "SQRT(": "√(", "<=": " ≤ ", ">=": " ≥ ", " - ": " − "}
_POWER_OF_TEN = re.compile(r"(/?)(\d+(?:\.\d+)?)E([+-]?\d+)(\^?)")
_CHOICE = re.compile(r"\bif\(")


def arithmetic(formula: str) -> str:
    """Return an equation, or the same with its numbers put in, in ordinary notation.

    >>> arithmetic("MAX(SQRT(30)*2^2/5E-05, IF(3<=4, 1, -0.5))")
    'max(√30 × 2²/(5×10⁻⁵), (1 if 3 ≤ 4, else −0.5))'
    """
    text = _POWER_OF_TEN.sub(_scientific, formula)
    for typed, sign in _SIGNS.items():
        text = text.replace(typed, sign)
    text = re.sub(r"\b[A-Z]{2,}\(", lambda call: call[0].lower(), text).replace("-", "−")
    text = re.sub(r"√\(([\d.]+)\)", r"√\1", text)
    text = re.sub(r"\^(\d)(?![\d.])", lambda power: power[1].translate(_RAISED), text)
    while found := _CHOICE.search(text):
        text = _if_in_words(text, found.start(), found.end())
    return " ".join(text.split())


def _scientific(found: re.Match[str]) -> str:
    """Return a match such as 5E-05 as 5×10⁻⁵, bracketed if it is a divisor or has a power."""
    divided, digits, power, raised = found.groups()
    number = f"{digits}×10{str(int(power)).translate(_RAISED)}"
    return f"{divided}({number}){raised}" if divided or raised else number


def _if_in_words(text: str, start: int, inside: int) -> str:
    """Rewrite the ``if(test, yes, no)`` that begins at ``start``."""
    depth, cuts = 0, [inside - 1]
    for place in range(inside, len(text)):
        depth += (text[place] == "(") - (text[place] == ")")
        if depth < 0 or (text[place] == "," and not depth):
            cuts.append(place)
        if depth < 0:
            break
    test, yes, no = (text[a + 1 : b].strip() for a, b in zip(cuts, cuts[1:], strict=False))
    words, before, after = f"{yes} if {test}, else {no}", text[:start], text[cuts[-1] + 1 :]
    return f"{before}({words}){after}" if before or after else words


def rounded(value: float) -> float:
    """Return four significant figures, or a whole number's own."""
    return float(round(value)) if abs(value) >= 1e4 else float(f"{value:.4g}")


def quantity(value: float, unit: str) -> str:
    """Return a number, rounded and typeset, with its unit.

    >>> quantity(5.49e-05, "1/in"), quantity(200000.2, "mm2"), quantity(0.002, "")
    ('5.49×10⁻⁵ 1/in', '200000 mm²', '0.002')
    """
    return f"{arithmetic(f'{rounded(value):.12G}')} {unit_sign(unit)}".strip()


def unit_sign(unit: str) -> str:
    """Return a unit with its power raised: mm² for mm2."""
    return re.sub(r"(?<=[a-z])[234]", lambda power: power[0].translate(_RAISED), unit)


def words(text: str) -> str:
    """Return text with each name such as ``bar_buckling`` as words."""
    for key, code in CODE_WORDS.items():
        text = text.replace(key, code)
    text = re.sub(r"(?<=\d )(mm|cm|in)2\b", r"\1²", text)
    return re.sub(r"(?<=[a-z]{2})_(?=[a-z])", " ", text)


def sentence(text: str) -> str:
    """Return text as ``words`` does, with a capital unless it starts with a symbol."""
    text = words(text)
    return (
        text[0].upper() + text[1:]
        if re.match(r"(?!f[a-z]{1,2}\b)[a-z]{2,}\b(?!')|a ", text)
        else text
    )


def sentences(notes: str) -> str:
    """Return notes as sentences. One that starts by naming its field has that field's label.

    >>> sentences("axial: too great. fyt is taken as 400 MPa. limit_state is taken as SD")
    'Axial force: too great. fyt is taken as 400 MPa. Limit state is taken as SD.'
    """
    said = []
    for note in filter(None, notes.strip().rstrip(".").split(". ")):
        name, colon, rest = note.partition(": ")
        said.append(sentence(f"{caption_of(name)}: {rest}" if colon and name in FIELDS else note))
    text = ". ".join(said)
    return text + "." * bool(text and text[-1] not in "?…")


def range_of(validity: Validity) -> str:
    """Return a method's limits in words."""
    shapes = [", ".join(validity.shapes)] if validity.shapes else []
    return "; ".join([*shapes, *map(_limit_in_words, validity.limits.values())])


def _limit_in_words(limit: Limit) -> str:
    scale, unit = (100, "%") if limit.unit == "%" else (1, f" {limit.unit}".rstrip())
    low, high = (f"{float(f'{scale * it:.4g}'):g}" for it in (limit.low, limit.high))
    if math.isinf(limit.high):
        return f"{limit.quantity} from {low}{unit}"
    start = "up" if math.isinf(limit.low) else low
    return f"{limit.quantity} {start} to {high}{unit}"
