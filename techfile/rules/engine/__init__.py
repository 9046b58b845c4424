"""Orders rules and runs them on columns."""
