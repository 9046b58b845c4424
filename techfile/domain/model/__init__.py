"""Holds what goes into a run and what comes out: projects, items, calculations, findings and the assessment."""
