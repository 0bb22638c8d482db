"""The releases that record.py saved, each in a folder of its own, and what their tests share."""

import json
import zipfile
from pathlib import Path
from typing import NamedTuple

import pytest
from typer.testing import CliRunner

from rcxl.cli import app


class Release(NamedTuple):
    version: str
    folder: Path
    surface: dict

    @property
    def workbooks(self):
        return sorted(self.folder.glob("*.xls?"))


def _read(folder):
    surface = json.loads((folder / "surface.json").read_text(encoding="utf-8"))
    return Release(folder.name[1:].replace("_", ".") + ".0", folder, surface)


RELEASES = {it.version: it for it in map(_read, sorted(Path(__file__).parent.glob("v*_*")))}


def releases_with(section):
    """Run a test for each release whose surface has this section. That of 0.1.0 lacks several."""
    found = {version: it for version, it in RELEASES.items() if section in it.surface}
    assert found, section
    return pytest.mark.parametrize("release", found.values(), ids=list(found))


def entries_of(section):
    """Run a test for each entry of a section, in each release that has it."""
    found = [
        pytest.param(release, name, id=f"{version}-{name}")
        for version, release in RELEASES.items()
        for name in release.surface.get(section, ())
    ]
    assert found, section
    return pytest.mark.parametrize(("release", "name"), found)


def run(*arguments, exit_code=0):
    """Run a command and return what it printed."""
    done = CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False)
    assert done.exit_code == exit_code, done.output
    return done.output


def parts(path):
    """Return the contents of a workbook's zip archive by name."""
    with zipfile.ZipFile(path) as package:
        return {name: package.read(name) for name in package.namelist()}
