"""Decides which clause and load case applies where, and runs them in batches."""
