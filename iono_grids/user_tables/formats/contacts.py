"""What the fields of an ADIF log mean, by the specification of ADIF 3.1."""

from collections.abc import Iterable
from contextlib import suppress

from ...axes import POWER
from ...models.link_budget import MODES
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
    "MODE": Title("mode", CERTAIN),
}
ONCE = frozenset({*TITLES, "CALL", "FREQ", "BAND"})  # a second one belongs to the next contact
APPLIED = ONCE | {"SWL", "TX_PWR", "RX_PWR", "SUBMODE", "PROP_MODE", "SAT_NAME"}
POSITION = ("LAT", "LON", "GRIDSQUARE")
# Values of PROP_MODE: those with no radio path over the Earth, and those that the model has.
RELAYED, MODELLED = {"SAT", "EME", "RPT", "INTERNET", "ECH", "IRL"}, {"", "F2", "GWAVE"}
OF_THE_ANTENNA = ("ANT_AZ", "ANT_EL", "MY_ANTENNA")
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
        return f"{value:.9g}", ""
    if low <= value / 1000 <= high:
        return f"{value / 1000:.9g}", "FREQ contradicts BAND, and is read as kHz, which fits it"
    return "", "FREQ contradicts BAND, so neither is used"


def _counted(table: PointTable, remarks: list[str]) -> list[str]:
    return [
        f"{table.name}: in {remarks.count(remark):,} of {len(remarks):,} records, from record "
        f"{remarks.index(remark) + 1}, {remark}"
        for remark in dict.fromkeys(filter(None, remarks))
    ]


def _where(table: PointTable, rows: Iterable[object], remark: str) -> list[str]:
    return _counted(table, [remark * bool(row) for row in rows])


def _is_zero(cell: str, hemispheres: str) -> bool:
    with suppress(ValueError):
        return spellings.angle(cell, hemispheres) == 0
    return False


def _position(table: PointTable, prefix: str) -> tuple[list[tuple[str, str, str]], list[str]]:
    """List one end's LAT, LON and GRIDSQUARE without the placeholders, and say how many went."""
    found, lost = [], []
    for lat, lon, square, more in zip(
        *(cells_of(table, prefix + field) for field in (*POSITION, "GRIDSQUARE_EXT")), strict=True
    ):
        is_origin = bool(lat and lon) and _is_zero(lat, "ns") and _is_zero(lon, "ew")
        is_first_square = square.upper() in ("JJ00AA", "JJ00AA00")
        square += more * (len(square) == 8)  # the extension holds the characters 9 to 12
        found.append((lat * (not is_origin), lon * (not is_origin), square * (not is_first_square)))
        lost.append(is_origin or is_first_square)
    fields = f"{prefix}LAT and {prefix}LON or {prefix}GRIDSQUARE"
    return found, _where(
        table, lost, f"{fields} hold the placeholder 0°, 0° or JJ00aa, which is not used"
    )


def _ends(table: PointTable, heard: list[bool]) -> tuple[dict[str, list[str]], list[str]]:
    """The fields with MY_ are read as the transmitter, so a listener's ends change places."""
    (own, own_notes), (other, other_notes) = _position(table, "MY_"), _position(table, "")
    kinds = [kind.upper() for kind in cells_of(table, "PROP_MODE")]
    kinds = [
        kind or "SAT" * bool(name)
        for kind, name in zip(kinds, cells_of(table, "SAT_NAME"), strict=True)
    ]
    rows = [
        ("",) * 6 if kind in RELAYED else (*theirs, *mine) if is_heard else (*mine, *theirs)
        for mine, theirs, is_heard, kind in zip(own, other, heard, kinds, strict=True)
    ]
    fields = [prefix + field for prefix in ("MY_", "") for field in POSITION]
    remarks = [
        "the contact is by satellite, the Moon, a repeater or the internet, so it has no result"
        if kind in RELAYED
        else "PROP_MODE is not F2 or GWAVE, and the result is that of those"
        * (kind not in MODELLED)
        for kind in kinds
    ]
    columns = {field: [row[at] for row in rows] for at, field in enumerate(fields)}
    return columns, [*own_notes, *other_notes, *_counted(table, remarks)]


def _watts(cell: str) -> str:
    """Programs write 0 for a power that is not known, and some add the unit."""
    with suppress(ValueError):
        watts = spellings.with_unit(cell, POWER.units)
        return f"{watts:.9g}" if watts else ""
    return cell


def _mode(mode: str, submode: str) -> str:
    return submode if submode.lower() in MODES or not mode else mode


def with_roles(table: PointTable, chosen: set[str]) -> PointTable:
    titles, notes = dict(TITLES), {}
    heard = [cell.upper() in ("Y", "1", "YES", "TRUE") for cell in cells_of(table, "SWL")]
    tidied, notes[""] = _ends(table, heard)
    tidied["MODE"] = list(map(_mode, cells_of(table, "MODE"), cells_of(table, "SUBMODE")))
    if "power" not in chosen:  # RX_PWR is the power of the station that a listener hears
        powers = zip(cells_of(table, "TX_PWR"), cells_of(table, "RX_PWR"), heard, strict=True)
        field = "TX_PWR" if "TX_PWR" in table.header else "RX_PWR"
        tidied[field] = [_watts(theirs if is_heard else own) for own, theirs, is_heard in powers]
        titles |= {field: Title("power", CERTAIN)} if any(tidied[field]) else {}
    ways = [cell.upper() for cell in cells_of(table, "ANT_PATH")]
    tidied["ANT_PATH"] = ["S" if way in ("G", "O") else way for way in ways]
    remark = "ANT_PATH is the grey line or another way, so the short path is taken"
    notes["ANT_PATH"] = _where(table, (way in ("G", "O") for way in ways), remark)
    if "frequency" not in chosen:
        field = "FREQ" if "FREQ" in table.header else "BAND"
        found = list(map(_frequency, cells_of(table, "FREQ"), cells_of(table, "BAND")))
        titles[field], tidied[field] = Title("frequency", CERTAIN), [cell for cell, _ in found]
        notes[field] = _counted(table, [remark for _, remark in found])
        for name in OF_THE_ANTENNA:
            remark = f"{name} is not used; all contacts have --tx-antenna and --rx-antenna"
            notes[field] += _where(table, cells_of(table, name), remark)
    return specified(table, titles, tidied, notes, bad_rows="empty")
