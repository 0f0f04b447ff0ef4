# Written by tools/write_stub.py from the catalogue. Do not edit it.

import datetime
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal, TypeAlias, TypeVar

import xarray as xr
from numpy.typing import ArrayLike

from ._version import __version__ as __version__
from .errors import InputError as InputError
from .exports import export as export
from .products.build import build as build
from .products.verify import verify as verify
from .readers.sunspots import sunspots as sunspots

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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    anchors: Sequence[float] | None = (0.0, 100.0),
    continuous: bool | None = False,
    hold_edges: bool | None = False,
    bottom: float | None = 0.0,
    top: float | None = 20200.0,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.Dataset:
    """Several variables, which share their work.

    `arguments` are the axes and model options of the variables' own functions. Each variable
        uses
    those that it depends on. `chunks=None` computes at once; lengths by dimension set the
        chunks.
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    anchors: Sequence[float] | None = (0.0, 100.0),
    continuous: bool | None = False,
    hold_edges: bool | None = False,
    bottom: float | None = 0.0,
    top: float | None = 20200.0,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    gost157_tables: _Path | None = None,
) -> _Frame:
    """Evaluate variables for each row of a table.

    Parameters
    ----------
    frame : pandas.DataFrame or polars.DataFrame
        Its columns and index levels give the axes, by the titles that `iono-grids points`
        knows.
    variables : str or list of str
        The variables to evaluate.
    columns : dict or str, optional
        The column for each role, with its unit or form after a colon, such as
        ``{"lat": "GDLAT", "height": "alt:m"}`` or ``"lat=GDLAT,height=alt:m"``.
    date_order : {"dmy", "mdy"}, optional
        How to read a date such as 03/04/2020.
    time_zone : str, optional
        The zone of times that carry none, such as "Europe/Berlin" or "+02:00". The default is
        UT.
    **arguments
        Model options, and axes that the frame lacks, each as one value or as one for each row.
        With dates and no R12 or F107, R12 comes from the solar series.

    Returns
    -------
    DataFrame
        A copy of the frame with a column for each variable. In pandas, ``attrs["columns"]``
        lists
        the columns that gave each axis, and ``attrs["first_row"]`` shows how the first row was
        understood. The logger ``iono_grids`` reports both at the level INFO.

    Examples
    --------
    >>> import pandas as pd
    >>> track = pd.DataFrame({"time": ["2024-04-25 14:00"], "lat": [51.5], "lon": [-0.6]})
    >>> ig.points(track, "foF2").attrs["first_row"]
    '2024-04-25 14:00 UT, 51.5° N, 0.6° W, R12 138'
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
    """A product's variables at the given time or month and UT, R12, height, lat and lon.

    product: a path or URL, a folder of ITU's ionosMM.bin or .txt files, or an open dataset
    variables: those to look up; by default all

    Each axis is a number, a sequence or a DataArray, as for the variables' own functions. One
        that
    is left out keeps the product's values. In a monthly product a time takes its month's value,
    and without R12 or F107 that month's R12 from the bundled series.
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """F2-layer critical frequency, monthly median [MHz]. Source: ITU-R P.1239 §3.1, CCIR (Oslo
        1966) coefficients.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """F2-layer critical frequency, lower decile [MHz]. Source: ITU-R P.1239 §3.2, Table 2.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """F2-layer critical frequency, upper decile [MHz]. Source: ITU-R P.1239 §3.2, Table 3.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """F2-layer propagation factor M(3000)F2, monthly median [1]. Source: ITU-R P.1239 §3.1, CCIR
        (Oslo 1966) coefficients.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    """E-layer critical frequency, monthly median [MHz]. Source: ITU-R P.1239 §4.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    day_of_year: day of the year: 1 to 366; in place of month
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    local_time: local mean time [hour]: 0 to 24; in place of UT
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    """F1-layer critical frequency, monthly median [MHz]. Source: ITU-R P.1239 §5.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    day_of_year: day of the year: 1 to 366; in place of month
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    local_time: local mean time [hour]: 0 to 24; in place of UT
    zenith: solar zenith angle [degree]: 0 to 180; in place of UT
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    anchors: Sequence[float] | None = (0.0, 100.0),
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """sporadic-E critical frequency, monthly median [MHz]. Source: ITU-R P.1239 §6.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    anchors: The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    anchors: Sequence[float] | None = (0.0, 100.0),
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """sporadic-E critical frequency, lower decile [MHz]. Source: ITU-R P.1239 §6.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    anchors: The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    anchors: Sequence[float] | None = (0.0, 100.0),
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """sporadic-E critical frequency, upper decile [MHz]. Source: ITU-R P.1239 §6.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    anchors: The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    """sporadic-E blanketing frequency, monthly median [MHz]. Source: ITU-R P.1239 §6, on user-
        supplied coefficients.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    itu_data: This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks: dask chunk lengths by dimension; None computes at once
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
    """sporadic-E blanketing frequency, lower decile [MHz]. Source: ITU-R P.1239 §6, on user-
        supplied coefficients.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    itu_data: This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks: dask chunk lengths by dimension; None computes at once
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
    """sporadic-E blanketing frequency, upper decile [MHz]. Source: ITU-R P.1239 §6, on user-
        supplied coefficients.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    itu_data: This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks: dask chunk lengths by dimension; None computes at once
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
    anchors: Sequence[float] | None = (0.0, 100.0),
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """minimum virtual height h'F, monthly median [km]. Source: ITU-R P.1239 §7.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    anchors: The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    itu_data: This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks: dask chunk lengths by dimension; None computes at once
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
    anchors: Sequence[float] | None = (0.0, 100.0),
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """minimum virtual height h'F,F2, monthly median [km]. Source: ITU-R P.1239 §7.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    anchors: The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    itu_data: This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks: dask chunk lengths by dimension; None computes at once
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
    anchors: Sequence[float] | None = (0.0, 100.0),
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    itu_data: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """occurrence of spread-F [percent]. Source: ITU-R P.1239 §8, on user-supplied coefficients.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    anchors: The maps of foEs and h'F for low and high solar activity belong to these values of
        R12.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    itu_data: This folder holds coefficient files. The default is IONO_GRIDS_ITU_DATA, then the
        cache.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """basic maximum usable frequency of a 3000 km F2 hop [MHz]. Source: foF2 times M(3000)F2 of
        ITU-R P.1239 §3.1.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """F2-layer peak electron density [m-3]. Source: 1.24e10 times the square of foF2 of ITU-R
        P.1239 §3.1.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """standard deviation of the error of foF2 against one sounding [MHz]. Source: iono-grids' own
        statistical model of how soundings differ from ITU-R P.1239.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """F2-layer peak height [km]. Source: Dudeney's formula in NeQuick G (European Commission
        2016), on ITU-R P.1239 foF2, M(3000)F2 and foE.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """vertical total electron content from 60 to 20000 km, in TECU [1e16 m-2]. Source: NeQuick G
        (European Commission 2016), on ITU-R P.1239 foF2, M(3000)F2 and foE.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """electron density [m-3]. Source: NeQuick G (European Commission 2016), on ITU-R P.1239 foF2,
        M(3000)F2 and foE.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    height: height above the ground [km]: 60 to 20000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    hold_edges: bool | None = False,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """electron density of the lower ionosphere [m-3]. Source: FIRI-2018 (Friedrich, Pock and
        Torkar 2018, doi:10.1029/2018JA025437).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    day_of_year: day of the year: 1 to 366; in place of month
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    local_time: local mean time [hour]: 0 to 24; in place of UT
    zenith: solar zenith angle [degree]: 0 to 180; in place of UT
    height: height above the ground [km]: 45 to 105
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    hold_edges: Give FIRI's nearest value, and not NaN, below 55 km and beyond 60°.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    """factor by which the electron density of the lower ionosphere may be in error [1]. Source:
        GOST R 25645.157-94 §4.6, with dipole latitude for corrected geomagnetic latitude.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    day_of_year: day of the year: 1 to 366; in place of month
    UT: universal time [hour]: 0 to 24
    local_time: local mean time [hour]: 0 to 24; in place of UT
    zenith: solar zenith angle [degree]: 0 to 180; in place of UT
    height: height above the ground [km]: 45 to 105
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    """effective electron collision frequency [s-1]. Source: Wait and Spies (1964).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month
    month: month of the year: whole numbers 1 to 12
    day_of_year: day of the year: 1 to 366; in place of month
    height: height above the ground [km]: 45 to 105
    lat: latitude [degrees_north]: -90 to 90
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    continuous: bool | None = False,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """electron density over the geomagnetic equator [m-3]. Source: GOST R 25645.158-94 §5 to §7.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    day_of_year: day of the year: 1 to 366; in place of month
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    local_time: local mean time [hour]: 0 to 24; in place of UT
    height: height above the ground [km]: 1000 to 20000
    lon: longitude [degrees_east]: any finite value
    continuous: Remove the step in Ne_upper at 6,370 km.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """electron density of the joined profile [m-3]. Source: iono-grids' own combination, and not a
        standard: FIRI-2018 up to 80 km, our bottomside and NeQuick 2's topside on ITU-R P.1239
        foE, foF1, foF2 and M(3000)F2, GOST R 25645.158-94 along dipole field lines after
        Ozhogin et al. (2012), and beyond the plasmapause the laws of Sheeley et al. (2001) and
        Persoon et al. (1983).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    height: height above the ground [km]: 0 to 36000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    foF2: Build the joined profile on your own foF2, from 0.3 to 30 MHz.
    M3000F2: Build the joined profile on your own M3000F2, from 1.5 to 4.5.
    foE: Build the joined profile on your own foE, from 0.1 to 10 MHz.
    hmF2: Build the joined profile on your own hmF2, from 150 to 800 km.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    bottom: float | None = 0.0,
    top: float | None = 20200.0,
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """vertical total electron content of the joined profile, in TECU [1e16 m-2]. Source: iono-
        grids' own combination, and not a standard: FIRI-2018 up to 80 km, our bottomside and
        NeQuick 2's topside on ITU-R P.1239 foE, foF1, foF2 and M(3000)F2, GOST R 25645.158-94
        along dipole field lines after Ozhogin et al. (2012), and beyond the plasmapause the
        laws of Sheeley et al. (2001) and Persoon et al. (1983).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    bottom: The electron content starts at this height in km.
    top: The electron content ends at this height in km.
    foF2: Build the joined profile on your own foF2, from 0.3 to 30 MHz.
    M3000F2: Build the joined profile on your own M3000F2, from 1.5 to 4.5.
    foE: Build the joined profile on your own foE, from 0.1 to 10 MHz.
    hmF2: Build the joined profile on your own hmF2, from 150 to 800 km.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    bottom: float | None = 0.0,
    top: float | None = 20200.0,
    profile: Literal["joined", "nequick-g"] | None = "joined",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """total electron content along a straight ray, in TECU [1e16 m-2]. Source: iono-grids' own
        combination, and not a standard: FIRI-2018 up to 80 km, our bottomside and NeQuick 2's
        topside on ITU-R P.1239 foE, foF1, foF2 and M(3000)F2, GOST R 25645.158-94 along dipole
        field lines after Ozhogin et al. (2012), and beyond the plasmapause the laws of Sheeley
        et al. (2001) and Persoon et al. (1983).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    elevation: elevation above the horizon [degree]: 0 to 90
    azimuth: azimuth east of north [degree]: any finite value
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    bottom: The electron content starts at this height in km.
    top: The electron content ends at this height in km.
    profile: The density along a slant ray is that of Ne_joined, or that of Ne.
    foF2: Build the joined profile on your own foF2, from 0.3 to 30 MHz.
    M3000F2: Build the joined profile on your own M3000F2, from 1.5 to 4.5.
    foE: Build the joined profile on your own foE, from 0.1 to 10 MHz.
    hmF2: Build the joined profile on your own hmF2, from 150 to 800 km.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """virtual height of a vertical echo from the joined profile [km]. Source: iono-grids' own
        combination, and not a standard: FIRI-2018 up to 80 km, our bottomside and NeQuick 2's
        topside on ITU-R P.1239 foE, foF1, foF2 and M(3000)F2, GOST R 25645.158-94 along dipole
        field lines after Ozhogin et al. (2012), and beyond the plasmapause the laws of Sheeley
        et al. (2001) and Persoon et al. (1983).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    frequency: wave frequency [MHz]: 0.01 to 100000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    foF2: Build the joined profile on your own foF2, from 0.3 to 30 MHz.
    M3000F2: Build the joined profile on your own M3000F2, from 1.5 to 4.5.
    foE: Build the joined profile on your own foE, from 0.1 to 10 MHz.
    hmF2: Build the joined profile on your own hmF2, from 150 to 800 km.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """minimum virtual height h'F of the joined profile [km]. Source: iono-grids' own combination,
        and not a standard: FIRI-2018 up to 80 km, our bottomside and NeQuick 2's topside on
        ITU-R P.1239 foE, foF1, foF2 and M(3000)F2, GOST R 25645.158-94 along dipole field lines
        after Ozhogin et al. (2012), and beyond the plasmapause the laws of Sheeley et al.
        (2001) and Persoon et al. (1983).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    foF2: Build the joined profile on your own foF2, from 0.3 to 30 MHz.
    M3000F2: Build the joined profile on your own M3000F2, from 1.5 to 4.5.
    foE: Build the joined profile on your own foE, from 0.1 to 10 MHz.
    hmF2: Build the joined profile on your own hmF2, from 150 to 800 km.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """basic maximum usable frequency of the path, median [MHz]. Source: ITU-R P.533 §3 and §5.3,
        as ITU's program ITURHFProp has them, on ITU-R P.1239.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """basic maximum usable frequency of the path, exceeded on 90 % of days [MHz]. Source: ITU-R
        P.533 §3 and §5.3, as ITU's program ITURHFProp has them, on ITU-R P.1239.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """basic maximum usable frequency of the path, exceeded on 10 % of days [MHz]. Source: ITU-R
        P.533 §3 and §5.3, as ITU's program ITURHFProp has them, on ITU-R P.1239.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """share of days on which the frequency is below the path's MUF [percent]. Source: ITU-R P.533
        §3 and §5.3, as ITU's program ITURHFProp has them, on ITU-R P.1239.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    frequency: wave frequency [MHz]: 0.01 to 100000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """absorption in the lower ionosphere, for the lowest-order F2 mode [dB]. Source: iono-grids'
        own combination, and not ITU-R P.533: straight rays through the joined profile, which
        has FIRI-2018 up to 80 km, with the collision frequency of Wait and Spies (1964).

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    frequency: wave frequency [MHz]: 0.01 to 100000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    foF2: Build the joined profile on your own foF2, from 0.3 to 30 MHz.
    M3000F2: Build the joined profile on your own M3000F2, from 1.5 to 4.5.
    foE: Build the joined profile on your own foE, from 0.1 to 10 MHz.
    hmF2: Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    foF2: float | xr.DataArray | None = None,
    M3000F2: float | xr.DataArray | None = None,
    foE: float | xr.DataArray | None = None,
    hmF2: float | xr.DataArray | None = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    gost157_tables: _Path | None = None,
    chunks: Any = "auto",
) -> xr.DataArray:
    """median field strength for 1 kW e.i.r.p. [dB(µV/m)]. Source: iono-grids' own combination, and
        not ITU-R P.533: straight rays through the joined profile, which has FIRI-2018 up to 80
        km, with the collision frequency of Wait and Spies (1964), and with the MUF and the
        constants of P.533 for the other losses.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    frequency: wave frequency [MHz]: 0.01 to 100000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    foF2: Build the joined profile on your own foF2, from 0.3 to 30 MHz.
    M3000F2: Build the joined profile on your own M3000F2, from 1.5 to 4.5.
    foE: Build the joined profile on your own foE, from 0.1 to 10 MHz.
    hmF2: Build the joined profile on your own hmF2, from 150 to 800 km.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    gost157_tables: Use your CSV file of GOST R 25645.157-94's tables for the lower ionosphere.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """number of hops of the lowest-order F2 mode [1]. Source: ITU-R P.533 §3 and §5.3, as ITU's
        program ITURHFProp has them, on ITU-R P.1239.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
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
    r12_cap: float | None = 150.0,
    maps: Literal["ccir", "ursi"] | None = "ccir",
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    soundings: Any | None = None,
    sunspots: _Path | Iterable[_Path] | None = None,
    sunspot_factor: float | None = 0.7,
    chunks: Any = "auto",
) -> xr.DataArray:
    """elevation of the lowest-order F2 mode [degree]. Source: ITU-R P.533 §3 and §5.3, as ITU's
        program ITURHFProp has them, on ITU-R P.1239.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    R12: smoothed sunspot number, version 1: 0 to 400
    F107: smoothed 10.7 cm solar flux [1e-22 W m-2 Hz-1]: 63.7 to 497.3; in place of R12
    UT: universal time [hour]: 0 to 24
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    r12_cap: Above this R12, foF2 and M(3000)F2 stay constant. ITU's current program uses 160.
    maps: foF2 comes from the CCIR coefficients of ITU-R P.1239, or from those of URSI-88.
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    soundings: Correct foF2 and M(3000)F2 with these tables of ionosonde soundings. It needs a
        time.
    sunspots: Take R12 from these files of solar indices from SILSO, NOAA, CelesTrak or GFZ.
    sunspot_factor: This factor converts the version 2 sunspot numbers in those files to version
        1.
    chunks: dask chunk lengths by dimension; None computes at once
    """

