"""Whether a workbook may be written to now."""

import stat
from pathlib import Path


def lock_on(path: Path) -> str:
    """Why not, with the remedy, or nothing."""
    # Excel's mark may take the place of the first two letters of the name.
    for name in (f"~${path.name}", f"~${path.name[2:]}", f".~lock.{path.name}#"):
        if path.with_name(name).exists():
            return (
                "The workbook is locked: it is open in another program. Save and close it. "
                f"If no program has it open, delete {name}."
            )
    try:
        if not path.stat().st_mode & stat.S_IWUSR:
            return "The workbook is locked as read-only. Allow writing to it."
        path.open("r+b").close()
    except OSError as error:
        return f"The workbook is locked ({error.strerror}). Close it."
    return ""
