"""Four views of the model in the colours of its results, drawn without a graphics card."""

from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

from freecad_rules.messages import say
from freecad_rules.model.results import Results
from freecad_rules.report import figures, palette
from freecad_rules.report.raster import nearest_triangles
from freecad_rules.report.wording import translate
from freecad_rules.rules.inputs import Bools, Floats, Ints

_WIDTH_PX, _HEIGHT_PX = 1100, 720
_LIGHT = np.array([0.25, 0.55, 0.8])  # right, up, towards the eye


@dataclass(frozen=True)
class _View:
    """The triangles as seen from one side: pixel column, pixel row and nearness of each corner."""

    corners: Floats
    shade: Floats


def draw_model(results: Results, language: str = "en") -> Figure:
    patches = results.patches
    triangles = np.concatenate([np.reshape(part, (-1, 3, 3)) for part in patches.triangles_m])
    patch = np.repeat(np.arange(len(patches)), [len(part) for part in patches.triangles_m])
    band = palette.band_of(patches.status, patches.utilisation)[patch]
    colour = np.array([item.rgb for item in palette.bands()])[band]
    everything = np.ones(len(triangles), dtype=bool)
    above, below = _view(triangles, 30), _view(triangles, -30)
    whole = _image(above, everything, colour, patch)
    failing = _image(above, band == palette.FAILED, colour, patch)
    ghost = 0.72 + 0.28 * whole.mean(axis=2, keepdims=True)
    middle_y_m = (triangles[..., 1].min() + triangles[..., 1].max()) / 2 if len(triangles) else 0.0
    port = triangles[..., 1].mean(axis=1) >= middle_y_m - 1e-3
    views = {
        say("From above, forward and to starboard"): whole,
        say("From below"): _image(below, everything, colour, patch),
        say("The port half"): _image(_view(triangles, 12), port, colour, patch),
        say("Failing parts only"): np.where((failing < 1).any(axis=2, keepdims=True), failing, ghost),
    }
    with figures.style():
        figure = Figure(figsize=(9, 6.7))
        grid = figure.subplots(
            2,
            2,
            gridspec_kw={"left": 0, "right": 1, "top": 0.96, "bottom": 0.05, "wspace": 0.02, "hspace": 0.08},
        )
        for axes, (title, image) in zip(grid.flat, views.items(), strict=True):
            axes.imshow((255 * image).astype(np.uint8))
            axes.set_title(translate(title, language), size=8, color=figures.FAINT, pad=3)
            axes.set_axis_off()
        figures.add_legend(figure, language)
    return figure


def _view(triangles_m: Floats, elevation_deg: float) -> _View:
    azimuth, elevation = np.radians([-48, elevation_deg])
    eye = np.array(
        [np.cos(elevation) * np.cos(azimuth), np.cos(elevation) * np.sin(azimuth), np.sin(elevation)]
    )
    right = np.array([-np.sin(azimuth), np.cos(azimuth), 0])
    seen = triangles_m @ np.array([right, np.cross(eye, right), eye]).T
    normals = np.cross(seen[:, 1] - seen[:, 0], seen[:, 2] - seen[:, 0])
    facing = np.abs(normals @ _LIGHT) / np.maximum(np.linalg.norm(normals, axis=1), 1e-12)
    if len(seen):
        low, high = seen.min(axis=(0, 1)), seen.max(axis=(0, 1))
        scale = 0.97 / max((high - low)[0] / _WIDTH_PX, (high - low)[1] / _HEIGHT_PX, 1e-9)
        seen = (seen - (low + high) / 2) * [scale, -scale, scale] + [_WIDTH_PX / 2, _HEIGHT_PX / 2, 0]
    return _View(seen, 0.76 + 0.24 * np.minimum(facing, 1))


def _image(view: _View, shown: Bools, colour: Floats, patch: Ints) -> NDArray[np.float64]:
    nearest = nearest_triangles(view.corners[shown], _WIDTH_PX, _HEIGHT_PX)
    # Index -1, where no triangle is, picks the white that is appended.
    image = np.vstack([(colour * view.shade[:, None])[shown], np.ones(3)])[nearest]
    owner = np.append(patch[shown], -1)[nearest]
    edge = np.zeros(owner.shape, dtype=bool)
    edge[1:] |= owner[1:] != owner[:-1]
    edge[:, 1:] |= owner[:, 1:] != owner[:, :-1]
    image[edge] *= 0.72
    return image
