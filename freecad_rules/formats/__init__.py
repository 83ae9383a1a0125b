"""Files in: OCX, ship files and tables."""
