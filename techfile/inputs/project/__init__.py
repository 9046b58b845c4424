"""Reads a project file, with a module for each of its sections."""
