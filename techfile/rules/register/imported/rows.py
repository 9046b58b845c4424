"""Makes a row of the register from an imported one.

It then stands as a generated row does: edits lie over it, and a decision on it is open again when the file changes it.
"""

from collections.abc import Sequence

from techfile.domain.errors import quoted
from techfile.domain.model.register.imported import INITIAL, PLR, RESIDUAL, SITUATION, STATUS, ImportedRow, OldCell
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import NO_VALUE, Risk
from techfile.domain.translation import tr
from techfile.rules.register.imported.scale import ScaleMapping

_AS_THEY_ARE = ("consequence", "origin", "phases", "exposed", "design", "information", "safety_function")
_REMARKS = ("owner", "due", "comment")


def as_risk(register: Register, row: ImportedRow, mapping: ScaleMapping) -> Risk:
    """Whatever its status was in the file, it is a proposal here."""
    cells = {key: _text(row, key) for key in (*_AS_THEY_ARE, *_REMARKS)}
    cells |= {
        "situation": " – ".join(row.texts(SITUATION)),
        "safeguard": _text(row, "safeguard", "measures"),
        "part": _text(row, "part") or ("" if row.group else row.section.rstrip(":")),
        "group": row.group or _text(row, "group"),
        "old_rating": old_rating(row),
        "status": register.words["status.proposed"],
        "because": " ".join(_history(row)),
        "source": _place(row),
    }
    if row.is_struck:  # it rules out no origin, and stays open until somebody puts their name to it
        cells |= {"status": register.words["status.dismissed"], "origin": ""}
        cells["reason"] = tr("It is struck out in {file}.", file=row.file)
    for stage in (INITIAL, RESIDUAL):
        factors = mapping.factors(row, stage)
        cells |= {key: factors[name] for name, key in register.factor_keys(stage).items()}
    judged = [cell for cell in row.valid_cells if cell.text and (cell.stage or cell.role in (SITUATION, "consequence"))]
    facts = tuple(dict.fromkeys(" ".join(f"{cell.heading} {cell.text}".replace(";", ",").split()) for cell in judged))
    ours = {"reason": ""} if row.is_struck else {}
    return register.edited(Risk(row.id, made_in="import", triggered_by=facts, english=ours), cells)


def _text(row: ImportedRow, *roles: str) -> str:
    """Where several columns go into one, each text keeps its heading: one may be in place, and one only planned."""
    cells = [cell for cell in row.valid_cells if cell.role in roles]
    return "\n".join(f"{cell.heading}: {cell.text}" if cells[1:] else cell.text for cell in cells if cell.text)


def old_rating(row: ImportedRow) -> str:
    """As the file has it. The rating after the measures follows an arrow."""

    def line(cells: Sequence[OldCell]) -> str:
        headings = [cell.heading.split() for cell in cells]
        # The words that they all start with, such as 'Before measures', are said by the line itself.
        while headings[1:] and all(words[1:] and words[0] == headings[0][0] for words in headings):
            headings = [words[1:] for words in headings]
        named = zip(headings, cells, strict=True)
        return ", ".join(f"{' '.join(words)} {cell.text}" for words, cell in named if cell.text)

    before = line([cell for cell in row.valid_cells if cell.stage == INITIAL or cell.role == PLR])
    after = line([cell for cell in row.valid_cells if cell.stage == RESIDUAL])
    return (before or NO_VALUE) + (f"\n→ {after}" if after else "")


def _place(row: ImportedRow) -> str:
    if row.sheet:
        return tr("{file}, sheet '{sheet}', row {number}", file=row.file, sheet=row.sheet, number=row.row)
    return tr("{file}, row {number}", file=row.file, number=row.row)


def _history(row: ImportedRow) -> list[str]:
    said = [tr("Imported from {file}.", file=row.file)]
    if row.section:
        said.append(tr("It stands under {section}.", section=quoted(row.section)))
    if statuses := row.texts(STATUS):
        said.append(tr("Its status there, {status}, does not close it here.", status=quoted(", ".join(statuses))))
    if row.is_gone:
        said.append(tr("The latest version of that file no longer has it."))
    return said
