"""Every worked example in a docstring runs and gives its printed answer."""

import doctest
from importlib import import_module

import pytest

from tests.support import SOURCES

WITH_EXAMPLES = [name for name, path in SOURCES.items() if ">>> " in path.read_text("utf-8")]


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_worked_examples(name):
    module = import_module(name)
    failed, attempted = doctest.testmod(module)
    assert failed == 0
    assert attempted == SOURCES[name].read_text("utf-8").count(">>> "), "an example was not found"
