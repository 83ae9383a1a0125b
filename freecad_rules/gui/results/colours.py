"""The palette, as the user's preferences have it."""

from contextlib import AbstractContextManager

from freecad_rules.gui.preferences import Preferences
from freecad_rules.report import palette


def palette_of(chosen: Preferences) -> AbstractContextManager[None]:
    return palette.chosen(chosen.colours, chosen.warning)


def bands_of(chosen: Preferences) -> tuple[palette.Band, ...]:
    with palette_of(chosen):
        return palette.bands()
