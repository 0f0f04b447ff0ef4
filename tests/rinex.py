"""One epoch of made-up GPS measurements as RINEX 2, from satellites in circular orbits."""

from pathlib import Path

import numpy as np

LIGHT, SPIN, GM, ORBIT = 299792458.0, 7.2921151467e-5, 3.986005e14, 26_560e3
WEEK, SECOND, EPOCH = 2311, 4 * 86400 + 12 * 3600, " 24  4 25 12  0"
TILT = np.radians(55)


def _header(*records):
    return "".join(f"{text:60}{label}\n" for text, label in [*records, ("", "END OF HEADER")])


def _range(receiver, node, anomaly):
    travel = 0.07
    for _ in range(3):
        along, turn = anomaly - travel * np.sqrt(GM / ORBIT**3), node - SPIN * SECOND
        flat = (np.cos(along) + 1j * np.sin(along) * np.cos(TILT)) * np.exp(1j * turn)
        line = ORBIT * np.array([flat.real, flat.imag, np.sin(along) * np.sin(TILT)]) - receiver
        travel = np.linalg.norm(line) / LIGHT
    return LIGHT * travel, line @ receiver / np.linalg.norm(line) / np.linalg.norm(receiver)


def write(lat, lon):
    """Write the files for a receiver on the ellipsoid, and return their names."""
    lat, lon = np.radians([lat, lon])
    normal = 6378137 / np.sqrt(1 - 0.00669438 * np.sin(lat) ** 2)
    up = [np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), 0.99330562 * np.sin(lat)]
    orbits = [(a, b) for a in np.arange(0, 6.2, 0.5) for b in np.arange(0, 6.2, 0.5)]
    seen = [(*orbit, *_range(normal * np.array(up), *orbit)) for orbit in orbits]
    seen = [satellite for satellite in seen if satellite[3] > 0.6][:12]
    navigation = _header(("     2.10           N", "RINEX VERSION / TYPE"))
    for number, (node, anomaly, *_) in enumerate(seen, start=1):
        values = [0, 0, 0, 1, 0, 0, anomaly, 0, 0, 0, ORBIT**0.5, SECOND, 0, node, 0, TILT]
        values += [0, 0, 0, 0, 0, WEEK, 0, 2, 0, 0, 1, SECOND, 4, 0, 0]
        cells = [f"{value:19.12E}" for value in values]
        navigation += f"{number:2d}{EPOCH}  0.0{''.join(cells[:3])}\n"
        navigation += "".join(f"   {''.join(cells[n : n + 4])}\n" for n in range(3, 31, 4))
    observations = _header(
        ("     2.10           O                   G", "RINEX VERSION / TYPE"),
        ("     1    C1", "# / TYPES OF OBSERV"),
    )
    names = "".join(f"G{number + 1:02d}" for number in range(len(seen)))
    observations += f"{EPOCH}  0.0000000  0{len(seen):3d}{names}\n"
    observations += "".join(f"{satellite[2]:14.3f}  \n" for satellite in seen)
    Path("a.24o").write_text(observations)
    Path("a.24n").write_text(navigation)
    return "a.24o", "a.24n"
