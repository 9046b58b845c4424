"""Keeps a user's names apart from the shipped ones, so that nothing that is shipped later breaks a user's pack.

Where both declare a name, the user's keeps it and the shipped one gets a prefix. Only a fixed name stays with the
shipped fact, and there the user's gets a prefix. The packs are rewritten before they are compiled, so no other code
meets two things of one name. If a user's pack has the fact `wall` and one is shipped later, that is `techfile.wall`.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from techfile.domain.facts.declaration import Fact, Spelling
from techfile.domain.facts.parsing import name_key
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr, translatable
from techfile.domain.yaml_file import YamlFile
from techfile.rules.language.context import OUTPUT_MARK, Context
from techfile.rules.language.schema import CALC, RATING
from techfile.rules.loading.names.fixed_names import OWN, SHIPPED, Fixed
from techfile.rules.loading.names.renaming import Renaming
from techfile.rules.loading.names.shared_words import notes_on_shared_words
from techfile.rules.loading.names.spellings import heading_key, headings_of, own_spellings

_LONGEST_TITLE = 31  # of a table, as it names a sheet


@dataclass
class _Side:
    """The shipped packs or the user's, and what must change in them."""

    packs: Sequence[Context]
    prefix: str
    label: str  # for a fact that is labelled like its namesake
    moved: dict[str, str] = field(default_factory=dict)
    filled: set[str] = field(default_factory=set)  # those of the moved inputs that take their namesakes' values
    ids: dict[str, str] = field(default_factory=dict)
    declarations: dict[str, dict[str, Any] | None] = field(default_factory=dict)  # keys to set, or None to drop it

    def __post_init__(self) -> None:
        self.facts = {name: fact for p in self.packs for name, fact in (p.pack.inputs | p.pack.facts).items()}
        self.inputs = {name: pack.pack.topic for pack in self.packs for name in pack.pack.inputs}
        self.subjects = {pack.pack.topic for pack in self.packs if pack.pack.subject}
        self.rules = {str(rule.get("id")): rule for pack in self.packs for rule in pack.written_rules}
        self.gives = {name: set(_given_by(rule)) for name, rule in self.rules.items()}
        self.gives |= {f"formula.{name}": {name} for name, fact in self.facts.items() if fact.rule_keys}

    def files(self, other: "_Side") -> list[YamlFile]:
        renaming = Renaming(self.moved, self.ids, other.facts | self.facts, self.filled)
        return [self._redeclared(renaming.applied(pack.file)) for pack in self.packs]

    def _redeclared(self, file: YamlFile) -> YamlFile:
        sections: dict[str, Any] = {}
        for section in ("inputs", "facts"):
            written = file.data.get(section) or {}
            if self.declarations.keys().isdisjoint(written):
                continue
            sections[section] = {}
            for name, fact in written.items():
                changes = self.declarations.get(name, {})
                if changes is not None:
                    sections[section][name] = fact | changes
        return replace(file, data=file.data | sections) if sections else file


@frozen
class Separated:
    shipped: list[YamlFile]
    own: list[YamlFile]
    moved: Mapping[str, str]  # the new name of each shipped fact that is not given under its old one
    filled: set[str]  # the new names of the inputs that take their namesakes' values
    notes: list[str]  # what the user needs to know


def separate(shipped_packs: Sequence[Context], own_packs: Sequence[Context], fixed: Fixed) -> Separated:
    """Both sides' packs, rewritten so that no fact, rule or table of one has the name of another."""
    if not own_packs:
        return Separated([pack.file for pack in shipped_packs], [], {}, set(), [])
    shipped = _Side(shipped_packs, SHIPPED, translatable("{label} by techfile's rules"))
    own = _Side(own_packs, OWN, translatable("{label} by your pack"))
    notes = [
        *_separate_facts(shipped, own, fixed),
        *_separate_rules(shipped, own, fixed),
        *notes_on_shared_words(shipped_packs, own_packs),
    ]
    titles = {view.title.casefold() for pack in own_packs for view in pack.pack.tables}
    files = [_retitled(file, titles) for file in shipped.files(own)]
    filled = {side.moved[name] for side in (shipped, own) for name in side.filled}
    moved = {old: new for old, new in shipped.moved.items() if new not in filled}
    return Separated(files, own.files(shipped), moved, filled, notes)


