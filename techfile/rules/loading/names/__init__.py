"""Keeps the names in a user's packs apart from the shipped ones. Start reading at `clashes.py`."""
