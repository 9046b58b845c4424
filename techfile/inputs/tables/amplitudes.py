"""Tell amplitudes from ranges, which are twice as large. The one taken for the other hides most of the damage."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Literal

from techfile.domain.facts.table_parsing import BadRowError

Says = Literal["amplitude", "range", "both", "neither"]

_RANGE, _AMPLITUDE = "_range", "_amplitude"
_STEM = r"amplit[uü]|ampiezz|амплітуд|амплитуд|振幅|应力幅|진폭|genli[kğ]|πλάτ|rozkmit|ausschlag|\bampl?\b"
_SYMBOL = r"(?<![^\W\d_])δ?(?:σ|τ|s|sig|sigma|tau)[ _,]?(?:a|alt|amp)(?![^\W_])"
_TWICE = r"(?:double|doppel(?:te)?|kaksois|peak[ -]?(?:to)?[ -]?peak|^2(?: ?[*x×·]|(?=[σs])))"
# These name a kind of loading, and say nothing of the numbers.
_LOADING = re.compile(r"(?:variable|constant)[ _-]?amplitude(?=[ _-](?:load|spectrum|fatigue|test|(?:stress )?range))")
_DOUBLE = re.compile(rf"{_TWICE}[ _-]*(?:stress |spannungs)?(?:{_STEM}|{_SYMBOL})")
_HALF = re.compile(r"(?:half|semi|halbe|demi)[ _-]?(?:stress )?(?:range|schwingbreite|étendue)|(?:range|δσ|δs) ?/ ?2")
_SAYS_AMPLITUDE = re.compile(rf"{_STEM}|{_SYMBOL}|alternat|\balt\b|wechselspannung|±|\+/?-")
_SAYS_RANGE = re.compile(r"range|schwingbreite|vaihtelu|étendue|vidd|[δ∆]|delta|peak[ -]?(?:to)?[ -]?peak|\bpk?-pk?\b")


def says(text: str) -> Says:
    plain = _LOADING.sub(" ", unicodedata.normalize("NFKC", text).casefold())
    plain = _HALF.sub(" amplitude ", _DOUBLE.sub(" range ", plain))
    if _SAYS_AMPLITUDE.search(plain):
        return "both" if _SAYS_RANGE.search(plain) else "amplitude"
    return "range" if _SAYS_RANGE.search(plain) else "neither"


def amplitude_of(name: str) -> str:
    """The name under which a column of ranges is given as amplitudes. Nothing for any other column."""
    return name.removesuffix(_RANGE) + _AMPLITUDE if name.endswith(_RANGE) else ""


def refuse_typed_amplitudes(rows: object, columns: Sequence[str]) -> None:
    """The usual hint, to use the nearest name, would lead the user to put amplitudes in the place of ranges."""
    name = next((column for column in columns if amplitude_of(column)), None)
    for index, row in enumerate(rows) if name and isinstance(rows, list) else ():
        if isinstance(row, dict) and any(key not in columns and says(str(key)) == "amplitude" for key in row):
            raise BadRowError(
                f"A row holds a range, which is twice the amplitude. Double it, and name it {name}.", index
            )
