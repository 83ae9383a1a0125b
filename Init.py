"""Run by FreeCAD at every start. Nothing here may import a third-party package."""

import FreeCAD

# FreeCAD restores only the proxies whose module is already imported.
import freecad_rules.document.recovery  # noqa: F401

FreeCAD.addImportType("OCX ship structure (*.3docx *.xml)", "freecad_rules.gui.ocx_import")
