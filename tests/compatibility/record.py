"""Save what the installed rcxl makes and offers, in a new folder beside this file, such as v0_2.

Run it once for each release, with that release installed: python tests/compatibility/record.py
It imports nothing from the tests, so that it can run against any checkout on PYTHONPATH.
"""

import inspect
import json
import subprocess
import sys
from pathlib import Path

import typer

import rcxl
from rcxl.cli import app
from rcxl.fields.captions import caption_of
from rcxl.fields.vocabulary import FIELDS
from rcxl.headless.single import evaluate
from rcxl.results.named import RESULTS
from rcxl.templates import TEMPLATES
from rcxl.worksheet import FUNCTIONS, OMITTED

COLUMN = {"width": 400, "depth": 400, "cover": 40, "bars_top": "4x20", "bars_bottom": "4x20"}
COLUMN |= {"ties": "10@100", "fc": 30, "fy": 400, "axial": 1100, "shear_span": 1300}
CASES = "id,fc,ties,drift_demand\nC1,30,10@100,1%\nC2,25,8@200,6%\n"
LOADS = "id,case,axial\nC1,light,400\nC1,heavy,1200\nC2,heavy,1500\n"
BATCH = ["fill", "column.xlsx", "--cases", "cases.csv", "--loads", "loads.csv", "-o", "batch"]
# Each way of calling rcxl.check that has keys of its own.
CHECKS = [
    {"rows": [COLUMN | {"shear_span": None}]},
    {"rows": [COLUMN]},
    {"rows": [COLUMN | {"id": "C1", "drift_demand": 0.01, "floor": "3F"}]},
    *(
        {
            "rows": [COLUMN | {"id": "C1", "drift_demand": 0.01}],
            "loads": [{"id": "C1", "case": "E", "axial": 900}],
            "all_cases": all_cases,
        }
        for all_cases in (False, True)
    ),
]
# What saved macros call in each module. Those built for conda call activate_conda.
MODULES = {
    "rcxl.excel": list(FUNCTIONS),
    "rcxl.excel.udfs": list(FUNCTIONS),
    "rcxl.excel.launch": ["activate_conda"],
    "rcxl.libreoffice.server": ["main"],
}


def save_files(folder):
    """Write every template, the self-check with macros, and a batch with its inputs."""
    (folder / "cases.csv").write_bytes(CASES.encode())
    (folder / "loads.csv").write_bytes(LOADS.encode())
    for command in (*(["new", name] for name in TEMPLATES), ["live", "selfcheck.xlsx"], BATCH):
        subprocess.run([sys.executable, "-m", "rcxl", *command], cwd=folder, check=True)


def surface():
    """Return everything that a user's workbook, schedule or script can name."""
    group = typer.main.get_command(app)
    commands = {"": group, **group.commands}
    public = {name: getattr(rcxl, name) for name in rcxl.__all__}
    classes = {name: it for name, it in public.items() if inspect.isclass(it)}
    examples = {name: evaluate(example_of(function)) for name, function in FUNCTIONS.items()}
    curve_calls = {"moment_curvature": {}, "pushover": {}, "cyclic": {"displacements": [2, -2]}}
    return {
        "functions": {
            name: {
                "arguments": [it.name + "?" * it.optional for it in function.arguments],
                "example": example_of(function),
                "shape": [len(examples[name]), len(examples[name][0])],
            }
            for name, function in FUNCTIONS.items()
        },
        "headers": {name: rows[0] for name, rows in examples.items() if has_header(rows)},
        "labels": {name: it for name, rows in examples.items() if (it := row_labels(name, rows))},
        # An array with no header shows the order of its columns only by its numbers.
        "last_rows": {
            name: [cell if type(cell) is float else None for cell in rows[-1]]
            for name, rows in examples.items()
            if len(rows[0]) > 1
        },
        "fields": {
            name: {
                "kind": field.kind,
                "aliases": field.aliases,
                "caption": caption_of(name),
                "choices": field.choices,
            }
            for name, field in FIELDS.items()
        },
        "results": {name: result.kind for name, result in RESULTS.items()},
        "flags": {
            name: [flag for it in parameters(command, "option") for flag in flags_of(it)]
            for name, command in commands.items()
        },
        "positionals": {
            name: [it.name + "?" * (not it.required) for it in parameters(command, "argument")]
            for name, command in commands.items()
        },
        "templates": list(TEMPLATES),
        "python": {name: describe(it) for name, it in public.items()},
        "members": {
            name: {key: describe(getattr(it, key)) for key in member_names(it)}
            for name, it in classes.items()
            if not issubclass(it, Exception)
        },
        "curves": {
            name: {
                "keywords": keywords,
                "attributes": attribute_types(public[name](COLUMN, **keywords)),
            }
            for name, keywords in curve_calls.items()
        },
        "steps": list(rcxl.steps(COLUMN)[0]),
        "check": [{"keywords": it, "keys": list(rcxl.check(**it)[0])} for it in CHECKS],
        "modules": MODULES,
        "batch": BATCH,
    }


