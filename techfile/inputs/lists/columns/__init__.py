"""Chooses the column of each input in a table, and reads its cells into values."""
