"""Lists every rule of every pack, once and under one id, for the commands that show or check the rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Source
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.rules.forms.base import Rule
from techfile.rules.forms.lookup import Catalogue
from techfile.rules.forms.table import RowRule
from techfile.rules.language.context import Context
from techfile.rules.language.schema import RATING
from techfile.rules.loading.loader import build_rules
from techfile.rules.loading.methods import Methods, method_rules, own_rules, shipped_methods, with_shared
from techfile.rules.loading.pack_files import CALCS, own_files, pack_files, shipped_file
from techfile.rules.loading.rating_methods import PLR, load_rating_method, rating_names
from techfile.rules.ruleset import RuleSet

_LOOKUPS = "lookups"


@dataclass(frozen=True, eq=False)
class RuleGroup:
    """Packs that share their names: all the topics, a method, a shared look-up, or a rating method."""

    name: str  # what its rules' ids start with. The topics have none.
    rules: RuleSet
    packs: Sequence[Context]  # its own, without those that it draws on
    replaces_shipped: bool = False

    def id_of(self, rule: Rule) -> str:
        return f"{self.name}.{rule.id}" if self.name else rule.id

    def entries(self) -> Iterator["Entry"]:
        """The rules of its own packs, in the order in which they are written."""
        order = {pack.file.name: index for index, pack in enumerate(self.packs)}
        replaced = {rule.id for rule in self.rules.replaced}

        def as_written(rule: Rule) -> tuple[int, int]:
            section, key = rule.context.location[:2]
            return order[rule.context.file.name], int(key) if section == "rules" else -1

        by_id: dict[str, list[Rule]] = {}
        for rule in sorted((rule for rule in self.rules.rules if rule.context.file.name in order), key=as_written):
            by_id.setdefault(rule.id, []).append(rule)
        for name, rules in by_id.items():
            yield Entry(self.id_of(rules[0]), rules, self, self.replaces_shipped or name in replaced)


@dataclass(frozen=True, eq=False)
class Entry:
    """One rule as it is listed."""

    id: str
    rules: Sequence[Rule]  # several where formulas share an id
    group: RuleGroup
    replaces_shipped: bool

    @property
    def rule(self) -> Rule:
        return self.rules[0]

    @property
    def sources(self) -> list[Source]:
        """The sources of its rows or entries, or else its own."""
        rule = self.rule
        if isinstance(rule, RowRule):
            return list(dict.fromkeys(row.source for row in rule.rows))
        if isinstance(rule, Catalogue) and rule.sources:
            return list(dict.fromkeys(rule.sources))
        return [rule.source]


class Library:
    """The rules of the topics, the methods, the look-ups and the rating methods."""

    def __init__(self, topics: RuleSet, folders: Sequence[Path] = (), day: date | None = None) -> None:
        """With `day`, only the rules that are in force on it."""
        self.day = day
        self.groups = [
            RuleGroup("", topics, topics.declared.packs),
            *_methods(folders),
            *_lookups(),
            *_ratings(folders),
        ]
        found = (entry for group in self.groups for entry in group.entries())
        self.entries = [entry for entry in found if day is None or entry.rule.in_force(day)]

    def matching(self, words: str) -> list[Entry]:
        """The entries that have every word in their id, title, topic or sources."""

        def text(entry: Entry) -> str:
            return " ".join([entry.id, entry.rule.title, entry.rule.topic, *map(str, entry.sources)]).casefold()

        return [entry for entry in self.entries if all(word in text(entry) for word in words.casefold().split())]

    def inputs(self) -> list[tuple[str, str, Fact]]:
        """Every input, as its topic or method, its name and its declaration."""
        return [
            (group.name or pack.pack.topic, name, pack.facts[name])
            for group in self.groups
            for pack in group.packs
            for name in pack.pack.inputs
        ]

    def __getitem__(self, name: str) -> Entry:
        for entry in self.entries:
            if entry.id == name:
                return entry
        if any(entry.id == name for group in self.groups for entry in group.entries()):
            message = tr(
                "{name} is not in force on {day}. Leave out --date to see it.", name=quoted(name), day=self.day
            )
            raise TechfileError(message)
        raise TechfileError(tr("{name} is not the id of a rule. {hint}", name=quoted(name), hint=self._hint(name)))

    def _hint(self, name: str) -> str:
        ids = [entry.id for entry in self.entries]
        # A method's file names its rules without the method.
        if endings := [f"'{each}'" for each in ids if each.endswith(f".{name}")]:
            return tr("Did you mean {names}?", names=listed(endings[:5], "or"))
        return nearest(name, ids, otherwise=tr("'techfile rules list' lists them."))


def _last_pack(name: str, rules: RuleSet, replaces_shipped: bool = False) -> RuleGroup:
    """The group of a pack that stands alone. It is the last of its rule set, after those that it draws on."""
    return RuleGroup(name, rules, rules.declared.packs[-1:], replaces_shipped)


@cached_on_disk
def _shipped_methods() -> dict[str, RuleGroup]:
    return {name: _last_pack(name, method_rules(name)) for name in shipped_methods()}


def _methods(folders: Sequence[Path]) -> list[RuleGroup]:
    groups, methods = dict(_shipped_methods()), Methods(date.today(), folders)
    for name, file in methods.own.items():
        replaces = methods.described(name).replaces_shipped  # which also finds the faults that only a method can have
        groups[name] = _last_pack(name, own_rules(file), replaces)
    return list(groups.values())


@cached_on_disk
def _lookups() -> list[RuleGroup]:
    rules = {path.stem: build_rules(with_shared([shipped_file(path)])) for path in pack_files(CALCS / _LOOKUPS)}
    return [_last_pack(f"{_LOOKUPS}.{name}", each) for name, each in rules.items()]


def _ratings(folders: Sequence[Path]) -> Iterator[RuleGroup]:
    shipped, own = [*rating_names(), PLR], own_files(folders, RATING)
    for name in dict.fromkeys([*shipped, *own]):
        rules = load_rating_method(name, folders).rules
        yield _last_pack(f"{RATING}.{name}", rules, name in own and name in shipped)
