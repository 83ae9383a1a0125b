"""What the drawings share: their style, their fonts and the legend. None of them uses pyplot."""

import functools
from contextlib import AbstractContextManager, suppress
from pathlib import Path

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from freecad_rules.messages import say
from freecad_rules.model.results import Curves
from freecad_rules.report import palette
from freecad_rules.report.wording import number, translate

INK, FAINT, RULE = "#1c2733", "#5b6875", "#d5dbe1"
# Japanese fonts of Linux, Windows and macOS. A PDF can embed the TrueType ones, and only draw the others.
_TRUETYPE_FILES = ("ipaexg.ttf", "ipag.ttf", "yugothr.ttc", "meiryo.ttc", "msgothic.ttc", "arial unicode.ttf")
_OTHER_FILES = ("notosanscjk-regular.ttc", "notosanscjkjp-regular.otf", "notosansjp-regular.otf")
_LINE_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#56b4e9", "#e69f00", "#000000")
_LINE_STYLES = ("-", "--", "-.", ":")


def style() -> AbstractContextManager[None]:
    """Whatever the user's own matplotlib settings are. A dollar sign in a label stays one."""
    settings = {name: value for name, value in matplotlib.rcParamsDefault.items() if "backend" not in name}
    settings |= {
        "font.family": font_families(),
        "font.size": 8,
        "text.parse_math": False,
        "text.color": INK,
        "axes.edgecolor": FAINT,
        "axes.linewidth": 0.6,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "legend.frameon": False,
        "pdf.fonttype": 3 if (font := japanese_font()) and Path(font).name.lower() in _OTHER_FILES else 42,
        "svg.hashsalt": "freecad-rules",
    }
    return matplotlib.rc_context(settings)


@functools.cache
def japanese_font() -> str | None:
    """The file of one that matplotlib can load."""
    # matplotlib's own list misses the fonts that were installed after it first ran.
    installed = {Path(file).name.lower(): file for file in font_manager.findSystemFonts()}
    for name in filter(installed.__contains__, (*_TRUETYPE_FILES, *_OTHER_FILES)):
        with suppress(OSError, RuntimeError):
            font_manager.fontManager.addfont(installed[name])
            return installed[name]
    return None


def font_families() -> list[str]:
    font = japanese_font()
    return ["DejaVu Sans", *([font_manager.get_font(font).family_name] if font else [])]


def drawable(language: str) -> str:
    """English reads better than a row of empty boxes."""
    return "en" if language == "ja" and not japanese_font() else language


def add_legend(figure: Figure, language: str) -> None:
    """The utilisation bands, along the foot of the figure."""
    handles = [Patch(color=band.colour, label=translate(band.label, language)) for band in palette.bands()]
    title = Patch(alpha=0, label=translate(say("Utilisation"), language))
    figure.legend(
        handles=[title, *handles], loc="lower center", ncol=7, fontsize=7, handlelength=1.1, columnspacing=1.2
    )


def draw_curves(curves: Curves, language: str = "en") -> Figure:
    language = drawable(language)
    with style():
        figure = Figure(figsize=(9, 4), layout="constrained")
        axes = figure.add_subplot()
        for index, values in enumerate(curves.lines.values()):
            axes.plot(
                curves.x,
                values,
                color=_LINE_COLOURS[index % len(_LINE_COLOURS)],
                linestyle=_LINE_STYLES[index % len(_LINE_STYLES)],
                linewidth=1.4,
                marker="o" if len(curves.x) < 12 else "",
                markersize=3,
            )
        names = [translate(name, language) for name in curves.lines]
        axes.legend(list(axes.lines), names, loc="upper left", bbox_to_anchor=(1.01, 1))
        axes.axhline(0, color=FAINT, linewidth=0.6)
        axes.grid(color=RULE, linewidth=0.5)
        axes.yaxis.set_major_formatter(lambda value, _: number(round(value, 12)))
        axes.set(xlabel=translate(curves.x_title, language), ylabel=translate(curves.y_title, language))
    return figure
