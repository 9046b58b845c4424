"""Reads a list with a plant's profile, which is a workbook of questions and answers. docs/profile.md describes it.

`workbook.py` reads the answers. `column_answers.py` turns them into a list's options, and `cell_answers.py` changes the
table as they say. `reading.py` reads the list so, and `column_questions.py` and `cell_questions.py` ask what is left.
"""
