import pytest

from tests.excel import probes
from tests.excel.windows import xlwings_on_windows


@pytest.fixture(scope="module")
def xlwings():
    """xlwings' Windows code, and a registry that also holds the probes."""
    with probes.registered(), xlwings_on_windows() as package:
        yield package


@pytest.fixture
def call_udf(xlwings):
    def call(name, *values, module="rcxl.excel.udfs"):
        return xlwings.com_server.XLPython().CallUDF(module, name, values)

    return call
