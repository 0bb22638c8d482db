"""Draw the picture of the manual's Python page, by running the page: python -m tests.api.picture"""

import doctest

import matplotlib

from tests.support import ROOT

PAGE = ROOT / "docs" / "using" / "python.md"


def manual_examples():
    """Return the source of each example on the page, less those that show an error."""
    examples = doctest.DocTestParser().get_examples(PAGE.read_text(encoding="utf-8"))
    return [example.source for example in examples if not example.exc_msg]


if __name__ == "__main__":
    matplotlib.use("Agg")
    names = {}
    exec("".join(manual_examples()), names)
    names["figure"].savefig(ROOT / "docs" / "images" / "python.png", dpi=110)
