"""Holds the template of all sentences for users, a catalogue for each language, and the scripts that keep them."""
