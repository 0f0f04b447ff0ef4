"""The examples in the README and in docs/ run, and what those pages name exists."""

import argparse
import doctest
import inspect
import re
import shlex
import shutil
import subprocess
import sys

import pytest

import iono_grids as ig
from iono_grids.catalogue import VARIABLES, TEC_errors, references
from iono_grids.cli.commands import SUMMARIES
from iono_grids.cli.parser import command_parser
from iono_grids.explorer.server import Server
from support import ROOT, tool
from synthetic import silso_text

FILES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
PAGES = {path.relative_to(ROOT).as_posix(): path for path in FILES}


def text(page):
    return PAGES[page].read_text(encoding="utf-8")


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text(page), re.MULTILINE | re.DOTALL)


@pytest.fixture
def checkout(f2, tmp_path):
    """The files that the examples read."""
    shutil.copytree(ROOT / "data", "data")
    (tmp_path / "outputs").mkdir()
    shutil.copy(ROOT / "outputs/p1239-sample.nc", "outputs")
    (tmp_path / "outputs/p1239-f2.nc").hardlink_to(f2)  # Windows restricts symbolic links
    (tmp_path / "SN_ms_tot_V2.0.csv").write_text(silso_text())


@pytest.mark.filterwarnings("ignore::iono_grids.errors.ResultWarning")
@pytest.mark.parametrize("page", PAGES)
@pytest.mark.slow
def test_examples(cli, page, checkout, tmp_path, monkeypatch):
    monkeypatch.setattr(Server, "serve_forever", lambda _: None)
    monkeypatch.setattr("webbrowser.open", print)
    for program, *arguments in map(shlex.split, "".join(blocks(page, "sh")).splitlines()):
        if program == "iono-grids":
            result = cli(arguments)
            assert result.status == 0, result.err
        elif program != "python3":  # the install commands need a network
            tool(program, *arguments)
    for example in blocks(page, "python"):
        exec(example, {})
    for recipe in blocks(page, "toml"):
        (tmp_path / "example.toml").write_text(recipe)
        assert ig.build("example.toml", overwrite=True).exists()


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text(page)):
        if path.startswith("https://"):  # tests do not reach outside pages
            continue
        target = PAGES[page].parent / path if path else PAGES[page]
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_manual_names_every_variable_and_the_readme_the_test_command_of_ci():
    assert all(f"`{name}`" in text("docs/choosing.md") for name in VARIABLES)
    assert blocks("README.md", "sh")[0].splitlines()[1] in (ROOT / ".ci/run").read_text()


def test_the_examples_in_the_docstrings(checkout, coefficients, gost157):
    shutil.copytree(coefficients, "coefficients")
    shutil.copy(gost157, "tables.csv")
    for name in set(dir(ig)) - {"InputError", "ResultWarning", "__version__"}:
        parser, runner = doctest.DocTestParser(), doctest.DocTestRunner()
        failed, tried = runner.run(
            parser.get_doctest(getattr(ig, name).__doc__, {"ig": ig}, name, "", 0)
        )
        assert tried and not failed, name


@pytest.mark.parametrize("name", VARIABLES)
def test_a_docstring_describes_each_argument_and_gives_a_reference(name):
    function = getattr(ig, name)
    described = re.findall(r"^(\w+) : ", function.__doc__, re.MULTILINE)
    assert described == list(inspect.signature(function).parameters)
    assert re.search(r"^References\n-+\n\w", function.__doc__, re.MULTILINE)


def test_a_docstring_has_its_functions_own_limits():
    words = " ".join(ig.path_SNR.__doc__.split())
    assert "tx_lat : float or DataArray, required" in words and "from 1 to 30, and" in words
    assert "ft8 needs -21 dB in 2500 Hz" in words
    assert "tx_lat : float or DataArray, optional" in ig.slant_TEC.__doc__


def test_the_references_and_the_citation_are_current():
    assert all(
        citation in text("docs/references.md")
        for name, citation in vars(references).items()
        if name.isupper()
    )
    assert f"\nversion: {ig.__version__}\n" in (ROOT / "CITATION.cff").read_text()


@pytest.mark.parametrize("command", SUMMARIES)
def test_each_flags_help_is_a_sentence(command):
    for action in command_parser(command)._actions[1:]:
        if action.dest != "action" and action.help != argparse.SUPPRESS:
            assert re.fullmatch(r"([A-Z]|foF2).*\.", action.help), action.dest


def test_the_readmes_value(capsys):
    example = blocks("README.md", "python")[0]
    exec(example, {})
    assert f"# {float(capsys.readouterr().out):.3f} MHz" in example


def test_the_architecture_page_lists_the_packages():
    folders = {f"{path.parent.name}/" for path in ROOT.glob("iono_grids/*/__init__.py")}
    table = text("docs/architecture.md").split("## ")[0]
    assert set(re.findall(r"(?:^\| |, )`(\w+/)`", table, re.MULTILINE)) == folders


def test_the_example_coefficient_file(tmp_path):
    (tmp_path / "USER01.txt").write_text(blocks("docs/input-files.md", "text")[1])
    found = ig.fbEs(month=1, R12=0, UT=12, lat=90, lon=0, itu_data=tmp_path)
    assert float(found) == pytest.approx(2.6)


def test_the_clause_map_names_real_functions():
    for file, names in re.findall(r"`(\w+/\w+\.py)`: ((?:`\w+`,? ?)+)", text("docs/p1239.md")):
        source = (ROOT / "iono_grids" / file).read_text(encoding="utf-8")
        assert all(f"def {name}(" in source for name in re.findall(r"\w+", names)), names


@pytest.mark.parametrize(
    "script", ["path_errors", "profile_errors", "modern_errors", "tec_map_errors"]
)
@pytest.mark.slow
def test_the_errors_of_paths_and_profiles_are_current(reference, script):
    command = [sys.executable, ROOT / f"benchmarks/{script}.py", reference]
    rows = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    assert len(rows) > 9
    assert all(row.removesuffix(" not run |") in text("docs/validation.md") for row in rows)


def test_the_errors_that_ionex_files_carry_are_the_published_ones():
    page = text("docs/validation.md")
    for name, errors in TEC_errors.AGAINST_GNSS.items():
        for kind, error in errors.items():
            row = f"`{name}` by date" if kind == "modern" else f"{name} \\| {kind}"
            assert re.search(rf"^\| {row}.* {error:.2f} \|", page, re.MULTILINE), (name, kind)
    assert re.search(rf"2 h apart.* {TEC_errors.BETWEEN_MAPS} \|", page)
    bare, corrected = re.search(r"`TEC` on those nodes.*\| (\S+) \| (\S+) \|", page).groups()
    assert float(corrected) / float(bare) == TEC_errors.LEFT_OF_TEC


@pytest.mark.slow
def test_the_errors_against_observations_are_current_and_as_expected(reference):
    command = [sys.executable, ROOT / "benchmarks/observations.py", reference]
    output = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    tables = output.strip().split("\n\n")
    assert len(tables) == 3 and all(table in text("docs/validation.md") for table in tables)
    errors = [float(row.split("|")[-2]) for row in tables[0].splitlines()[2:9]]
    # From an independent NumPy implementation of the Recommendation.
    assert errors == pytest.approx([0.68, 0.19, 0.18, 0.26, 0.71, 33, 27], rel=0.05)
