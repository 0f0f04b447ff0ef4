"""Sphinx's settings. tools/build_manual.py gathers the pages and runs it."""

from iono_grids import __version__

project, release = "iono-grids", __version__
copyright = "The iono-grids contributors"
extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon"]
myst_heading_anchors = 3
default_role = "literal"
autodoc_typehints = "none"
napoleon_use_rtype = False
smartquotes = False  # or --flag would get a dash
html_theme = "furo"
html_title = f"iono-grids {release}"
html_copy_source = False
templates_path = ["templates"]
