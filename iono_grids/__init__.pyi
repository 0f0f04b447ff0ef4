# Written by tools/write_stub.py from the catalogue. Do not edit it.

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypeVar

import xarray as xr
from numpy.typing import ArrayLike

from ._version import __version__ as __version__
from .errors import InputError as InputError
from .errors import ResultWarning as ResultWarning
from .exports import export as export
from .model_inputs.ionex import read_ionex as read_ionex
from .model_inputs.path_points import great_circle as great_circle
from .model_inputs.sunspots import sunspots as sunspots
from .products.build import build as build
from .products.verify import verify as verify

_Values: TypeAlias = ArrayLike | xr.DataArray | None
_Times: TypeAlias = _Values | datetime.date | Sequence[datetime.date]
_Path: TypeAlias = str | os.PathLike[str]
_Frame = TypeVar("_Frame")

def dataset(
    variables: Iterable[str],
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    height: _Values = None,
    frequency: _Values = None,
    elevation: _Values = None,
    azimuth: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    r12_cap: float | None = 150.0,
    anchors: Sequence[float] | None = (0.0, 100.0),
    itu_data: _Path | None = None,
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    hold_edges: bool | None = False,
    gost157_tables: _Path | None = None,
    continuous: bool | None = False,
    bottom: float | xr.DataArray | None = 0.0,
    top: float | xr.DataArray | None = 20200.0,
    tx_height: float | xr.DataArray | None = None,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    power: float | xr.DataArray | None = 1000.0,
    mode: Literal["ssb", "cw", "am", "ft8", "wspr"] | None = "ssb",
    ground: Literal["poor", "average", "sea"] | None = "average",
    bandwidth: float | xr.DataArray | None = None,
    required_SNR: float | xr.DataArray | None = None,
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.Dataset:
    """Compute several variables at once, so that they share their work.

    Parameters
    ----------
    variables : str or list of str
        The variables to compute.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.
    **arguments
        The axes and the model options, as the variables' own functions take them. Each variable
        uses those that it depends on. An option that none of them uses gets a warning.

    Returns
    -------
    xarray.Dataset
        A float32 variable for each name, with its `units`, `long_name` and `source`.

    Examples
    --------
    >>> found = ig.dataset(["foF2", "foE"], month=[1, 7], R12=100, lat=51.5, lon=-0.6)
    >>> dict(found.sizes)
    {'month': 2, 'UT': 24}
    """

def points(
    frame: _Frame,
    variables: Iterable[str],
    *,
    columns: Mapping[str, str | None] | str | None = None,
    date_order: str | None = None,
    time_zone: str | None = None,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    height: _Values = None,
    frequency: _Values = None,
    elevation: _Values = None,
    azimuth: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    r12_cap: float | None = 150.0,
    anchors: Sequence[float] | None = (0.0, 100.0),
    itu_data: _Path | None = None,
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    hold_edges: bool | None = False,
    gost157_tables: _Path | None = None,
    continuous: bool | None = False,
    bottom: float | xr.DataArray | None = 0.0,
    top: float | xr.DataArray | None = 20200.0,
    tx_height: float | xr.DataArray | None = None,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    power: float | xr.DataArray | None = 1000.0,
    mode: Literal["ssb", "cw", "am", "ft8", "wspr"] | None = "ssb",
    ground: Literal["poor", "average", "sea"] | None = "average",
    bandwidth: float | xr.DataArray | None = None,
    required_SNR: float | xr.DataArray | None = None,
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
) -> _Frame:
    """Evaluate variables for each row of a table.

    Parameters
    ----------
    frame : pandas.DataFrame or polars.DataFrame
        Its columns and index levels give the axes, by the titles that `iono-grids points` knows.
    variables : str or list of str
        The variables to evaluate.
    columns : dict or str, optional
        The column for each role, with its unit or form after a colon, such as
        ``{"lat": "GDLAT", "height": "alt:m"}`` or ``"lat=GDLAT,height=alt:m"``.
    date_order : {"dmy", "mdy"}, optional
        How to read a date such as 03/04/2020.
    time_zone : str, optional
        The zone of times that carry none, such as "Europe/Berlin" or "+02:00". The default is UT.
    bad_rows : {"stop", "empty"}, optional
        With "empty", a row that cannot be read gets NaN and is counted in a warning. By default
        it is an error.
    **arguments
        Model options, and axes that the frame lacks, each as one value or as one for each row.
        With dates and no R12 or F107, R12 comes from the solar series.

    Returns
    -------
    DataFrame
        A copy of the frame with a column for each variable. In pandas, ``attrs["columns"]`` lists
        the columns that gave each axis, and ``attrs["first_row"]`` shows how the first row was
        understood. The logger ``iono_grids`` reports both at the level INFO.

    Examples
    --------
    >>> import pandas as pd
    >>> track = pd.DataFrame({"time": ["2024-04-25 14:00"], "lat": [51.5], "lon": [-0.6]})
    >>> ig.points(track, "foF2").attrs["first_row"]
    '2024-04-25 14:00 UT, 51.5° N, 0.6° W, R12 139'
    """

def lookup(
    product: _Path | xr.Dataset | xr.DataArray,
    *,
    variables: Iterable[str] | None = None,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    height: _Values = None,
    frequency: _Values = None,
    elevation: _Values = None,
    azimuth: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
) -> xr.Dataset:
    """Interpolate a product's variables at the given coordinates.

    In a monthly product, a `time` takes the value of its month from the first day to the last.
    The variables' own functions interpolate between months, so their result for a date differs.

    Parameters
    ----------
    product : str, path, xarray.Dataset or xarray.DataArray
        A NetCDF file, a Zarr store or its URL, a folder of ITU's tables, or an open product.
    variables : list of str, optional
        The variables to look up. The default is all of them.
    **axes
        Each axis is a number, a sequence or a DataArray, as for the variables' own functions.
        An axis that is left out keeps the product's values. With `time` and no `R12` or `F107`,
        R12 is that month's value from the bundled solar series.

    Returns
    -------
    xarray.Dataset
        The interpolated values, already computed.

    Raises
    ------
    InputError
        If a value is outside the product.

    Examples
    --------
    >>> found = ig.lookup("outputs/p1239-sample.nc", month=7, R12=73, lat=-33.9, lon=151.2)
    >>> found.foF2.dims
    ('UT',)
    """

def foF2(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the F2-layer critical frequency, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foF2(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def foF2_lower(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the F2-layer critical frequency, lower decile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §3.2, Table 2; foF2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foF2_lower(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def foF2_upper(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the F2-layer critical frequency, upper decile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §3.2, Table 3; foF2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foF2_upper(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def M3000F2(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the F2-layer propagation factor M(3000)F2, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values have no unit. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.M3000F2(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), '1')
    """

def foE(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the E-layer critical frequency, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §4.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foE(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def foF1(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the F1-layer critical frequency, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    zenith : float, sequence or DataArray, optional
        This is the solar zenith angle [degree]. It takes values from 0 to 180. Give it in
        place of UT.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §5. NaN where the layer is absent.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foF1(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def foEs(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    anchors: Sequence[float] | None = (0.0, 100.0),
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the sporadic-E critical frequency, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    anchors : Sequence[float], default (0.0, 100.0)
        The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §6.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foEs(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def foEs_lower(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    anchors: Sequence[float] | None = (0.0, 100.0),
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the sporadic-E critical frequency, lower decile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    anchors : Sequence[float], default (0.0, 100.0)
        The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §6.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foEs_lower(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def foEs_upper(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    anchors: Sequence[float] | None = (0.0, 100.0),
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the sporadic-E critical frequency, upper decile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    anchors : Sequence[float], default (0.0, 100.0)
        The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §6.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foEs_upper(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def fbEs(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the sporadic-E blanketing frequency, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    itu_data : path, optional
        This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §6, on user-supplied coefficients. It needs your own coefficient
    files.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.fbEs(
    ...     time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20], itu_data="coefficients"
    ... )
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def fbEs_lower(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the sporadic-E blanketing frequency, lower decile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    itu_data : path, optional
        This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §6, on user-supplied coefficients. It needs your own coefficient
    files.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.fbEs_lower(
    ...     time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20], itu_data="coefficients"
    ... )
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def fbEs_upper(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the sporadic-E blanketing frequency, upper decile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    itu_data : path, optional
        This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §6, on user-supplied coefficients. It needs your own coefficient
    files.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.fbEs_upper(
    ...     time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20], itu_data="coefficients"
    ... )
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def hF(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    anchors: Sequence[float] | None = (0.0, 100.0),
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the minimum virtual height h'F, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    anchors : Sequence[float], default (0.0, 100.0)
        The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    itu_data : path, optional
        This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §7. It needs ITU's files: iono-grids fetch-itu.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.hF(
    ...     time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20], itu_data="coefficients"
    ... )
    >>> found.values.shape, found.units
    ((3,), 'km')
    """

def hFF2(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    anchors: Sequence[float] | None = (0.0, 100.0),
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the minimum virtual height h'F,F2, monthly median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    anchors : Sequence[float], default (0.0, 100.0)
        The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    itu_data : path, optional
        This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §7. It needs ITU's files: iono-grids fetch-itu.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.hFF2(
    ...     time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20], itu_data="coefficients"
    ... )
    >>> found.values.shape, found.units
    ((3,), 'km')
    """

def spread_F(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    anchors: Sequence[float] | None = (0.0, 100.0),
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the occurrence of spread-F.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    anchors : Sequence[float], default (0.0, 100.0)
        The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    itu_data : path, optional
        This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in percent. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §8, on user-supplied coefficients. It needs your own coefficient
    files.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.spread_F(
    ...     time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20], itu_data="coefficients"
    ... )
    >>> found.values.shape, found.units
    ((3,), 'percent')
    """

def MUF3000F2(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the basic maximum usable frequency of a 3000 km F2 hop.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: foF2 times M(3000)F2; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.MUF3000F2(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def NmF2(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the F2-layer peak electron density.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in m-3. They are float32, and lazy by default.

    Notes
    -----
    Source: 1.24e10 times the square of foF2; foF2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.NmF2(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'm-3')
    """

def foF2_sigma(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the standard deviation of the error of foF2 against one sounding.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own statistical model of how soundings differ from the maps; foF2
    from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.foF2_sigma(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def hmF2(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the F2-layer peak height.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km. They are float32, and lazy by default.

    Notes
    -----
    Source: Dudeney's formula as NeQuick G has it; foF2 and M3000F2 from ITU-R P.1239 §3.1,
    CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4.

    References
    ----------
    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.hmF2(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'km')
    """

def TEC(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the vertical total electron content from 60 to 20000 km, in TECU.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in 1e16 m-2. They are float32, and lazy by default.

    Notes
    -----
    Source: NeQuick G (European Commission 2016); foF2 and M3000F2 from ITU-R P.1239 §3.1,
    CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4; hmF2 from Dudeney's formula as
    NeQuick G has it.

    References
    ----------
    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.TEC(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), '1e16 m-2')
    """

def Ne(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    height: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the electron density.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 60 to 20000. The
        default is 56 values from 60 to 20000.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in m-3. They are float32, and lazy by default.

    Notes
    -----
    Source: NeQuick G (European Commission 2016); foF2 and M3000F2 from ITU-R P.1239 §3.1,
    CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4; hmF2 from Dudeney's formula as
    NeQuick G has it.

    References
    ----------
    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.Ne(time="2024-04-25T14:00", lat=51.5, height=300, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'm-3')
    """

def Ne_lower(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    height: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    hold_edges: bool | None = False,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the electron density of the lower ionosphere.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    zenith : float, sequence or DataArray, optional
        This is the solar zenith angle [degree]. It takes values from 0 to 180. Give it in
        place of UT.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 45 to 105. The
        default is from 45 to 105 in steps of 5.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    hold_edges : bool, default False
        Give FIRI's nearest value, and not NaN, below 55 km and beyond 60°.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in m-3. They are float32, and lazy by default.

    Notes
    -----
    Source: FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437). NaN below
    55 km and beyond 60 degrees of latitude unless hold_edges.

    References
    ----------
    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.Ne_lower(time="2024-04-25T14:00", lat=51.5, height=75, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'm-3')
    """

def Ne_lower_error(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    height: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the factor by which the electron density of the lower ionosphere may be in
    error.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    zenith : float, sequence or DataArray, optional
        This is the solar zenith angle [degree]. It takes values from 0 to 180. Give it in
        place of UT.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 45 to 105. The
        default is from 45 to 105 in steps of 5.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values have no unit. They are float32, and lazy by default.

    Notes
    -----
    Source: GOST R 25645.157-94 §4.6, with dipole latitude for corrected geomagnetic
    latitude. NaN where the standard gives no figure. It excludes storms. It needs your own
    GOST R 25645.157-94 tables.

    References
    ----------
    GOST R 25645.157-94, the standard model of the electron density and the collision
    frequency of the lower ionosphere.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.Ne_lower_error(
    ...     time="2024-04-25T14:00", lat=51.5, height=75, lon=[0, 10, 20],
    ...     gost157_tables="tables.csv"
    ... )
    >>> found.values.shape, found.units
    ((3,), '1')
    """

def collision_frequency(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    height: _Values = None,
    lat: _Values = None,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the effective electron collision frequency.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 45 to 105. The
        default is from 45 to 105 in steps of 5.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in s-1. They are float32, and lazy by default.

    Notes
    -----
    Source: Wait and Spies (1964).

    References
    ----------
    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.collision_frequency(time="2024-04-25T14:00", lat=[0, 10, 20], height=105)
    >>> found.values.shape, found.units
    ((3,), 's-1')
    """

def wait_height(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the Wait's reference height h' of the lower ionosphere.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    zenith : float, sequence or DataArray, optional
        This is the solar zenith angle [degree]. It takes values from 0 to 180. Give it in
        place of UT.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km. They are float32, and lazy by default.

    Notes
    -----
    Source: Wait's exponential ionosphere, by iono-grids' own definition of its two
    parameters; the D region from FIRI-2018 (Friedrich, Pock and Torkar 2018,
    doi:10.1029/2018JA025437); the collision frequency from Wait and Spies (1964). It is the
    lowest height at which 3182.6 Ne / nu reaches 2.5e5 s-1.

    References
    ----------
    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.wait_height(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'km')
    """

def wait_beta(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the Wait's sharpness beta of the lower ionosphere.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    zenith : float, sequence or DataArray, optional
        This is the solar zenith angle [degree]. It takes values from 0 to 180. Give it in
        place of UT.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km-1. They are float32, and lazy by default.

    Notes
    -----
    Source: Wait's exponential ionosphere, by iono-grids' own definition of its two
    parameters; the D region from FIRI-2018 (Friedrich, Pock and Torkar 2018,
    doi:10.1029/2018JA025437); the collision frequency from Wait and Spies (1964). It is 3
    divided by the distance below h' over which Ne / nu falls by exp(3). With FIRI it is
    sharper than VLF measurements show.

    References
    ----------
    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.wait_beta(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'km-1')
    """

def Ne_upper(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    height: _Values = None,
    lon: _Values = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    continuous: bool | None = False,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the electron density over the geomagnetic equator.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 1000 to 20000. The
        default is 20 values from 1000 to 20000.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    continuous : bool, default False
        Remove the step in Ne_upper at 6,370 km.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in m-3. They are float32, and lazy by default.

    Notes
    -----
    Source: GOST R 25645.158-94 §5 to §7. The standard's W is the 31-day mean of the daily
    sunspot number. R12 stands for it, clamped to the range 10 to 150 in every equation. The
    standard excludes storms.

    References
    ----------
    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.Ne_upper(time="2024-04-25T14:00", height=1000, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'm-3')
    """

def Ne_joined(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    height: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the electron density of the joined profile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 0 to 36000. The
        default is 59 values from 50 to 36000.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in m-3. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; the D region from FIRI-2018 (Friedrich, Pock and Torkar 2018,
    doi:10.1029/2018JA025437); foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients; foE from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it;
    the plasmasphere from GOST R 25645.158-94 along dipole field lines after Ozhogin et al.
    (2012), and beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al.
    (1983). Zero below 45 km. GOST R 25645.158-94 is extrapolated above 20000 km.

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.Ne_joined(time="2024-04-25T14:00", lat=51.5, height=300, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'm-3')
    """

def TEC_joined(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    bottom: float | xr.DataArray | None = 0.0,
    top: float | xr.DataArray | None = 20200.0,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the vertical total electron content of the joined profile, in TECU.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    bottom : float or DataArray, default 0.0
        The receiver is at this height in km, and the electron content starts there.
    top : float or DataArray, default 20200.0
        The electron content ends at this height in km. Above 36,000 km there is no more of
        it.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in 1e16 m-2. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; the D region from FIRI-2018 (Friedrich, Pock and Torkar 2018,
    doi:10.1029/2018JA025437); foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients; foE from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it;
    the plasmasphere from GOST R 25645.158-94 along dipole field lines after Ozhogin et al.
    (2012), and beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al.
    (1983).

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.TEC_joined(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), '1e16 m-2')
    """

def virtual_height(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the virtual height of a vertical echo from the joined profile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 0.01 to 100000. The default
        is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; the D region from FIRI-2018 (Friedrich, Pock and Torkar 2018,
    doi:10.1029/2018JA025437); foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients; foE from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it;
    the plasmasphere from GOST R 25645.158-94 along dipole field lines after Ozhogin et al.
    (2012), and beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al.
    (1983). NaN where the wave passes through. With no magnetic field and no collisions.

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.virtual_height(
    ...     time="2024-04-25T14:00", lat=51.5, frequency=5, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'km')
    """

def hF_profile(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the minimum virtual height h'F of the joined profile.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; the D region from FIRI-2018 (Friedrich, Pock and Torkar 2018,
    doi:10.1029/2018JA025437); foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966)
    coefficients; foE from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it;
    the plasmasphere from GOST R 25645.158-94 along dipole field lines after Ozhogin et al.
    (2012), and beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al.
    (1983). NaN where foF2 is too near foE to leave an F trace. With no magnetic field and
    no collisions.

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.hF_profile(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'km')
    """

def slant_TEC(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    elevation: _Values = None,
    azimuth: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    bottom: float | xr.DataArray | None = 0.0,
    top: float | xr.DataArray | None = 20200.0,
    tx_height: float | xr.DataArray | None = None,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the total electron content along a straight ray, in TECU.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    elevation : float, sequence or DataArray, optional
        This is the elevation above the horizon [degree]. It takes values from -90 to 90.
        The default is 9 values from 0 to 90.
    azimuth : float, sequence or DataArray, optional
        This is the azimuth east of north [degree]. It takes any finite value. The default
        is from 0 to 330 in steps of 30.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    bottom : float or DataArray, default 0.0
        The receiver is at this height in km, and the electron content starts there.
    top : float or DataArray, default 20200.0
        The electron content ends at this height in km. Above 36,000 km there is no more of
        it.
    tx_height : float or DataArray, optional
        The ray comes from this height in km above the transmitter's position, in place of a
        direction and top.
    profile : {"joined", "nequick-g"}, default "joined"
        The density along a slant ray is that of Ne_joined, or that of Ne.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, optional
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, optional
        This is the longitude of the transmitter [degree], which a radio path needs.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in 1e16 m-2. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE
    from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it; the D region from
    FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437); the plasmasphere
    from GOST R 25645.158-94 along dipole field lines after Ozhogin et al. (2012), and
    beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al. (1983). The
    receiver is at the height bottom, over a sphere of radius 6371.2 km. Electrons above
    36000 km are left out. A ray that meets the ground gives NaN.

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.slant_TEC(
    ...     time="2024-04-25T14:00", lat=51.5, elevation=30, azimuth=0, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), '1e16 m-2')
    """

def range_delay(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    elevation: _Values = None,
    azimuth: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    bottom: float | xr.DataArray | None = 0.0,
    top: float | xr.DataArray | None = 20200.0,
    tx_height: float | xr.DataArray | None = None,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the ionospheric group delay along a straight ray, as a distance.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray
        This is the wave frequency [MHz]. It takes values from 0.01 to 100000.
    elevation : float, sequence or DataArray, optional
        This is the elevation above the horizon [degree]. It takes values from -90 to 90.
        The default is 9 values from 0 to 90.
    azimuth : float, sequence or DataArray, optional
        This is the azimuth east of north [degree]. It takes any finite value. The default
        is from 0 to 330 in steps of 30.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    bottom : float or DataArray, default 0.0
        The receiver is at this height in km, and the electron content starts there.
    top : float or DataArray, default 20200.0
        The electron content ends at this height in km. Above 36,000 km there is no more of
        it.
    tx_height : float or DataArray, optional
        The ray comes from this height in km above the transmitter's position, in place of a
        direction and top.
    profile : {"joined", "nequick-g"}, default "joined"
        The density along a slant ray is that of Ne_joined, or that of Ne.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, optional
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, optional
        This is the longitude of the transmitter [degree], which a radio path needs.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in m. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE
    from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it; the D region from
    FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437); the plasmasphere
    from GOST R 25645.158-94 along dipole field lines after Ozhogin et al. (2012), and
    beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al. (1983); to
    first order in the plasma frequency. The receiver is at the height bottom, over a sphere
    of radius 6371.2 km. Electrons above 36000 km are left out. A ray that meets the ground
    gives NaN.

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.range_delay(
    ...     time="2024-04-25T14:00", lat=51.5, frequency=1575.42, elevation=30, azimuth=0,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'm')
    """

def rotation_measure(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    elevation: _Values = None,
    azimuth: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    bottom: float | xr.DataArray | None = 0.0,
    top: float | xr.DataArray | None = 20200.0,
    tx_height: float | xr.DataArray | None = None,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the rotation measure of a straight ray.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    elevation : float, sequence or DataArray, optional
        This is the elevation above the horizon [degree]. It takes values from -90 to 90.
        The default is 9 values from 0 to 90.
    azimuth : float, sequence or DataArray, optional
        This is the azimuth east of north [degree]. It takes any finite value. The default
        is from 0 to 330 in steps of 30.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    bottom : float or DataArray, default 0.0
        The receiver is at this height in km, and the electron content starts there.
    top : float or DataArray, default 20200.0
        The electron content ends at this height in km. Above 36,000 km there is no more of
        it.
    tx_height : float or DataArray, optional
        The ray comes from this height in km above the transmitter's position, in place of a
        direction and top.
    profile : {"joined", "nequick-g"}, default "joined"
        The density along a slant ray is that of Ne_joined, or that of Ne.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, optional
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, optional
        This is the longitude of the transmitter [degree], which a radio path needs.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in rad m-2. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE
    from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it; the D region from
    FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437); the plasmasphere
    from GOST R 25645.158-94 along dipole field lines after Ozhogin et al. (2012), and
    beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al. (1983); the
    magnetic field from IGRF-14. It is positive where the magnetic field points from the
    transmitter to the receiver. The receiver is at the height bottom, over a sphere of
    radius 6371.2 km. Electrons above 36000 km are left out. A ray that meets the ground
    gives NaN.

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    IAGA, the International Geomagnetic Reference Field, 14th generation,
    doi:10.5281/zenodo.14012302.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.rotation_measure(
    ...     time="2024-04-25T14:00", lat=51.5, elevation=30, azimuth=0, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'rad m-2')
    """

def faraday_rotation(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    elevation: _Values = None,
    azimuth: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    bottom: float | xr.DataArray | None = 0.0,
    top: float | xr.DataArray | None = 20200.0,
    tx_height: float | xr.DataArray | None = None,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the Faraday rotation along a straight ray.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray
        This is the wave frequency [MHz]. It takes values from 0.01 to 100000.
    elevation : float, sequence or DataArray, optional
        This is the elevation above the horizon [degree]. It takes values from -90 to 90.
        The default is 9 values from 0 to 90.
    azimuth : float, sequence or DataArray, optional
        This is the azimuth east of north [degree]. It takes any finite value. The default
        is from 0 to 330 in steps of 30.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    bottom : float or DataArray, default 0.0
        The receiver is at this height in km, and the electron content starts there.
    top : float or DataArray, default 20200.0
        The electron content ends at this height in km. Above 36,000 km there is no more of
        it.
    tx_height : float or DataArray, optional
        The ray comes from this height in km above the transmitter's position, in place of a
        direction and top.
    profile : {"joined", "nequick-g"}, default "joined"
        The density along a slant ray is that of Ne_joined, or that of Ne.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, optional
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, optional
        This is the longitude of the transmitter [degree], which a radio path needs.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE
    from ITU-R P.1239 §4; hmF2 from Dudeney's formula as NeQuick G has it; the D region from
    FIRI-2018 (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437); the plasmasphere
    from GOST R 25645.158-94 along dipole field lines after Ozhogin et al. (2012), and
    beyond the plasmapause the laws of Sheeley et al. (2001) and Persoon et al. (1983); the
    magnetic field from IGRF-14; to first order in the plasma frequency. It is positive
    where the magnetic field points from the transmitter to the receiver. The receiver is at
    the height bottom, over a sphere of radius 6371.2 km. Electrons above 36000 km are left
    out. A ray that meets the ground gives NaN.

    References
    ----------
    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    GOST R 25645.158-94, the standard model of the electron density of the upper ionosphere
    in the plane of the geomagnetic equator.

    Ozhogin et al. (2012), on the density along the plasmasphere's field lines.

    Sheeley, Moldwin, Rassoul and Anderson (2001), An empirical plasmasphere and trough
    density model: CRRES observations, J. Geophys. Res. 106, 25631.

    Persoon, Gurnett and Shawhan (1983), on the electron density over the polar cap.

    IAGA, the International Geomagnetic Reference Field, 14th generation,
    doi:10.5281/zenodo.14012302.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.faraday_rotation(
    ...     time="2024-04-25T14:00", lat=51.5, frequency=1575.42, elevation=30, azimuth=0,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def path_MUF(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the basic maximum usable frequency of the path, median.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them; foF2 and M3000F2
    from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4. The
    method has steps where the number of hops changes, and at 9000 km.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_MUF(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def path_MUF_lower(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the basic maximum usable frequency of the path, exceeded on 90 % of days.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them; foF2 and M3000F2
    from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4. The
    method has steps where the number of hops changes, and at 9000 km.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_MUF_lower(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def path_MUF_upper(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the basic maximum usable frequency of the path, exceeded on 10 % of days.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them; foF2 and M3000F2
    from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4. The
    method has steps where the number of hops changes, and at 9000 km.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_MUF_upper(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def path_support(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the share of days on which the frequency is below the path's MUF.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 0.01 to 100000. The default
        is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in percent. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them; foF2 and M3000F2
    from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4. The
    method has steps where the number of hops changes, and at 9000 km.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_support(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'percent')
    """

def path_absorption(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the absorption in the lower ionosphere, for the lowest-order F2 mode.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 0.01 to 100000. The default
        is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB. They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not ITU-R P.533: straight rays through the
    joined profile; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients;
    foE from ITU-R P.1239 §4; the MUF from ITU-R P.533 §3 and §5.3, as ITU's program
    ITURHFProp has them; the D region from FIRI-2018 (Friedrich, Pock and Torkar 2018,
    doi:10.1029/2018JA025437); hmF2 from Dudeney's formula as NeQuick G has it; the profile
    from iono-grids' own combination, and not a standard: our bottomside and NeQuick 2's
    topside; the collision frequency from Wait and Spies (1964). It leaves out auroral and
    deviative absorption.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_absorption(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB')
    """

def path_field_strength(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the median field strength for 1 kW e.i.r.p.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 0.01 to 100000. The default
        is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB(µV/m). They are float32, and lazy by default.

    Notes
    -----
    Source: iono-grids' own combination, and not ITU-R P.533: straight rays through the
    joined profile, with P.533's other losses and our fitted ones of the E layer and the
    aurora, and averaged with P.533's model for long paths; foF2 and M3000F2 from ITU-R
    P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4; the MUF from ITU-R
    P.533 §3 and §5.3, as ITU's program ITURHFProp has them; the D region from FIRI-2018
    (Friedrich, Pock and Torkar 2018, doi:10.1029/2018JA025437); hmF2 from Dudeney's formula
    as NeQuick G has it; the profile from iono-grids' own combination, and not a standard:
    our bottomside and NeQuick 2's topside; the collision frequency from Wait and Spies
    (1964). It leaves out sporadic E and the ground wave, and has no antennas.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_field_strength(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB(µV/m)')
    """

def path_hops(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the number of hops of the lowest-order F2 mode.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values have no unit. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them; foF2 and M3000F2
    from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4. The
    method has steps where the number of hops changes, and at 9000 km.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_hops(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), '1')
    """

def path_elevation(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the elevation of the lowest-order F2 mode.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.533 §3 and §5.3, as ITU's program ITURHFProp has them; foF2 and M3000F2
    from ITU-R P.1239 §3.1, CCIR (Oslo 1966) coefficients; foE from ITU-R P.1239 §4. The
    method has steps where the number of hops changes, and at 9000 km.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_elevation(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def path_distance(
    *,
    lat: _Values = None,
    lon: _Values = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the length of the path.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in km. They are float32, and lazy by default.

    Notes
    -----
    Source: the great circle on the sphere of ITU-R P.533.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_distance(tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'km')
    """

def path_azimuth(
    *,
    lat: _Values = None,
    lon: _Values = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the azimuth of the path at the transmitter, east of north.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: the great circle on the sphere of ITU-R P.533.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_azimuth(tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def noise_figure(
    *,
    time: _Times = None,
    month: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the median noise figure of atmospheric, man-made and galactic noise.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    environment : {"city", "residential", "rural", "quiet rural"}, default "rural"
        The receiver's surroundings set its man-made noise.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.372, as ITU's program has it, but linear in dB between the time blocks.
    It is in dB above kT0b. The model has steps at the equator, and between its four
    seasons.

    References
    ----------
    Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group
    3's program ITURHFProp.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.noise_figure(
    ...     time="2024-04-25T14:00", lat=51.5, frequency=7, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB')
    """

def noise_figure_atmospheric(
    *,
    time: _Times = None,
    month: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the median noise figure of atmospheric noise.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.372, as ITU's program has it, but linear in dB between the time blocks.
    It is in dB above kT0b. The model has steps at the equator, and between its four
    seasons.

    References
    ----------
    Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group
    3's program ITURHFProp.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.noise_figure_atmospheric(
    ...     time="2024-04-25T14:00", lat=51.5, frequency=7, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB')
    """

def path_ground_wave(
    *,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    ground: Literal["poor", "average", "sea"] | None = "average",
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the field strength of the ground wave for 1 kW e.i.r.p.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    ground : {"poor", "average", "sea"}, default "average"
        The ground wave runs over this ground along the path.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB(µV/m). They are float32, and lazy by default.

    Notes
    -----
    Source: a table of NTIA's LFMF for smooth and uniform ground. The polarisation is
    vertical, and both antennas are on the ground. It is NaN beyond 2,000 km.

    References
    ----------
    National Telecommunications and Information Administration (NTIA), the LF/MF propagation
    model LFMF, version 1.1.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_ground_wave(
    ...     tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB(µV/m)')
    """

def path_received_power(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    power: float | xr.DataArray | None = 1000.0,
    ground: Literal["poor", "average", "sea"] | None = "average",
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the median received power.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    power : float or DataArray, default 1000.0
        This is the power in watts at the antenna. A flag also takes mW, kW, dBm and dBW.
    ground : {"poor", "average", "sea"}, default "average"
        The ground wave runs over this ground along the path.
    tx_antenna : float or str, default "isotropic"
        The transmitting antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    rx_antenna : float or str, default "isotropic"
        The receiving antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dBW. They are float32, and lazy by default.

    Notes
    -----
    Source: the link budget of ITU-R P.533 and P.842, as ITU's program has it, on
    iono-grids' own field strength; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo
    1966) coefficients; foE from ITU-R P.1239 §4; the MUF from ITU-R P.533 §3 and §5.3, as
    ITU's program ITURHFProp has them; the D region from FIRI-2018 (Friedrich, Pock and
    Torkar 2018, doi:10.1029/2018JA025437); hmF2 from Dudeney's formula as NeQuick G has it;
    the profile from iono-grids' own combination, and not a standard: our bottomside and
    NeQuick 2's topside; the collision frequency from Wait and Spies (1964); the absorption
    from iono-grids' own combination, and not ITU-R P.533: straight rays through the joined
    profile; the field strength from iono-grids' own combination, and not ITU-R P.533:
    straight rays through the joined profile, with P.533's other losses and our fitted ones
    of the E layer and the aurora, and averaged with P.533's model for long paths; the
    ground wave from a table of NTIA's LFMF for smooth and uniform ground. It leaves out
    sporadic E and interference. The deciles do not include the model's own error, which is
    about 10 dB.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendation ITU-R P.842, on the reliability of HF radio systems, as in the same
    program.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    National Telecommunications and Information Administration (NTIA), the LF/MF propagation
    model LFMF, version 1.1.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_received_power(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dBW')
    """

def path_SNR(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    power: float | xr.DataArray | None = 1000.0,
    mode: Literal["ssb", "cw", "am", "ft8", "wspr"] | None = "ssb",
    ground: Literal["poor", "average", "sea"] | None = "average",
    bandwidth: float | xr.DataArray | None = None,
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the median signal-to-noise ratio in the bandwidth.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    environment : {"city", "residential", "rural", "quiet rural"}, default "rural"
        The receiver's surroundings set its man-made noise.
    power : float or DataArray, default 1000.0
        This is the power in watts at the antenna. A flag also takes mW, kW, dBm and dBW.
    mode : {"ssb", "cw", "am", "ft8", "wspr"}, default "ssb"
        The mode sets the required SNR and its bandwidth: ssb needs 10 dB in 2700 Hz, cw
        needs 6 dB in 500 Hz, am needs 15 dB in 6000 Hz, ft8 needs -21 dB in 2500 Hz, wspr
        needs -29 dB in 2500 Hz.
    ground : {"poor", "average", "sea"}, default "average"
        The ground wave runs over this ground along the path.
    bandwidth : float or DataArray, optional
        The SNR is in this bandwidth in Hz, in place of the mode's.
    tx_antenna : float or str, default "isotropic"
        The transmitting antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    rx_antenna : float or str, default "isotropic"
        The receiving antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB. They are float32, and lazy by default.

    Notes
    -----
    Source: the link budget of ITU-R P.533 and P.842, as ITU's program has it, on
    iono-grids' own field strength; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo
    1966) coefficients; foE from ITU-R P.1239 §4; the MUF from ITU-R P.533 §3 and §5.3, as
    ITU's program ITURHFProp has them; the D region from FIRI-2018 (Friedrich, Pock and
    Torkar 2018, doi:10.1029/2018JA025437); hmF2 from Dudeney's formula as NeQuick G has it;
    the profile from iono-grids' own combination, and not a standard: our bottomside and
    NeQuick 2's topside; the collision frequency from Wait and Spies (1964); the absorption
    from iono-grids' own combination, and not ITU-R P.533: straight rays through the joined
    profile; the field strength from iono-grids' own combination, and not ITU-R P.533:
    straight rays through the joined profile, with P.533's other losses and our fitted ones
    of the E layer and the aurora, and averaged with P.533's model for long paths; the
    ground wave from a table of NTIA's LFMF for smooth and uniform ground; the noise from
    ITU-R P.372, as ITU's program has it, but linear in dB between the time blocks. It
    leaves out sporadic E and interference. The deciles do not include the model's own
    error, which is about 10 dB.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendation ITU-R P.842, on the reliability of HF radio systems, as in the same
    program.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    National Telecommunications and Information Administration (NTIA), the LF/MF propagation
    model LFMF, version 1.1.

    Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group
    3's program ITURHFProp.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_SNR(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB')
    """

def path_SNR_lower(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    power: float | xr.DataArray | None = 1000.0,
    mode: Literal["ssb", "cw", "am", "ft8", "wspr"] | None = "ssb",
    ground: Literal["poor", "average", "sea"] | None = "average",
    bandwidth: float | xr.DataArray | None = None,
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the signal-to-noise ratio that is exceeded 90 % of the time.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    environment : {"city", "residential", "rural", "quiet rural"}, default "rural"
        The receiver's surroundings set its man-made noise.
    power : float or DataArray, default 1000.0
        This is the power in watts at the antenna. A flag also takes mW, kW, dBm and dBW.
    mode : {"ssb", "cw", "am", "ft8", "wspr"}, default "ssb"
        The mode sets the required SNR and its bandwidth: ssb needs 10 dB in 2700 Hz, cw
        needs 6 dB in 500 Hz, am needs 15 dB in 6000 Hz, ft8 needs -21 dB in 2500 Hz, wspr
        needs -29 dB in 2500 Hz.
    ground : {"poor", "average", "sea"}, default "average"
        The ground wave runs over this ground along the path.
    bandwidth : float or DataArray, optional
        The SNR is in this bandwidth in Hz, in place of the mode's.
    tx_antenna : float or str, default "isotropic"
        The transmitting antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    rx_antenna : float or str, default "isotropic"
        The receiving antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB. They are float32, and lazy by default.

    Notes
    -----
    Source: the link budget of ITU-R P.533 and P.842, as ITU's program has it, on
    iono-grids' own field strength; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo
    1966) coefficients; foE from ITU-R P.1239 §4; the MUF from ITU-R P.533 §3 and §5.3, as
    ITU's program ITURHFProp has them; the D region from FIRI-2018 (Friedrich, Pock and
    Torkar 2018, doi:10.1029/2018JA025437); hmF2 from Dudeney's formula as NeQuick G has it;
    the profile from iono-grids' own combination, and not a standard: our bottomside and
    NeQuick 2's topside; the collision frequency from Wait and Spies (1964); the absorption
    from iono-grids' own combination, and not ITU-R P.533: straight rays through the joined
    profile; the field strength from iono-grids' own combination, and not ITU-R P.533:
    straight rays through the joined profile, with P.533's other losses and our fitted ones
    of the E layer and the aurora, and averaged with P.533's model for long paths; the noise
    from ITU-R P.372, as ITU's program has it, but linear in dB between the time blocks; the
    ground wave from a table of NTIA's LFMF for smooth and uniform ground. It leaves out
    sporadic E and interference. The deciles do not include the model's own error, which is
    about 10 dB.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendation ITU-R P.842, on the reliability of HF radio systems, as in the same
    program.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group
    3's program ITURHFProp.

    National Telecommunications and Information Administration (NTIA), the LF/MF propagation
    model LFMF, version 1.1.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_SNR_lower(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB')
    """

def path_SNR_upper(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    power: float | xr.DataArray | None = 1000.0,
    mode: Literal["ssb", "cw", "am", "ft8", "wspr"] | None = "ssb",
    ground: Literal["poor", "average", "sea"] | None = "average",
    bandwidth: float | xr.DataArray | None = None,
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the signal-to-noise ratio that is exceeded 10 % of the time.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    environment : {"city", "residential", "rural", "quiet rural"}, default "rural"
        The receiver's surroundings set its man-made noise.
    power : float or DataArray, default 1000.0
        This is the power in watts at the antenna. A flag also takes mW, kW, dBm and dBW.
    mode : {"ssb", "cw", "am", "ft8", "wspr"}, default "ssb"
        The mode sets the required SNR and its bandwidth: ssb needs 10 dB in 2700 Hz, cw
        needs 6 dB in 500 Hz, am needs 15 dB in 6000 Hz, ft8 needs -21 dB in 2500 Hz, wspr
        needs -29 dB in 2500 Hz.
    ground : {"poor", "average", "sea"}, default "average"
        The ground wave runs over this ground along the path.
    bandwidth : float or DataArray, optional
        The SNR is in this bandwidth in Hz, in place of the mode's.
    tx_antenna : float or str, default "isotropic"
        The transmitting antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    rx_antenna : float or str, default "isotropic"
        The receiving antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in dB. They are float32, and lazy by default.

    Notes
    -----
    Source: the link budget of ITU-R P.533 and P.842, as ITU's program has it, on
    iono-grids' own field strength; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo
    1966) coefficients; foE from ITU-R P.1239 §4; the MUF from ITU-R P.533 §3 and §5.3, as
    ITU's program ITURHFProp has them; the D region from FIRI-2018 (Friedrich, Pock and
    Torkar 2018, doi:10.1029/2018JA025437); hmF2 from Dudeney's formula as NeQuick G has it;
    the profile from iono-grids' own combination, and not a standard: our bottomside and
    NeQuick 2's topside; the collision frequency from Wait and Spies (1964); the absorption
    from iono-grids' own combination, and not ITU-R P.533: straight rays through the joined
    profile; the field strength from iono-grids' own combination, and not ITU-R P.533:
    straight rays through the joined profile, with P.533's other losses and our fitted ones
    of the E layer and the aurora, and averaged with P.533's model for long paths; the noise
    from ITU-R P.372, as ITU's program has it, but linear in dB between the time blocks; the
    ground wave from a table of NTIA's LFMF for smooth and uniform ground. It leaves out
    sporadic E and interference. The deciles do not include the model's own error, which is
    about 10 dB.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendation ITU-R P.842, on the reliability of HF radio systems, as in the same
    program.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group
    3's program ITURHFProp.

    National Telecommunications and Information Administration (NTIA), the LF/MF propagation
    model LFMF, version 1.1.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_SNR_upper(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'dB')
    """

def path_reliability(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    frequency: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    power: float | xr.DataArray | None = 1000.0,
    mode: Literal["ssb", "cw", "am", "ft8", "wspr"] | None = "ssb",
    ground: Literal["poor", "average", "sea"] | None = "average",
    bandwidth: float | xr.DataArray | None = None,
    required_SNR: float | xr.DataArray | None = None,
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the share of days on which the link works.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    frequency : float, sequence or DataArray, optional
        This is the wave frequency [MHz]. It takes values from 1 to 30, and gives NaN for
        others. The default is from 1 to 20 in steps of 0.25.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    environment : {"city", "residential", "rural", "quiet rural"}, default "rural"
        The receiver's surroundings set its man-made noise.
    power : float or DataArray, default 1000.0
        This is the power in watts at the antenna. A flag also takes mW, kW, dBm and dBW.
    mode : {"ssb", "cw", "am", "ft8", "wspr"}, default "ssb"
        The mode sets the required SNR and its bandwidth: ssb needs 10 dB in 2700 Hz, cw
        needs 6 dB in 500 Hz, am needs 15 dB in 6000 Hz, ft8 needs -21 dB in 2500 Hz, wspr
        needs -29 dB in 2500 Hz.
    ground : {"poor", "average", "sea"}, default "average"
        The ground wave runs over this ground along the path.
    bandwidth : float or DataArray, optional
        The SNR is in this bandwidth in Hz, in place of the mode's.
    required_SNR : float or DataArray, optional
        The link works from this SNR in dB, in place of the mode's.
    tx_antenna : float or str, default "isotropic"
        The transmitting antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    rx_antenna : float or str, default "isotropic"
        The receiving antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in percent. They are float32, and lazy by default.

    Notes
    -----
    Source: the link budget of ITU-R P.533 and P.842, as ITU's program has it, on
    iono-grids' own field strength; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo
    1966) coefficients; foE from ITU-R P.1239 §4; the MUF from ITU-R P.533 §3 and §5.3, as
    ITU's program ITURHFProp has them; the D region from FIRI-2018 (Friedrich, Pock and
    Torkar 2018, doi:10.1029/2018JA025437); hmF2 from Dudeney's formula as NeQuick G has it;
    the profile from iono-grids' own combination, and not a standard: our bottomside and
    NeQuick 2's topside; the collision frequency from Wait and Spies (1964); the absorption
    from iono-grids' own combination, and not ITU-R P.533: straight rays through the joined
    profile; the field strength from iono-grids' own combination, and not ITU-R P.533:
    straight rays through the joined profile, with P.533's other losses and our fitted ones
    of the E layer and the aurora, and averaged with P.533's model for long paths; the noise
    from ITU-R P.372, as ITU's program has it, but linear in dB between the time blocks; the
    ground wave from a table of NTIA's LFMF for smooth and uniform ground. It leaves out
    sporadic E and interference. The deciles do not include the model's own error, which is
    about 10 dB.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendation ITU-R P.842, on the reliability of HF radio systems, as in the same
    program.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group
    3's program ITURHFProp.

    National Telecommunications and Information Administration (NTIA), the LF/MF propagation
    model LFMF, version 1.1.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_reliability(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, frequency=14,
    ...     lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'percent')
    """

def path_LUF(
    *,
    time: _Times = None,
    month: _Values = None,
    R12: _Values = None,
    F107: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    maps: Literal["ccir", "ursi", "modern"] | None = "ccir",
    ap: float | xr.DataArray | None = None,
    tec_maps: _Path | Iterable[_Path] | xr.DataArray | xr.Dataset | None = None,
    soundings: Any | None = None,
    soundings_columns: Mapping[str, str | None] | str | None = None,
    soundings_position: Sequence[float] | str | None = None,
    bad_rows: Literal["stop", "empty"] | None = None,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | xr.DataArray | None = False,
    environment: Literal["city", "residential", "rural", "quiet rural"] | None = "rural",
    power: float | xr.DataArray | None = 1000.0,
    mode: Literal["ssb", "cw", "am", "ft8", "wspr"] | None = "ssb",
    ground: Literal["poor", "average", "sea"] | None = "average",
    bandwidth: float | xr.DataArray | None = None,
    required_SNR: float | xr.DataArray | None = None,
    tx_antenna: float | _Path | None = "isotropic",
    rx_antenna: float | _Path | None = "isotropic",
    epoch: float | None = 2025.0,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    r12_cap: float | None = 150.0,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the lowest usable frequency of the path.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    R12 : float, sequence or DataArray, optional
        This is the smoothed sunspot number, version 1. It takes values from 0 to 400. The
        default is 0 and 100, or with a time the value for that date.
    F107 : float, sequence or DataArray, optional
        This is the smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]. It takes values from
        63.7 to 497.3. Give it in place of R12.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    maps : {"ccir", "ursi", "modern"}, default "ccir"
        foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88. Our
        own modern maps also give M(3000)F2 and hmF2, and follow today's field, flux and
        storms.
    ap : float or DataArray, optional
        The modern maps take this 18-hour mean of the magnetic index ap. By default it comes
        from the dates, and without a time it is 10.
    tec_maps : path, list of paths or DataArray, optional
        Correct foF2 and the joined profile with these IONEX files of measured TEC. It needs
        a time.
    soundings : path, DataFrame or list of them, optional
        Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    soundings_columns : dict or str, optional
        Say which column of the soundings has which role, as in foF2=f:khz,confidence=score.
    soundings_position : pair of floats or str, optional
        The soundings of a file without a position are from this place, such as 50.1,4.6 or
        JO20.
    bad_rows : {"stop", "empty"}, optional
        Stop at a row of a table or of soundings that cannot be read, or leave it empty and
        count it. The default is stop, and for an ADIF log it is empty.
    foF2 : float or DataArray, optional
        Build the joined profile and radio paths on your own foF2, from 0.3 to 30 MHz.
    M3000F2 : float or DataArray, optional
        Build the joined profile and radio paths on your own M3000F2, from 1.5 to 4.5.
    foE : float or DataArray, optional
        Build the joined profile and radio paths on your own foE, from 0.1 to 10 MHz.
    hmF2 : float or DataArray, optional
        Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat : float or DataArray, required
        This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon : float or DataArray, required
        This is the longitude of the transmitter [degree], which a radio path needs.
    long_path : bool or DataArray, default False
        The radio path goes the long way round the Earth.
    environment : {"city", "residential", "rural", "quiet rural"}, default "rural"
        The receiver's surroundings set its man-made noise.
    power : float or DataArray, default 1000.0
        This is the power in watts at the antenna. A flag also takes mW, kW, dBm and dBW.
    mode : {"ssb", "cw", "am", "ft8", "wspr"}, default "ssb"
        The mode sets the required SNR and its bandwidth: ssb needs 10 dB in 2700 Hz, cw
        needs 6 dB in 500 Hz, am needs 15 dB in 6000 Hz, ft8 needs -21 dB in 2500 Hz, wspr
        needs -29 dB in 2500 Hz.
    ground : {"poor", "average", "sea"}, default "average"
        The ground wave runs over this ground along the path.
    bandwidth : float or DataArray, optional
        The SNR is in this bandwidth in Hz, in place of the mode's.
    required_SNR : float or DataArray, optional
        The link works from this SNR in dB, in place of the mode's.
    tx_antenna : float or str, default "isotropic"
        The transmitting antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    rx_antenna : float or str, default "isotropic"
        The receiving antenna is a gain in dBi, dipole, vertical, yagi, a curtain such as
        HR4/4/0.5, or a VOACAP file. Settings may follow, as in
        yagi,height=15,azimuth=290,ground=poor.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    sunspots : path or list of paths, optional
        Take R12, the daily flux and ap from these files of SILSO, NOAA, CelesTrak or GFZ,
        or from a table of time, flux and Kp. The word latest stands for the file that
        fetch-solar downloaded.
    sunspot_factor : float, default 0.7
        This factor converts the version 2 sunspot numbers in those files to version 1.
    r12_cap : float, default 150.0
        Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    gost157_tables : path, optional
        Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: the link budget of ITU-R P.533 and P.842, as ITU's program has it, on
    iono-grids' own field strength; foF2 and M3000F2 from ITU-R P.1239 §3.1, CCIR (Oslo
    1966) coefficients; foE from ITU-R P.1239 §4; the MUF from ITU-R P.533 §3 and §5.3, as
    ITU's program ITURHFProp has them; the D region from FIRI-2018 (Friedrich, Pock and
    Torkar 2018, doi:10.1029/2018JA025437); hmF2 from Dudeney's formula as NeQuick G has it;
    the profile from iono-grids' own combination, and not a standard: our bottomside and
    NeQuick 2's topside; the collision frequency from Wait and Spies (1964); path_distance
    from the great circle on the sphere of ITU-R P.533; the absorption from iono-grids' own
    combination, and not ITU-R P.533: straight rays through the joined profile; the field
    strength from iono-grids' own combination, and not ITU-R P.533: straight rays through
    the joined profile, with P.533's other losses and our fitted ones of the E layer and the
    aurora, and averaged with P.533's model for long paths; the ground wave from a table of
    NTIA's LFMF for smooth and uniform ground; the noise from ITU-R P.372, as ITU's program
    has it, but linear in dB between the time blocks. It is scanned from 2 to 30 MHz in
    steps of 0.25 MHz. The value 2 means 2 MHz or less, and NaN means that no frequency
    works. It leaves out sporadic E and interference. The deciles do not include the model's
    own error, which is about 10 dB.

    References
    ----------
    Recommendation ITU-R P.533, on predicting the performance of HF circuits, as it is
    implemented in ITU-R Study Group 3's program ITURHFProp.

    Recommendation ITU-R P.842, on the reliability of HF radio systems, as in the same
    program.

    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Friedrich, Pock and Torkar (2018), on the model FIRI-2018 of the lower ionosphere,
    doi:10.1029/2018JA025437.

    European Commission (2016), Ionospheric Correction Algorithm for Galileo Single
    Frequency Users.

    Nava, Coïsson and Radicella (2008), A new version of the NeQuick ionosphere electron
    density model, J. Atmos. Sol.-Terr. Phys. 70, 1856–1862.

    Wait and Spies (1964), Characteristics of the Earth-ionosphere waveguide for VLF radio
    waves, NBS Technical Note 300.

    National Telecommunications and Information Administration (NTIA), the LF/MF propagation
    model LFMF, version 1.1.

    Recommendation ITU-R P.372, on radio noise, as it is implemented in ITU-R Study Group
    3's program ITURHFProp.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.path_LUF(
    ...     time="2024-04-25T14:00", tx_lat=40.7, tx_lon=-74.0, lat=51.5, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def dip(
    *, height: _Values = None, lat: _Values = None, lon: _Values = None, chunks: Any = "auto"
) -> xr.DataArray:
    """Compute the magnetic dip, epoch 1960.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 0 to 100000. The
        default is 300.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §2, eq. 10.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.dip(lat=51.5, height=300, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def gyrofrequency(
    *, height: _Values = None, lat: _Values = None, lon: _Values = None, chunks: Any = "auto"
) -> xr.DataArray:
    """Compute the electron gyrofrequency, epoch 1960.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 0 to 100000. The
        default is 300.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in MHz. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §2, eq. 11.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.gyrofrequency(lat=51.5, height=300, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'MHz')
    """

def modip(*, lat: _Values = None, lon: _Values = None, chunks: Any = "auto") -> xr.DataArray:
    """Compute the modified magnetic dip, epoch 1960.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: ITU-R P.1239 §2, eq. 4.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Jensen and Cain (1962), An interim geomagnetic field, J. Geophys. Res. 67, 3568.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.modip(lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def solar_zenith(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    UT: _Values = None,
    local_time: _Values = None,
    zenith: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the solar zenith angle.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    local_time : float, sequence or DataArray, optional
        This is the local mean time [hour]. It takes values from 0 to 24. Give it in place
        of UT.
    zenith : float, sequence or DataArray, optional
        This is the solar zenith angle [degree]. It takes values from 0 to 180. Give it in
        place of UT.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: the true Sun, for ITU-R P.1239 §4 and §5.

    References
    ----------
    Recommendations ITU-R P.1239-1 (2007) and P.1239-2 (2009), ITU-R reference ionospheric
    characteristics.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.solar_zenith(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def IGRF_strength(
    *,
    time: _Times = None,
    height: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    epoch: float | None = 2025.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the strength of the magnetic field.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        epoch.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 0 to 100000. The
        default is 300.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in nT. They are float32, and lazy by default.

    Notes
    -----
    Source: IGRF-14. The latitude and the height are geodetic, on WGS 84.

    References
    ----------
    IAGA, the International Geomagnetic Reference Field, 14th generation,
    doi:10.5281/zenodo.14012302.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.IGRF_strength(
    ...     time="2024-04-25T14:00", lat=51.5, height=300, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'nT')
    """

def IGRF_inclination(
    *,
    time: _Times = None,
    height: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    epoch: float | None = 2025.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the inclination of the magnetic field, positive downwards.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        epoch.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 0 to 100000. The
        default is 300.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: IGRF-14. The latitude and the height are geodetic, on WGS 84.

    References
    ----------
    IAGA, the International Geomagnetic Reference Field, 14th generation,
    doi:10.5281/zenodo.14012302.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.IGRF_inclination(
    ...     time="2024-04-25T14:00", lat=51.5, height=300, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def IGRF_declination(
    *,
    time: _Times = None,
    height: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    epoch: float | None = 2025.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the declination of the magnetic field, east of north.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        epoch.
    height : float, sequence or DataArray, optional
        This is the height above the ground [km]. It takes values from 0 to 100000. The
        default is 300.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: IGRF-14. The latitude and the height are geodetic, on WGS 84.

    References
    ----------
    IAGA, the International Geomagnetic Reference Field, 14th generation,
    doi:10.5281/zenodo.14012302.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.IGRF_declination(
    ...     time="2024-04-25T14:00", lat=51.5, height=300, lon=[0, 10, 20]
    ... )
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def magnetic_lat(
    *,
    time: _Times = None,
    lat: _Values = None,
    lon: _Values = None,
    epoch: float | None = 2025.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the quasi-dipole magnetic latitude.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        epoch.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in degree. They are float32, and lazy by default.

    Notes
    -----
    Source: quasi-dipole coordinates, by PyIRI's series for each year.

    References
    ----------
    PyIRI 0.1.7, by Forsythe and others, for its refits of the CCIR, URSI and Shubin maps in
    quasi-dipole coordinates, and for its series of those coordinates.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.magnetic_lat(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'degree')
    """

def magnetic_local_time(
    *,
    time: _Times = None,
    month: _Values = None,
    day_of_year: _Values = None,
    UT: _Values = None,
    lat: _Values = None,
    lon: _Values = None,
    epoch: float | None = 2025.0,
    chunks: Any = "auto",
) -> xr.DataArray:
    """Compute the magnetic local time.

    Each axis takes a number, a sequence or a DataArray. A number drops the dimension, a
    sequence becomes an axis of a grid, and DataArrays are broadcast by the names of their
    dimensions.

    Parameters
    ----------
    time : str, datetime, sequence or DataArray, optional
        This is the time. It takes values from 1700-01-01T00:00 to 2250-01-01T00:00. It is
        UT unless it has an offset, and it may be "now" or "today". Give it in place of
        month and UT.
    month : int, sequence or DataArray, optional
        This is the month of the year. It takes whole numbers 1 to 12. The default is from 1
        to 12 in steps of 1.
    day_of_year : float, sequence or DataArray, optional
        This is the day of the year. It takes values from 1 to 366. Give it in place of
        month.
    UT : float, sequence or DataArray, optional
        This is the universal time [hour]. It takes values from 0 to 24. The default is from
        0 to 23 in steps of 1.
    lat : float, sequence or DataArray, optional
        This is the latitude [degrees north]. It takes values from -90 to 90. The default is
        from -90 to 90 in steps of 1.5.
    lon : float, sequence or DataArray, optional
        This is the longitude [degrees east]. It takes any finite value. The default is from
        -180 to 180 in steps of 1.5.
    epoch : float, default 2025.0
        Without a time, today's magnetic field and the modern maps are those of this year.
    chunks : "auto", dict or None, default "auto"
        Set the lengths of the dask chunks by dimension. None computes the result at once.

    Returns
    -------
    xarray.DataArray
        The values are in hour. They are float32, and lazy by default.

    Notes
    -----
    Source: quasi-dipole coordinates, by PyIRI's series for each year.

    References
    ----------
    PyIRI 0.1.7, by Forsythe and others, for its refits of the CCIR, URSI and Shubin maps in
    quasi-dipole coordinates, and for its series of those coordinates.

    Examples
    --------
    >>> import iono_grids as ig
    >>> found = ig.magnetic_local_time(time="2024-04-25T14:00", lat=51.5, lon=[0, 10, 20])
    >>> found.values.shape, found.units
    ((3,), 'hour')
    """
