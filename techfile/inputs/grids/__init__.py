"""Reads the cells of a workbook or of a delimited text, before anything is known of their meaning."""
