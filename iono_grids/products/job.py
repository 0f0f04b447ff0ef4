"""A recipe made ready to build: its metadata, its storage chunks and its blocks of work."""

import hashlib
import math
from collections.abc import Hashable, Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from .. import sizes
from .._version import __version__
from ..axes import SOLAR_AXES
from ..catalogue.options import OPTIONS
from ..errors import InputError
from ..evaluation import blocks
from ..evaluation.labels import labelled
from ..evaluation.plan import Plan
from ..interpolation import reliability
from ..models.arrays import Floats
from ..storage import cf
from . import guidance, lookup_errors
from .recipe import FLOAT32_MANTISSA_BITS, Recipe


class Block(NamedTuple):
    """A window of the variables that have the same dimensions."""

    number: int
    names: list[str]
    window: dict[Hashable, slice]

    @property
    def slices(self) -> tuple[slice, ...]:
        return tuple(self.window.values())

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(part.stop - part.start for part in self.slices)

    @property
    def nbytes(self) -> int:
        return 4 * len(self.names) * math.prod(self.shape)


class Job:
    """Picklable, with every table inside it."""

    def __init__(
        self,
        recipe: Recipe,
        stored: Mapping[str, xr.DataArray] | None = None,
        is_stored: bool = True,
        **paths: Any,
    ) -> None:
        """`paths` are options that name files, and they override the recipe's.

        `stored` are the indices that a dated product took from its series, as for a plan.
        A job that is not stored has no tiles, and no limit on its size.
        """
        self.recipe = recipe
        arguments: dict[str, Any] = {**recipe.axes, **recipe.options}
        arguments |= {name: path for name, path in paths.items() if path is not None}
        if "month" in arguments:
            arguments["month"] = arguments["month"].astype(np.int32)
        self._constants = {k: v for k, v in arguments.items() if k not in recipe.axes}
        if "time" in arguments:
            for axis in recipe.axes.keys() & {*SOLAR_AXES}:
                if recipe.axes[axis].size == 1:  # GIS tools take no further dimension
                    self._constants[axis] = float(recipe.axes[axis][0])
                    constant = recipe.axes[axis].repeat(recipe.axes["time"].size)
                    arguments[axis] = xr.DataArray(constant, dims="time")
        if any(OPTIONS[key].needs_time for key in arguments.keys() & OPTIONS.keys()):
            stored = None  # measurements have times of their own, so they need the series itself
        self.has_stored_indices = bool(stored)
        self.plan = Plan(recipe.variables, arguments, keep_single_values=True, stored=stored)
        self.nbytes = 4 * sum(math.prod(self.plan.shape(name)) for name in recipe.variables)
        if is_stored:
            self._check_size()
            self.tiles = {name: self._tile(name) for name in recipe.variables}

    def _check_size(self) -> None:
        if self.nbytes > sizes.MAX_PRODUCT_BYTES:
            raise InputError(
                f"the product would hold {sizes.readable_size(self.nbytes)} of values, past the "
                f"limit of {sizes.readable_size(sizes.MAX_PRODUCT_BYTES)}"
            )

    def sizes(self, name: str) -> dict[Hashable, int]:
        return dict(zip(self.plan.dims(name), self.plan.shape(name), strict=True))

    def _tile(self, name: str) -> blocks.Lengths:
        """The smallest piece that is stored on its own: one map, unless the recipe says."""
        own, chosen = self.sizes(name), self.recipe.encoding.chunks
        tile = blocks.fit(own, self.plan.position_dims, blocks.POSITIONS_PER_BLOCK)
        tile = {dim: min(chosen.get(str(dim), length), own[dim]) for dim, length in tile.items()}
        size, count = 4 * math.prod(tile.values()), blocks.count(own, tile)
        if size > sizes.MAX_CHUNK_BYTES:
            raise InputError(
                f"a chunk of {name} would hold {sizes.readable_size(size)}, past the limit of "
                f"{sizes.readable_size(sizes.MAX_CHUNK_BYTES)}"
            )
        if chosen and count > sizes.MAX_CHOSEN_CHUNKS:
            raise InputError(
                f"{name} would have {count:,} chunks, past the limit of "
                f"{sizes.MAX_CHOSEN_CHUNKS:,}; make them longer"
            )
        return tile

    def block_lengths(self, name: str) -> blocks.Lengths:
        budget = blocks.block_size(self.plan, blocks.groups(self.plan)[self.plan.dims(name)])
        return blocks.fit(self.sizes(name), self.plan.position_dims, budget, self.tiles[name])

    def blocks(self) -> Iterator[Block]:
        number = 0
        for names in blocks.groups(self.plan).values():
            own, lengths = self.sizes(names[0]), self.block_lengths(names[0])
            for window in blocks.windows(own, lengths, self.plan.position_dims):
                yield Block(number, names, window)
                number += 1

    def compute(self, block: Block) -> dict[str, Floats]:
        """The block's values as they are stored."""
        keepbits = self.recipe.encoding.keepbits
        values = self.plan.evaluate_in_pieces(block.names, block.window)
        return {name: rounded(array, keepbits) for name, array in values.items()}

    def sample(self, name: str, count: int) -> Iterator[Block]:
        """Tiles of a variable, picked at random, and the same on every run."""
        own, tile = self.sizes(name), self.tiles[name]
        counts = [math.ceil(own[dim] / tile[dim]) for dim in own]
        total = math.prod(counts)
        for pick in np.random.default_rng(0).choice(total, min(count, total), replace=False):
            starts = np.multiply(np.unravel_index(pick, counts), list(tile.values())).tolist()
            window = {
                dim: slice(start, min(start + tile[dim], own[dim]))
                for dim, start in zip(own, starts, strict=True)
            }
            yield Block(0, [name], window)

    def identity(self) -> dict[str, str]:
        """What the product depends on. Comments and paths in the recipe are part of its text."""
        # A fit is known by its measurements' digest, which is the same on every machine.
        users = self.plan.users_tables
        fits = {name for name in users if any(OPTIONS[key].is_measurement for key in users[name])}
        tables = {
            k: v for k, v in self.plan.constants.items() if k not in {*self.plan.options, *fits}
        }
        dated = [self.plan.layout.values[name] for name in self.plan.indices.dated]
        solar = {"solar series": _digest(dated)} if dated else {}
        return {
            "recipe": _digest(self.recipe.text),
            "coefficients": _digest(tables),
            "version": __version__,
            **solar,
            **{key.replace("_", " "): str(number) for key, number in self.plan.editions.items()},
            **{
                key: str(own)
                for v in self.plan.provenance.values()
                for key, own in v.inputs.items()
            },
            **({"time": self._times()} if self.recipe.is_relative else {}),
        }

    def _times(self) -> str:
        return _digest(str(self.recipe.axes["time"].astype(np.int64).tolist()))

    def fingerprint(self) -> str:
        return _digest(self.identity())

    @cached_property
    def _lookup_errors(self) -> dict[str, dict[str, reliability.Measured]]:
        return lookup_errors.measure(self.plan, self._constants)

    def skeleton(self) -> xr.Dataset:
        """The product, with placeholders for the variables' values."""
        recipe, plan = self.recipe, self.plan
        dataset = labelled(
            plan, {name: cf.placeholder(plan.shape(name)) for name in plan.variables}
        )
        for name, own in plan.variables.items():
            attrs = dataset.variables[name].attrs
            attrs |= {"keepbits": recipe.encoding.keepbits} if recipe.encoding.keepbits else {}
            attrs[reliability.ATTRIBUTE] = reliability.as_attribute(self._lookup_errors[name])
            if not {*SOLAR_AXES}.isdisjoint(plan.dims(name)):
                attrs["R12_interpolation"] = guidance.R12_rule(name, own, attrs)
        if "R12" in dataset.coords:
            dataset.variables["R12"].attrs["comment"] = guidance.R12_NOTE
        dataset.attrs = {
            "title": recipe.title,
            "history": f"iono-grids {__version__} build {recipe.name}",
            **dataset.attrs,
            **guidance.DATASET_ATTRS,
            **(guidance.months_note(recipe.axes["time"]) if "time" in recipe.axes else {}),
            "recipe_name": recipe.name,
            "recipe": recipe.text,
            "fingerprint": self.fingerprint(),
        }
        return cf.georeferenced(dataset)


def rounded(values: Floats, keepbits: int | None) -> Floats:
    """Zeros in the low mantissa bits, which then compress to nothing."""
    if keepbits in (None, FLOAT32_MANTISSA_BITS):
        return values
    from numcodecs import BitRound

    return np.asarray(BitRound(keepbits).encode(values)).view(np.float32).reshape(values.shape)


def _digest(value: Any) -> str:
    """SHA-256 of text, numbers and arrays, nested in any way."""
    if isinstance(value, np.ndarray):
        # As float32, so that the last bits of a machine's logarithms do not count.
        return hashlib.sha256(value.astype("<f4").tobytes()).hexdigest()
    if isinstance(value, Mapping):
        value = sorted(value.items())
    if isinstance(value, list | tuple):
        text = " ".join(map(_digest, value))
    elif isinstance(value, str | int | float | None):
        text = repr(value)
    else:
        text = _digest(value.nodes)  # the GOST 157 mesh follows from its nodes
    return hashlib.sha256(text.encode()).hexdigest()
