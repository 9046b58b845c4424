"""Holds lists of items, what was decided in reading them, and a plant's profile."""
