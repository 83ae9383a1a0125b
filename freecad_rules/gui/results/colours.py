"""The palette, as the user's preferences have it."""

from dataclasses import replace

from freecad_rules.gui.preferences import Preferences
from freecad_rules.report import palette


def bands_of(chosen: Preferences) -> tuple[palette.Band, ...]:
    bands = palette.bands(chosen.warning)
    if len(chosen.colours) != len(bands):
        return bands
    return tuple(replace(band, colour=colour) for band, colour in zip(bands, chosen.colours, strict=True))
