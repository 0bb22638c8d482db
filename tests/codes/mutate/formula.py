"""Changes to the text of an equation, and the size of a nudge."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

NUDGE, INSTEAD_OF_ZERO = 1.03, 0.01
FIRST_GAP = 0xE000  # an f-string's values stand in its text as private characters, from this one
GAP = re.compile("[\ue000-\uf8ff]")
SYMBOL = re.compile(r"[^\W\d][\w'∗]*")
_PLACEHOLDER = re.compile(rf"{GAP.pattern}|\{{[^{{}}]*\}}")
_TOKEN = re.compile(rf"{_PLACEHOLDER.pattern}|{SYMBOL.pattern}|(?P<number>\d+\.?\d*(?:E[+-]?\d+)?)")
_LIMIT = re.compile(r"\b(?:MIN|MAX)\(")
_ARITHMETIC = re.compile(r"\d[*^][\w(]|[\w)][*^]\d|\b(?:MIN|MAX|SQRT)\(")


class Edit(NamedTuple):
    """``text[start:end]`` is what changes, and ``result`` is the whole text afterwards."""

    start: int
    end: int
    change: str
    result: str


def nudged(number: float, *, is_count: bool = False) -> float:
    """Return the number 3% greater, a count greater by 1, or a small value for zero."""
    if is_count:
        return number + 1
    if number == 0:
        return INSTEAD_OF_ZERO
    if isinstance(number, int) and number >= 100:
        return round(number * NUDGE)
    return float(f"{number * NUDGE:.6g}")


def is_equation_text(text: str, expressions: Iterable[str]) -> bool:
    """Return whether a string is plainly arithmetic, or is a part of one of the expressions."""
    if _ARITHMETIC.search(text):
        return True
    if not any(token["number"] for token in _TOKEN.finditer(text)):
        return False
    pieces = ".*".join(map(re.escape, _PLACEHOLDER.split(text)))
    pattern = re.compile(rf"(?<![\d.]){pieces}(?![\d.])")
    return any(map(pattern.search, expressions))


def edits(text: str) -> Iterator[Edit]:
    """Yield the text with each number nudged, then with each argument of a MIN or MAX dropped."""
    for token in _TOKEN.finditer(text):
        if old := token["number"]:
            start, end = token.span()
            is_whole = old.isdigit()
            is_exponent = is_whole and text[:start].endswith("^")
            new = str(nudged(int(old) if is_whole else float(old), is_count=is_exponent)).upper()
            yield Edit(start, end, f"{old} -> {new}", text[:start] + new + text[end:])
    for call in _LIMIT.finditer(text):
        yield from _drops(text, call.start(), call.end())
    yield from _drops(text, 0, 0)  # a bare list of arguments, for a MIN or MAX written elsewhere


def _drops(text: str, name_start: int, opening: int) -> Iterator[Edit]:
    spans = _arguments(text, opening)
    if len(spans) < 2:
        return
    # MIN and MAX need two arguments, so a lone one keeps only the brackets.
    before = f"{text[:name_start]}(" if opening and len(spans) == 2 else text[:opening]
    for start, end in spans:
        kept = ", ".join(text[slice(*span)] for span in spans if span != (start, end))
        yield Edit(start, end, f"drop {text[start:end]}", before + kept + text[spans[-1][1] :])


def _arguments(text: str, opening: int) -> list[tuple[int, int]]:
    """Return the start and end of each argument, from ``opening`` to its closing bracket."""
    depth, cuts, closing = 0, [opening - 1], len(text)
    for place in range(opening, len(text)):
        depth += (text[place] == "(") - (text[place] == ")")
        if depth < 0:
            closing = place
            break
        if depth == 0 and text[place] == ",":
            cuts.append(place)
    return [
        (end - len(text[cut + 1 : end].lstrip()), end) for cut, end in pairwise([*cuts, closing])
    ]
