"""What packs declare besides their rules: facts, assumptions, spellings, features and wording."""

import re

from techfile.domain.errors import nearest, quoted
from techfile.domain.expressions.syntax import CONSTANTS
from techfile.domain.facts.declaration import Fact, Value
from techfile.rules.engine.declared import Declared
from techfile.rules.language import schema
from techfile.rules.language.context import Context
from techfile.rules.loading.spellings import with_own_spellings_first

_SLOT = re.compile(r"\{[^{}]*\}|[{}]")
_FACT_NAME = re.compile(r"[A-Za-z]\w*(\.\w+)*", re.ASCII)


def declare(shipped: list[Context], own: list[Context], facts: dict[str, Fact]) -> tuple[Declared, dict[str, Context]]:
    packs = [*shipped, *own]
    places: dict[str, Context] = {}
    inputs = set()
    assumed: dict[str, Value] = {}
    for context in packs:
        for section, members in (("inputs", context.pack.inputs), ("facts", context.pack.facts)):
            for name, fact in members.items():
                here = context.at(section, name)
                if not _FACT_NAME.fullmatch(name) or name in (*CONSTANTS, "id", "why", "clause", "checked"):
                    raise here.error(f"{quoted(name)} cannot name a fact. Use another name, like 'ped.ps_v'.")
                if name in facts:
                    raise here.error(f"'{name}' is already declared in {places[name].place}. Use another name.")
                facts[name], places[name] = fact, here
                if section == "inputs":
                    inputs.add(name)
    vocabulary = _vocabulary(shipped)
    known = {word for words in vocabulary.values() for word in words}
    for kind, words in _vocabulary(own).items():
        if new := {word: meaning for word, meaning in words.items() if word not in known}:
            vocabulary.setdefault(kind, {}).update(new)
    features = tuple(word for words in vocabulary.values() for word in words)
    facts |= {
        name: fact.model_copy(update={"values": features}) for name, fact in facts.items() if fact.from_vocabulary
    }
    for name, here in places.items():
        for column in facts[name].columns:
            here.at("columns").fact(column)
        if facts[name].assume is not None or facts[name].assumption:
            assumed[name] = _assumed_value(name, name in inputs, here)
    for context in packs:
        for name in context.pack.pictures.numbers:
            context.at("pictures").number(name)
        for spec in context.pack.pictures.regions:
            types = {context.at("pictures").fact(name).type for name in (spec.of, spec.result or spec.of)}
            if types != {"choice"} or any(a >= b for a, b in (spec.x_range, spec.y_range)):
                raise context.at("pictures").error("'of' and 'result' must be choices, and each range must rise.")
        for name, spelling in context.pack.spellings.items():
            here = context.at("spellings", name)
            for value in spelling.words:
                here.at("words", value).value(value, name)
            facts[name] = here.fact(name).model_copy(update={"written": facts[name].written.extended(spelling)})
    if shipped and own:
        facts |= with_own_spellings_first(facts, {name: places[name].pack.topic for name in inputs}, own)
    topics = {name: context.pack.topic for name, context in places.items()}
    return Declared(facts, topics, frozenset(inputs), assumed, (), tuple(packs), vocabulary, _wording(packs)), places


def _vocabulary(packs: list[Context]) -> dict[str, dict[str, str]]:
    found: dict[str, dict[str, str]] = {}
    for context in packs:
        for kind, words in context.pack.vocabulary.items():
            for word in (word for word in words if any(word in known for known in found.values())):
                raise context.at("vocabulary", kind, word).error(f"'{word}' is already a feature. Use another word.")
            found.setdefault(kind, {}).update(words)
    return found


def _wording(packs: list[Context]) -> dict[str, str]:
    """The first pack that has any gives every phrase. Later ones translate some, and may use the same slots."""
    found: dict[str, str] = {}
    for context in packs:
        for key, text in context.pack.wording.items() if found else ():
            if key not in found:
                raise context.at("wording", key).error(f"{quoted(key)} is not a phrase. {nearest(key, found)}")
            for slot in set(_SLOT.findall(text)) - set(_SLOT.findall(found[key])):
                raise context.at("wording", key).error(f"This phrase has no {slot}. It was: {found[key]}")
        found |= context.pack.wording
    return found


def _assumed_value(name: str, is_input: bool, context: Context) -> Value:
    written = context.facts[name].assume
    # A method lists each assumed input with its value, so there the sentence may be left out.
    if written is None or not (context.facts[name].assumption or context.pack.topic == schema.CALC):
        raise context.error("'assume' and 'assumption' go together: the value, and the sentence that reports it.")
    value = context.at("assume").value(written if isinstance(written, str) else list(written or ()), name)
    if value is None or not is_input:
        raise context.at("assume").error("Only an input can be assumed, and only to have a value.")
    return value
