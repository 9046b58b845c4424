"""Does for pressure equipment what no pack can say. The pipeline reaches it only through `hooks.py`."""
