"""Writes the workbook, HTML, PDF, terminal, JSON and CSV. They show results and decide nothing."""
