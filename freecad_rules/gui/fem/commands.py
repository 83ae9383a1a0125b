"""The direct strength toolbar and menu."""

from freecad_rules.gui.command import Command, Toolbar
from freecad_rules.gui.qt import QT_TRANSLATE_NOOP

TOOLBAR = Toolbar(
    QT_TRANSLATE_NOOP("Workbench", "Direct Strength"),
    (
        Command(
            "Rules_DirectStrength",
            QT_TRANSLATE_NOOP("Rules_DirectStrength", "Direct Strength"),
            QT_TRANSLATE_NOOP(
                "Rules_DirectStrength",
                "Analyses the hatch covers and holds of the selection, or all, with CalculiX",
            ),
            "fem.analysing:analyse_model",
        ),
        Command(
            "Rules_MeshSelection",
            QT_TRANSLATE_NOOP("Rules_MeshSelection", "Mesh Selection"),
            QT_TRANSLATE_NOOP(
                "Rules_MeshSelection",
                "Makes a FEM analysis of the selected members as net shells, for your own loads",
            ),
            "fem.analysing:mesh_selection",
        ),
        Command(
            "Rules_AssessStresses",
            QT_TRANSLATE_NOOP("Rules_AssessStresses", "Assess Own Stresses"),
            QT_TRANSLATE_NOOP(
                "Rules_AssessStresses", "Judges the selected FEM shell result, or a table of element stresses"
            ),
            "fem.analysing:assess_stresses",
        ),
    ),
    buttons=("Rules_DirectStrength",),
)
