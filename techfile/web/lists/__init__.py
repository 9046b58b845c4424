"""Reads a list that the page has sent, and prepares its questions and results for the page."""
