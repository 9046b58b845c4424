"""Holds the few steps of a method that no formula can say, such as counting cycles.

A pack calls one as `routine: MODULE.FUNCTION`. The function's parameters and the keys of its result are named after the
method's facts, and it refuses its input by raising BadValueError.
"""
