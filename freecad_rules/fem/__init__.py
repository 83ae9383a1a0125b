"""Direct strength analysis with CalculiX."""
