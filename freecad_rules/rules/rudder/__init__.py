"""Rudders and stern frames: Part C chapter 13 and 11.5. Thicknesses are gross."""
