"""Prints messages, and names the exit statuses."""

import sys
from typing import TextIO

from techfile.reports.wording.plain_text import printable

FAILED, UNUSABLE = 1, 2


def say(message: str, stream: TextIO | None = None) -> None:
    """Prints a message without control characters, by default to standard error."""
    print("\n".join(map(printable, message.splitlines())), file=stream or sys.stderr)
