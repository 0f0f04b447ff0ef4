"""The benchmarks' recipes and tables, made with little memory."""

import random
from pathlib import Path


def write_recipe(folder: Path, variables: str, step: float, more_axes: str = "") -> Path:
    path = folder / "recipe.toml"
    path.write_text(
        f"variables = {variables}\n[axes]\n{more_axes}\n"
        f"lat = {{ start = -90, stop = 90, step = {step} }}\n"
        f"lon = {{ start = -180, stop = 180, step = {step} }}\n"
    )
    return path


def write_points(path: Path, count: int, is_dated: bool = False) -> Path:
    uniform, whole = random.Random(0).uniform, random.Random(1).randrange

    def when() -> str:
        if not is_dated:
            return f"{whole(1, 13)},{uniform(0, 24):.2f}"
        day = f"2024-{whole(1, 13):02}-{whole(1, 29):02}"
        return f"{day}T{whole(24):02}:{whole(60):02}:{whole(60):02}Z"

    with path.open("w") as stream:
        stream.write(f"id,{'time' if is_dated else 'month,UT'},R12,lat,lon\n")
        for row in range(count):
            place = f"{uniform(-90, 90):.4f},{uniform(-180, 180):.4f}"
            stream.write(f"p{row},{when()},{uniform(0, 150):.1f},{place}\n")
    return path
