"""Sums up the checks that were not assessed, in one line for each group."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.phrases import listed, some_of
from techfile.domain.model.findings import FindingColumn
from techfile.domain.model.item_results import ItemTable
from techfile.domain.translation import tr
from techfile.reports.wording.summaries import item_count

_GAP = 2  # between a label and its text


def lines_by_group(table: ItemTable, width: int) -> list[tuple[str, str]]:
    """A label and a text for each group. One item is told what to give, and a list which checks how many items lack."""
    waiting = [column for column in table.findings if column.optional]
    titles = {name: group.title for name, group in table.groups.items()} | {"": tr("Other points")}
    by_group = {name: [each for each in waiting if each.lacks_inputs and each.group == name] for name in titles}
    lacking = {name: columns for name, columns in by_group.items() if columns}
    askers = Counter(name for columns in lacking.values() for name in _inputs(columns, 0)) if len(table) == 1 else {}
    unchecked_label = tr("Not checked by techfile")
    room = width - _GAP - max(map(len, [unchecked_label, *(titles[name] for name in lacking)]))
    lines = [
        (
            titles[name],
            _in_one_line(_inputs(columns, 0), askers, room) if len(table) == 1 else "; ".join(check_titles(columns)),
        )
        for name, columns in lacking.items()
    ]
    if unchecked := [column for column in waiting if not column.lacks_inputs]:
        lines.append((unchecked_label, "; ".join(check_titles(unchecked))))
    return lines


def what_is_lacking(columns: Sequence[FindingColumn], row: int, facts: Mapping[str, Fact]) -> str:
    """Each input by its label, for the reviewer, and by its key, for whoever types it."""
    named = (f"{facts[name].label} ({name})" if name in facts else name for name in _inputs(columns, row))
    return tr("Give {inputs}.", inputs=listed(named))


def _inputs(columns: Sequence[FindingColumn], row: int) -> list[str]:
    return list(dict.fromkeys(name for column in columns for name in column.about(row)))


def _in_one_line(inputs: Sequence[str], askers: Mapping[str, int], room: int) -> str:
    """As many inputs as there is room for, first those that no other group asks for. The rest are only counted."""
    names = sorted(inputs, key=lambda name: askers[name] > 1)
    wordings = [listed(names), *(some_of(names, most) for most in range(len(names) - 1, 0, -1))]
    sentences = [tr("Give {inputs}.", inputs=wording) for wording in wordings]
    return next((sentence for sentence in sentences if len(sentence) <= room), sentences[-1])


def check_titles(columns: Iterable[FindingColumn]) -> list[str]:
    """A check that only some items lack has their count."""
    return [
        column.title if column.rows.all() else f"{column.title} ({item_count(int(column.rows.sum()))})"
        for column in columns
    ]
