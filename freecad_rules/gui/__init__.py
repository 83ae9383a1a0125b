"""Commands, panels and the overlay. Holds no engineering."""
