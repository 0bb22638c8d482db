"""File names, made from ids, that are safe and distinct on Windows, macOS and Linux."""

import re
import sys
import unicodedata
from collections import Counter
from collections.abc import Iterable

_FORBIDDEN = re.compile(r'[<>:"/\\|?*\[\]]|\.(?=\.)')  # Excel also refuses square brackets
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)", re.IGNORECASE)
_LONGEST = 100  # bytes, which leaves room for the folder within Windows' 260 characters


def file_stems(ids: Iterable[str], reserved: Iterable[str] = ()) -> list[str]:
    """Return a name without extension for each id. A repeat gets ``-2``, ``-3`` and so on."""
    wanted = [_safe_stem(label) or f"case-{number}" for number, label in enumerate(ids, 1)]
    taken, claimed = set(map(_comparison_key, reserved)), set(map(_comparison_key, wanted))
    repeats: Counter[str] = Counter()
    stems = []
    for first_choice in wanted:
        stem, key = first_choice, _comparison_key(first_choice)
        while _comparison_key(stem) in taken or (
            stem != first_choice and _comparison_key(stem) in claimed
        ):
            repeats[key] += 1
            stem = f"{first_choice}-{repeats[key] + 1}"
        taken.add(_comparison_key(stem))
        stems.append(stem)
    return stems


def _safe_stem(label: str) -> str:
    printable = (c if c.isprintable() else " " for c in unicodedata.normalize("NFC", label))
    # A first character that hides a file, or reads as an option, a formula or a lock, is dropped.
    stem = _FORBIDDEN.sub("_", "".join(printable)).lstrip(" .-~=+@")
    names = sys.getfilesystemencoding()
    stem = stem.encode(names, "replace").decode(names).replace("?", "_")
    stem = stem.encode()[:_LONGEST].decode(errors="ignore").rstrip(" .")
    return f"_{stem}" if _DEVICE.match(stem) else stem


def _comparison_key(stem: str) -> str:
    return unicodedata.normalize("NFKC", stem).upper().casefold()
