"""Reads a list of harmonised standards. packs/standards/harmonised/README.md has the format."""

from datetime import date
from functools import cache
from typing import NamedTuple

from techfile.domain.frozen import frozen
from techfile.rules.loading.pack_files import PACKS
from techfile.rules.results.standards.references import amendments_in

_FOLDER = PACKS / "standards" / "harmonised"
_FIELDS = 7


class Edition(NamedTuple):
    """One reference as the Official Journal lists it."""

    reference: str
    year: int
    amendments: dict[int, int | None]
    listed_by: str
    known_from: date  # from when it is known to be listed. It may have been before.
    type: str
    restricted: bool
    withdrawn_on: date | None
    withdrawn_by: str

    def is_withdrawn(self, day: date) -> bool:
        return self.withdrawn_on is not None and self.withdrawn_on <= day


@frozen
class Journal:
    """The list under one act. A line is taken apart only when its standard is asked for."""

    collected: date
    decisions: dict[str, date]
    lines: dict[str, list[str]]  # by `Reference.number`

    def editions(self, number: str) -> list[Edition]:
        return [self._edition(line) for line in self.lines.get(number, ())]

    def parts(self, number: str) -> list[Edition]:
        """The editions of all parts of a series."""
        return [each for part in self.lines if part.startswith(f"{number}-") for each in self.editions(part)]

    def _edition(self, line: str) -> Edition:
        name, edition, listed_by, kind, restricted, withdrawn, by = [*line.split("|"), *[""] * _FIELDS][:_FIELDS]
        return Edition(
            reference=f"{name}:{edition}",
            year=int(edition[:4]),
            amendments=amendments_in(edition),
            listed_by=listed_by,
            # Of a list that was not read, only the year is known.
            known_from=self.decisions.get(listed_by) or date(int(listed_by[:4]), 12, 31),
            type=kind,
            restricted=bool(restricted),
            withdrawn_on=date.fromisoformat(withdrawn) if withdrawn else None,
            withdrawn_by=by,
        )


def journal_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.txt"))


@cache
def journal(name: str) -> Journal:
    collected, decisions = date.min, {}
    lines: dict[str, list[str]] = {}
    for line in (_FOLDER / f"{name}.txt").read_text(encoding="utf-8").splitlines():
        words = line.partition("|")[0].split()
        if words[0] == "collected":
            collected = date.fromisoformat(words[1])
        elif words[0] == "decision":
            decisions[words[1]] = date.fromisoformat(words[2])
        elif words[0] == "EN":
            lines.setdefault(f"ISO {words[-1]}" if words[1].startswith("ISO") else words[-1], []).append(line)
    return Journal(collected, decisions, lines)
