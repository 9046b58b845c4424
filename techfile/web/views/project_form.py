"""Makes the form of a whole project from the project file's schema and the packs, so that a new key appears by itself.

The form is a tree with the file's own shape. A node is a field as in `forms.py`, or one of three more types: a `group`
has `fields`, `entries` is a list whose every member is an `entry`, and `pairs` maps keys of the user's choice to one.
"""

from collections.abc import Mapping
from typing import Any

from techfile.domain.language.choices import choice_label
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.project import FEATURES
from techfile.domain.translation import tr
from techfile.domain.yaml_validation import validated
from techfile.inputs.project.schema import Schema, project_schema
from techfile.pipeline.project.reading import vocabulary
from techfile.pipeline.risks.machines import OTHER, machine_kinds
from techfile.rules.language.schema import RATING
from techfile.rules.loading.pack_files import own_files, own_machine_files
from techfile.rules.loading.rating_methods import DEFAULT, PLR, load_rating_method, rating_names
from techfile.rules.suggestions.knowledge import shipped_packs
from techfile.rules.suggestions.schema import MachinesPack
from techfile.rules.suggestions.starting_point import MACHINE_KIND
from techfile.web.forms import form_field, subject_fields
from techfile.web.packs import Packs
from techfile.web.views.key_words import key_words
from techfile.web.views.places import Places
from techfile.web.views.vessel_form import vessel_fields

Node = dict[str, Any]
Keys = tuple[str, ...]  # a path without the positions in lists
_SEVERAL_LANGUAGES = "/SeveralLanguages"  # not translated: a definition in the schema


def project_form(packs: Packs) -> dict[str, Any]:
    rules = packs.rules()
    declared, places = rules.declared, Places({}, rules, None)
    ratings = {n: load_rating_method(n, packs.folders) for n in (*rating_names(), *own_files(packs.folders, RATING))}
    known = vocabulary(rules, packs.methods(), (ratings[DEFAULT], load_rating_method(PLR, packs.folders)))

    def of_fact(name: str) -> Node:
        fact = declared.facts[name]
        node = form_field(name, rules, fact.show != "never").model_dump(exclude_defaults=True)
        if name == declared.shipped(MACHINE_KIND):
            kinds = [{"value": kind.id, "label": kind.title} for kind in machine_kinds(packs.folders).values()]
            kinds.sort(key=lambda kind: kind["label"])
            node |= {"type": "choice", "help": "", "default": tr("it is told from the name and the description")}
            node["choices"] = [{"value": OTHER, "label": tr("None of these")}, *kinds]
        node["step"] = places.step_of(("product", name))
        return node | {"type": FEATURES} if fact.from_vocabulary else node

    of_hazards = {name.removeprefix("hazard."): of_fact(name) for name in known.hazard_inputs}
    estimates = {key: node | {"name": key} for key, node in of_hazards.items() if "choices" in node}
    from_packs: dict[Keys, Mapping[str, Node]] = {
        ("product",): {name: of_fact(name) for name in (*known.product_inputs, *known.part_inputs)},
        ("parts",): {name: of_fact(name) for name in known.part_inputs},
        ("limits",): {
            n: {"name": n, "label": declared.wording[f"limit.{n}"], "type": "paragraph"} for n in known.limits
        },
        ("risk", "own"): estimates,
        ("risk", "changes"): estimates,
    }
    for subject in declared.subjects.values():
        inputs = {each.name: each.model_dump(exclude_defaults=True) for each in subject_fields(rules, subject.id)}
        from_packs |= {(subject.section, key): inputs for key in ("items", "common")}
        if subject.has_components:
            from_packs |= vessel_fields(subject.section, inputs, packs.methods())
    schema = project_schema(known, [], declared.vocabulary)
    form = _FormMaker(schema["$defs"], from_packs).node(schema, ())
    rating = _child(_child(form, "risk"), "rating")
    rating |= {
        "choices": [{"value": name, "label": each.scale.title} for name, each in ratings.items() if name != PLR],
        "default": ratings[DEFAULT].scale.title,
    }
    synonyms = _synonyms(packs)
    return {
        "fields": [node for node in form["fields"] if node["name"] != "format"],
        "subjects": [each.model_dump(include={"id", "title", "section", "tab"}) for each in declared.subjects.values()],
        "features": [
            {"value": word, "label": meaning, "kind": capitalised(kind), "words": synonyms.get(word, [])}
            for kind, meanings in declared.vocabulary.items()
            for word, meaning in meanings.items()
        ],
    }


