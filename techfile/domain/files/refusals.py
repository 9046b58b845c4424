"""Puts the system's refusal of a file into words, with the remedy that fits its cause."""

import errno
import os
import re
import sys
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.files.retry import may_be_held
from techfile.domain.translation import ENGLISH, current_catalogue, tr, translatable

ON_WINDOWS = sys.platform == "win32"
WORKBOOKS, WORD_FILES = (".xlsx", ".xlsm"), (".docx",)

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_REASONS = {
    errno.ENOENT: translatable("No such file or directory"),
    errno.EACCES: translatable("Permission denied"),
    errno.EISDIR: translatable("Is a directory"),
    errno.ENOSPC: translatable("No space left on device"),
}
_LONGEST_PATH, _LONGEST_NAME = 259, 255  # on Windows, unless long paths are turned on
_WINDOWS_HELD, _WINDOWS_TOO_LONG, _WINDOWS_BAD_NAME = (32, 33, 1224), 206, (123, 161, 267)
# A colon would be taken, and the content hidden in a stream of another file. A device would swallow it.
_NOT_A_WINDOWS_NAME = re.compile(r'.*[<>:"|?*\x00-\x1f].*|(CON|PRN|AUX|NUL|COM[1-9]|LPT[1-9]) *(\..*)?', re.I | re.S)


def unreadable(path: object, error: OSError) -> TechfileError:
    message = tr(
        "The file cannot be read ({reason}). {remedy}", reason=reason_of(error), remedy=remedy(error, Path(str(path)))
    )
    return TechfileError(message, str(path))


def unwritable(path: Path, error: OSError, replacing: bool = False) -> TechfileError:
    """With `replacing`, the folder has just taken a new file, so it is this one file that is refused."""
    if replacing and may_be_held(error) and error.errno != errno.EPERM:
        return TechfileError(held_open(path), str(path))
    advice = remedy(error, path, writing=True)
    message = tr("The file cannot be written ({reason}). {remedy}", reason=reason_of(error), remedy=advice)
    return TechfileError(message, str(path))


def held_open(path: Path) -> str:
    if path.suffix.lower() in WORKBOOKS:
        return tr("The workbook is locked by another program. Save and close it in Excel, and try again.")
    if path.suffix.lower() in WORD_FILES:
        return tr("The document is locked by another program. Save and close it in Word, and try again.")
    if path.suffix.lower() == ".pdf":
        return tr("The PDF is locked by another program. Close it in your PDF viewer or preview pane, and try again.")
    return tr("The file is locked by another program. Close it there, and try again.")


def check_name(path: Path) -> None:
    """Refuses a name that no file can have on this system."""
    names = path.parts[1:] if path.anchor else path.parts
    if "\0" in str(path) or (ON_WINDOWS and any(map(_NOT_A_WINDOWS_NAME.fullmatch, names))):
        raise TechfileError(_other_name(), str(path))


def remedy(error: OSError, path: Path, writing: bool = False) -> str:
    code = getattr(error, "winerror", None)
    if error.errno in _NO_ROOM:
        return tr("Make room on the disk, or choose another place.")
    if error.errno == errno.ENAMETOOLONG or code == _WINDOWS_TOO_LONG or _is_too_long_for_windows(error, path):
        return tr("Its name or its path is too long. Choose a shorter name, or a folder nearer the top of the drive.")
    if error.errno in (errno.EINVAL, errno.EILSEQ) or code in _WINDOWS_BAD_NAME:
        return _other_name()
    if os.path.isdir(path):  # noqa: PTH112  # which, unlike Path's, never raises
        return tr("A folder has this name. Name a file.")
    if in_the_way := next(filter(os.path.isfile, path.parents), None):
        return tr("{name} is a file, and not a folder. Choose another place.", name=in_the_way)
    if code in _WINDOWS_HELD or error.errno in (errno.EBUSY, errno.ETXTBSY):
        return held_open(path)
    if error.errno == errno.EROFS:
        return tr("The disk is read-only. Choose another place.")
    if isinstance(error, PermissionError):
        return _get_rights(writing)
    if isinstance(error, FileNotFoundError) or error.errno == errno.ELOOP:
        return tr("Check its path, and that the drive is connected.") if writing else tr("Check its name.")
    return tr("Check the drive or the network, and try again.")


def reason_of(error: OSError) -> str:
    """The system's own words. Python gives them in English, so another language gets ours."""
    if current_catalogue() is ENGLISH or error.errno is None:
        return error.strerror or str(error)
    if error.errno in _REASONS:
        return tr(_REASONS[error.errno])
    return tr("system error {code}", code=errno.errorcode.get(error.errno, error.errno))


def _other_name() -> str:
    return tr('This name is not allowed. Choose one without < > : " | ? *, and not a device such as CON or NUL.')


def _get_rights(writing: bool) -> str:
    if writing:
        return tr("You have no permission to write there. Choose another place, or ask for the rights.")
    if ON_WINDOWS:
        return tr("Close it if another program has it open, or else ask for the rights to read it.")
    return tr("Ask for the rights to read it.")


def _is_too_long_for_windows(error: OSError, path: Path) -> bool:
    """There, a path that is too long is reported as one that does not exist, or as a bad name."""
    if not ON_WINDOWS or error.errno not in (errno.ENOENT, errno.EINVAL):
        return False
    tried = [Path(str(name)).absolute() for name in (path, error.filename) if name]
    return any(len(str(each)) > _LONGEST_PATH or len(each.name) > _LONGEST_NAME for each in tried)
