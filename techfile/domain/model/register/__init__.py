"""Holds the risk register, its rating scales, and its workbook as a user edited it."""
