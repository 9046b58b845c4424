"""Loads the languages, and puts numbers, dates, lists, choices and citations into the one in use."""
