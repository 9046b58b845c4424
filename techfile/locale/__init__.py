"""Holds the gettext catalogue of all sentences for users. `extract.py` writes its template, `techfile.pot`."""
