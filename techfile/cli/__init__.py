"""Runs the command line. Each command reads its arguments, calls the pipeline and reports the result."""

from techfile.cli.startup import starting_up

with starting_up():
    from techfile.cli.app import main, program

__all__ = ["main", "program"]
