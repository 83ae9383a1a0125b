"""FreeCAD objects, reading a document and annotating it. Runs without a GUI."""
