"""Turns pack files, shipped ones and a user's own, into rule sets."""
