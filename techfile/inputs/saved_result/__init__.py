"""Reads a JSON result again, to compare it with another."""
