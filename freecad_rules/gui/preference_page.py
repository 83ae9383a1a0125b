"""Edit > Preferences > Ship Rules. FreeCAD is given this class at start-up, so numpy is imported late."""

from typing import Any

from freecad_rules.gui import preferences
from freecad_rules.gui.panels.panel import button
from freecad_rules.gui.preferences import Preferences
from freecad_rules.gui.qt import QtGui, localised, translate
from freecad_rules.translations import LANGUAGES

_LANGUAGE_NAMES = {"en": "English", "ja": "日本語"}


class PreferencePage:
    def __init__(self, parent: Any = None) -> None:
        from freecad_rules.report import palette

        self._live = QtGui.QCheckBox(translate("Rules", "Check again after each edit"))
        self._live.setObjectName("live_checking")
        self._warning = QtGui.QDoubleSpinBox()
        self._warning.setObjectName("warning_utilisation")
        self._warning.setRange(*preferences.WARNING_RANGE)
        self._warning.setSingleStep(0.01)
        self._swatches = [_Swatch(f"colour_{index}") for index in range(len(palette.bands()))]
        self._format = _combo("report_format", {name: name.upper() for name in preferences.REPORT_FORMATS})
        languages = {code: _LANGUAGE_NAMES.get(code, code) for code in LANGUAGES}
        self._language = _combo("report_language", {"": translate("Rules", "as FreeCAD")} | languages)
        self._labels = [QtGui.QLabel() for _ in self._swatches]
        self._warning.valueChanged.connect(lambda warning: self._name_bands())
        self._lay_out()
        self.loadSettings()

    def loadSettings(self) -> None:
        self._show(preferences.load())

    def saveSettings(self) -> None:
        from freecad_rules.gui.results.colours import bands_of

        colours = tuple(swatch.colour for swatch in self._swatches)
        is_default = colours == tuple(band.colour for band in bands_of(Preferences()))
        preferences.save(
            Preferences(
                self._live.isChecked(),
                round(self._warning.value(), 2),
                () if is_default else colours,
                self._format.currentData(),
                self._language.currentData(),
            )
        )

    def _show(self, chosen: Preferences) -> None:
        from freecad_rules.gui.results.colours import bands_of

        self._live.setChecked(chosen.live_checking)
        self._warning.setValue(chosen.warning)
        for swatch, band in zip(self._swatches, bands_of(chosen), strict=True):
            swatch.set_colour(band.colour)
        for combo, value in ((self._format, chosen.report_format), (self._language, chosen.report_language)):
            combo.setCurrentIndex(max(combo.findData(value), 0))
        self._name_bands()

    def _name_bands(self) -> None:
        from freecad_rules.gui.results.colours import bands_of

        for label, band in zip(
            self._labels, bands_of(Preferences(warning=self._warning.value())), strict=True
        ):
            label.setText(localised(band.label))

    def _lay_out(self) -> None:
        boxes: dict[str, list[tuple[Any, ...]]] = {
            translate("Rules", "Live checking"): [(self._live,)],
            translate("Rules", "Colours of utilisation"): [
                (translate("Rules", "Warn above"), self._warning),
                *zip(self._labels, self._swatches, strict=True),
            ],
            translate("Rules", "Reports"): [
                (translate("Rules", "Format"), self._format),
                (translate("Rules", "Language"), self._language),
            ],
        }
        self.form = QtGui.QWidget()
        self.form.setWindowTitle(translate("Rules", "General"))
        layout = QtGui.QVBoxLayout(self.form)
        for title, rows in boxes.items():
            box = QtGui.QGroupBox(title)
            lines = QtGui.QFormLayout(box)
            lines.setFieldGrowthPolicy(QtGui.QFormLayout.FieldsStayAtSizeHint)
            for row in rows:
                lines.addRow(*row)
            layout.addWidget(box)
        reset = button(translate("Rules", "Restore defaults"), "defaults", lambda: self._show(Preferences()))
        last = QtGui.QHBoxLayout()
        last.addWidget(reset)
        last.addStretch()
        layout.addLayout(last)
        layout.addStretch()


class _Swatch(QtGui.QPushButton):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setAutoDefault(False)
        self.clicked.connect(lambda *checked: self._choose())

    def set_colour(self, colour: str) -> None:
        self.colour = colour
        picture = QtGui.QPixmap(64, 14)
        picture.fill(QtGui.QColor(colour))
        self.setIcon(QtGui.QIcon(picture))
        self.setIconSize(picture.size())

    def _choose(self) -> None:
        chosen = QtGui.QColorDialog.getColor(QtGui.QColor(self.colour), self)
        if chosen.isValid():
            self.set_colour(chosen.name())


def _combo(name: str, texts: dict[str, str]) -> Any:
    combo = QtGui.QComboBox()
    combo.setObjectName(name)
    for value, text in texts.items():
        combo.addItem(text, value)
    return combo