def _separate_facts(shipped: _Side, own: _Side, fixed: Fixed) -> Iterator[str]:
    """Decides which of two namesakes keeps the name and which moves, and gives the notes on that."""
    shared, apart = [], []
    taken = {*shipped.facts, *own.facts}
    for shipped_name, own_name in _namesakes(shipped, own, fixed):
        if shipped_name in fixed.facts:
            keeper, kept, mover, name = shipped, shipped_name, own, own_name
        else:
            keeper, kept, mover, name = own, own_name, shipped, shipped_name
        fact, namesake = mover.facts[name], (mover.facts | keeper.facts)[kept]
        one_input = name == kept and _is_one_input(name, keeper, mover)
        if one_input:
            shared.append(f"'{name}' ({shipped.facts[name].label})")
            keeper.declarations[name] = {
                "written": fact.written.extended(namesake.written).model_dump(exclude_defaults=True),
                "required": fact.required or namesake.required,
            }
        if one_input and (_range(fact), fact.whole, fact.assume) == (_range(namesake), namesake.whole, namesake.assume):
            mover.declarations[name] = None
            continue
        new = mover.moved[name] = _unused_name(mover.prefix, name, taken)
        changes = mover.declarations[new] = {}
        if mover.inputs.get(name) in own.subjects and keeper.inputs.get(kept) != mover.inputs[name]:
            # The two never stand in one table, so the user's lists can go on calling theirs by its plain name.
            changes["written"] = fact.written.extended(Spelling(headings=(name,))).model_dump(exclude_defaults=True)
        elif name_key(fact.label) == name_key(namesake.label):
            changes["label"] = tr(mover.label, label=fact.label)
        if one_input:
            changes |= _filled_from(name, fact)
            mover.filled.add(name)
        else:
            apart.append((mover, new))
    if shared:
        yield tr(
            "These inputs of your packs are shipped too, and one value serves both: {names}.", names=listed(shared)
        )
    if names := [f"'{name}'" for side, name in apart if side is shipped]:
        yield tr(
            "Your packs use some names that are shipped too, so the shipped facts go by {names}.", names=listed(names)
        )
    if names := [f"'{name}'" for side, name in apart if side is own]:
        yield tr(
            "Your packs declare names that stay with the shipped facts, so yours go by {names}.", names=listed(names)
        )


def _namesakes(shipped: _Side, own: _Side, fixed: Fixed) -> list[tuple[str, str]]:
    """Each shipped fact with the user's. So is a later input whose name would take the flag or column of another."""
    topics = shipped.inputs | own.inputs
    claims = {
        (topics.get(name), key): name for name, spelling in own_spellings(own.packs) for key in headings_of(spelling)
    }
    claims |= {(topic, heading_key(name)): name for name, topic in own.inputs.items() if topic not in (CALC, RATING)}
    alike = {
        name: claims.get((topic, heading_key(name)), name)
        for name, topic in shipped.inputs.items()
        if name not in fixed.facts and name not in own.facts
    }
    return [*((name, name) for name in own.facts if name in shipped.facts), *(p for p in alike.items() if p[0] != p[1])]


def same_kind(one: Fact, other: Fact) -> bool:
    """Whether a value of one fact can stand as a value of the other."""
    return all(getattr(one, key) == getattr(other, key) for key in ("type", "unit", "values", "columns"))


