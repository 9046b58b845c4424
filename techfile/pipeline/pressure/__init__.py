"""What is special to pressure equipment, and cannot be said in a pack."""
