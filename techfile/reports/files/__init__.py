"""Writes files so that each is either whole or untouched."""
