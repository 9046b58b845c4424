"""Tells amplitudes from ranges, which are twice as large. Taking one for the other hides most of the damage."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Literal

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.facts.table_parsing import BadRowError
from techfile.domain.translation import tr
from techfile.inputs.grids.grid import letters
from techfile.inputs.tables.top import HeadedGrid

Says = Literal["amplitude", "range", "both", "neither"]

_RANGE, _AMPLITUDE = "_range", "_amplitude"
# not translated: words that are recognised in users' files
_STEM = r"amplit[uü]|ampiezz|амплітуд|амплитуд|振幅|应力幅|진폭|genli[kğ]|πλάτ|rozkmit|ausschlag|\bampl?\b"
_SYMBOL = r"(?<![^\W\d_])δ?(?:σ|τ|s|sig|sigma|tau)[ _,]?(?:a|alt|amp)(?![^\W_])"
# not translated: words that are recognised in users' files
_TWICE = r"(?:double|doppel(?:te)?|kaksois|peak[ -]?(?:to)?[ -]?peak|^2(?: ?[*x×·]|(?=[σs])))"
# These name a kind of loading, and say nothing of the numbers.
_LOADING = re.compile(r"(?:variable|constant)[ _-]?amplitude(?=[ _-](?:load|spectrum|fatigue|test|(?:stress )?range))")
_DOUBLE = re.compile(rf"{_TWICE}[ _-]*(?:stress |spannungs)?(?:{_STEM}|{_SYMBOL})")
_HALF = re.compile(r"(?:half|semi|halbe|demi)[ _-]?(?:stress )?(?:range|schwingbreite|étendue)|(?:range|δσ|δs) ?/ ?2")
_SAYS_AMPLITUDE = re.compile(rf"{_STEM}|{_SYMBOL}|alternat|\balt\b|wechselspannung|±|\+/?-")
_SAYS_RANGE = re.compile(r"range|schwingbreite|vaihtelu|étendue|vidd|[δ∆]|delta|peak[ -]?(?:to)?[ -]?peak|\bpk?-pk?\b")


def says(text: str) -> Says:
    """What a heading or a title calls its numbers, in any of several languages or by a symbol."""
    plain = _LOADING.sub(" ", unicodedata.normalize("NFKC", text).casefold())
    plain = _HALF.sub(" amplitude ", _DOUBLE.sub(" range ", plain))  # not translated: for the patterns below
    if _SAYS_AMPLITUDE.search(plain):
        return "both" if _SAYS_RANGE.search(plain) else "amplitude"
    return "range" if _SAYS_RANGE.search(plain) else "neither"


def amplitude_of(name: str) -> str:
    """The name under which a column of ranges is given as amplitudes. Nothing for any other column."""
    return name.removesuffix(_RANGE) + _AMPLITUDE if name.endswith(_RANGE) else ""


def holds_amplitudes(table: HeadedGrid, column: int, name: str) -> bool:
    """The heading decides. A word elsewhere may or may not be about this column, so it only raises the question."""
    grid, heading = table.grid, table.heading(column)
    said = says(heading)
    doubts = [heading] if said == "both" else []
    if said == "neither":
        doubts = [text for text in (table.title, grid.sheet, grid.path.stem) if says(text) in ("amplitude", "both")]
    if doubts:
        message = tr(
            "{text} leaves open whether column {letter} holds amplitudes or ranges, which are twice as large. "
            "For amplitudes, write 'columns: {{{name}: {letter}}}'. For ranges, head the column 'Range'.",
            text=quoted(doubts[0]),
            letter=letters(column),
            name=amplitude_of(name),
        )
        raise TechfileError(message, grid.name)
    return said == "amplitude"


def refuse_cycles_as_history(table: HeadedGrid, column: int, name: str, lowest: float) -> None:
    """Loggers head a signal 'Amplitude' too, but a signal's values may be negative, and a cycle's size is not."""
    heading = table.heading(column)
    if says(heading) != "neither" and lowest >= 0:
        message = tr(
            "{heading} seems to hold the sizes of cycles, not the {name} in order of time. "
            "Give those as a spectrum. If it is the {name} itself, head the column '{name}'.",
            heading=quoted(heading),
            name=name,
        )
        raise TechfileError(message, table.grid.name)


def refuse_typed_amplitudes(rows: object, columns: Sequence[str]) -> None:
    """The usual hint, to use the nearest name, would lead the user to put amplitudes in the place of ranges."""
    name = next((column for column in columns if amplitude_of(column)), None)
    if name is None or not isinstance(rows, list):
        return
    for index, row in enumerate(rows):
        if isinstance(row, dict) and any(key not in columns and says(str(key)) == "amplitude" for key in row):
            raise BadRowError(
                tr("A row holds a range, which is twice the amplitude. Double it, and name it {name}.", name=name),
                index,
            )
