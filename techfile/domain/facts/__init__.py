"""Declares facts, reads their values, and holds them in columns with three-valued logic. Start with columns.py."""
