"""Catalogue profiles: rolled sections from published tables, and common sizes made from plate."""

import csv
from importlib import resources

import numpy as np

from freecad_rules.model.profiles import Profile


def _table(name: str) -> list[dict[str, float]]:
    text = resources.files("freecad_rules.geometry").joinpath(name).read_text(encoding="utf-8")
    rows = csv.DictReader(line for line in text.splitlines() if not line.startswith("#"))
    return [{key: float(value) for key, value in row.items()} for row in rows]


_HP = _table("hp_bulbs.csv")
_HEADS = np.unique([(row["height_mm"], row["projection_mm"], row["radius_mm"]) for row in _HP], axis=0)


def bulb_head(height_mm: float) -> tuple[float, float]:
    """How far an HP bulb stands out from its web, and its radius. Linear between and beyond the table."""
    upper = int(np.clip(np.searchsorted(_HEADS[:, 0], height_mm), 1, len(_HEADS) - 1))
    low, high = _HEADS[upper - 1], _HEADS[upper]
    head = low + (high - low) * (height_mm - low[0]) / (high[0] - low[0])
    shrink = min(1.0, height_mm / 60)  # keeps the head of a toy size within its height
    return round(float(head[1]) * shrink, 2), round(float(head[2]) * shrink, 2)


def bulb(height_mm: float, thickness_mm: float) -> Profile:
    """An HP bulb flat of any size."""
    projection, radius = bulb_head(height_mm)
    return Profile("bulb", height_mm, thickness_mm, thickness_mm + projection, 0.0, radius, radius)


def angle(height_mm: float, width_mm: float, web_mm: float, flange_mm: float) -> Profile:
    """The JIS angle of this size, with its fillets, or else one with sharp corners."""
    sizes = (height_mm, web_mm, width_mm, flange_mm)
    for known in JIS_ANGLES:
        if (
            known.height_mm,
            known.web_thickness_mm,
            known.flange_width_mm,
            known.flange_thickness_mm,
        ) == sizes:
            return known
    return Profile("angle", *sizes)


def built_tee(web_height_mm: float, web_mm: float, width_mm: float, flange_mm: float) -> Profile:
    """A tee by the sizes of its two plates."""
    return Profile("tee", web_height_mm + flange_mm, web_mm, width_mm, flange_mm)


HP_BULBS = tuple(bulb(row["height_mm"], row["thickness_mm"]) for row in _HP)
JIS_ANGLES = tuple(Profile("angle", outline_mm=(), **row) for row in _table("jis_angles.csv"))

# The two lists below follow no standard: they are round sizes in usual proportions, for sizing.
FLAT_BARS = tuple(
    Profile("flat", float(height), float(thickness))
    for height in (50, 65, 75, 90, 100, 125, 150, 180, 200, 250, 300, 350, 400, 450, 500)
    for thickness in (6, 8, 9, 10, 12, 14, 16, 19, 22, 25, 28, 32, 36, 40, 50)
    if 6 <= height / thickness <= 20
)
_TEE_FLANGES = (
    (100, 12),
    (100, 16),
    (125, 16),
    (150, 16),
    (150, 20),
    (150, 25),
    (200, 20),
    (200, 25),
    (250, 30),
)
BUILT_TEES = tuple(
    built_tee(float(height), float(web), float(width), float(flange))
    for height in (200, 250, 300, 350, 400, 450, 500, 550, 600, 700, 800)
    for web in (9, 10, 11, 12, 14, 16)
    for width, flange in _TEE_FLANGES
    if 20 <= height / web <= 55 and 0.25 <= width / height <= 0.5 and flange >= web
)