def _is_one_input(name: str, keeper: _Side, mover: _Side) -> bool:
    """Only what the user states may pass between the two, and never what one side assumes or works out."""
    one, other = keeper.facts[name], mover.facts[name]
    # What is assumed or worked out for a fixed input has always been there for a user's rules to read.
    fillers = [mover] if keeper.prefix == SHIPPED else [keeper, mover]
    return (
        name in keeper.inputs
        and keeper.inputs[name] == mover.inputs.get(name)
        and same_kind(one, other)
        and one.type != "table"
        and one.from_vocabulary == other.from_vocabulary
        and (keeper.prefix == SHIPPED or one.assume in (None, other.assume))
        and not any(name in names for side in fillers for names in side.gives.values())
    )


def _range(fact: Fact) -> str:
    """The values that a number may take, written as a cell of a table."""
    lows = [(low, strict) for low, strict in ((fact.at_least, False), (fact.above, True)) if low is not None]
    if not lows:
        return "-" if fact.at_most is None else f"<= {fact.at_most}"
    low, strict = max(lows)
    if fact.at_most == low:
        return f"= {low}"
    if fact.at_most is None:
        return f"> {low}" if strict else f">= {low}"
    return f"{'(' if strict else '['}{low}..{fact.at_most}]"


def _filled_from(name: str, fact: Fact) -> dict[str, Any]:
    """An input with its own range or assumption takes its namesake's value, and beyond that range is asked for."""
    source = {"document": tr("Your packs"), "clause": tr("input {name}", name=name), "checked": "primary"}
    if_whole = f"{name} if {name} == floor({name}) else none"  # not translated: a formula
    rule = {
        "formula": if_whole if fact.whole else name,
        "when": {name: _range(fact)},
        "source": source,
    }
    return rule | {"show": "never", "required": False, "written": {}}


def _unused_name(prefix: str, name: str, taken: Iterable[str]) -> str:
    return _unused_name(prefix, prefix + name, taken) if prefix + name in taken else prefix + name


def _given_by(rule: Mapping[str, Any]) -> Iterator[str]:
    """The facts that a rule gives, read from its keys, which are not yet validated."""

    def names(key: str) -> list[str]:
        written = rule.get(key)
        if isinstance(written, list | dict):
            return list(map(str, written))
        return [str(written)] if written else []

    if rule.get("hit") != "collect":
        yield from (OUTPUT_MARK.sub("", heading) for heading in names("columns") if OUTPUT_MARK.match(heading))
        yield from (
            name for key in ("derive", "gives", "formulas", "then", "verdict", "utilisation") for name in names(key)
        )


def _separate_rules(shipped: _Side, own: _Side, fixed: Fixed) -> Iterator[str]:
    """A rule that may have had its id before the shipped one did replaces nothing: both are applied."""
    for name in (name for name in own.rules if name in shipped.gives):
        common = own.gives[name] & shipped.gives[name]
        if common & own.facts.keys():  # the shipped fact would be left without its rule
            replaces = False
        else:
            replaces = bool(common) or name in fixed.rules or _says_it_replaces(own.rules[name])
        if not replaces and name in shipped.rules:
            side = own if name in fixed.rules else shipped
            side.ids[name] = _unused_name(side.prefix, name, {*shipped.gives, *own.gives})
    if names := [f"'{name}'" for name in (*shipped.ids, *own.ids)]:
        yield tr(
            "These rules of yours have the ids of shipped ones, and both are applied: {names}. "
            "A check or a collect table that is to take the shipped one's place needs 'replaces: yes'.",
            names=listed(names),
        )


def _says_it_replaces(rule: Mapping[str, Any]) -> bool:
    return str(rule.get("replaces")).casefold() in ("yes", "true")


def _retitled(file: YamlFile, titles: set[str]) -> YamlFile:
    """A shipped pack, with another title for each of its tables whose title is one of a user's."""
    views = []
    for view in file.data.get("tables", []):
        other = f"techfile {view['title']}"[:_LONGEST_TITLE]  # not translated: the name before a pack's title
        views.append(view | {"title": other} if view["title"].casefold() in titles else view)
    return file if views == file.data.get("tables", []) else replace(file, data=file.data | {"tables": views})
