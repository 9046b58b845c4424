"""Prints what an imported assessment covers and lacks."""

from techfile.domain.model.register.imported import Imported
from techfile.domain.model.register.register import Register
from techfile.domain.translation import tr, tr_count
from techfile.reports.terminal.screen import Screen
from techfile.reports.wording.imported import on_proposals, on_unrated
from techfile.reports.wording.tones import Toned

_MOST_ROWS = 200


def print_imported(screen: Screen, register: Register, imported: Imported) -> None:
    words, risks = register.words, {risk.id: risk for risk in register.rows}
    if imported.covered:
        count = len({cover.row for cover in imported.covered})
        screen.heading(
            tr_count(
                "Your assessment seems to cover {count:,} hazard",
                "Your assessment seems to cover {count:,} hazards",
                count,
            )
        )
        headings = [words["column.id"], tr("Covered by"), tr("Why")]
        screen.table(headings, [tuple(cover) for cover in imported.covered[:_MOST_ROWS]])
    if imported.lacking:
        count = len(imported.lacking)
        screen.heading(
            tr_count(
                "Your assessment seems to lack {count:,} hazard",
                "Your assessment seems to lack {count:,} hazards",
                count,
            )
        )
        rows = []
        for risk in (risks[name] for name in imported.lacking[:_MOST_ROWS]):
            level = Toned(register.level_label(risk.initial.level), register.scale.tone(risk.initial.level))
            doubt = f" ({words['standing.confirm']})" if risk.unconfirmed else ""
            rows.append((risk.id, level, risk.situation + doubt))
        screen.table([words[f"column.{key}"] for key in ("id", "initial", "situation")], rows)
    screen.line(on_proposals())
    if imported.unrated:
        screen.line(on_unrated(imported))
