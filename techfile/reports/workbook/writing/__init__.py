"""How cells, styles, formulas and notes get into any workbook."""
