"""Finding the sizes that pass. Predictions choose what to try; only a real check decides."""
