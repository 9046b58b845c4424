"""Parses the expressions of rules and calculations, checks their dimensions, and evaluates them."""
