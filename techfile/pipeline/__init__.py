"""From inputs, through calculations and rules, to an Assessment. Start reading at `assess.py`."""