def _child(group: Node, name: str) -> Node:
    fields: list[Node] = group["fields"]
    return next(node for node in fields if node["name"] == name)


def _synonyms(packs: Packs) -> dict[str, list[str]]:
    """By feature, the plain words by which it is searched for, in all languages."""
    found: dict[str, list[str]] = {}
    own = (validated(MachinesPack, file) for file in own_machine_files(packs.folders))
    for pack in (*shipped_packs(), *own):
        for feature, phrases in pack.synonyms.items():
            found.setdefault(feature, []).extend(phrases)
    return found


class _FormMaker:
    def __init__(self, definitions: Mapping[str, Schema], from_packs: Mapping[Keys, Mapping[str, Node]]) -> None:
        self._definitions, self._from_packs, self._words = definitions, from_packs, key_words()

    def node(self, schema: Schema, keys: Keys) -> Node:
        name = keys[-1] if keys else ""
        own = self._words.get("/".join(("", *keys)[-2:])) or self._words.get(name, {})
        named = {"name": name, "label": capitalised(name.replace("_", " ")), "help": self._help(schema)}
        return named | self._shape(self._resolved(schema), keys) | own

    def _help(self, schema: Schema) -> str:
        """A model's own description is for programmers."""
        return "" if "properties" in schema else str(schema.get("description", ""))

    def _resolved(self, schema: Schema) -> Schema:
        """Of several shapes the fullest is taken, as it can say what the others can. Translations have a step."""
        if "$ref" in schema:
            return self._definitions[schema["$ref"].rpartition("/")[2]]
        offered = (each for each in schema.get("anyOf", ()) if not each.get("$ref", "").endswith(_SEVERAL_LANGUAGES))
        shapes = [self._resolved(each) for each in offered if each.get("type") != "null"]
        return max(shapes, key=lambda each: ("properties" in each, "enum" in each)) if shapes else schema

    def _shape(self, schema: Schema, keys: Keys) -> Node:
        kinds = schema.get("type", ())
        if "properties" in schema:
            return self._group(schema, keys)
        if "object" in kinds:
            member = schema.get("additionalProperties")
            entry = self._shape(self._resolved(member), keys) if isinstance(member, dict) else {"type": "text"}
            return {"type": "pairs", "entry": entry, "keys": schema.get("propertyNames", {}).get("enum", [])}
        if "array" in kinds:
            entry = self._shape(self._resolved(schema.get("items", {})), keys)
            return (
                {"type": "entries", "entry": entry}
                if entry["type"] == "group"
                else entry | {"type": "list", "split": True}
            )
        offered = [{"const": value} for value in schema.get("enum", ())] or schema.get("oneOf", ())
        if choices := [(str(each["const"]), each.get("description")) for each in offered if "const" in each]:
            return {
                "type": "choice",
                "choices": [{"value": v, "label": text or choice_label(v)} for v, text in choices],
            }
        return {"type": "date" if schema.get("format") == "date" else "text"}

    def _group(self, schema: Schema, keys: Keys) -> Node:
        declared, required = self._from_packs.get(keys, {}), schema.get("required", ())
        # An input may also be written under its group's name, and a user's own without its 'own.'.
        other_spellings = {node.get("group") for node in declared.values()}
        other_spellings |= {name.removeprefix("own.") for name in declared}
        properties = schema["properties"]
        others = [name for name in properties if name not in declared and name not in other_spellings]
        fields = [self.node(properties[name], (*keys, name)) for name in others]
        fields += [node for name, node in declared.items() if name in properties]
        fields = [node | {"required": True} if node["name"] in required else node for node in fields]
        return {"type": "group", "fields": fields + self._variants(schema, keys)}

    def _variants(self, schema: Schema, keys: Keys) -> list[Node]:
        """The keys that an entry has only where another of its keys has some value."""
        found = []
        for variant in (each for each in schema.get("allOf", ()) if "if" in each):
            tested = variant["if"]["properties"].items()
            only_for = {name: test.get("enum") or [test["const"]] for name, test in tested}
            own = variant["then"].get("properties", {}).items()
            found += [
                self.node(inner, (*keys, name)) | {"only_for": only_for} for name, inner in own if inner is not True
            ]
        return found
