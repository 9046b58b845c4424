"""Adds the rows of imported assessments to a run's register, and compares them with the generated rows."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from techfile.domain.model.decisions.record import Record
from techfile.domain.model.register.any_language import english_cells
from techfile.domain.model.register.imported import Imported, ImportedRow
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.rules.register.imported.comparison import Comparison
from techfile.rules.register.imported.rows import as_risk
from techfile.rules.register.imported.scale import ScaleMapping
from techfile.rules.register.imported.stored import imported_rows
from techfile.rules.register.imported.words import hazard_words
from techfile.rules.register.merge import with_digests


def edited_with_imports(
    generated: Register,
    edited: Callable[[Register], tuple[Register, list[str]]],
    record: Record,
    folders: Sequence[Path],
) -> tuple[Register, list[str]]:
    """The register and messages on it. `edited` adds the decisions, to imported rows as to the others."""
    rows = imported_rows(record)
    if not rows:
        return edited(generated)
    joined, messages = _with_imported_rows(generated, rows, record)
    register, more = edited(joined)
    return _compared(register, folders), [*messages, *more]


def _with_imported_rows(generated: Register, rows: Sequence[ImportedRow], record: Record) -> tuple[Register, list[str]]:
    """They follow the generated rows, in the order in which they were imported."""
    mapping = ScaleMapping(rows, record, generated.scale)
    risks = [with_digests(generated, as_risk(generated, row, mapping)) for row in rows]
    imported = Imported(rows, mapping.values, (), (), ())
    return replace(generated, rows=[*generated.rows, *risks], imported=imported), mapping.messages


def _in_english(risk: Risk) -> Risk:
    """So that the same rows are found to be covered in every language."""
    cells = english_cells(risk)
    return replace(
        risk, situation=cells.get("situation", risk.situation), consequence=cells.get("consequence", risk.consequence)
    )


def _compared(register: Register, folders: Sequence[Path]) -> Register:
    """It reads the rows as people have edited them. An imported row that is dismissed covers nothing."""
    assert register.imported is not None
    theirs = [risk for risk in register.live if risk.made_in == "import"]
    generated = [_in_english(risk) for risk in register.rows if risk.made_in == "rules"]
    # The order decides between rows that fit equally, and is not to depend on how a workbook was sorted.
    comparison = Comparison(sorted(generated, key=lambda risk: (risk.unconfirmed, risk.id)), hazard_words(folders))
    covered = [cover for risk in theirs for cover in comparison.covered_by(risk)]
    settled = {cover.row for cover in covered} | {r.id for r in generated if register.has_status(r, "dismissed")}
    lacking = [risk for risk in generated if risk.id not in settled]
    lacking.sort(key=lambda risk: (risk.unconfirmed, -register.scale.rank(risk.initial.level)))
    imported = replace(
        register.imported,
        covered=covered,
        lacking=[risk.id for risk in lacking],
        unrated=[risk.id for risk in theirs if not risk.initial.level],
    )
    return replace(register, imported=imported)
