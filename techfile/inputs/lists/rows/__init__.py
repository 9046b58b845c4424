"""Finds which rows of a grid are the headings of a list, and which are its items."""
