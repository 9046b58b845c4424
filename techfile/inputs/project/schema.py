"""Writes the JSON Schema of a project file, with which an editor offers keys and words, and marks slips."""

from collections.abc import Mapping, Sequence
from typing import Any

from techfile.domain.facts.declaration import Fact
from techfile.domain.language.languages import languages
from techfile.domain.model.calculation import Method
from techfile.domain.model.subject import full_name
from techfile.domain.model.vessels import COMPONENTS, VesselKeys
from techfile.domain.translation import tr
from techfile.inputs.calculations.request_reader import CalcEntry
from techfile.inputs.project.own_texts import RISK_TEXTS
from techfile.inputs.project.risk_section import ESTIMATES, Change, OwnHazard, RiskSection
from techfile.inputs.project.shape import (
    PROJECT_FORMAT,
    ItemSection,
    ItemSectionWithFluids,
    PictureEntry,
    project_model,
)
from techfile.inputs.project.vocabulary import Vocabulary

Schema = dict[str, Any]
# techfile reads every value as text, and an editor takes `40` for a number and `yes` perhaps for true.
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
_FEATURE = "Feature"  # not translated: the name of a definition
_VERSIONS = "SeveralLanguages"  # not translated: the name of a definition
_FEATURES: Schema = {"type": ["array", "null"], "items": {"$ref": f"#/$defs/{_FEATURE}"}}


def project_schema(known: Vocabulary, methods: Sequence[Method], features: Mapping[str, Mapping[str, str]]) -> Schema:
    """The schema of the file's keys, with all that the packs and methods declare. `features` are by kind."""
    schema: Schema = _lenient(project_model(known.subjects.values()).model_json_schema())
    keys, definitions = schema["properties"], schema["$defs"]
    definitions[_FEATURE] = {"oneOf": _feature_meanings(features)}
    keys["format"] = {"enum": list(range(1, PROJECT_FORMAT + 1))}
    keys["product"] = _mapping({**known.product_inputs, **known.part_inputs})
    part = _mapping(known.part_inputs, "id", "name") | {"required": ["id"]}
    keys["parts"] = {"type": ["array", "null"], "items": part}
    keys["limits"] = _mapping({}, *known.limits)
    keys["documents"]["propertyNames"] = {"enum": list(known.document_ids)}
    for topic, subject in known.subjects.items():
        general = definitions[(ItemSectionWithFluids if subject.takes_fluids else ItemSection).__name__]
        keys[subject.section] = _item_section(general, known.item_inputs[topic])
        if subject.has_components:
            _add_components(keys[subject.section]["properties"], known.vessel_keys())
    _add_methods(definitions[CalcEntry.__name__], methods)
    for model in (Change, OwnHazard):
        for key in ESTIMATES:
            definitions[model.__name__]["properties"][key] = _fact(known.hazard_inputs[f"hazard.{key}"])
    definitions[OwnHazard.__name__]["properties"]["group"] = {"enum": list(known.origins)}
    _allow_several_languages(keys, definitions, known)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": tr("techfile project file")}


def _allow_several_languages(keys: Schema, definitions: Schema, known: Vocabulary) -> None:
    def allow(properties: Schema, *names: str) -> None:
        for name in names:
            about = {key: text for key, text in properties[name].items() if key == "description"}
            properties[name] = about | {"anyOf": [properties[name], {"$ref": f"#/$defs/{_VERSIONS}"}]}

    definitions[_VERSIONS] = {
        "description": tr("The text in several languages, with the original first."),
        "type": "object",
        "properties": dict.fromkeys(languages(), _SCALAR),
        "patternProperties": {"^[a-z]{2}(_[A-Z]{2})?$": _SCALAR},
        "additionalProperties": False,
        "minProperties": 1,
    }
    allow(keys, "name", "description", "manufacturer")
    allow(keys["product"]["properties"], *(name for name, fact in known.product_inputs.items() if fact.written.wording))
    allow(keys["limits"]["properties"], *known.limits)
    allow(keys["parts"]["items"]["properties"], "name")
    allow(definitions[CalcEntry.__name__]["properties"], "title")
    allow(definitions[PictureEntry.__name__]["properties"], "caption")
    for model in (Change, OwnHazard):
        allow(definitions[model.__name__]["properties"], *RISK_TEXTS)
    allow(definitions[RiskSection.__name__]["properties"]["ruled_out"]["anyOf"][0], "additionalProperties")


