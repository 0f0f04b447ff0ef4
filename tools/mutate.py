"""Change the models in one place at a time, and count the changes that tests/models notices.

python tools/mutate.py [MODULE ...]

A change that the likeliest tests do not notice counts only if it alters a result: some variable, by
more than TOLERANCE, at one of the probe's points. The common mutation tools cannot tell. This one
needs fork.
"""

import ast
import importlib
import importlib.machinery
import os
import pickle
import resource
import sys
import tempfile
import threading
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parent.parent
MODELS = ROOT / "iono_grids/models"
TOLERANCE, MEMORY_BYTES = 1e-4, 2**33
SECONDS = 600  # of CPU; well above all of tests/models, so that only an endless loop reaches it
LIKELIEST = 12  # so many tests run before the probe
SWAPS: dict[Any, Any] = {ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult}
SWAPS |= {ast.Lt: ast.Gt, ast.Gt: ast.Lt, ast.LtE: ast.GtE, ast.GtE: ast.LtE, ast.USub: ast.UAdd}
SWAPS |= {ast.BitAnd: ast.BitOr, ast.BitOr: ast.BitAnd, ast.Eq: ast.NotEq}
SWAPS |= {"minimum": "maximum", "maximum": "minimum", "sin": "cos", "cos": "sin"}


def _change(node: Any) -> bool:
    """Raise a number by a fifth, or swap an operator or a function, if the node has one."""
    if isinstance(node, ast.Constant) and type(node.value) in (int, float):
        number: Any = node.value
        node.value = type(number)(number * 1.2)
        node.value = number + 1 if node.value == number else node.value
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in SWAPS:
        node.ops[0] = SWAPS[type(node.ops[0])]()
    elif type(getattr(node, "op", None)) in SWAPS:
        node.op = SWAPS[type(node.op)]()
    elif isinstance(node, ast.Attribute) and node.attr in SWAPS:
        node.attr = SWAPS[node.attr]
    else:
        return False
    return True


class Mutant(NamedTuple):
    description: str
    function: str | None  # the one at the top of the module in which the change lies
    tree: ast.Module


def mutants(path: Path) -> Iterator[Mutant]:
    source = path.read_text(encoding="utf-8")
    for position in range(len(ast.parse(source).body)):
        for index in range(len(list(ast.walk(ast.parse(source).body[position])))):
            tree = ast.parse(source)
            owner = tree.body[position]
            node: Any = list(ast.walk(owner))[index]
            before = ast.unparse(node)
            if _change(node):
                yield Mutant(
                    f"{path.name}:{node.lineno}: {before[:50]} -> {ast.unparse(node)[:50]}",
                    owner.name if isinstance(owner, ast.FunctionDef) else None,
                    tree,
                )


def passes(check: Callable[[], bool], path: Path | None = None, tree: Any = None) -> bool:
    """Run a check in a child process, which imports the changed module in place of the file."""
    if child := os.fork():
        return os.waitpid(child, 0)[1] == 0
    loader: Any = importlib.machinery.SourceFileLoader
    original = loader.get_code
    loader.get_code = lambda self, name: (
        compile(tree, self.path, "exec") if Path(self.path) == path else original(self, name)
    )
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))  # a busy machine catches nothing
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    try:
        os._exit(not check())
    finally:
        os._exit(1)


