"""The objects of the modelling tools. A module named in a marker is file format (see `document.kinds`)."""
