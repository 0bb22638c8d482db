"""The report: survivors that survivors.toml does not explain, stale explanations, and counts."""

import json
import tomllib
from collections import Counter, defaultdict
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import NamedTuple

from tests.codes.mutate.layout import ROOT, Layout
from tests.codes.mutate.mutants import Mutant

_COLUMNS = ("mutants", "killed", "explained", "surviving")


class Key(NamedTuple):
    """Names a mutant. ``file`` is its path within the folder."""

    folder: str
    file: str
    text: str
    change: str

    def as_toml(self) -> str:
        entry = {"file": self.file, "text": self.text, "change": self.change, "reason": ""}
        lines = (f"{name} = {json.dumps(it, ensure_ascii=False)}" for name, it in entry.items())
        return "\n".join(("[[survivor]]", *lines))


def key_of(mutant: Mutant, layout: Layout) -> Key:
    path = mutant.path
    return Key(layout.folder_of(path), layout.name_in_folder(path), mutant.text, mutant.change)


def read_explained(layout: Layout, files: Collection[Path]) -> set[Key]:
    """Return the survivors that have a reason, in these source files or in vanished ones."""
    explained = set()
    for folder in {layout.folder_of(it) for it in files}:
        path = layout.explanations_file(folder)
        try:
            content = tomllib.loads(path.read_text(encoding="utf-8")) if path.exists() else {}
            for entry in content.get("survivor", []):
                source = layout.sources / folder / entry["file"]
                if entry["reason"].strip() and (source in files or not source.exists()):
                    explained.add(Key(folder, entry["file"], entry["text"], entry["change"]))
        except (tomllib.TOMLDecodeError, KeyError) as error:
            raise SystemExit(
                f"{path}: {error}; each [[survivor]] needs a file, text, change and reason"
            ) from None
    return explained


def print_report(
    mutants: Mapping[Key, Mutant], survivors: Collection[Key], explained: set[Key], layout: Layout
) -> bool:
    """Print the report, and return whether every survivor is explained and no reason is stale."""
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for key, mutant in mutants.items():
        state = (
            "killed" if key not in survivors else "explained" if key in explained else "surviving"
        )
        counts[key.folder].update(("mutants", state))
        if state == "surviving":
            print(
                f"# {mutant.path.relative_to(ROOT)}:{mutant.line}: {key.change} in {mutant.marked}"
            )
            print(key.as_toml(), end="\n\n")
    for key in sorted(explained.difference(survivors)):
        why = "a test kills it" if key in mutants else "there is no such mutant"
        path = layout.explanations_file(key.folder)
        print(f"STALE in {path}: {key.file}: {key.change} in {key.text}: {why}; delete the entry")
    print(f"{'folder':16}", *(f"{name:>9}" for name in _COLUMNS))
    for folder, count in [*counts.items(), ("all", sum(counts.values(), Counter[str]()))]:
        print(f"{folder:16}", *(f"{count[name]:9}" for name in _COLUMNS))
    return explained == set(survivors)
