"""The user's preferences. Each is read with its default, also where the stored value makes no sense."""

import re
from collections.abc import Callable
from dataclasses import dataclass

import FreeCAD

from freecad_rules.translations import LANGUAGES

REPORT_FORMATS = ("html", "pdf", "xlsx", "csv", "json")
WARNING_RANGE = (0.76, 0.99)  # between the palette's last fixed limit and a failure
_PATH = "User parameter:BaseApp/Preferences/Mod/ShipRules"
# Each is called after a preference has changed.
listeners: list[Callable[[], None]] = []


@dataclass(frozen=True)
class Preferences:
    live_checking: bool = False
    warning: float = 0.9
    colours: tuple[str, ...] = ()  # #rrggbb for each band of the palette, or none for its own
    report_format: str = "html"
    report_language: str = ""  # empty: FreeCAD's, if there is a report in it


def load() -> Preferences:
    stored, default = FreeCAD.ParamGet(_PATH), Preferences()
    warning = stored.GetFloat("WarningUtilisation", default.warning)
    report_format = stored.GetString("ReportFormat", default.report_format)
    language = stored.GetString("ReportLanguage", default.report_language)
    return Preferences(
        stored.GetBool("LiveChecking", default.live_checking),
        warning if WARNING_RANGE[0] <= warning <= WARNING_RANGE[1] else default.warning,
        tuple(re.findall("#[0-9a-fA-F]{6}", stored.GetString("Colours", ""))),
        report_format if report_format in REPORT_FORMATS else default.report_format,
        language if language in LANGUAGES else default.report_language,
    )


def save(preferences: Preferences) -> None:
    if preferences == load():
        return
    stored = FreeCAD.ParamGet(_PATH)
    stored.SetBool("LiveChecking", preferences.live_checking)
    stored.SetFloat("WarningUtilisation", preferences.warning)
    stored.SetString("Colours", " ".join(preferences.colours))
    stored.SetString("ReportFormat", preferences.report_format)
    stored.SetString("ReportLanguage", preferences.report_language)
    for listener in listeners:
        listener()
