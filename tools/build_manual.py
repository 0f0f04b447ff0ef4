"""Build the manual as a web site with Sphinx. Any warning is an error.

python tools/build_manual.py FOLDER [--site URL] [--repository URL]

The pages are the repository's Markdown files, in the order of the README's table. The reference
is written here, from the catalogue, the docstrings and the commands' parsers, and the
names in the pages become links to it.
"""

import argparse
import os
import re
import shutil
import sys
import tempfile
from collections.abc import Collection
from pathlib import Path

from sphinx.cmd.build import build_main

import iono_grids
from iono_grids.catalogue import FAMILIES, VARIABLES
from iono_grids.cli.commands import SUMMARIES
from iono_grids.cli.parser import command_parser

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("docs", "data", "recipes")
FILES = (
    "benchmarks/README.md",
    "CONTRIBUTING.md",
    "CITATION.cff",
    "LICENSE",
    "outputs/p1239-sample.nc",
)
LEFT_ALONE = r"^```.*?^```|^#[^\n]*|\[[^\]]*\]\([^)]*\)"  # blocks of code, headings and links
NAME = r"`(?P<prefix>ig\.|iono-grids )?(?P<name>\w[\w-]*)`"


def _heading(text: str, line: str = "=") -> str:
    return f"{text}\n{line * len(text)}\n\n"


def _contents(names: list[str], *settings: str) -> str:
    lines = [*settings, "", *names]
    return ".. toctree::\n" + "".join(f"   {line}".rstrip() + "\n" for line in lines) + "\n"


def _python_page(name: str) -> str:
    kind = "autoexception" if isinstance(getattr(iono_grids, name), type) else "autofunction"
    return f"{_heading(name)}.. {kind}:: iono_grids.{name}\n"


def _help(parser: argparse.ArgumentParser) -> str:
    texts = [parser.format_help()]
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            texts += map(_help, action.choices.values())
    return "\n".join(texts)


def _command_page(name: str) -> str:
    text = "".join(f"   {line}\n" for line in _help(command_parser(name)).splitlines())
    # The search ranks a page by its title, so that says what the command is for.
    title = f"iono-grids {name}: {SUMMARIES[name].split('.')[0]}"
    return f"{_heading(title)}.. code-block:: text\n\n{text}"


def _groups() -> dict[str, list[str]]:
    """Group the variables by family. Those that need further files come last."""
    groups: dict[str, list[str]] = {}
    for name in sorted(VARIABLES, key=lambda name: VARIABLES[name].needs):
        family = next(family for family in FAMILIES if name in family.variables)
        needs = VARIABLES[name].needs.partition(":")[0]
        groups.setdefault(f"With {needs}" if needs else family.title, []).append(name)
    return groups


def reference() -> dict[str, str]:
    """Give the text of each page of the reference, by its path."""
    functions = [name for name in dir(iono_grids) if name not in (*VARIABLES, "__version__")]
    pages = {f"python/{name}": _python_page(name) for name in [*functions, *VARIABLES]}
    pages |= {f"commands/{name}": _command_page(name) for name in SUMMARIES}
    pages["functions"] = _heading("Functions") + _contents([f"python/{n}" for n in functions])
    pages["commands"] = _heading("Flags of each command") + _contents(
        [f"iono-grids {n} <commands/{n}>" for n in SUMMARIES]
    )
    pages["variables"] = _heading("Variables")
    for title, names in _groups().items():
        rows = "".join(
            f"   * - :doc:`python/{name}`\n     - {VARIABLES[name].long_name}\n"
            f"     - {VARIABLES[name].units}\n"
            for name in names
        )
        table = f".. list-table::\n   :widths: 25 60 15\n\n{rows}\n"
        pages["variables"] += _heading(title, "-") + table
    pages["variables"] += _contents([f"python/{name}" for name in VARIABLES], ":hidden:")
    return pages


def linked(guide: str, pages: Collection[str]) -> str:
    """Link each name of a variable, a function or a command to its page, once in each section."""
    seen: set[str] = set()

    def link(match: re.Match[str]) -> str:
        if match[0].startswith("#"):
            seen.clear()
        if not match["name"]:
            return match[0]
        # `lookup` alone is the command, and `ig.lookup` is the function.
        kinds = ["python"] if match["prefix"] == "ig." else ["commands", "python"]
        page = next((p for kind in kinds if (p := f"{kind}/{match['name']}") in pages), None)
        if page is None or page in seen:
            return match[0]
        seen.add(page)
        return f"[{match[0]}](/reference/{page}.rst)"

    return re.sub(f"{LEFT_ALONE}|{NAME}|`[^`]*`", link, guide, flags=re.MULTILINE | re.DOTALL)


def front_page(repository: str) -> str:
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    if repository:
        clone = f"git clone {repository} iono-grids && cd iono-grids"
        readme = readme.replace("```sh\n", f"```sh\n{clone}\n", 1)
    pages = re.findall(r"\]\(([\w/-]+)\.md\)", readme.partition("\n## Manual\n")[2])
    parts = [f"reference/{name}" for name in ("variables", "functions", "commands")]
    trees = _contents(list(dict.fromkeys(pages)), ":hidden:", ":caption: Manual")
    trees += _contents(parts, ":hidden:", ":caption: Reference")
    return f"{readme}\n```{{eval-rst}}\n{trees}```\n"


def main(folder: str, site: str, repository: str) -> int:
    os.environ |= {"COLUMNS": "80", "NO_COLOR": "1"}  # for argparse
    with tempfile.TemporaryDirectory() as scratch:
        source = Path(scratch, "source")
        for name in FOLDERS:
            shutil.copytree(ROOT / name, source / name)
        pages = reference()
        guides = {f"docs/{p.name}": p.read_text(encoding="utf-8") for p in ROOT.glob("docs/*.md")}
        guides["index.md"] = front_page(repository)
        texts = {f"reference/{name}.rst": text.encode() for name, text in pages.items()}
        texts |= {name: linked(text, pages).encode() for name, text in guides.items()}
        texts |= {name: (ROOT / name).read_bytes() for name in FILES}
        for name, text in texts.items():
            (source / name).parent.mkdir(parents=True, exist_ok=True)
            (source / name).write_bytes(text)
        settings = ["-c", str(ROOT / "docs"), "-d", f"{scratch}/doctrees"]
        settings += ["-A", f"site={site}", "-A", f"repository={repository}"]
        return build_main(["-q", "-W", "--keep-going", *settings, str(source), folder])


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Build the manual as a web site.")
    parser.add_argument("folder")
    parser.add_argument("--site", default="", help="Link to the download site at this address.")
    parser.add_argument("--repository", default="", help="Say that the package is at this address.")
    sys.exit(main(**vars(parser.parse_args())))
