"""Build and fill the templates: python -m rcxl.templates [NAME ...]"""

import sys

from rcxl.templates import TEMPLATES, filled_path
from rcxl.templates.building import write_filled

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(TEMPLATES):
        sys.exit(f"{', '.join(sorted(unknown))}: not a template; use {', '.join(TEMPLATES)}")
    for name in sys.argv[1:] or TEMPLATES:
        write_filled(name, filled_path(name))
        print(f"Wrote {filled_path(name)}")
