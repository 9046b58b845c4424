"""Defines the units, facts, expressions and results that every other part shares. It imports no other part."""
