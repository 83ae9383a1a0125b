"""The steps from a structure to its hull girder section."""
