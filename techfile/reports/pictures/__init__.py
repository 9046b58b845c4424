"""Draws charts as SVG, and counts the risks for heat maps."""
