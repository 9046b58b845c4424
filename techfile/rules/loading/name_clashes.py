"""Keeps a user's names apart from the shipped ones, so that nothing that is shipped later breaks a user's pack.

Where both declare a name, the user's keeps it and the shipped one gets a prefix. Only a fixed name stays with the
shipped fact, and there the user's gets a prefix. The packs are rewritten before they are compiled, so no other code
meets two things of one name.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.parsing import name_key
from techfile.domain.phrases import listed
from techfile.domain.yaml_file import YamlFile
from techfile.rules.language.context import OUTPUT_MARK, Context
from techfile.rules.language.schema import CALC, RATING, TableSpec
from techfile.rules.loading.renaming import Renaming
from techfile.rules.loading.spellings import heading_key, headings_of, own_spellings

SHIPPED, OWN = "techfile.", "own."
_LONGEST_TITLE = 31  # of a table, as it names a sheet


@dataclass(frozen=True)
class Fixed:
    """The shipped facts that keep their names, and the shipped rules that a rule of the same id replaces."""

    facts: frozenset[str] = frozenset()
    rules: frozenset[str] = frozenset()
    topics: frozenset[str] = frozenset()  # which no user's subject can have as its id
    project_keys: frozenset[str] = frozenset()  # which none can have as its section


@cache
def fixed_names() -> Fixed:
    lines = [line.split() for line in Path(__file__).with_name("fixed_names.txt").read_text("utf-8").splitlines()]

    def names(kind: str) -> frozenset[str]:
        return frozenset(line[1] for line in lines if line[0] == kind)

    return Fixed(names("fact"), names("rule"), names("topic"), names("key"))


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
        self.rules = {str(rule.get("id")): rule for pack in self.packs for rule in pack.pack.rules}
        self.gives = {name: set(_given_by(rule)) for name, rule in self.rules.items()}
        self.gives |= {f"formula.{name}": {name} for name, fact in self.facts.items() if fact.rule_keys}

    def files(self, other: "_Side") -> list[YamlFile]:
        renaming = Renaming(self.moved, self.ids, other.facts | self.facts, self.filled)
        return [self._redeclared(renaming.applied(pack.file)) for pack in self.packs]

    def _redeclared(self, file: YamlFile) -> YamlFile:
        sections = {
            section: {
                name: fact | changes
                for name, fact in file.data[section].items()
                if (changes := self.declarations.get(name, {})) is not None
            }
            for section in ("inputs", "facts")
            if self.declarations.keys() & (file.data.get(section) or {}).keys()
        }
        return replace(file, data=file.data | sections) if sections else file


@dataclass(frozen=True)
class Separated:
    shipped: list[YamlFile]
    own: list[YamlFile]
    moved: Mapping[str, str]  # the new name of each shipped fact that is not given under its old one
    filled: set[str]  # the new names of the inputs that take their namesakes' values
    notes: list[str]  # what the user needs to know


def separate(shipped_packs: Sequence[Context], own_packs: Sequence[Context], fixed: Fixed) -> Separated:
    if not own_packs:
        return Separated([pack.file for pack in shipped_packs], [], {}, set(), [])
    shipped = _Side(shipped_packs, SHIPPED, "{label} by techfile's rules")
    own = _Side(own_packs, OWN, "{label} by your pack")
    notes = [*_facts(shipped, own, fixed), *_rules(shipped, own, fixed), *_words(shipped, own)]
    titles = {view.title.casefold() for pack in own_packs for view in pack.pack.tables}
    files = [_retitled(file, titles) for file in shipped.files(own)]
    filled = {side.moved[name] for side in (shipped, own) for name in side.filled}
    moved = {old: new for old, new in shipped.moved.items() if new not in filled}
    return Separated(files, own.files(shipped), moved, filled, notes)


def _facts(shipped: _Side, own: _Side, fixed: Fixed) -> Iterator[str]:
    shared, apart = [], []
    taken = {*shipped.facts, *own.facts}
    for theirs, ours in _namesakes(shipped, own, fixed):
        keeper, kept, mover, name = (
            (shipped, theirs, own, ours) if theirs in fixed.facts else (own, ours, shipped, theirs)
        )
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
        new = mover.moved[name] = _free(mover.prefix, name, taken)
        changes = mover.declarations[new] = {}
        if name_key(fact.label) == name_key(namesake.label):
            changes["label"] = mover.label.format(label=fact.label)
        if one_input:
            changes |= _filled_from(name, fact)
            mover.filled.add(name)
        else:
            apart.append((mover, new))
    if shared:
        yield f"These inputs of your packs are shipped too, and one value serves both: {listed(shared)}."
    if names := [f"'{name}'" for side, name in apart if side is shipped]:
        yield f"Your packs use some names that are shipped too, so the shipped facts go by {listed(names)}."
    if names := [f"'{name}'" for side, name in apart if side is own]:
        yield f"Your packs declare names that stay with the shipped facts, so yours go by {listed(names)}."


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
    """As a cell."""
    lows = [(low, strict) for low, strict in ((fact.at_least, False), (fact.above, True)) if low is not None]
    if not lows:
        return "-" if fact.at_most is None else f"<= {fact.at_most}"
    low, strict = max(lows)
    if fact.at_most is None or fact.at_most == low:
        return f"{'=' if fact.at_most == low else '>' if strict else '>='} {low}"
    return f"{'(' if strict else '['}{low}..{fact.at_most}]"


def _filled_from(name: str, fact: Fact) -> dict[str, Any]:
    """An input with its own range or assumption takes its namesake's value, and beyond that range is asked for."""
    source = {"document": "Your packs", "clause": f"input {name}", "checked": "primary"}
    rule = {
        "formula": f"{name} if {name} == floor({name}) else none" if fact.whole else name,
        "when": {name: _range(fact)},
        "source": source,
    }
    return rule | {"show": "never", "required": False, "written": {}}


