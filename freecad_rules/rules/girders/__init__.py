"""Primary supporting members: girders, web frames, corrugations, the double hull and pillars."""
