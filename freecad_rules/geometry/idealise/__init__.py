"""Cutting a structure into panels and spans, and finding what lies beside them.

patches, plating, sheets    plates are joined where they continue each other, and laid out flat
supports, fields, panelling each sheet is cut along the members that hold it
crossings, stretches        each stiffener is cut at its supports
sections, regions           the plating encloses regions
skeleton                    all of the above, which depends on shapes alone
sides, roles                spaces are placed in the regions
panels, spans               offsets and the user's settings give the final tables
"""

from freecad_rules.geometry.idealise.enclosures import Enclosure
from freecad_rules.geometry.idealise.idealiser import Idealiser, find_enclosures, idealise

__all__ = ["Enclosure", "Idealiser", "find_enclosures", "idealise"]
