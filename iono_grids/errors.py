"""The errors that a user can put right. The command line prints them without a traceback."""

import difflib
import importlib
from collections.abc import Iterable
from types import ModuleType


class InputError(ValueError):
    """A mistake in an argument, a recipe or a file."""


class MissingFileError(InputError, FileNotFoundError):
    """A file or folder that was asked for is not there."""


class TargetExistsError(InputError, FileExistsError):
    """Writing would replace something."""


class WriteError(InputError, OSError):
    """The target cannot take the output: no permission, no space, or another writer."""


class DamagedError(InputError):
    """A product is not as it was built."""


class MissingExtraError(InputError, ImportError):
    """The job needs an optional dependency."""


def with_notes(message: str, error: BaseException) -> str:
    return "; ".join([message, *getattr(error, "__notes__", [])])


def unknown_name(kind: str, name: object, valid: Iterable[str]) -> InputError:
    """An error for a misspelt name, with the nearest valid one."""
    by_case = {candidate.lower(): candidate for candidate in valid}
    wanted = str(name).lower()
    nearest = difflib.get_close_matches(wanted, by_case, n=1, cutoff=0.7)
    nearest += [known for known in by_case if wanted.startswith(known)]  # latitude for lat
    nearest += difflib.get_close_matches(wanted, by_case, n=1, cutoff=0.5)
    if nearest:
        return InputError(f"unknown {kind} {name!r}; did you mean {by_case[nearest[0]]!r}?")
    return InputError(f"unknown {kind} {name!r}; choose from {', '.join(by_case.values())}")


def import_extra(module: str, extra: str, purpose: str) -> ModuleType:
    """Import an optional dependency, or say which extra brings it."""
    try:
        return importlib.import_module(module)
    except ImportError as error:
        raise MissingExtraError(
            f"{purpose} needs {module.partition('.')[0]}, which comes with the extra "
            f'iono-grids[{extra}]: run pip install ".[{extra}]" in the checkout'
        ) from error
