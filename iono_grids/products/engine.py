"""The xarray engine "iono_grids". xarray imports this to open any file, so it stays light."""

import os
from collections.abc import Iterable
from typing import Any

import xarray as xr
from xarray.backends import BackendEntrypoint


class RecipeEngine(BackendEntrypoint):
    """Opens a recipe, by name or path, as the dataset that `build` would write."""

    description = "Open an iono-grids recipe without building it"

    def open_dataset(
        self,
        filename_or_obj: Any,
        *,
        drop_variables: str | Iterable[str] | None = None,
        mask_and_scale: Any = True,
        decode_times: Any = True,
        concat_characters: Any = True,
        decode_timedelta: Any = False,
        decode_coords: Any = True,
        use_cftime: Any = None,
        itu_data: str | os.PathLike[str] | None = None,
    ) -> xr.Dataset:
        from .unbuilt import open_recipe

        return open_recipe(
            filename_or_obj,
            itu_data,
            drop_variables=drop_variables,
            mask_and_scale=mask_and_scale,
            concat_characters=concat_characters,
            decode_times=decode_times,
            decode_timedelta=decode_timedelta,
            decode_coords=decode_coords,
            use_cftime=use_cftime,
        )
