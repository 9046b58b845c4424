"""Units: their conversion, quantities as text, rounding and display."""
