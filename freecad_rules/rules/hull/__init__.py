"""The hull as one girder: its loads, stresses and strength. Hogging and tension are positive."""
