"""What the fields of an ADIF log mean, by the specification of ADIF 3.1."""

from contextlib import suppress

from ...parsing import spellings
from ..table import PointTable
from ..titles import CERTAIN, PLAUSIBLE, Title
from .records import cells_of, specified

OWN_END = frozenset({"my"})
TITLES = {
    "QSO_DATE": Title("date", CERTAIN, zone="z"),
    "TIME_ON": Title("time", CERTAIN, words=frozenset({"timeon"}), zone="z"),
    "LAT": Title("lat", CERTAIN),
    "LON": Title("lon", CERTAIN),
    "GRIDSQUARE": Title("locator", CERTAIN),
    "MY_LAT": Title("lat", PLAUSIBLE, words=OWN_END),
    "MY_LON": Title("lon", PLAUSIBLE, words=OWN_END),
    "MY_GRIDSQUARE": Title("locator", PLAUSIBLE, words=OWN_END),
    "ANT_PATH": Title("long_path", CERTAIN),
}
ONCE = frozenset({*TITLES, "CALL", "FREQ", "BAND"})  # a second one belongs to the next contact
BANDS = {  # the edges in MHz
    "2190m": (0.1357, 0.1378),
    "630m": (0.472, 0.479),
    "560m": (0.501, 0.504),
    "160m": (1.8, 2.0),
    "80m": (3.5, 4.0),
    "60m": (5.06, 5.45),
    "40m": (7.0, 7.3),
    "30m": (10.1, 10.15),
    "20m": (14.0, 14.35),
    "17m": (18.068, 18.168),
    "15m": (21.0, 21.45),
    "12m": (24.89, 24.99),
    "10m": (28.0, 29.7),
    "8m": (40.0, 45.0),
    "6m": (50.0, 54.0),
    "5m": (54.0, 69.9),
    "4m": (70.0, 71.0),
    "2m": (144.0, 148.0),
    "1.25m": (222.0, 225.0),
    "70cm": (420.0, 450.0),
    "33cm": (902.0, 928.0),
    "23cm": (1240.0, 1300.0),
    "13cm": (2300.0, 2450.0),
    "9cm": (3300.0, 3500.0),
    "6cm": (5650.0, 5925.0),
    "3cm": (10000.0, 10500.0),
    "1.25cm": (24000.0, 24250.0),
}
MARGIN = 1.05  # by which a frequency may lie outside its band, since countries differ


def _frequency(cell: str, band: str) -> tuple[str, str]:
    """Give the frequency to read, and what to say if that is not the field FREQ as it stands."""
    value = None if cell else 0.0
    with suppress(ValueError):
        value = spellings.number(cell)
    if value is None or (edges := BANDS.get(band.lower().replace(" ", ""))) is None:
        return ("" if value == 0 else cell), ""
    low, high = edges
    if value == 0:
        middle = f"{(low + high) / 2:g}"
        return middle, f"FREQ is absent, so {middle} MHz stands for the BAND {band.lower()}"
    if low / MARGIN <= value <= high * MARGIN:
        return cell, ""
    if low <= value / 1000 <= high:
        return f"{value / 1000:.9g}", "FREQ contradicts BAND, and is read as kHz, which fits it"
    return "", "FREQ contradicts BAND, so neither is used"


def _counted(table: PointTable, remarks: list[str]) -> list[str]:
    return [
        f"{table.name}: in {remarks.count(remark):,} of {len(remarks):,} records, from record "
        f"{remarks.index(remark) + 1}, {remark}"
        for remark in dict.fromkeys(filter(None, remarks))
    ]


def with_roles(table: PointTable, chosen: set[str]) -> PointTable:
    titles, tidied, notes = dict(TITLES), {}, {}
    for field in ("GRIDSQUARE", "MY_GRIDSQUARE"):  # the extension holds the characters 9 to 12
        pairs = zip(cells_of(table, field), cells_of(table, f"{field}_EXT"), strict=True)
        tidied[field] = [square + more * (len(square) == 8) for square, more in pairs]
    ways = [cell.upper() for cell in cells_of(table, "ANT_PATH")]
    tidied["ANT_PATH"] = ["S" if way in ("G", "O") else way for way in ways]
    remark = "ANT_PATH is the grey line or another way, so the short path is taken"
    notes["ANT_PATH"] = _counted(table, [remark * (way in ("G", "O")) for way in ways])
    if "frequency" not in chosen:
        field = "FREQ" if "FREQ" in table.header else "BAND"
        found = list(map(_frequency, cells_of(table, "FREQ"), cells_of(table, "BAND")))
        titles[field], tidied[field] = Title("frequency", CERTAIN), [cell for cell, _ in found]
        notes[field] = _counted(table, [remark for _, remark in found])
    return specified(table, titles, tidied, notes, bad_rows="empty")
