"""Takes the stored results of formulas straight from a sheet's XML, where they are plain texts and numbers.

Those of our own formulas are. Any other needs the full reader, which starts a process.
"""

import re

_FORMULA_CELL = re.compile(
    rb'<c r="([A-Z]+[0-9]+)"(?: s="[0-9]+")?(?: t="(str|n)")?><f(?: [^<>]*)?>[^<]*</f>'
    rb"(?:<v>([^<&\r]*)</v>|<v ?/>)</c>"
)
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_NO_DATE = re.compile(r"General|[0#.,]+")  # not translated: number formats
_ESCAPE = "_x"  # as in _x000D_


class PlainResults:
    def __init__(self, sheet_xml: bytes) -> None:
        self._found = {place.decode(): (kind, text) for place, kind, text in _FORMULA_CELL.findall(sheet_xml)}

    def at(self, coordinate: str, number_format: str) -> str | float | None:
        """None where the result is not a plain one. A formula without a result gives an empty text."""
        if coordinate not in self._found:
            return None
        kind, written = self._found[coordinate]
        text: str = written.decode(errors="replace")
        if not text:
            return ""
        if kind == b"str":
            return text if text == text.strip() and _ESCAPE not in text and text.encode() == written else None
        return float(text) if _NUMBER.fullmatch(text) and _NO_DATE.fullmatch(number_format) else None
