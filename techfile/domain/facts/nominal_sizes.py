"""Reads nominal sizes. An inch size is a name for a DN, found in the pack's table and never by multiplying."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.facts.declaration import Fact
from techfile.domain.translation import tr
from techfile.domain.units.conversion import unit_key
from techfile.domain.units.quantities import read_number, tidy
from techfile.domain.units.rounding import round_number

INCH, METRIC = "inch", "DN"
_UNITS = {
    **dict.fromkeys(['"', "''", "in", "inch", "inches", "zoll", "tuumaa", "nps"], INCH),
    **dict.fromkeys(["dn", "nw", "mm"], METRIC),
}
_SIZE = re.compile(
    r"(?:(?P<before>[a-z]+)\.? ?)?"
    r"(?:(?:(?P<whole>[0-9]+)[ .-]+)?(?P<over>[1357])/(?P<under>[248])|(?P<digits>[0-9][0-9.,]*|[.,][0-9]+))"
    r" ?(?P<after>[a-z]+\.?|\"|'')?"
)
_TWO_ENDS = re.compile(r"""(?P<inlet>.*[0-9¼½¾"']) ?(?P<between>[A-Za-z×*]) ?(?P<outlet>(?:DN ?)?[0-9¼½¾].*)""")


def size_unit(spelling: str) -> str | None:
    """INCH or METRIC, for a spelling of either."""
    return _UNITS.get(unit_key(spelling))


def _parse(text: str, number: Callable[[str], float]) -> tuple[float, str] | None:
    """The number, and the unit where the text itself shows it."""
    spread = re.sub("([¼½¾⅛⅜])", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), text)
    match = _SIZE.fullmatch(tidy(spread).replace("⁄", "/").casefold())
    if match is None:
        return None
    units = {size_unit(mark) for mark in (match["before"], match["after"]) if mark}
    if match["over"]:
        units.add(INCH)  # only inches are written as fractions
    if None in units or len(units) > 1:
        return None
    if not match["over"]:
        unit = units.pop() if units else None
        return number(match["digits"]), unit or ""
    over, under = int(match["over"]), int(match["under"])
    return None if over > under else (int(match["whole"] or 0) + over / under, INCH)


def read_size(text: str, fact: Fact, unit: str | None, number: Callable[[str], float]) -> float:
    """The DN that the text names; of an inlet and an outlet, the larger. `unit` is that of a bare number."""
    if parsed := _parse(text, number):
        return nominal(parsed[0], parsed[1] or unit, fact)
    if ends := _two_ends(text, fact, unit, number):
        return max(ends)
    raise BadValueError(tr('{text} is not one size. Write it like DN 40 or 1 1/2".', text=quoted(text)))


def _two_ends(text: str, fact: Fact, unit: str | None, number: Callable[[str], float]) -> list[float]:
    """Inlet and outlet, as in 3"x4" or 2H3. A bare 60x4 may be a diameter and a wall, and is neither."""
    match = _TWO_ENDS.fullmatch(text)
    if match is None:
        return []
    inlet, outlet = _parse(match["inlet"], number), _parse(match["outlet"], number)
    if inlet is None or outlet is None:
        return []
    ends = [inlet, outlet]
    marked = {mark for _, mark in ends if mark}
    if match["between"] not in "xX×*":
        an_exponent = unit == METRIC and match["between"] in "eE"
        if match["between"].upper() not in fact.written.between_sizes or METRIC in marked or an_exponent:
            return []
        marked = {INCH}
    if not marked and unit == INCH:
        marked = {INCH}
    if len(marked) != 1 or "mm" in text.casefold():
        return []
    return [nominal(size, min(marked), fact) for size, _ in ends]


def nominal(size: float, unit: str | None, fact: Fact) -> float:
    """The DN of a size in `unit`. With no unit, a size that could also be in inches is refused."""
    inches = fact.written.inch_sizes
    if unit is None and size in inches:
        raise BadValueError(tr("'{size:g}' can be a DN or inches. Write DN {size:g} or {size:g}\".", size=size))
    if unit is None and size % 1:
        raise BadValueError(
            tr("'{size:g}' is neither a DN nor a pipe size in inches. Write one size, the largest.", size=size)
        )
    if unit == INCH and size not in inches:
        raise BadValueError(
            tr("'{size:g}' is not a nominal pipe size in inches. Check it, or write the DN.", size=size)
        )
    return inches[size] if unit == INCH else round_number(size)


def unit_of_sizes(cells: Iterable[object], fact: Fact) -> str | None:
    """What the sizes under a heading that names no unit are in, if all that can tell agree."""
    inches = fact.written.inch_sizes
    marked, shown = set(), set()
    for cell in cells:
        with suppress(BadValueError):
            size, unit = _parse(str(cell), read_number) or (0, "")
            if unit:
                marked.add(unit)
            elif size and size in inches:
                if size not in inches.values():
                    shown.add(INCH)
            elif size and not size % 1:
                shown.add(METRIC)
    # A cell that names its own unit may be the odd one out, so it can cast doubt but cannot decide.
    return shown.pop() if len(shown) == 1 and marked <= shown else None
