"""NetCDF, Zarr and CSV bytes, CF metadata, opening a product and putting a file in place."""
