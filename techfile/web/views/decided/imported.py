"""Gives what is to be done with an imported assessment: its scale to map, and the rows that it seems to cover."""

from collections import Counter

from techfile.domain.language.phrases import capitalised
from techfile.domain.model.register.imported import Cover, mapping_field
from techfile.domain.model.register.register import Register
from techfile.web.views.decided import Shown
from techfile.web.views.decided.row import factor_choices, standing


def imported(register: Register) -> Shown:
    found, scale = register.imported, register.scale
    if found is None:
        return {"files": []}
    rows = {risk.id: risk for risk in register.rows}
    covers: dict[str, list[Cover]] = {}
    for cover in found.covered:
        covers.setdefault(cover.row, []).append(cover)
    return {
        "files": list(Counter(row.file for row in found.rows).items()),
        "factors": [
            {
                "key": mapping_field(scale, name),
                "label": capitalised(fact.label),
                "choices": factor_choices(scale, name),
            }
            for name, fact in scale.factors.items()
        ],
        "values": [
            {
                **{name: getattr(value, name) for name in ("key", "file", "heading", "value")},
                "rows": len(value.rows),
                "usual": [mapping_field(scale, name) for name in value.usual],
            }
            for value in found.scale_values
        ],
        "unrated": len(found.unrated),
        "lacking": len(found.lacking),
        "covered": [
            {
                "key": name,
                "title": rows[name].situation,
                "state": "closed" if rows[name].standing == "closed" else "open",
                "standing": standing(register, rows[name]),
                "by": [(cover.by, rows[cover.by].situation, cover.reason) for cover in own],
            }
            for name, own in covers.items()
        ],
    }
