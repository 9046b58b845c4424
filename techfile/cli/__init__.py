"""The command line: thin callers of the pipeline."""

from techfile.cli.startup import starting_up

with starting_up():
    from techfile.cli.app import main, program

__all__ = ["main", "program"]
