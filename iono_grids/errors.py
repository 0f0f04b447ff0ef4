"""The errors that a user can put right. The command line prints them without a traceback."""

import difflib
import importlib
import logging
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from types import ModuleType
from typing import Any


class InputError(ValueError):
    """An argument, a recipe or a file has a mistake that the user can correct."""


class MissingFileError(InputError, FileNotFoundError):
    """A file or folder that was asked for is not there."""


class TargetExistsError(InputError, FileExistsError):
    """Writing would replace something."""


class WriteError(InputError, OSError):
    """The target cannot take the output: no permission, no space, or another writer."""


class DamagedError(InputError):
    """A product is not as it was built."""


class NetworkError(InputError):
    """A host did not give what was asked for, which says nothing about the product."""


class MissingExtraError(InputError, ImportError):
    """The job needs an optional dependency."""


class OutsideError(InputError):
    """A value that a product or a series does not cover, and its place among those asked for."""

    def __init__(self, message: str, axis: str, faults: Any) -> None:
        """`faults` marks all such values."""
        super().__init__(message)
        self.axis, self.faults, self.index = axis, faults, int(faults.argmax())

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (str(self), self.axis, self.faults)


class ResultWarning(UserWarning):
    """A result that may not be what was meant. The command line prints it as a message."""


_held_back: ContextVar[list[str] | None] = ContextVar("held_back", default=None)
_is_trial = ContextVar("is_trial", default=False)


@contextmanager
def held_back(is_trial: bool = False) -> Iterator[list[str]]:
    """Collect this thread's warnings in place of giving them. A trial logs nothing either."""
    said: list[str] = []
    held, trial = _held_back.set(said), _is_trial.set(is_trial)
    try:
        yield said
    finally:
        _held_back.reset(held)
        _is_trial.reset(trial)


def inform(message: str) -> None:
    """Say how an input was understood."""
    if not _is_trial.get():
        logging.getLogger("iono_grids").info(message)


def warn(message: str) -> None:
    """Warn at the line of the user's program that called the package."""
    if (said := _held_back.get()) is not None:
        said.append(message)
        return
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("iono_grids"):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, ResultWarning, stacklevel=level)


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
        library = module.partition(".")[0]
        if not isinstance(error, ModuleNotFoundError):
            problem = f"{purpose} needs {library}, which is installed but cannot load: {error}"
            raise MissingExtraError(problem) from error
        raise MissingExtraError(
            f"{purpose} needs {library}, which comes with the extra iono-grids[{extra}]: install "
            f'the package again with that extra, as pip install ".[{extra}]" does in its folder'
        ) from error
