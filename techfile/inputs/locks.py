"""Tells whether a workbook may be written to now."""

import stat
from pathlib import Path

from techfile.domain.translation import tr


def lock_on(path: Path) -> str:
    """A message on why the file cannot be written to, with the remedy. It is empty if the file is free."""
    # Excel's mark may take the place of the first two letters of the name.
    for name in (f"~${path.name}", f"~${path.name[2:]}", f".~lock.{path.name}#"):
        if path.with_name(name).exists():
            return tr(
                "The workbook is locked: it is open in another program. Save and close it. "
                "If no program has it open, delete {name}.",
                name=name,
            )
    try:
        if not path.stat().st_mode & stat.S_IWUSR:
            return tr("The workbook is locked as read-only. Allow writing to it.")
        path.open("r+b").close()
    except OSError as error:
        return tr("The workbook is locked ({reason}). Close it.", reason=error.strerror)
    return ""
