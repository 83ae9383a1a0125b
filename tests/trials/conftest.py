from freecad_rules.document.host import require_freecad

# The modules under test import FreeCAD.
require_freecad()
