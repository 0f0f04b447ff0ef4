"""Change the models in one place at a time, and count the changes that tests/models notices.

python tools/mutate.py [MODULE ...]

A change that no test notices counts only if it alters a result: some variable, by more than
TOLERANCE, at one of the probe's points. The common mutation tools cannot tell. Needs fork.
"""

import ast
import importlib
import importlib.machinery
import os
import pickle
import resource
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parent.parent
MODELS, TESTS = ROOT / "iono_grids/models", ROOT / "tests/models"
TOLERANCE, SECONDS, MEMORY_BYTES = 1e-4, 120, 2**33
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


def mutants(path: Path) -> Iterator[tuple[str, ast.Module]]:
    source = path.read_text(encoding="utf-8")
    for index in range(len(list(ast.walk(ast.parse(source))))):
        tree = ast.parse(source)
        node: Any = list(ast.walk(tree))[index]
        before = ast.unparse(node)
        if _change(node):
            yield f"{path.name}:{node.lineno}: {before[:50]} -> {ast.unparse(node)[:50]}", tree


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


def tests_pass(*paths: Path) -> bool:
    flags = ["-xq", "--tb=no", "--assert=plain", "-p", "no:cacheprovider"]
    return pytest.main([*flags, *map(str, paths)]) == 0


def nearest_tests(module: str) -> list[Path]:
    """Those named after a module, or else those that name it. They catch most changes soonest."""
    tests = sorted(TESTS.glob("test_*.py"))
    named = [test for test in tests if module.split("_")[0] in test.stem[5:]]
    return named or [test for test in tests if f"{module}." in test.read_text(encoding="utf-8")]


def probe(folder: Path) -> dict[Any, Any]:
    sys.path.insert(0, str(ROOT / "tests"))
    return importlib.import_module("synthetic").every_variable(folder)


def record(folder: Path) -> bool:
    return (folder / "results").write_bytes(pickle.dumps(probe(folder))) > 0


def same_results(folder: Path) -> bool:
    before = pickle.loads((folder / "results").read_bytes())
    now = probe(folder)
    return all(np.allclose(now[key], before[key], TOLERANCE, 1e-6, True) for key in before)


def main() -> None:
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    os.environ.pop("IONO_GRIDS_REFERENCE", None)  # the tests must bite without it
    for library in ("dask.array", "xarray", "hypothesis.strategies", "scipy.interpolate"):
        importlib.import_module(library)  # once, not in each child
    paths = [MODELS / f"{name}.py" for name in sys.argv[1:]] or sorted(MODELS.glob("*.py"))
    counts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as name:
        if not (passes(partial(tests_pass, TESTS)) and passes(partial(record, Path(name)))):
            sys.exit("the tests fail before any change")
        for path in paths:
            nearest = nearest_tests(path.stem)
            for change, tree in mutants(path):
                if nearest and not passes(partial(tests_pass, *nearest), path, tree):
                    counts["caught"] += 1
                elif passes(partial(same_results, Path(name)), path, tree):
                    counts["without effect"] += 1
                elif not passes(partial(tests_pass, TESTS), path, tree):
                    counts["caught"] += 1
                else:
                    counts["missed"] += 1
                    print("missed", change, flush=True)
            print(f"after {path.name}: {dict(counts)}", flush=True)
    print(f"{counts['caught'] / (counts['caught'] + counts['missed']):.1%} caught")


if __name__ == "__main__":
    main()
