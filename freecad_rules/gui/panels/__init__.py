"""Task panels, with forms generated from the model's entries."""
