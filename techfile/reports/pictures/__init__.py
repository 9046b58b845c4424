"""Charts as SVG, and the counts for heat maps."""
