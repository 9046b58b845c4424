"""Write the pages that are made from the packs. A test checks that they are up to date."""

import datetime
from collections import Counter
from pathlib import Path

from techfile.domain.language.phrases import natural_order
from techfile.domain.units.conversion import show_unit
from techfile.pipeline.risks.part_hazards import is_derived
from techfile.reports.markdown.methods import reference_page
from techfile.reports.wording.rule_text import MARKS
from techfile.reports.wording.summaries import HOW_CHECKED
from techfile.rules.library import Library
from techfile.rules.loading.loader import shipped_rules
from techfile.rules.loading.methods import Methods
from techfile.rules.register.hazards import hazard_rules, short_id


def features_page() -> str:
    rules = shipped_rules()
    hazards = hazard_rules(rules)

    def cells(rule):
        return [*rule.gate.cells, *rule.cells]

    def named(found) -> str:
        return ", ".join(map(short_id, found))

    lines = [
        "# Features and quantities",
        "",
        "Written by `make generated` from the packs. These are what a part, or the product, may state in a project.",
        f"With the results of its items and calculations, they raise {len(hazards)} [hazards](../risk.md).",
    ]
    for kind, words in rules.declared.vocabulary.items():
        lines += ["", f"## {kind.capitalize()}", "", "| Feature | It … | Hazards that test it |", "|---|---|---|"]
        for word, meaning in words.items():
            testing = (r for r in hazards if any(c.fact.from_vocabulary and c.accepts(word) for c in cells(r)))
            lines.append(f"| `{word}` | {meaning} | {named(testing)} |")
    lines += ["", "## Quantities", "", "| Key | Meaning | Unit or values |", "|---|---|---|"]
    for name, fact in rules.declared.inputs_of("part").items():
        if not (fact.from_vocabulary or is_derived(name)):
            lines.append(f"| `{name}` | {fact.label} | {show_unit(fact.unit) or ', '.join(fact.values)} |")
    return "\n".join(lines) + "\n"


def coverage_page() -> str:
    cited: dict[str, dict[str, str]] = {}  # by document, the weakest mark of each clause
    rules: Counter[str] = Counter()
    for entry in Library(shipped_rules()).entries:
        rules.update({source.title for source in entry.sources})
        for source in entry.sources:
            marks = cited.setdefault(source.title, {})
            marks[source.clause] = min(source.checked, marks.get(source.clause, source.checked), key=MARKS.index)
    lines = [
        "# What is covered",
        "",
        "Written by `make generated` from the packs. A clause is listed where a rule cites it, which does not mean",
        "that all of it is checked. What is not listed is not covered. A clause has the weakest mark of the rules",
        "that cite it.",
        "",
        HOW_CHECKED,
        "",
        '`techfile rules list "WORDS"` finds the rules. See [rules.md](../rules.md#reading-and-checking-the-packs).',
        "",
        "| Document | Rules | Primary | Secondary | Unverified |",
        "|---|---|---|---|---|",
    ]
    for title in sorted(cited, key=lambda title: natural_order(title.casefold())):
        clauses = sorted(cited[title], key=natural_order)
        cells = (" · ".join(clause for clause in clauses if cited[title][clause] == mark) for mark in MARKS[::-1])
        lines.append(f"| {title} | {rules[title]} | {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def pages() -> dict[str, str]:
    methods = Methods(datetime.date.today())
    return {
        "methods.md": reference_page([methods.described(name) for name in methods.ids]),
        "features.md": features_page(),
        "coverage.md": coverage_page(),
    }


if __name__ == "__main__":
    for name, text in pages().items():
        (Path(__file__).parent / "generated" / name).write_text(text, encoding="utf-8", newline="\n")