def _run(plugin: object, *paths: str) -> bool:
    flags = ["-xq", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"]
    return pytest.main([*flags, *(str(ROOT / path) for path in paths)], [plugin]) == 0


class Survey:
    """A plugin of pytest, which notes the time of each test and the functions that it calls."""

    def __init__(self) -> None:
        self.seconds: Counter[str] = Counter()
        self.calls: dict[str, set[tuple[str, str]]] = {}
        self._latest: set[tuple[str, str]] = set()

    def _note_call(self, frame: Any, *_: Any) -> None:
        self._latest.add((frame.f_code.co_filename, frame.f_code.co_name))

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        self._latest = self.calls[nodeid] = set()
        sys.settrace(self._note_call)
        threading.settrace(self._note_call)

    def pytest_runtest_logreport(self, report: Any) -> None:
        self.seconds[report.nodeid] += report.duration

    def write(self, target: Path) -> bool:
        is_good = _run(self, "tests/models")
        sys.settrace(None)
        quickest_first = sorted(self.calls.items(), key=lambda item: self.seconds[item[0]])
        target.write_bytes(pickle.dumps(dict(quickest_first)))
        return is_good


class Trial:
    """A plugin of pytest, which runs some tests in their given order, and notes the last one."""

    def __init__(self, tests: list[str], note: Path) -> None:
        self.tests, self.note = tests, note

    def pytest_collection_modifyitems(self, items: list[Any]) -> None:
        by_name = {item.nodeid: item for item in items}
        items[:] = [by_name[test] for test in self.tests]

    def pytest_runtest_logstart(self, nodeid: str) -> None:
        self.note.write_text(nodeid, encoding="utf-8")

    def run(self) -> bool:
        return not self.tests or _run(self, *{test.split("::")[0] for test in self.tests})


def probe(folder: Path) -> dict[Any, Any]:
    sys.path.insert(0, str(ROOT / "tests"))
    return importlib.import_module("synthetic").every_variable(folder)


def record(folder: Path) -> bool:
    return (folder / "results").write_bytes(pickle.dumps(probe(folder))) > 0


def same_results(folder: Path) -> bool:
    before = pickle.loads((folder / "results").read_bytes())
    now = probe(folder)
    return all(np.allclose(now[key], before[key], TOLERANCE, 1e-6, True) for key in before)


def outcomes(path: Path, folder: Path) -> Iterator[tuple[str, Mutant]]:
    """Try each change with the tests that reach it. The last ones to catch a change come first."""
    calls, note = pickle.loads((folder / "survey").read_bytes()), folder / "last test"
    tests = sorted(calls, key=lambda test: all(file != str(path) for file, _ in calls[test]))

    def is_caught(mutant: Mutant, chosen: list[str]) -> bool:
        note.write_text(tests[0], encoding="utf-8")  # a change may break the import itself
        if passes(Trial(chosen, note).run, path, mutant.tree):
            return False
        tests.insert(0, tests.pop(tests.index(note.read_text(encoding="utf-8"))))
        return True

    for mutant in mutants(path):
        reaching = [test for test in tests if (str(path), mutant.function) in calls[test]] or tests
        if is_caught(mutant, reaching[:LIKELIEST]):
            yield "caught", mutant
        elif passes(partial(same_results, folder), path, mutant.tree):
            yield "without effect", mutant
        else:
            yield "caught" if is_caught(mutant, reaching[LIKELIEST:]) else "missed", mutant


def main() -> None:
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    os.environ.pop("IONO_GRIDS_REFERENCE", None)  # the tests must bite without it
    sys.dont_write_bytecode = False  # or each child would compile the package again
    for library in ("dask.array", "xarray", "hypothesis.strategies", "scipy.interpolate"):
        importlib.import_module(library)  # once, not in each child
    paths = [MODELS / f"{name}.py" for name in sys.argv[1:]] or sorted(MODELS.glob("*.py"))
    total: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if not all(
            map(passes, [partial(Survey().write, folder / "survey"), partial(record, folder)])
        ):
            sys.exit("the tests fail before any change")
        for path in paths:
            counts: Counter[str] = Counter()
            for outcome, mutant in outcomes(path, folder):
                counts[outcome] += 1
                if outcome != "caught":
                    print(f"{outcome}: {mutant.description}", flush=True)
            print(f"{path.name}: {dict(counts)}", flush=True)
            total += counts
    print(f"{total['caught'] / (total['caught'] + total['missed']):.1%} caught")


if __name__ == "__main__":
    main()
