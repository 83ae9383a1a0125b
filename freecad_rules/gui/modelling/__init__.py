"""Commands and panels of the modelling tools."""
