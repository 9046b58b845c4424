"""Lists the facts of items and of other calculations that an input of a calculation may refer to."""

from collections.abc import Iterator, Mapping
from itertools import islice

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.assessment import Assessment
from techfile.domain.units.conversion import find_conversion
from techfile.inputs.calculations.references import written_id

_MOST_ITEMS, _MOST_OFFERED = 300, 3000
_Owner = tuple[str, str, Mapping[str, Fact], Mapping[str, Value | None]]


def references(assessment: Assessment, calc_id: str, wanted: Fact) -> list[dict[str, str]]:
    """Those that have a value of the right kind, and a unit that converts."""
    found = (
        {
            "reference": f"={written_id(owner)}.{name}",
            "owner": title,
            "label": capitalised(fact.label),
            "value": fact.words(values[name]),
        }
        for owner, title, facts, values in _owners(assessment, calc_id)
        for name, fact in facts.items()
        if values.get(name) is not None and _fits(fact, wanted, values[name])
    )
    return list(islice(found, _MOST_OFFERED))


def _owners(assessment: Assessment, calc_id: str) -> Iterator[_Owner]:
    for table in assessment.tables:
        ids = table.listing.ids
        for row, name in enumerate(ids[:_MOST_ITEMS]):
            if ids.count(name) == 1:
                yield name, name, table.facts, {key: column.value(row) for key, column in table.columns.items()}
    for calc in (calc for calc in assessment.calcs if calc.id != calc_id):
        yield calc.id, calc.title or calc.id, calc.method.named, calc.inputs | dict(calc.facts)


def _fits(fact: Fact, wanted: Fact, value: Value | None) -> bool:
    if (fact.type, fact.columns) != (wanted.type, wanted.columns):
        return False
    if fact.type == "choice":
        return value in wanted.values
    if fact.type != "number" or fact.unit == wanted.unit:
        return True
    return bool(fact.unit and wanted.unit and find_conversion(fact.unit, wanted.unit))
