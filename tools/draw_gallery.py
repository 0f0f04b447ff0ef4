"""Draw the pictures of docs/gallery.md, by running the commands on that page."""

import os
import re
import shlex
import tempfile
from pathlib import Path

from PIL import Image

from iono_grids.cli import main

ROOT = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    os.chdir(ROOT)
    page = Path("docs/gallery.md").read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        for command, name in re.findall(r"^iono-grids (.*) -o (\S+\.png)$", page, re.MULTILINE):
            if main([*shlex.split(command), "-o", f"{scratch}/{name}"]):
                raise SystemExit(f"{name} could not be drawn")
            # A palette makes the file a third of the size.
            picture = Image.open(f"{scratch}/{name}").convert("RGB").quantize(256)
            picture.save(f"docs/pictures/{name}", optimize=True)
