"""Reads, converts, rounds and displays quantities and their units."""
