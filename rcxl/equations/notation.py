"""The notation of an equation's text: an Excel formula over symbols.

A symbol is letters of any alphabet, digits, primes and ``∗``. Excel reads ``-x^2`` as ``(-x)^2``
and ``a^b^c`` from the left, so bracket those.
"""

import re

TOKEN = re.compile(
    r"(?P<number>\d+\.?\d*(?:E[+-]?\d+)?)|PI\(\)|(?P<call>[A-Z]+)\("
    r"|(?P<symbol>[^\W\d][\w'∗]*)|[<>]=|[*^=]|(?<= )-(?= )"
)


def symbols_in(expression: str) -> list[str]:
    """Return each symbol of an expression once, in order.

    >>> symbols_in("MAX(0.08*L + 0.15*f'y*db, 0.3*f'y*db)")
    ['L', "f'y", 'db']
    """
    return list(dict.fromkeys(it[0] for it in TOKEN.finditer(expression) if it["symbol"]))
