"""Turns an evaluation into findings, steps, documents and pictures."""
