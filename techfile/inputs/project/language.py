"""Finds the language that a project file names, before the file is read, so that its errors are in that language."""

import re
from contextlib import AbstractContextManager, suppress
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.language.languages import known_language, using_language
from techfile.domain.translation import is_language_chosen
from techfile.domain.yaml_file import MOST_BYTES, parse_yaml, yaml_encoding

_KEY = "language"
_ITS_LINE = re.compile(r"""^language *: +["']?([\w-]+)["']? *(#.*)?\r?$""", re.MULTILINE)


def using_project_language(path: Path, language: str | None = None) -> AbstractContextManager[None]:
    """Runs in `language`, or else in one that is chosen already, or else in the project's."""
    if language is None and not is_language_chosen():
        language = project_language(path)
    return using_language(language)


def project_language(path: Path) -> str | None:
    """None where it names none that we have. Whatever is wrong with the file is reported when it is read."""
    raw = b""
    with suppress(OSError, ValueError):
        if path.is_file():  # a pipe can be read only once
            with path.open("rb") as stream:
                raw = stream.read(MOST_BYTES)
    text = raw.decode(yaml_encoding(raw), errors="replace")
    if line := _ITS_LINE.search(text):  # which is found even where the rest is no valid YAML
        return known_language(line[1])
    if re.search(r"""\blanguage["']? *:""", text):
        with suppress(TechfileError):
            data = parse_yaml(text, path.name).data
            return known_language(data.get(_KEY)) if isinstance(data, dict) else None
    return None