def _free(prefix: str, name: str, taken: Iterable[str]) -> str:
    return _free(prefix, prefix + name, taken) if prefix + name in taken else prefix + name


def _given_by(rule: Mapping[str, Any]) -> Iterator[str]:
    """The facts that a rule gives, read from its keys, which are not yet validated."""

    def names(key: str) -> list[str]:
        written = rule.get(key)
        return list(map(str, written)) if isinstance(written, list | dict) else [str(written)] * bool(written)

    if rule.get("hit") != "collect":
        yield from (OUTPUT_MARK.sub("", heading) for heading in names("columns") if OUTPUT_MARK.match(heading))
        yield from (
            name for key in ("derive", "gives", "formulas", "then", "verdict", "utilisation") for name in names(key)
        )


def _rules(shipped: _Side, own: _Side, fixed: Fixed) -> Iterator[str]:
    """A rule that may have had its id before the shipped one did replaces nothing: both are applied."""
    for name in (name for name in own.rules if name in shipped.gives):
        common = own.gives[name] & shipped.gives[name]
        if common & own.facts.keys():  # the shipped fact would be left without its rule
            replaces = False
        else:
            replaces = bool(common) or name in fixed.rules or _says_it_replaces(own.rules[name])
        if not replaces and name in shipped.rules:
            side = own if name in fixed.rules else shipped
            side.ids[name] = _free(side.prefix, name, {*shipped.gives, *own.gives})
    if names := [f"'{name}'" for name in (*shipped.ids, *own.ids)]:
        yield (
            f"These rules of yours have the ids of shipped ones, and both are applied: {listed(names)}. "
            "A check or a collect table that is to take the shipped one's place needs 'replaces: yes'."
        )


def _says_it_replaces(rule: Mapping[str, Any]) -> bool:
    return str(rule.get("replaces")).casefold() in ("yes", "true")


def _words(shipped: _Side, own: _Side) -> Iterator[str]:
    """A feature or a document is one, whoever names it. That is said where the two describe it differently."""
    features = [
        {w: text for p in s.packs for kind in p.pack.vocabulary.values() for w, text in kind.items()}
        for s in (shipped, own)
    ]
    if words := _differing(*features):
        yield f"These features of your packs are shipped too, and the shipped rules read them so: {listed(words)}."
    if ids := _differing(dict(_documents(shipped)), dict(_documents(own))):
        yield f"These documents of your packs are shipped too, and one paper stands for both: {listed(ids)}."


def _differing(shipped: Mapping[str, str], own: Mapping[str, str]) -> list[str]:
    return [
        f"'{key}' ({shipped[key]})" for key in own if key in shipped and name_key(own[key]) != name_key(shipped[key])
    ]


def _documents(side: _Side) -> Iterator[tuple[str, str]]:
    for rule in (rule for rule in side.rules.values() if rule.get("into") == "documents"):
        try:
            spec = TableSpec.model_validate(rule)
        except ValidationError:
            continue  # the compiler says what is wrong with it
        for row in spec.rows or [[]]:
            record = spec.then | {OUTPUT_MARK.sub("", key): cell for key, cell in zip(spec.columns, row, strict=False)}
            yield str(record.get("document.id")), str(record.get("document.title"))


def _retitled(file: YamlFile, titles: set[str]) -> YamlFile:
    views = file.data.get("tables", [])
    renamed = [
        view | {"title": f"techfile {view['title']}"[:_LONGEST_TITLE]} if view["title"].casefold() in titles else view
        for view in views
    ]
    return file if renamed == views else replace(file, data=file.data | {"tables": renamed})
