"""Where the codes' sources, their tests and their explained survivors lie."""

from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]


@dataclass(frozen=True)
class Layout:
    """A code has a folder of the same name under ``sources`` and under ``tests``."""

    sources: Path = ROOT / "rcxl" / "codes"
    tests: Path = ROOT / "tests" / "codes"

    def source_files(self) -> list[Path]:
        return sorted(self.sources.rglob("*.py"))

    def test_files(self) -> list[Path]:
        return sorted(it for it in self.tests.rglob("test_*.py") if it.name != "test_mutate.py")

    def folder_of(self, path: Path) -> str:
        """Return the folder of a source or test file, or "." if it lies above the folders."""
        root = self.sources if path.is_relative_to(self.sources) else self.tests
        parts = path.relative_to(root).parts
        return parts[0] if len(parts) > 1 else "."

    def name_in_folder(self, source: Path) -> str:
        return source.relative_to(self.sources / self.folder_of(source)).as_posix()

    def explanations_file(self, folder: str) -> Path:
        return self.tests / folder / "survivors.toml"

    def files_named(self, target: str) -> list[Path]:
        """Return the source files at a path, which may start at the folder of the codes."""
        places = (self.sources / target).resolve(), Path(target).resolve()
        return [it for it in self.source_files() if any(map(it.is_relative_to, places))]


def module_name(source: Path) -> str:
    return ".".join(source.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
