"""Every field, under every model, either changes a result or is named in the notes."""

import pytest

import rcxl
from rcxl.assembly.presets import PRESETS
from rcxl.codes import CODE_NAMES
from rcxl.errors import RcxlError
from rcxl.fields.units import QUANTITIES, default_unit, unit_size
from rcxl.fields.vocabulary import FIELDS
from rcxl.results.outputs import usual_outputs
from rcxl.stages.case import Case

COLUMN = {"width": 400, "depth": 400, "cover": 40, "bars": "8x20", "ties": "10@100", "fc": 30}
COLUMN |= {"fy": 420, "axial": 600, "shear_span": 1600, "drift_demand": 0.01}
OUTPUTS = [*usual_outputs(True), "shear_strength", "utilisation", "demand_displacement"]
# These label the row, choose the model, or shape only a curve or a published method's refusal.
ASIDE = {"id", "model", "design_code", "units", "points", "max_curvature", "max_drift"}
ASIDE |= {"extrapolate"}
BY_KIND = {"bars": ["2x16"], "ties": ["8@150"], "flag": [True, False], "label": ["anything"]}
BY_KIND |= {"size": ["300x500"], "table": ["0.001, 20; 0.002, 30"]}


def samples(field):
    if field.kind not in (*QUANTITIES, "integer"):
        return field.choices or BY_KIND[field.kind]
    low = max(field.low, field.high / 1000)
    values = [low * (field.high / low) ** power for power in (0.35, 0.8)]
    if field.kind == "integer":
        return [field.low, round(values[1])]
    return [value / unit_size(field.kind, default_unit(field.kind), "") for value in values]


def outcome(fields):
    (row,) = rcxl.check([fields], OUTPUTS)
    try:
        job = repr(Case(fields).job)  # a limit counts even where another is reached first
    except RcxlError:
        job = None
    return [job, *(row[name] for name in OUTPUTS)], row["notes"]


@pytest.mark.parametrize("model", [*PRESETS, *CODE_NAMES])
def test_a_field_that_changes_nothing_is_named(model):
    member = COLUMN | {"model" if model in FIELDS["model"].choices else "design_code": model}
    plain, silent = outcome(member)[0], []
    assert plain[1] > 100
    for name in sorted(FIELDS.keys() - ASIDE - member.keys()):
        tried = (outcome(member | {name: value}) for value in samples(FIELDS[name]))
        words = {"prestress" if name in ("tendon_depth", "fpu") else name}
        words |= {"opening"} if name.startswith("opening") else set()
        if all(found == plain and not any(w in notes for w in words) for found, notes in tried):
            silent.append(name)
    assert not silent, f"declare in rcxl/results/remarks: {' '.join(silent)}"


@pytest.mark.parametrize(
    "change", [{"seismic_detailing": False}, {"bar_surface": "plain"}, {"lap_length": 400}]
)
def test_a_weakness_that_the_model_ignores_is_a_warning(change):
    (row,) = rcxl.check([COLUMN | {"model": "textbook"} | change], "peak_moment")
    assert row["status"] == "warning" and f"{next(iter(change))} is not used" in row["notes"]


def test_a_remark_is_left_out_for_the_results_that_read_the_field():
    member = COLUMN | {"cycles": 10}
    assert rcxl.check([member], "peak_moment")[0]["status"] == "ok"
    assert "cycles counts only" in rcxl.check([member], "peak_moment")[0]["notes"]
    assert "cycles counts only" not in rcxl.check([member], "yamada_yield_moment")[0]["notes"]
