"""Axes, the catalogue of variables, and their evaluation over xarray and dask."""
