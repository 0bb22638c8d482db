"""The script that mutates the codes: which mutants it finds, and what it reports."""

from pathlib import Path

import pytest

from tests.codes.mutate.layout import ROOT, Layout
from tests.codes.mutate.mutants import find_mutants
from tests.codes.mutate.report import key_of, print_report, read_explained


def changes(source, *expressions, name="toy.py"):
    return [it.change for it in find_mutants(Path(name), source, expressions)]


def results(source, *expressions):
    """Return what ``x`` becomes under each mutant."""
    found = []
    for mutant in find_mutants(Path("toy.py"), source, expressions):
        exec(mutant.compiled(source), names := {})
        found.append(names["x"])
    return found


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("x = 0.5, 2, 300, 0, True", ["0.5 -> 0.515", "2 -> 2.06", "300 -> 309", "0 -> 0.01"]),
        ("x = a**2", ["2 -> 3"]),
        ("limit(least=6, most=0.04)", ["6 -> 7", "0.04 -> 0.0412"]),
        ("x = a > 0, a < 0, n > 1", ["0 -> -0.01", "0 -> 0.01", "1 -> 0.97"]),
        ("x = 5.0 * a + 5.0", ["5.0 -> 5.15", "5.0 -> 5.15 #2"]),
        ("x = limits[ratio > 0.3]", ["0.3 -> 0.309"]),
        ("x = a[-1], a[1:2], round(a, 6), f'{a:.3g}', 1e-9, Example((a, 2), 0.04)", []),
        ('"""Return 0.5*a."""', []),
    ],
)
def test_numbers_in_code(source, expected):
    assert changes(source) == expected


def test_the_ranges_of_fields_are_left_but_not_their_constants():
    source = "GAMMA = 1.5\nField('gamma', usual=(1, 2))"
    assert changes(source, name="fields.py") == ["1.5 -> 1.545"]


def test_each_argument_of_a_limit_in_code_is_dropped():
    assert results("a, b, c = 'abc'\nx = min(a, b, c)") == ["b", "a", "a"]
    assert results("a, b = 'ab'\nx = max(a, b)") == ["b", "a"]


def test_the_numbers_and_limits_of_an_equation():
    assert results('x = "MIN(b0^2, MAX(a, b), 4)"') == [
        "MIN(b0^3, MAX(a, b), 4)",
        "MIN(b0^2, MAX(a, b), 4.12)",
        "MIN(MAX(a, b), 4)",
        "MIN(b0^2, 4)",
        "MIN(b0^2, MAX(a, b))",
        "MIN(b0^2, (b), 4)",
        "MIN(b0^2, (a), 4)",
    ]


def test_an_f_string_keeps_its_values():
    assert results('d = "d"\nx = f"MAX(fc{d}, 5)"') == ["MAX(fcd, 5.15)", "(5)", "(fcd)"]


def test_a_list_of_limits_that_a_helper_brackets():
    assert results('x = "h/4, s"', "MIN(b, h/4, s)") == ["h/4.12, s", "s", "h/4"]


def test_equations_are_told_from_prose():
    source = """
rule("L/3", "Half of L/2", "EN 1998-1 5.4", "1.2", f"{at}.3.1", "{} + 0.7", "1/in")
Equation("k", "Over 2", "h/8", "", "4.4", without="1")
"""
    found = changes(source, "a + L/3", "1.25*a", "b + 0.7")
    assert found == ["3 -> 3.09", "0.7 -> 0.721", "8 -> 8.24", "1 -> 1.03"]


def test_a_pasted_key_explains_a_survivor_until_it_is_stale(tmp_path, capsys):
    layout = Layout(ROOT / "toys", tmp_path)
    path = layout.sources / "toy" / "shear.py"
    [before] = find_mutants(path, 'x = "0.5*f\'c*α"', [])
    [moved] = find_mutants(path, '\n\ny = "0.5*f\'c*α"', [])
    key = key_of(moved, layout)
    (tmp_path / "toy").mkdir()

    def is_clean(reason, survivors):
        entry = key_of(before, layout).as_toml().replace('reason = ""', f'reason = "{reason}"')
        layout.explanations_file("toy").write_text(entry, encoding="utf-8")
        return print_report({key: moved}, survivors, read_explained(layout, [path]), layout)

    assert not is_clean("", {key})
    assert "shear.py:3: 0.5 -> 0.515 in «0.5»*f'c*α" in capsys.readouterr().out
    assert is_clean("never governs", {key})
    assert not is_clean("never governs", set())
    assert "STALE" in capsys.readouterr().out
