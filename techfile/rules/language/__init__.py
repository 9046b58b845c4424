"""What a pack may say: its schema, cells, conditions and sentence templates."""
