"""Reads a user's own fluids and service codes, from a list with a row for each name."""

from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Fact, Spelling, Value
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr
from techfile.domain.yaml_validation import raise_all
from techfile.inputs.lists import ListOptions, read_list


@frozen
class OwnFluid:
    name: str
    stated: dict[str, Value]  # by the names of the file's columns
    file: str
    place: str
    sheet: str = ""  # of the profile, where it comes from one


def fluid_columns(ped_inputs: dict[str, Fact]) -> dict[str, Fact]:
    """The columns that such a list may have."""
    # not translated: words that are recognised in users' files
    names, listed_names = Spelling(headings=("Code", "Service code", "Service")), Spelling(headings=("Fluid",))
    return {
        "name": Fact(
            label=tr("name"), type="text", help=tr("The name or service code, as in your lists."), written=names
        ),
        "same_as": Fact(
            label=tr("same as"), type="text", help=tr("A listed fluid whose data it has."), written=listed_names
        ),
        **{name: ped_inputs[name] for name in ("state", "group", "hazard_statements", "flash_point", "unstable_gas")},
        "gas_above": Fact(
            label=tr("gas limit"), unit="C", type="number", help=tr("Where it starts to count as a gas.")
        ),
    }


def read_fluids(path: Path, ped_inputs: dict[str, Fact]) -> list[OwnFluid]:
    """A fault here would spread to every item with that fluid, so it stops the run."""
    listing = read_list(path, fluid_columns(ped_inputs), ListOptions())
    original = listing.original
    assert original is not None
    problems = [
        TechfileError(finding.describe(row).text)
        for finding in listing.findings
        for row in finding.rows.nonzero()[0].tolist()
        if finding.status == "invalid"
    ]
    # Nothing is carried along from this file, so a column that is not read is a misspelt one.
    for index, heading in enumerate(original.headings):
        if index not in original.taken.values() and heading.casefold() not in ("", "note", "notes", "description"):
            known = ", ".join(fluid_columns(ped_inputs))
            message = tr("'{heading}' is not a known column. Use {known} or note.", heading=heading, known=known)
            problems.append(TechfileError(message, path.name))
    fluids = []
    for row in range(len(listing)):
        stated = {name: value for name, column in listing.given.items() if (value := column.value(row)) is not None}
        fluid = OwnFluid(str(stated.pop("name", "")), stated, path.name, original.place(row, None))
        if not (fluid.name and stated):
            problems.append(TechfileError(tr("A fluid needs a name, and 'same_as' or its own data."), fluid.place))
        fluids.append(fluid)
    raise_all(problems)
    return fluids
