"""Commands for rudders, mooring gear, openings and gauged thicknesses."""
