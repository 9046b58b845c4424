"""Holds the words and colours that several formats share."""
