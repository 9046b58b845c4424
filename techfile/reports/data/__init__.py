"""Writes results for programs: JSON, CSV and DataFrames."""
