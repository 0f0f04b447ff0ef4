"""Every option at every door: each gives the function's result, or warns, or refuses.

Nothing here names an option. A search finds a value that changes some variable, from the option's
choices, its example, a few numbers, and the files in data/ and tests/data/options/.
"""

import itertools
import json
import pickle
import shlex
import threading
import urllib.error
import urllib.parse
import urllib.request
import warnings
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import iono_grids as ig
import synthetic
from iono_grids.axes import AXES, TRANSMITTER
from iono_grids.catalogue import VARIABLES, axes_of, options_of
from iono_grids.catalogue.options import INPUT_OF, OPTIONS, VIEW_OPTIONS, resolve_options
from iono_grids.cli.flags import as_words
from iono_grids.cli.parser import parse
from iono_grids.explorer.live import Live
from iono_grids.explorer.server import Server
from support import ROOT, usual_arguments, write_recipe

# The inputs are arbitrary, so they may earn warnings. A door that needs one asks for it.
pytestmark = pytest.mark.filterwarnings("ignore::iono_grids.errors.ResultWarning")
NUMBERS = (30.0, 2.5, 400.0, 0.5, 2000.0, 20000.0)
OCCASIONS = (
    {},
    {"time": "2019-06-01T12:00", "lat": 70.0, "height": 6000.0},
    {"time": None, "month": 4, "R12": 80.0, "UT": 14.0},
)


class Case(NamedTuple):
    option: str
    value: Any
    variable: str
    others: dict  # the axes, and the other options that it needs
    result: float

    @property
    def arguments(self):
        return self.others | {self.option: self.value}

    @property
    def axes(self):
        return {key: value for key, value in self.others.items() if key in AXES}

    @property
    def options(self):
        return {key: value for key, value in self.arguments.items() if key in OPTIONS}


def outcome(variable, arguments):
    with warnings.catch_warnings(), suppress(ig.InputError):
        warnings.simplefilter("ignore", ig.ResultWarning)
        return float(ig.dataset([variable], chunks=None, **arguments)[variable])
    return np.nan


def values_of(name, files):
    default, kind, *_ = OPTIONS[name]
    if kind.is_path:
        return [[str(path)] if kind.is_repeated else str(path) for path in files]
    if kind.example:
        return [kind.read(kind.example)]
    values = kind.choices or (NUMBERS if kind.symbol else [not default])
    return [value for value in values if value != default]


def companions(name, files):
    """List the other options that one may need: none, the one that it names, or any choice."""
    if needed := OPTIONS[name].needs_option:
        return [{needed: value} for value in values_of(needed, files)]
    choices = [{key: own} for key, option in OPTIONS.items() for own in option.kind.choices or ()]
    return [{}, dict.fromkeys(TRANSMITTER, 10.0), *(own for own in choices if name not in own)]


def occasion(variable, changes, files):
    at = usual_arguments(variable, *files[:2])
    own = {*at, *axes_of(variable)}
    if heights := VARIABLES[variable].heights:
        changes = changes | {"height": min(changes.get("height", at["height"]), heights.high)}
    return {k: v for k, v in (at | changes).items() if k in own and v is not None}


def find_case(name, files):
    users = sorted((v for v in VARIABLES if name in options_of(v)), key=lambda v: VARIABLES[v].cost)
    for more, variable, changes in itertools.product(companions(name, files), users[:8], OCCASIONS):
        at = occasion(variable, changes, files) | more
        usual = outcome(variable, {key: value for key, value in at.items() if key != name})
        others = {k: v for k, v in at.items() if k not in (name, *OPTIONS[name].replaces)}
        for value in values_of(name, files):
            result = outcome(variable, others | {name: value})
            if np.isfinite(result) and not np.isclose(result, usual, 1e-3):
                return Case(name, value, variable, others, result)
    return pytest.fail(f"no value of {name} changes a result; give its kind an example")


@pytest.fixture(scope="module")
def cases(coefficients, gost157, tmp_path_factory):
    silso = tmp_path_factory.mktemp("solar") / "silso.csv"
    silso.write_text(synthetic.silso_text())
    samples = sorted([*ROOT.glob("data/*.*"), *ROOT.glob("tests/data/options/*")])
    return cache(lambda name: find_case(name, [coefficients, gost157, silso, *samples]))


