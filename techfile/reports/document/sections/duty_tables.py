"""Makes the tables of what follows from each item's class, such as its procedures, its marking and its margins."""

from collections.abc import Iterator, Sequence

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import capitalised, some_of
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr
from techfile.reports.document.blocks import Block, heading, table
from techfile.reports.wording.calculation_text import column_heading
from techfile.reports.wording.item_text import fact_cells

_MOST_BYTES = 300_000
_OWNERS_WIDTH, _USUAL_WIDTH, _WIDTHS_BY_TYPE = 2.7, 1.8, {"flag": 1.5, "list": 2.3}


def section(items: ItemTable) -> Iterator[Block]:
    """The results that neither the overview nor the reasons give."""
    numbers: dict[str, list[str]] = {}
    duties: dict[str, list[str]] = {}
    for name, fact in items.facts.items():
        if name not in items.inputs and _is_not_yet_shown(fact) and any(cells := fact_cells(items, name)):
            (numbers if fact.type == "number" else duties)[name] = cells
    if duty_table := _duty_table(items, duties):
        yield heading(tr("Duties"), 2)
        yield from duty_table
    if numbers:
        yield heading(items.subject.numbers_heading or tr("Other results"), 2)
        headings = [tr("ID"), *(column_heading(items.facts[name]) for name in numbers)]
        rows = zip(items.listing.ids, *numbers.values(), strict=True)
        yield from table(headings, (row for row in rows if any(row[1:])))


def _is_not_yet_shown(fact: Fact) -> bool:
    is_in_the_overview = fact.shown_in == "terminal" and fact.type != "list"
    return not (is_in_the_overview or fact.reason or fact.shown_in == "data")


def _duty_table(items: ItemTable, duties: dict[str, list[str]]) -> list[Block]:
    """Items with the same duties share a row. What is too long for a column stands under it."""
    facts = items.facts
    below = [name for name in duties if facts[name].type in ("list", "text") and facts[name].shown_in != "terminal"]
    names = [*items.results, *(name for name in duties if name not in below)]
    columns = [duties.get(name) or fact_cells(items, name) for name in (*names, *below)]
    owners: dict[tuple[str, ...], list[str]] = {}
    for item, *cells in zip(items.listing.ids, *columns, strict=True):
        if any(cells):
            owners.setdefault(tuple(cells), []).append(item)
    order = [facts[name].words(value) for name in items.results for value in facts[name].values]
    groups = sorted(owners, key=lambda cells: order.index(cells[0]) if cells[0] in order else len(order))
    headings = [tr("For"), *(capitalised(facts[name].label) for name in names)]
    widths = [_OWNERS_WIDTH, *(_WIDTHS_BY_TYPE.get(facts[name].type, _USUAL_WIDTH) for name in names)]
    rows = ([some_of(owners[cells]), *cells[: len(names)]] for cells in groups)
    under = (_small_print([facts[name] for name in below], cells[len(names) :]) for cells in groups)
    return table(headings, rows, widths, under, most_bytes=_MOST_BYTES)


def _small_print(facts: Sequence[Fact], texts: Sequence[str]) -> str:
    pairs = zip(facts, texts, strict=True)
    return " ".join(f"{capitalised(fact.label)}: {text}." for fact, text in pairs if text not in ("", fact.words(())))
