"""Direct strength: yield and buckling from finite element stresses.

plate_cells, bar_cells, welding, mesh   a connected shell mesh of the layout
calculix, solver, solution              the input deck, the run, and the stresses
cover*, hold*, end_zones, own_*         where stresses come from
plate_panels, criteria, verdicts        what they are judged by
analysis                                all of it as one check
shell_model, freecad_analysis           a selection as an analysis of FreeCAD's FEM workbench
"""