@pytest.fixture(params=OPTIONS)
def case(request, cases):
    return cases(request.param)


def is_right(found, case):
    return found == pytest.approx(case.result, rel=2e-4)


def cell(option, value):
    return str(value) if isinstance(value, bool) else list(as_words({option: value}))[-1]


def build(folder, case):
    axes, options = (
        "\n".join(f"{key} = {json.dumps(value, default=str)}" for key, value in values.items())
        for values in (case.axes, case.options)
    )
    recipe = write_recipe(folder, json.dumps([case.variable]), axes, f"[options]\n{options}")
    return ig.build(recipe, folder / "product.nc")


def test_a_flag(cli, case):
    result = cli(["station", case.variable, *as_words(case.arguments), "-o", "-"])
    assert is_right(*result.column(case.variable), case)


@pytest.mark.parametrize("is_chosen", [False, True])
def test_a_column(case, is_chosen):
    frame = pd.DataFrame([case.axes | {case.option: cell(case.option, case.value)}])
    others = {key: value for key, value in case.options.items() if key != case.option}
    columns = {case.option: case.option} if is_chosen else None
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ig.ResultWarning)
        try:
            found = ig.points(frame, case.variable, columns=columns, **others).iloc[0, -1]
        except ig.InputError as error:
            is_needed = np.isnan(outcome(case.variable, case.axes | others))
            assert (case.option in str(error) or is_needed) and not OPTIONS[case.option].kind.axis
            return
    is_named = any(f"column {case.option!r}" in str(own.message) for own in caught)
    assert is_right(found, case) or (is_named and not is_chosen)


def test_a_recipe_with_lookup_and_verify(cli, case, tmp_path):
    product = build(tmp_path, case)
    stored = xr.load_dataset(product)[case.variable]
    assert is_right(stored.item(), case) and INPUT_OF[case.option] in stored.attrs
    assert is_right(ig.lookup(product)[case.variable].item(), case)
    assert ig.verify(product) == 1
    kind = OPTIONS[case.option].kind
    for path in kind.files(resolve_options(case.options)[case.option]):
        assert path.name in stored.input_files
    refusal = cli("lookup", product, "--lon 100" if "lon" in case.axes else "--lat 0")
    advice = shlex.split(refusal.err.partition("run: ")[2])
    assert f"--{case.option.replace('_', '-')}" in advice


def test_a_row_that_differs_from_the_product(cli, case, tmp_path):
    def complaints(row):
        result = cli("lookup", product, "-", stdin=pd.DataFrame([row]).to_csv(index=False).encode())
        return {line for line in result.err.splitlines() if "error:" in line or "warning:" in line}

    product, default = build(tmp_path, case), OPTIONS[case.option].default
    others = [*values_of(case.option, ["another"]), default]
    other = next(value for value in others if value != case.value)
    assert complaints(case.axes | {case.option: cell(case.option, other)}) - complaints(case.axes)


def test_the_explorers_server(case):
    fixed = {key: value for key, value in case.options.items() if key in VIEW_OPTIONS}
    flags = vars(parse(["view", *as_words(fixed)]))
    live = Live({key: resolve_options({key: flags[key]})[key] for key in fixed})
    fields = {k: v for k, v in case.arguments.items() if k not in fixed}
    query = urllib.parse.urlencode({k: int(v) if v is True else v for k, v in fields.items()})
    address = f"explorer/data/live/{case.variable}/values.json?{query}"
    with Server(0, [live]) as server:
        threading.Thread(target=server.handle_request, daemon=True).start()
        try:
            with urllib.request.urlopen(server.url + address, timeout=60) as answer:
                assert is_right(*json.load(answer)["values"], case)
        except urllib.error.HTTPError as error:
            assert error.code == 400 and OPTIONS[case.option].replaces, error.read()


def test_pickle(case):
    lazy = ig.dataset([case.variable], **case.arguments)[case.variable]
    assert is_right(float(pickle.loads(pickle.dumps(lazy))), case)
