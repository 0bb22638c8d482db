"""Pictures of the templates, through LibreOffice and Poppler's pdftoppm.

python -m tests.templates.pictures           the README's picture, docs/images/column.png
python -m tests.templates.pictures FOLDER    every page of every template, to look over
"""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

from rcxl.headless.pdf import print_to_pdf
from rcxl.libreoffice.profile import find_soffice
from rcxl.templates import TEMPLATES, filled_path
from tests.support import ROOT

_DOTS_AN_INCH, _BORDER = 170, 16
_ABOVE_THE_FOOTER = 0.945  # of the page


def pages(names, folder):
    books = [Path(shutil.copy(filled_path(name), folder)) for name in names]
    if failures := print_to_pdf(find_soffice(), books):
        sys.exit("\n".join(failures.values()))
    for book in books:
        pdf, stem = book.with_suffix(".pdf"), book.with_suffix("")
        subprocess.run(["pdftoppm", "-r", str(_DOTS_AN_INCH), "-png", pdf, stem], check=True)


def readme_picture(target):
    with tempfile.TemporaryDirectory() as folder:
        pages(["column"], folder)
        with Image.open(Path(folder, "column-1.png")) as page:
            body = page.crop((0, 0, page.width, round(_ABOVE_THE_FOOTER * page.height)))
    inked = ImageOps.expand(body.crop(ImageOps.invert(body).getbbox()), _BORDER, "white")
    inked.quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(
        target, optimize=True
    )


if __name__ == "__main__":
    if sys.argv[1:]:
        Path(sys.argv[1]).mkdir(exist_ok=True)
        pages(TEMPLATES, sys.argv[1])
    else:
        readme_picture(ROOT / "docs" / "images" / "column.png")
