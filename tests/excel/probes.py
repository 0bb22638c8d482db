"""Functions that show what a host passed in, and hand back what a host finds hard."""

from contextlib import contextmanager
from unittest import mock

from rcxl.worksheet import FUNCTIONS, Argument, CellError, Example, Function

AWKWARD_NAMES = ["d", "D", "As", "type", "lambda", "caller", "f'c", "2nd", "Range", "rc_awkward"]
RESULTS = {
    "number": 1.5,
    "error": CellError("#NUM!", "why"),
    "spelled": "#NUM!",
    "row": [[1.0, CellError("#N/A")]],
    "column": [["柱"], [CellError("#DIV/0!")]],
    "table": [[1.0, CellError("#VALUE!"), "a"], [CellError("#NUM!"), 2.0, CellError("#SPILL!")]],
}


class Echo(Function):
    def __call__(self, *values):
        return repr(values)


def _probe(name, names, compute=None, kind=Function):
    arguments = tuple(
        Argument(each, lambda value, _: value, 'Say "σ". ' * 40, optional=place == 1)
        for place, each in enumerate(names)
    )
    return kind(name, "Probes", "A probe. " * 40, arguments, Example((), 0, ""), False, compute)


PROBES = {
    function.name: function
    for function in (
        _probe("RC_ECHO", ["first", "second", "third"], kind=Echo),
        _probe("RC_AWKWARD", AWKWARD_NAMES, kind=Echo),
        _probe("RC_GIVE", ["key"], lambda key: RESULTS[key]),
    )
}


@contextmanager
def registered():
    with mock.patch.dict(FUNCTIONS, PROBES):
        yield