def path_distance(
    *,
    lat: _Values = None,
    lon: _Values = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    chunks: Any = "auto",
) -> xr.DataArray:
    """length of the path [km]. Source: the great circle on the sphere of ITU-R P.533.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    chunks: dask chunk lengths by dimension; None computes at once
    """

def path_azimuth(
    *,
    lat: _Values = None,
    lon: _Values = None,
    tx_lat: float | xr.DataArray | None = None,
    tx_lon: float | xr.DataArray | None = None,
    long_path: bool | None = False,
    chunks: Any = "auto",
) -> xr.DataArray:
    """azimuth of the path at the transmitter, east of north [degree]. Source: the great circle on
        the sphere of ITU-R P.533.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    tx_lat: This is the latitude of the transmitter [degree], which a radio path needs.
    tx_lon: This is the longitude of the transmitter [degree], which a radio path needs.
    long_path: The radio path goes the long way round the Earth.
    chunks: dask chunk lengths by dimension; None computes at once
    """

def dip(
    *, height: _Values = None, lat: _Values = None, lon: _Values = None, chunks: Any = "auto"
) -> xr.DataArray:
    """magnetic dip, epoch 1960 [degree]. Source: ITU-R P.1239 §2, eq. 10.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    height: height above the ground [km]: 0 to 100000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    chunks: dask chunk lengths by dimension; None computes at once
    """

