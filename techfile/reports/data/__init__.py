"""Results for programs: JSON, CSV and DataFrames."""
