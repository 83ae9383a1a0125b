"""The Clause Calculator, generated from the catalogue."""
