"""The inputs that we and the peers both get. Needs numpy and shapely only."""

import numpy as np
import shapely

from freecad_rules.rules.inputs import Floats

_RANGES = {
    "span_mm": (2400, 4200),
    "spacing_mm": (600, 900),
    "plate_thickness_mm": (10, 24),
    "web_height_mm": (200, 450),
    "web_thickness_mm": (9, 14),
    "flange_width_mm": (90, 150),
    "flange_thickness_mm": (12, 22),
    "sigma_x_mpa": (10, 190),
    "sigma_y_mpa": (0, 60),
    "tau_mpa": (0, 70),
    "pressure_kpa": (0, 180),
}


def varied_panels(count: int) -> dict[str, Floats]:
    """A smaller count gives the first panels of a larger one."""
    shares = np.random.default_rng(5).random((count, len(_RANGES) + 2)).T
    panels = {name: low + (high - low) * shares[i] for i, (name, (low, high)) in enumerate(_RANGES.items())}
    return panels | {
        "yield_mpa": np.array([235.0, 315.0, 355.0])[(3 * shares[-1]).astype(int)],
        "profile": np.where(shares[-2] < 0.5, "tee", "angle"),
    }


def midship_polygons() -> list[shapely.Polygon]:
    """A double hull of 32 by 18 m with 240 tee longitudinals, in mm. Its plates overlap where they meet."""
    levels = [((-16e3, z), (16e3, z), up) for z, up in ((0, 1), (2e3, -1), (18e3, -1))]
    walls = [((y, 0), (y, 18e3), left) for y, left in ((-16e3, -1), (-14e3, 1), (14e3, -1), (16e3, 1))]
    plates, bars = [], []
    for number, (start, end, side) in enumerate([*levels, *walls]):
        plates.append(shapely.LineString([start, end]).buffer(8 + number / 2, cap_style="square"))
        along = np.subtract(end, start) / np.linalg.norm(np.subtract(end, start))
        axes = np.array([along, side * np.array([-along[1], along[0]])])
        distances = np.linspace(2.4e3, 29.6e3, 48) if number < 3 else np.linspace(2.6e3, 17.4e3, 24)
        tee = _tee(300 + 10 * number, 8 + number / 2)
        bars += [shapely.Polygon(start + distance * along + tee @ axes) for distance in distances]
    return [*plates, *bars]


def _tee(height_mm: float, foot_mm: float) -> Floats:
    half = np.array([(6, 0), (6, height_mm - 16), (60, height_mm - 16), (60, height_mm)], float)
    return np.vstack([half, half[::-1] * (-1, 1)]) + np.array([0, foot_mm])
