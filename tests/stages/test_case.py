import pytest

from rcxl.stages.case import Case, stage
from tests.support import TEXTBOOK_COLUMN


def test_a_stage_is_computed_once_for_each_case():
    calls = []

    @stage
    def load(case):
        calls.append(case)
        return case.axial

    first = Case(TEXTBOOK_COLUMN)
    second = first.changed(axial=100)
    assert [load(first), load(first), load(second)] == [720e3, 720e3, 100e3]
    assert calls == [first, second]


def test_a_changed_field_replaces_the_one_given_under_another_name():
    case = Case(TEXTBOOK_COLUMN | {"Lv [m]": 2.4}).changed(shear_span=1200)
    assert case.shear_span == pytest.approx(1200)
