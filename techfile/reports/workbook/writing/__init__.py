"""Gets cells, styles, formulas and notes into any workbook."""
