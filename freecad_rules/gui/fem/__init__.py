"""Direct strength in the workbench."""
