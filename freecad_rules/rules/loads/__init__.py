"""Ship motions, and the pressures and forces that load the structure locally."""
