"""Every worked example in a formula's docstring runs and gives its printed answer."""

import doctest
from importlib import import_module
from pkgutil import walk_packages

import pytest

from rcxl import formulas

MODULES = [m.name for m in walk_packages(formulas.__path__, "rcxl.formulas.") if not m.ispkg]


@pytest.mark.parametrize("name", MODULES)
def test_worked_examples(name):
    failed, attempted = doctest.testmod(import_module(name))
    assert attempted > 0
    assert failed == 0
