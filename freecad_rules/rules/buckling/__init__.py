"""Buckling by Annex 14.6, which equals IACS UR S35. Scantlings are net; compression is positive."""
