"""Four views of the model in the colours of its results, drawn without a graphics card."""

from functools import partial

import numpy as np
from matplotlib.figure import Figure

from freecad_rules.messages import say
from freecad_rules.model.results import Results
from freecad_rules.report import figures, palette
from freecad_rules.report.raster import nearest_triangles
from freecad_rules.report.wording import translate
from freecad_rules.rules.inputs import Floats, Ints

_WIDTH_PX, _HEIGHT_PX = 1100, 720
_LIGHT = np.array([0.25, -0.55, 0.8])  # right, down, towards the eye
_AZIMUTH_DEG = -52


def draw_model(results: Results, language: str = "en") -> Figure:
    language = figures.drawable(language)
    patches = results.patches
    triangles = np.concatenate([np.reshape(part, (-1, 3, 3)) for part in patches.triangles_m])
    patch = np.repeat(np.arange(len(patches)), [len(part) for part in patches.triangles_m])
    band = palette.band_of(patches.status, patches.utilisation)[patch]
    colour = np.array([item.rgb for item in palette.bands()])[band]
    view = partial(_image, triangles, colour, patch)
    across_m = triangles[..., 1]
    # The cut lies just beside the middle, so that a centreline bulkhead goes and hides nothing.
    cut_m = across_m.min() + 0.51 * np.ptp(across_m) - 1e-3 if len(triangles) else 0.0
    whole = view(30)
    failing = view(30, np.where(band == palette.FAILED, 1.0, -1.0)[:, None])
    ghost = 0.72 + 0.28 * whole.mean(axis=2, keepdims=True)
    views = {
        say("From above, forward and to starboard"): whole,
        say("From below"): view(-30),
        say("The port half"): view(12, across_m - cut_m),
        say("Failing parts only"): np.where((failing < 1).any(axis=2, keepdims=True), failing, ghost),
    }
    with figures.style():
        figure = Figure(figsize=(9, 6.7))
        grid = figure.subplots(
            2,
            2,
            gridspec_kw={
                "left": 0.01,
                "right": 0.99,
                "top": 0.96,
                "bottom": 0.05,
                "wspace": 0.02,
                "hspace": 0.08,
            },
        )
        for axes, (title, image) in zip(grid.flat, views.items(), strict=True):
            axes.imshow((255 * image).astype(np.uint8))
            axes.set_title(translate(title, language), size=8, color=figures.FAINT, pad=3)
            axes.set(xticks=[], yticks=[])
            for spine in axes.spines.values():
                spine.set(visible=True, color=figures.RULE)
        figures.add_legend(figure, language)
    return figure


def _image(
    triangles_m: Floats, colour: Floats, patch: Ints, elevation_deg: float, shown: Floats | float = 1.0
) -> Floats:
    """`shown` has a value at each corner; what lies where it is negative is cut away."""
    seen = _projected(triangles_m, elevation_deg)
    normals = np.cross(seen[:, 1] - seen[:, 0], seen[:, 2] - seen[:, 0])
    lit = np.abs(normals @ _LIGHT) / np.maximum(np.linalg.norm(normals, axis=1), 1e-12)
    shadow = 1 - np.minimum(lit, 1)[:, None]
    # Shadow deepens a colour more than it greys it, since grey means not checked.
    shaded = colour ** (1 + 0.25 * shadow) * (1 - 0.1 * shadow)
    corners = np.dstack([seen, np.broadcast_to(shown, (len(seen), 3))])
    nearest = nearest_triangles(corners, _WIDTH_PX, _HEIGHT_PX)
    # Index -1, where no triangle is, picks what is appended.
    image = np.vstack([shaded, np.ones(3)])[nearest]
    owner = np.append(patch, -1)[nearest]
    edge = np.zeros(owner.shape, dtype=bool)
    edge[1:] |= owner[1:] != owner[:-1]
    edge[:, 1:] |= owner[:, 1:] != owner[:, :-1]
    lines = image[edge]
    image[edge] = np.where(lines.mean(axis=1, keepdims=True) < 0.35, 0.3 + 0.7 * lines, 0.72 * lines)
    return image


def _projected(triangles_m: Floats, elevation_deg: float) -> Floats:
    """The pixel column, pixel row and nearness of each corner."""
    azimuth, elevation = np.radians([_AZIMUTH_DEG, elevation_deg])
    eye = np.array(
        [np.cos(elevation) * np.cos(azimuth), np.cos(elevation) * np.sin(azimuth), np.sin(elevation)]
    )
    right = np.array([-np.sin(azimuth), np.cos(azimuth), 0])
    seen = triangles_m @ np.array([right, np.cross(right, eye), eye]).T
    if not len(seen):
        return seen
    low, high = seen.min(axis=(0, 1)), seen.max(axis=(0, 1))
    scale = 0.97 / max(*((high - low)[:2] / [_WIDTH_PX, _HEIGHT_PX]), 1e-9)
    return (seen - (low + high) / 2) * scale + [_WIDTH_PX / 2, _HEIGHT_PX / 2, 0]
