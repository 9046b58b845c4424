"""A plant's profile: its workbook, and a list as its answers explain it."""
