"""Reads files and flags into the domain's objects, and names the file, sheet and cell in every error."""
