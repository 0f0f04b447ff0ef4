"""A static download site: products, pictures, the explorer, checksums and a STAC catalogue."""

import logging
import re
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from ..catalogue import options_of
from ..errors import InputError, MissingFileError, import_extra
from ..explorer import page_files
from ..explorer.page_files import safe_name
from ..products.job import Job
from ..products.recipe import load_recipe, standard_recipes
from ..sizes import readable_size
from . import page, stac
from .budget import MOST_FILES, USUAL_SIZE, Budget, Load, by_priority, other_files
from .entry import Entry
from .product_files import ProductFiles, names_of
from .staging import CHECKSUMS, OTHER_CHECKSUMS, Staging, staging

log = logging.getLogger(__name__)

SHARED_FILES = ("index.html", "catalog.json", "stac", "explorer", page.SOLAR_FILE)
SPARE_BYTES = 4000  # for each product, since its place changes the page and the catalogue


def publish(
    folder: Path,
    recipes: Sequence[str],
    itu_data: Path | None,
    progress: bool,
    base_url: str = "",
    *,
    files: Path | None = None,
    files_url: str = "",
    max_size: int | None = None,
    repository: str = "",
) -> None:
    """Build what is absent, changed or damaged. The site lists the given recipes and no others.

    With `files` the large downloads go to that folder, which will be hosted at `files_url`.
    """
    for module in ("matplotlib", "jinja2", "pystac"):
        import_extra(module, "publish", "publish")
    base_url, files_url = _address("--base-url", base_url), _address("--files-url", files_url)
    links = page.Links(
        base_url,
        _address("--repository", repository).rstrip("/"),
        (folder / "manual/index.html").is_file(),
    )
    _check_files(folder, files, files_url)
    max_size = USUAL_SIZE if files and max_size is None else max_size
    jobs = _jobs(recipes, itu_data)
    own = [name for product in jobs for name in names_of(product)]
    with ExitStack() as stack:
        site = stack.enter_context(staging(folder, "site", [*SHARED_FILES, *own]))
        large = stack.enter_context(staging(files, "files", own)) if files else None
        products = {name: ProductFiles(job, site, large, progress) for name, job in jobs.items()}
        entries = [product.entry(files_url) for product in products.values()]
        budget = _budget(site, products, entries, max_size, _shared(entries, links))
        entries = _placed(products, entries, budget)
        site.put(".nojekyll", b"", is_listed=False)  # or GitHub Pages hides Zarr's dot files
        for name, content in _shared(entries, links).items():
            site.put(name, content)
        # The page comes after all that it links to, and what it no longer links to goes last.
        homes = [home for home in (large, site) if home]
        for home in homes:
            home.commit()
        for home in homes:
            home.tidy(own)
    if names := [entry.name for entry in entries if not entry.listing]:
        log.info(f"these are download only, since the site has no room: {', '.join(names)}")
    for path in sorted(folder.glob("stac/*.json")):
        if path.stem not in jobs:
            log.warning(f"{path.stem} is no longer listed; its files have not been removed")


def _address(flag: str, url: str) -> str:
    if url and not re.fullmatch(r"https?://[^\s\"\\?#]+", url):
        raise InputError(
            f"{flag} takes an address such as https://example.org/ionosphere, not {url!r}"
        )
    return url and f"{url.rstrip('/')}/"


def _check_files(folder: Path, files: Path | None, files_url: str) -> None:
    if bool(files) != bool(files_url):
        raise InputError("give both --files and --files-url: a folder, and where it will be hosted")
    if files:
        one, other = folder.resolve(), files.resolve()
        if one.is_relative_to(other) or other.is_relative_to(one):
            raise InputError(f"--files needs a folder of its own, apart from the site in {folder}")


def _jobs(recipes: Sequence[str], itu_data: Path | None) -> dict[str, Job]:
    jobs: dict[str, Job] = {}
    for given in dict.fromkeys(recipes or standard_recipes()):
        recipe = load_recipe(given)
        recipe = replace(recipe, name=safe_name(recipe.name))
        if recipe.name.lower() in map(str.lower, jobs):
            raise InputError(f"two recipes are named {recipe.name}; rename one")
        try:
            needs_files = any("itu_data" in options_of(name) for name in recipe.variables)
            jobs[recipe.name] = Job(recipe, itu_data=itu_data if needs_files else None)
        except MissingFileError as error:
            if recipes:
                raise
            log.warning(f"leaving out {recipe.name}: {error}")
    return jobs


def _shared(entries: Sequence[Entry], links: page.Links) -> dict[str, bytes]:
    """Make the files that belong to no one product. The page is the last of them."""
    catalogue = {name: text.encode() for name, text in stac.catalogue(entries).items()}
    listings = (entry.listing for entry in entries if entry.listing)
    solar = {page.SOLAR_FILE: page.solar_table().encode()}
    return catalogue | solar | page_files.files(listings, *page.render(entries, links))


def _budget(
    site: Staging,
    products: dict[str, ProductFiles],
    entries: Sequence[Entry],
    max_size: int | None,
    shared: dict[str, bytes],
) -> Budget:
    """Set aside room for all that the site must hold."""
    budget = Budget(max_size)
    if max_size is None:
        return budget
    sizes = {name: len(content) for name, content in shared.items()}
    sizes |= {
        CHECKSUMS: SPARE_BYTES * len(entries),
        OTHER_CHECKSUMS: 0,
        ".nojekyll": 0,
        ".iono-grids-site": 0,
    }
    for entry in entries:
        sizes[f"{entry.name}.png"] = len(products[entry.name].picture)
        if not entry.files_url:
            sizes |= {f"{entry.name}.nc": entry.netcdf_bytes, **products[entry.name].store_sizes}
    own = {site.work.name, *sizes, *(name for product in products for name in names_of(product))}
    load = Load.of(sizes | other_files(site.folder, own))
    if not budget.take(load):
        advice = "" if entries[0].files_url else ", or move the downloads out with --files"
        raise InputError(
            f"even with no explorer the site takes {readable_size(load.size)} in {load.files:,} "
            f"files, and its limits are {readable_size(max_size)} and {MOST_FILES:,} files; "
            f"raise --max-size{advice}"
        )
    return budget


def _placed(
    products: dict[str, ProductFiles], entries: Sequence[Entry], budget: Budget
) -> list[Entry]:
    """Put stores and tiles in the site for as long as it has room."""
    placed = {entry.name: entry for entry in entries}
    for entry, part in by_priority(entries):
        product, now = products[entry.name], placed[entry.name]
        if part == "store":
            is_zipped = bool(entry.files_url) and not budget.take(Load.of(product.store_sizes))
            product.place_store(is_zipped)
            placed[entry.name] = now._replace(is_zipped=is_zipped)
        else:
            with product.tiles(entry.netcdf_link) as tiles:
                if product.place_tiles(tiles, budget):
                    placed[entry.name] = now._replace(listing=tiles.listing)
    return list(placed.values())
