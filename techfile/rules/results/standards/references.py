"""Finds the references to standards in a text, however people write them.

>>> [str(each) for each in references("din en iso 12100:2011-03; EN81-20/-50 (2020), ASME B31.3")]
['DIN EN ISO 12100:2011', 'EN 81-20:2020', 'EN 81-50:2020', 'ASME B31.3']
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import replace

from techfile.domain.frozen import frozen

# The prefixes of the national bodies that adopt European standards.
_NATIONAL = (
    "DIN|BS|NF|SFS|SS|NS|DS|NEN|NBN|SN|UNE|UNI|CEI|PN|ÖNORM|OENORM|ONORM|ÖVE|OVE|ČSN|CSN|STN|MSZ|SIST|HRN|SR|BDS|ELOT|"
    r"EVS|LVS|LST|NP|I\.S\.|IS|ILNAS|TS|SRPS|ÍST|IST|CYS|SM"
)
_YEAR = r"(?:19|20)\d\d(?!\d)"
_PART = rf"-(?!{_YEAR})\d{{1,3}}(?!\d)"
_BODY = r"(?:ISO/IEC|ISO|IEC)"
_REFERENCE = re.compile(
    rf"""(?<![^\W_])(?:(?P<national>{_NATIONAL})[ /-]?)?
    (?:(?P<draft>F?pr)?(?P<european>EN)[ /_-]?(?P<adopted>{_BODY})?|(?P<international>{_BODY}))[ _-]?
    (?P<number>\d{{1,6}})
    (?:\ ?(?P<parts>(?:{_PART})+)|,?\ (?:part|parte|partie|teil|deel|del|osa)\ (?P<part>\d{{1,3}})(?!\d))?
    (?P<more>(?:\ ?(?:/\ ?-?|(?:,|&|and|to|\.{{2,3}})\ ?-|(?:&|and)\ ?(?=\d\d?\ ?(?:[:,(]|$)))
        (?!{_YEAR})\d{{1,3}}(?!\d))*)
    (?:\ ?\(VDE[^)]*\))?
    (?:(?:\ ?[:(/-]\ ?|,?\ (?:(?:ed\.?|edition|ausgabe)\ )?)(?P<year>{_YEAR})(?:-\d\d(?!\d))?\)?)?
    (?P<amendments>(?:(?:\ ?[+/,&]\ ?|\ )(?:A|Amd\.?\ ?)(?:C\d*|\d{{1,2}})(?!\w)
        (?:(?:\ ?:\ ?|\ ){_YEAR}(?:-\d\d)?)?)*)""",
    re.IGNORECASE | re.VERBOSE,
)
# Other ways to write a name, as in 'ISO EN 12100', 'EN 60 204-1' and 'EN 60204.1:2018'.
_RESPELT = (
    (re.compile(r"\b(ISO|IEC)[ /-]EN\b", re.IGNORECASE), r"EN \1"),
    (re.compile(r"\b((?:EN|ISO|IEC) \d\d?) (\d{3})(?!\d)", re.IGNORECASE), r"\1\2"),
    (re.compile(r"\b((?:EN|ISO|IEC) \d{3,5})[./](\d\d?)(?!\d)", re.IGNORECASE), r"\1-\2"),
)
# What goes on from the reference before it without its letters, as in ', 13850:2015' and ', -2:2012'.
_SHORTENED = re.compile(
    rf"(?: ?[,;/&]| and) ?(?=(?P<part>-\d{{1,3}} ?: ?{_YEAR})|"
    rf"(?!{_YEAR})\d{{3,5}}(?:{_PART})* ?(?:: ?{_YEAR}|[,;\n]|and |$))"
)
_FURTHER_PART = re.compile(r"(to|\.{2,3})?[ /,&-]*(\d+)", re.IGNORECASE)
_AMENDMENT = re.compile(rf"A(?:md\.? ?)?(\d+)(?: ?: ?({_YEAR}))?", re.IGNORECASE)
# A code of another body, such as ASME B31.3 or AD 2000. Acts and the Official Journal are none.
_OTHER = re.compile(r"(?<![\w/(])(?!(?:OJ|EU|EC|EEC)\b)[A-Z]{2,}(?:[ /-][A-Z]+)*[ -]?[A-Z]?\d[\w.:-]*(?<![.:-])")
_PUBLISHED = re.compile(r"\bOJ(EU)?\b|Official Journal|\bABl\b|\bEUVL\b", re.IGNORECASE)
_DASHES = re.compile(r"[\u2010-\u2015\u2212]")
_MOST_PARTS = 30  # in a range such as '-1 to -5'


@frozen
class Reference:
    designation: str  # such as 'EN ISO 13849-1'
    number: str = (
        ""  # what all its editions share, such as 'ISO 13849-1' or '60204-1'. A code of another body has none.
    )
    year: int | None = None
    amendments: frozenset[int] = frozenset()  # corrigenda do not count, as they change no requirement
    written_amendments: str = ""
    national: str = ""  # the prefix of a national adoption, whose year may be later than the European one
    european: bool = False  # neither a draft, nor only the international original
    published: bool = False  # the text says where the Official Journal has it

    def __str__(self) -> str:
        year = f":{self.year}" if self.year else ""
        return f"{self.national} {self.designation}{year}{self.written_amendments}".strip()


def amendments_in(text: str) -> dict[int, int | None]:
    """The number of each amendment, with its year."""
    return {int(number): int(year) if year else None for number, year in _AMENDMENT.findall(text)}


def references(text: str) -> list[Reference]:
    """Each reference once, in the order of the text."""
    plain = re.sub(r"[^\S\n]+", " ", _DASHES.sub("-", unicodedata.normalize("NFKC", text)))
    for pattern, usual in _RESPELT:
        plain = pattern.sub(usual, plain)
    found: list[Reference] = []
    for entry in re.split(r"[;\n]", _written_out(plain)):
        matches = list(_REFERENCE.finditer(entry))
        for match, end in zip(matches, [*(each.start() for each in matches[1:]), len(entry)], strict=False):
            published = bool(_PUBLISHED.search(entry, match.end(), end))
            found += (replace(each, published=published) for each in _read(match))
        found += map(Reference, _OTHER.findall(_REFERENCE.sub(";", entry)))
    return list(dict.fromkeys(found))


def _written_out(text: str) -> str:
    """Gives each shortened reference the letters of the one before it, and a bare part its number too."""
    done = []
    while match := _REFERENCE.search(text):
        done.append(text[: match.end()])
        start = text[match.start() : match.start("number")]
        text = text[match.end() :]
        if shortened := _SHORTENED.match(text):
            series = match["number"] + (match["parts"] or "").rpartition("-")[0] if shortened["part"] else ""
            text = f"; {start}{series}{text[shortened.end() :]}"
    return "".join([*done, text])


def _read(match: re.Match[str]) -> Iterator[Reference]:
    body = (match["adopted"] or match["international"] or "").upper()
    prefix = " ".join(filter(None, ["prEN" if match["draft"] else "EN" if match["european"] else "", body]))
    amendments = re.sub(rf"(?<=[\dC]) (?={_YEAR})", ":", match["amendments"].upper())
    for number in _numbers(match):
        yield Reference(
            designation=f"{prefix} {number}",
            number=f"ISO {number}" if body.startswith("ISO") else number,
            year=int(match["year"]) if match["year"] else None,
            amendments=frozenset(amendments_in(match["amendments"])),
            written_amendments=re.sub(r"(?<![+/])A(?=[C\d])", "+A", re.sub(r"[ ,&]", "", amendments)),
            national=(match["national"] or "").upper(),
            european=bool(match["european"]) and not match["draft"],
        )


def _numbers(match: re.Match[str]) -> list[str]:
    """The number with its part, and any further parts that follow it."""
    first = match["number"] + (match["parts"] or (f"-{match['part']}" if match["part"] else ""))
    series, _, part = first.rpartition("-")
    if not series:
        return [first]
    parts = [int(part)]
    for is_range, further in _FURTHER_PART.findall(match["more"]):
        last = int(further)
        parts += range(parts[-1] + 1, last + 1) if is_range and 0 < last - parts[-1] <= _MOST_PARTS else [last]
    return [f"{series}-{each}" for each in parts]