def gyrofrequency(
    *, height: _Values = None, lat: _Values = None, lon: _Values = None, chunks: Any = "auto"
) -> xr.DataArray:
    """electron gyrofrequency, epoch 1960 [MHz]. Source: ITU-R P.1239 §2, eq. 11.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    height: height above the ground [km]: 0 to 100000
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    chunks: dask chunk lengths by dimension; None computes at once
    """

def modip(*, lat: _Values = None, lon: _Values = None, chunks: Any = "auto") -> xr.DataArray:
    """modified magnetic dip, epoch 1960 [degree]. Source: ITU-R P.1239 §2, eq. 4.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    chunks: dask chunk lengths by dimension; None computes at once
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
    """solar zenith angle [degree]. Source: the true Sun, for ITU-R P.1239 §4 and §5.

    Each axis is a number, a sequence (an axis of a grid) or a DataArray (broadcast by
    name). One that is left out takes its default.

    time: time: 1700-01-01T00:00 to 2250-01-01T00:00; in place of month and UT
    month: month of the year: whole numbers 1 to 12
    day_of_year: day of the year: 1 to 366; in place of month
    UT: universal time [hour]: 0 to 24
    local_time: local mean time [hour]: 0 to 24; in place of UT
    zenith: solar zenith angle [degree]: 0 to 180; in place of UT
    lat: latitude [degrees_north]: -90 to 90
    lon: longitude [degrees_east]: any finite value
    chunks: dask chunk lengths by dimension; None computes at once
    """