def example_of(function):
    """Return a function's example as a formula, with each range as an array constant."""
    return f"={function.name}({', '.join(map(typed, function.example.arguments))})"


def typed(value):
    if isinstance(value, list | tuple):
        return "{" + "; ".join(",".join(map(typed, row)) for row in value) + "}"
    if value is OMITTED:
        return ""
    return str(value).upper() if isinstance(value, float | int) else f'"{value or ""}"'


def has_header(rows):
    return len(rows) > 1 and len(rows[0]) > 1 and all(type(cell) is str for cell in rows[0])


def row_labels(name, rows):
    """Return the texts that tell a table's rows apart, or None if its rows have none."""
    if len(rows[0]) > 1 and all(type(row[0]) is str for row in rows):
        return [row[: 2 if name == "RC_METHODS" else 1] for row in rows]
    return None


def parameters(command, kind):
    return [it for it in command.params if it.param_type_name == kind]


def flags_of(option):
    return [*option.opts, *option.secondary_opts]


def describe(thing):
    """Return an error's base classes, or the name, kind and default of each parameter."""
    if isinstance(thing, property):
        return {}
    if inspect.isclass(thing) and issubclass(thing, Exception):
        return {"bases": [base.__name__ for base in thing.__mro__[1:]]}
    return {
        "parameters": [
            [it.name, it.kind.name, None if it.default is it.empty else repr(it.default)]
            for it in inspect.signature(thing).parameters.values()
        ]
    }


def member_names(kind):
    return [it for it in dir(kind) if it[0] != "_" or it in ("__getitem__", "__setitem__")]


def attribute_types(curve):
    """Return the type of each public attribute, with numpy's floats as plain ones."""
    values = {name: getattr(curve, name) for name in dir(curve) if name[0] != "_"}
    return {
        name: "float" if isinstance(value, float) else type(value).__name__
        for name, value in values.items()
    }


def as_lines(sections):
    """Return JSON with one line for each entry of a section, so that it can be searched."""

    def section(content):
        if not isinstance(content, dict):
            return json.dumps(content)
        lines = (f"  {json.dumps(key)}: {json.dumps(value)}" for key, value in content.items())
        return "{\n" + ",\n".join(lines) + "\n}"

    return "{\n" + ",\n".join(f'"{name}": {section(it)}' for name, it in sections.items()) + "\n}\n"


if __name__ == "__main__":
    release = Path(__file__).with_name("v{}_{}".format(*rcxl.__version__.split(".")))
    if release.exists():
        sys.exit(f"{release} exists, and a release is recorded only once")
    recorded = as_lines(surface())
    release.mkdir()
    save_files(release)
    (release / "surface.json").write_bytes(recorded.encode())
