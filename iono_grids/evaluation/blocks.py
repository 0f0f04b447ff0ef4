"""Cut an array into blocks: their lengths, and the order in which to visit them."""

import itertools
import math
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping

from .request import Request

POSITIONS_PER_BLOCK = 32_768  # the 1.5° world is one block, with 18 MB of functions for foF2
VALUES_PER_BLOCK = 1_048_576
PIECES_PER_BLOCK = 32  # of a costly variable
POSITIONS_PER_PIECE = 8192  # of such a variable
LONGEST_SHARED = 512
BLOCKS_PER_CHUNK, FEW_CHUNKS, MANY_CHUNKS = 2, 16, 500_000

Lengths = dict[Hashable, int]


def _even_length(size: int, longest: int) -> int:
    """The length that cuts `size` into the fewest pieces, as equal as can be."""
    return math.ceil(size / math.ceil(size / max(longest, 1))) if size else 1


def fit(
    sizes: Mapping[Hashable, int],
    position_dims: Collection[Hashable],
    budget: int = VALUES_PER_BLOCK,
    unit: Mapping[Hashable, int] | None = None,
    positions: int = POSITIONS_PER_BLOCK,
) -> Lengths:
    """Block lengths of at most `budget` values: a near-square of positions, then later axes first.

    Lengths are whole multiples of `unit`, and never less than one unit.
    """
    unit = unit or dict.fromkeys(sizes, 1)
    counts = {dim: max(math.ceil(size / unit[dim]), 1) for dim, size in sizes.items()}
    lengths = dict(unit)
    flat = [dim for dim in sizes if dim in position_dims]
    lengths |= {dim: counts[dim] * unit[dim] for dim in flat}
    while math.prod(lengths[dim] for dim in flat) > positions or (
        math.prod(lengths.values()) > budget
    ):
        divisible = [dim for dim in flat if lengths[dim] > unit[dim]]
        if not divisible:
            break
        dim = max(divisible, key=lengths.__getitem__)
        lengths[dim] = _even_length(counts[dim], lengths[dim] // unit[dim] - 1) * unit[dim]
    for dim in reversed([dim for dim in sizes if dim not in flat]):
        lengths[dim] *= _even_length(counts[dim], budget // math.prod(lengths.values()))
    return {dim: lengths[dim] for dim in sizes}


def count(sizes: Mapping[Hashable, int], lengths: Mapping[Hashable, int]) -> int:
    return math.prod(math.ceil(size / lengths[dim]) for dim, size in sizes.items())


def windows(
    sizes: Mapping[Hashable, int],
    lengths: Mapping[Hashable, int],
    position_dims: Collection[Hashable],
) -> Iterator[dict[Hashable, slice]]:
    """Every block, finishing each block of positions before the next."""
    order = sorted(sizes, key=lambda dim: dim not in position_dims)
    for starts in itertools.product(*(range(0, sizes[dim], lengths[dim]) for dim in order)):
        start = dict(zip(order, starts, strict=True))
        yield {d: slice(start[d], min(start[d] + lengths[d], size)) for d, size in sizes.items()}


def groups(request: Request) -> dict[tuple[Hashable, ...], list[str]]:
    """The variables that have the same dimensions, and so are evaluated together."""
    found: dict[tuple[Hashable, ...], list[str]] = {}
    for name in request.variables:
        found.setdefault(request.dims(name), []).append(name)
    return found


def piece_size(request: Request, names: Iterable[str]) -> int:
    """How many values of these variables are evaluated at once."""
    return VALUES_PER_BLOCK // max(request.variables[name].cost for name in names)


def block_size(request: Request, names: Iterable[str]) -> int:
    """How many make one task for a thread or a worker."""
    return min(PIECES_PER_BLOCK * piece_size(request, names), VALUES_PER_BLOCK)


def fitted(
    request: Request,
    sizes: Mapping[Hashable, int],
    budget: int,
    names: Iterable[str],
    positions: int = POSITIONS_PER_BLOCK,
) -> Lengths:
    """Cut an array into blocks, but not along an axis whose values share their work."""
    shared = {request.variables[name].shares_along for name in names} - {*request.position_dims}
    unit = {dim: min(max(n, 1), LONGEST_SHARED) if dim in shared else 1 for dim, n in sizes.items()}
    lengths = fit(sizes, request.position_dims, budget, unit, positions)
    return {dim: min(length, max(sizes[dim], 1)) for dim, length in lengths.items()}


def piece_lengths(
    request: Request, sizes: Mapping[Hashable, int], names: Collection[str]
) -> Lengths:
    """A costly variable has large temporaries for each position, so its pieces hold fewer."""
    budget = piece_size(request, names)
    positions = POSITIONS_PER_PIECE if budget < VALUES_PER_BLOCK else POSITIONS_PER_BLOCK
    return fitted(request, sizes, budget, names, positions)


def chunk_lengths(request: Request) -> Lengths:
    """dask lists all chunks to compute any one, so where they are many, they grow."""
    sizes, names = request.layout.sizes, request.variables
    budget, total = BLOCKS_PER_CHUNK * block_size(request, names), math.prod(sizes.values())
    budget *= min(max(total // (budget * MANY_CHUNKS), 1), 16)
    if (piece := piece_size(request, names)) < VALUES_PER_BLOCK:
        budget = min(budget, max(piece, total // FEW_CHUNKS))  # so that threads share the work
    return fitted(request, sizes, budget, names)
