"""Writes the generated reference pages of the docs."""
