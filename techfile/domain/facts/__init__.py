"""Facts: how a pack declares them, how their values are read, and their columns with three-valued logic."""
