"""What follows from each item's category: its procedures, its marking, its test pressure and its margins."""

from collections.abc import Iterator

from techfile.domain.model.item_results import ItemTable
from techfile.domain.phrases import capitalised, some_of
from techfile.reports.document.blocks import Block, heading, table
from techfile.reports.wording.calculation_text import heading as column_heading
from techfile.reports.wording.summaries import fact_cells

_MOST_BYTES = 300_000


def section(items: ItemTable) -> Iterator[Block]:
    """These are the results that neither the overview nor the reasons give."""
    rest = {
        name: cells
        for name, fact in items.facts.items()
        if name not in items.inputs and fact.shown_in != "data" and not fact.reason
        if (fact.shown_in != "terminal" or fact.type == "list") and any(cells := fact_cells(items, name))
    }
    numbers = {name: cells for name, cells in rest.items() if items.facts[name].type == "number"}
    if shared := _shared(items, {name: cells for name, cells in rest.items() if name not in numbers}):
        yield heading("Duties", 2)
        yield from shared
    if numbers:
        yield heading("Test pressures and margins", 2)
        headings = ["ID", *(column_heading(items.facts[name]) for name in numbers)]
        yield from table(
            headings, (row for row in zip(items.listing.ids, *numbers.values(), strict=True) if any(row[1:]))
        )


def _shared(items: ItemTable, results: dict[str, list[str]]) -> list[Block]:
    """Items with the same duties share a row. What is too long for a column stands under it."""
    facts = items.facts
    below = [name for name in results if facts[name].type in ("list", "text") and facts[name].shown_in != "terminal"]
    names = [*items.results, *(name for name in results if name not in below)]
    columns = [results.get(name) or fact_cells(items, name) for name in (*names, *below)]
    owners: dict[tuple[str, ...], list[str]] = {}
    for item, *cells in zip(items.listing.ids, *columns, strict=True):
        if any(cells):
            owners.setdefault(tuple(cells), []).append(item)
    order = [facts[name].words(value) for name in items.results for value in facts[name].values]
    groups = sorted(owners, key=lambda cells: order.index(cells[0]) if cells[0] in order else len(order))
    under = (
        " ".join(
            f"{capitalised(facts[name].label)}: {text}."
            for name, text in zip(below, cells[len(names) :], strict=True)
            if text not in ("", "none")
        )
        for cells in groups
    )
    widths = [
        2.7,
        *(1.5 if facts[name].type == "flag" else 2.3 if facts[name].type == "list" else 1.8 for name in names),
    ]
    rows = ([some_of(owners[cells]), *cells[: len(names)]] for cells in groups)
    return table(
        ["For", *(capitalised(facts[name].label) for name in names)], rows, widths, under, most_bytes=_MOST_BYTES
    )
