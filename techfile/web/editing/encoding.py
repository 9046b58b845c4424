"""Turns a YAML file's bytes into a text to edit, and back with the same encoding and line ends."""

import codecs

from techfile.domain.frozen import frozen

_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


@frozen
class EditableText:
    text: str
    mark: bytes = b""
    line_end: str = "\n"

    @classmethod
    def of(cls, raw: bytes) -> "EditableText":
        """Raises UnicodeDecodeError."""
        mark = next((mark for mark in _MARKS if raw.startswith(mark)), b"")
        text = raw[len(mark) :].decode(_MARKS.get(mark, "utf-8"))
        line_end = next((end for end in ("\r\n", "\n", "\r") if end in text), "\n")
        return cls(text.replace("\r\n", "\n").replace("\r", "\n"), mark, line_end)

    def encoded(self, text: str) -> bytes:
        return self.mark + text.replace("\n", self.line_end).encode(_MARKS.get(self.mark, "utf-8"))