def _feature_meanings(features: Mapping[str, Mapping[str, str]]) -> list[Schema]:
    meanings = {word: meaning for kind in features.values() for word, meaning in kind.items()}
    return [{"const": word, "description": tr("It {meaning}.", meaning=meaning)} for word, meaning in meanings.items()]


def _add_methods(calculation: Schema, methods: Sequence[Method]) -> None:
    """Offers the methods, and for each its own inputs."""
    calculation["properties"]["method"] = {"oneOf": [{"const": m.id, "description": m.title} for m in methods]}
    calculation["allOf"] = [
        {"if": {"properties": {"method": {"const": m.id}}}, "then": {"properties": {"inputs": _mapping(m.inputs)}}}
        for m in methods
    ]


def _item_section(general: Schema, facts: Mapping[str, Fact]) -> Schema:
    """The `general` form of a subject's section, with one subject's inputs."""
    properties = general["properties"] | {
        "common": _with_groups(_mapping(facts, "part"), facts),
        "items": {"type": "array", "items": _with_groups(_mapping(facts, "id", "part"), facts) | {"required": ["id"]}},
    }
    return general | {"type": ["object", "null"], "properties": properties}


def _add_components(section: Schema, keys: VesselKeys) -> None:
    """An input of a user's own pack keeps its key."""
    stated_once = {name: _fact(fact) for name, fact in {**keys.of_walls, **keys.of_vessel}.items()}
    component: Schema = _mapping(keys.of_components, "id") | {"required": ["id", "type"]}
    component["properties"]["claimed"] = {"type": ["object", "null"]}
    listing = {COMPONENTS: {"type": ["array", "null"], "items": component}}
    for entry, added in ((section["common"], stated_once), (section["items"]["items"], stated_once | listing)):
        entry["properties"] |= {name: schema for name, schema in added.items() if name not in entry["properties"]}


def _with_groups(entry: Schema, facts: Mapping[str, Fact]) -> Schema:
    """An entry in which inputs may also stand under their group, where an editor offers just that group's."""
    keys = entry["properties"]
    for group in dict.fromkeys(fact.group for fact in facts.values() if fact.group):
        members = _mapping({name: fact for name, fact in facts.items() if fact.group == group})
        keys[group] = {"anyOf": [keys[group], members]} if group in keys else members
    return entry


def _lenient(node: Any) -> Any:
    """The same schema, with any scalar allowed where it asks for a text."""
    if isinstance(node, dict):
        is_text = node.get("type") == "string" and "enum" not in node
        return {key: _lenient(value) for key, value in node.items()} | (_SCALAR if is_text else {})
    return list(map(_lenient, node)) if isinstance(node, list) else node


def _mapping(facts: Mapping[str, Fact], *texts: str) -> Schema:
    properties = dict.fromkeys(texts, _SCALAR) | {name: _fact(fact) for name, fact in facts.items()}
    for name in facts:
        plain = name.partition(".")[2]
        if full_name(plain, properties) == name:
            properties[plain] = properties[name]
    return {"type": ["object", "null"], "properties": properties, "additionalProperties": False}


def _fact(fact: Fact) -> Schema:
    described: Schema = {"description": f"{fact.prompt}. {fact.help}".strip()}
    if fact.from_vocabulary:
        return described | _FEATURES
    if fact.type in ("list", "table") or fact.written.several:
        return described
    # Choices are offered and not enforced, since other spellings and references are allowed too.
    offered = ["yes", "no"] if fact.type == "flag" else list(fact.values)
    return described | ({"anyOf": [{"enum": offered}, _SCALAR]} if offered else _SCALAR)
