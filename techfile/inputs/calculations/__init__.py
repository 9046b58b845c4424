"""Reads a request for a calculation, with its references and sweeps."""
