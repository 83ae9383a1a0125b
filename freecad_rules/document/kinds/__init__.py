"""A module per kind of object that we put in a document. Their names are file format.

The marker "plate" names `kinds.plate`, and "parametric.girder" names `parametric.girder`. Such a module may
define any of these:

    execute(obj)    set obj.Shape from the properties, without obj.Placement
    members(obj)    its Plates and Bars in metres, without obj.Placement; ids as in `document.locating`
"""
