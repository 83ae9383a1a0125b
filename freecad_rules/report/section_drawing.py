"""A hull section with its scantlings and neutral axis, seen from aft."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from freecad_rules.messages import say
from freecad_rules.model.members import Bar, Member
from freecad_rules.model.results import Results
from freecad_rules.model.sections import HullSection
from freecad_rules.model.structure import Structure
from freecad_rules.report import figures, palette, wording
from freecad_rules.report.labels import Labeller, points_along
from freecad_rules.report.wording import number, translate
from freecad_rules.rules.inputs import Floats

_WIDTH_IN, _AXES_WIDTH_IN, _MOST_HEIGHT_IN = 9.0, 8.2, 6.0
# Where along a plate its label is tried.
_LABEL_SHARES = (0.5, 0.42, 0.58, 0.3, 0.7)
_MARK_COLOUR = "#0b5c94"
_KEY_COLUMNS, _KEY_LINE_IN = 4, 0.14


def draw_section(
    structure: Structure, section: HullSection, results: Results | None = None, language: str = "en"
) -> Figure:
    """With `results`, each member takes the colour of its worst check."""
    language = figures.drawable(language)
    members = [structure.by_id[part.member] for part in section.parts]
    marks = _marks(members)
    low, high = _extent(section)
    inches_per_m = min(_AXES_WIDTH_IN / (high[0] - low[0]), _MOST_HEIGHT_IN / (high[1] - low[1]))
    key_in = 0.3 + _KEY_LINE_IN * (1 + math.ceil(len(marks) / _KEY_COLUMNS))
    axes_in = (high[1] - low[1]) * inches_per_m
    height_in = 0.1 + axes_in + 0.45 + key_in
    with figures.style():
        figure = Figure(figsize=(_WIDTH_IN, height_in))
        axes = figure.add_axes(
            (0.07, (key_in + 0.45) / height_in, _AXES_WIDTH_IN / _WIDTH_IN, axes_in / height_in)
        )
        axes.set(xlim=(high[0], low[0]), ylim=(low[1], high[1]), aspect="equal", ylabel="z, m")
        axes.set_xlabel(translate(say("y, m (seen from aft; port is to the left)"), language))
        _draw_parts(axes, section, members, results)
        _draw_neutral_axis(axes, section, language)
        lines = [line for part in section.parts for line in part.lines_m]
        _label_parts(Labeller(axes, 1 / (72 * inches_per_m), lines), section, members, marks)
        _draw_key(figure, marks, key_in, language)
        if results is not None:
            figures.add_legend(figure, language)
    return figure


def _extent(section: HullSection) -> tuple[Floats, Floats]:
    rings = [ring for part in section.parts for ring in (*part.outlines_m, *part.lines_m)]
    points = np.concatenate(rings) if rings else np.zeros((1, 2))
    low, high = points.min(axis=0), points.max(axis=0)
    margin = 0.05 * max(*(high - low), 1.0)
    return low - margin, high + margin


def _caption(member: Member) -> str:
    return f"{wording.scantling(member).removesuffix(' mm')} {member.settings.grade or ''}".strip()


def _marks(members: list[Member]) -> dict[str, int]:
    """A number for each kind of bar, the smallest first."""
    bars = sorted((m.profile.height_mm, _caption(m)) for m in members if isinstance(m, Bar))
    return {caption: mark for mark, caption in enumerate(dict.fromkeys(c for _, c in bars), start=1)}


def _draw_parts(axes: Axes, section: HullSection, members: list[Member], results: Results | None) -> None:
    colours = [figures.INK] * len(members) if results is None else _colours(results, members)
    for effective, dashes in ((False, (0, (1.2, 1))), (True, "solid")):
        strokes = [
            (line, colour, 0.7 if isinstance(member, Bar) else 1.1)
            for part, member, colour in zip(section.parts, members, colours, strict=True)
            if part.effective == effective
            for line in (part.outlines_m if isinstance(member, Bar) and effective else part.lines_m)
        ]
        if not strokes:
            continue
        lines, inks, thin = zip(*strokes, strict=True)
        widths = np.array(thin) * (1 if results is None else 1.9)
        if results is not None and effective:
            # A dark edge, or the palest band would vanish on white.
            axes.add_collection(LineCollection(lines, colors=figures.FAINT, linewidths=widths + 0.5))
        axes.add_collection(LineCollection(lines, colors=inks, linewidths=widths, linestyles=dashes))


def _colours(results: Results, members: list[Member]) -> list[str]:
    band = palette.band_of(results.rows.status, results.rows.utilisation)
    rows = (results.governing.get(member.id) for member in members)
    bands = palette.bands()
    return [bands[palette.UNCHECKED if row is None else band[row]].colour for row in rows]


def _draw_neutral_axis(axes: Axes, section: HullSection, language: str) -> None:
    height_m = section.n50.neutral_axis_m
    if not section.n50.area_m2 > 0:
        return
    axes.axhline(height_m, color=figures.FAINT, linewidth=0.6, linestyle=(0, (9, 2, 1, 2)), zorder=0)
    axes.annotate(
        translate(say("Neutral axis (n50) {height} m", height=number(height_m, 3)), language),
        (0.5, height_m),
        xycoords=("axes fraction", "data"),
        xytext=(14, 3),
        textcoords="offset points",
        fontsize=7,
        color=figures.FAINT,
    )


def _label_parts(
    labeller: Labeller, section: HullSection, members: list[Member], marks: dict[str, int]
) -> None:
    """Bars by their mark, at the tip; plates by their thickness, outboard where there is room."""
    drawn = [(part, member) for part, member in zip(section.parts, members, strict=True) if part.lines_m]
    for part, member in drawn:
        if isinstance(member, Bar):
            foot, tip = part.lines_m[0][[0, -1]]
            away = (tip - foot) / (np.linalg.norm(tip - foot) or 1)
            labeller.write(str(marks[_caption(member)]), [(tip, np.array([1.0, 0.0]), away)], _MARK_COLOUR)
    middle = np.mean(_extent(section), axis=0)
    for part, member in drawn:
        if not isinstance(member, Bar):
            places = []
            for point, along in points_along(part.lines_m, _LABEL_SHARES):
                normal = np.array([-along[1], along[0]])
                outboard = normal * math.copysign(1, (point - middle) @ normal)
                places += [(point, along, outboard), (point, along, -outboard)]
            labeller.write(_caption(member), places, figures.INK)


def _draw_key(figure: Figure, marks: dict[str, int], key_in: float, language: str) -> None:
    height_in = figure.get_figheight()
    note = say("Plates: thickness in mm. Dotted: no part of the hull girder. Numbers at the bars:")
    figure.text(
        0.07, (key_in - _KEY_LINE_IN) / height_in, translate(note, language), size=7, color=figures.FAINT
    )
    lines = math.ceil(len(marks) / _KEY_COLUMNS)
    for caption, mark in marks.items():
        column, line = divmod(mark - 1, lines)
        x, y = 0.085 + 0.23 * column, (key_in - _KEY_LINE_IN * (line + 2)) / height_in
        figure.text(x, y, str(mark), size=7, color=_MARK_COLOUR, ha="right")
        figure.text(x + 0.008, y, caption, size=7)
