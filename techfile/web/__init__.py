"""Serves the local page: routes that call the pipeline, and the files that a browser loads."""
