"""Writes the sheets of the risk register."""
