"""Finds the step of the workspace, and the path in the project file, at which an input is given."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from techfile.domain.facts.groups import is_needed, without_groups
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.state import unlisted_key
from techfile.domain.model.project import WHOLE
from techfile.domain.model.register.risks import Risk
from techfile.domain.model.vessels import COMPONENTS
from techfile.domain.translation import tr
from techfile.domain.yaml_file import Location
from techfile.pipeline.item_facts import MACHINERY
from techfile.pipeline.risks.part_hazards import part_inputs
from techfile.rules.loading.vessel_packs import vessel_keys
from techfile.rules.ruleset import RuleSet
from techfile.web.editing.paths import entries_at, value_at

_STEPS = {"limits": "limits", "parts": "parts", "calcs": "calcs", "documents": "documents", "risk": "risks"}
_ABOUT_THE_PRODUCT = ("machine_kind", "schemes")  # the other inputs of that topic fill the declarations
_WITH_THE_STANDARDS = ("standards", "other_specifications", "other_legislation", "acts_ruled_out")


class Place(NamedTuple):
    step: str
    path: Location
    label: str = ""
    owner: str = ""  # the item, part or calculation, for people
    of_design: bool = False  # it is a key of a vessel or of its component, and no input of the rules


class Places:
    """An item's input has its flat path here, also where the file has it under its group."""

    def __init__(self, data: dict[str, Any], rules: RuleSet, assessment: Assessment | None) -> None:
        self._data, self._declared = data, rules.declared
        self.facts = rules.declared.facts
        self._of_parts = part_inputs(rules)
        self._topics = [table.topic for table in assessment.tables] if assessment else []
        self._calcs = {calc.id: calc for calc in assessment.calcs} if assessment else {}
        self._vessels = {design.id: design for design in assessment.vessels} if assessment else {}
        self._unlisted = {unlisted_key(u.subject.id): u.subject for u in assessment.unlisted} if assessment else {}

    def step_of(self, path: Location) -> str:
        key = path[0] if path else ""
        for subject in self._declared.subjects.values():
            if key == subject.section:
                return f"items.{subject.id}"
        if key != "product" or len(path) < 2:
            return _STEPS.get(str(key), "product")
        if path[1] in self._of_parts:
            return "parts"
        if path[1] in _WITH_THE_STANDARDS:
            return "standards"
        is_general = path[1] in _ABOUT_THE_PRODUCT or self._declared.topics.get(str(path[1]), MACHINERY) == MACHINERY
        return "product" if is_general else "declaration"

    def of_item(self, topic: str, item: int | str, name: str = "") -> Place | None:
        """`item` is a row or an id. None for one that stands in a list, and for a name that is no input."""
        entries = entries_at(self._data, path := (self._declared.subjects[topic].section, "items"))
        row = item if isinstance(item, int) else _position(entries, item)
        if row < len(entries) and name and name not in self._declared.inputs_of(topic):
            return self._of_design(topic, row, name)
        if row >= len(entries):
            return None
        return self._place((*path, row), name, str(entries[row].get("id")))

    def of_unlisted(self, check_key: str) -> Place | None:
        """For the check on equipment that is named but not listed: where its first item is added."""
        subject = self._unlisted.get(check_key)
        return Place(f"items.{subject.id}", (subject.section, "items"), tr("Add an item")) if subject else None

    def of_calc(self, calc_id: str, name: str = "") -> Place | None:
        calc = self._calcs.get(calc_id)
        if calc and calc.vessel:
            return self._of_component(calc)
        if calc is None or (name and name not in calc.method.inputs):
            return None
        path = ("calcs", _position(entries_at(self._data, ("calcs",)), calc_id))
        label = capitalised(calc.method.inputs[name].label) if name else ""
        return Place("calcs", (*path, "inputs", name) if name else path, label, calc.title or calc.id)

    def _of_design(self, topic: str, row: int, name: str) -> Place | None:
        """A key that a vessel states once, or else that of the first component which needs and lacks it."""
        item = self.of_item(topic, row)
        if item is None or not self._declared.subjects[topic].has_components:
            return None
        keys = vessel_keys()
        if fact := {**keys.of_vessel, **keys.of_walls}.get(name):
            return item._replace(path=(*item.path, name), label=capitalised(fact.label), of_design=True)
        if (fact := keys.of_components.get(name)) is None:
            return item._replace(path=(*item.path, name), label=tr("Components")) if name == COMPONENTS else None
        for index, entry in enumerate(entries_at(self._data, path := (*item.path, COMPONENTS))):
            if entry.get(name) is None and is_needed(fact, entry):
                owner = f"{item.owner} {entry.get('id')}"
                return Place(item.step, (*path, index, name), capitalised(fact.label), owner, of_design=True)
        return None

    def _of_component(self, calc: Calculation) -> Place | None:
        """A vessel's calculation has no entry of its own, and is changed through its component."""
        design = self._vessels[calc.vessel]
        place = self.of_item(design.topic, design.row)
        own = next((wall.id for wall in design.walls if calc.id in wall.calcs), calc.id.removeprefix(f"{design.id}-"))
        if place is None:
            return None
        entries = entries_at(self._data, path := (*place.path, COMPONENTS))
        position = _position(entries, own)
        return place._replace(path=(*path, position) if position < len(entries) else path)

    def of_part(self, part_id: str, name: str) -> Place | None:
        """An input that a part cannot have is looked for among the whole product's."""
        name = name.removeprefix("highest.")
        entries = entries_at(self._data, ("parts",))
        position = _position(entries, part_id)
        if name in self._of_parts and part_id != WHOLE and position < len(entries):
            return self._place(("parts", position), name, str(entries[position].get("name") or part_id))
        is_of_product = name in self._of_parts or name in self._declared.inputs_of("product", MACHINERY)
        return self._place(("product",), name, "") if is_of_product else None

    def anywhere(self, part_id: str, name: str, items: Sequence[str]) -> Place | None:
        """An input of the first of these items that has it, or else of the part."""
        of_items = (self.of_item(topic, item, name) for item in items for topic in self._topics)
        return next(filter(None, of_items), None) or self.of_part(part_id, name)

    def of_row(self, risk: Risk, name: str) -> Place | None:
        """An input that a row of the register waits for."""
        return self.anywhere(risk.id.rpartition("/")[0], name, risk.items[:1])

    def is_stated(self, place: Place) -> bool:
        """Also by a key that is left empty, which is how a project says that nobody knows."""
        return place.path[-1] in self._inputs_at(place.path[:-1])

    def is_given(self, place: Place) -> bool:
        """Whether it has a value, its own or the one that the items have in common."""
        inputs = self._inputs_at((place.path[0], "common")) | self._inputs_at(place.path[:-1])
        return inputs.get(str(place.path[-1])) is not None

    def _inputs_at(self, path: Location) -> dict[str, Any]:
        entry = value_at(self._data, path)
        return dict(without_groups(entry, self._declared.facts)) if isinstance(entry, dict) else {}

    def _place(self, path: Location, name: str, owner: str) -> Place:
        path = (*path, name) if name else path
        return Place(self.step_of(path), path, capitalised(self._declared.facts[name].label) if name else "", owner)


def _position(entries: list[dict[str, Any]], wanted: str) -> int:
    """The list's length where no entry has the id."""
    return next((index for index, entry in enumerate(entries) if str(entry.get("id")).strip() == wanted), len(entries))
