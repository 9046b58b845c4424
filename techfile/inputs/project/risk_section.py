"""The sections `risk` and `limits` of a project file."""

import datetime
from collections.abc import Collection, Mapping, Sequence
from typing import Literal

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Model, Text, Value
from techfile.domain.facts.parsing import name_key, read_value
from techfile.domain.model.project import WHOLE, RiskPlan, StatedRisk
from techfile.domain.model.register.risks import OTHER_ORIGIN, STAGES
from techfile.domain.yaml_file import Location, YamlFile
from techfile.domain.yaml_validation import Problems
from techfile.inputs.project.vocabulary import Vocabulary

ESTIMATES = ("severity", "probability", "exposure", "avoidance", "residual_severity", "residual_probability")
_WORKFLOW = {"status", "accepted_by", "owner", "due", "comment", "reason"}


class Change(Model):
    """What you say of a row. Whatever you leave out stays as the rules propose it."""

    status: Literal["proposed", "accepted", "implemented", "dismissed"] | None = None
    accepted_by: Text | None = None
    reason: Text | None = None
    owner: str | None = None
    due: datetime.date | None = None
    comment: str | None = None
    situation: Text | None = None
    consequence: Text | None = None
    phases: list[str] | None = None
    exposed: list[str] | None = None
    requirement: str | None = None
    design: str | None = None
    safeguard: str | None = None
    information: str | None = None
    safety_function: str | None = None
    severity: str | None = None
    probability: str | None = None
    exposure: str | None = None
    avoidance: str | None = None
    residual_severity: str | None = None
    residual_probability: str | None = None
    initial: dict[str, str] | None = None
    residual: dict[str, str] | None = None
    plr: dict[str, str] | None = None


class OwnHazard(Change):
    """A hazard that no rule raises."""

    id: Text
    part: Text = WHOLE
    group: Text
    origin: Text
    situation: Text
    consequence: Text


class RiskSection(Model):
    rating: Text | None = None
    changes: dict[str, Change] | None = None
    own: list[OwnHazard] | None = None
    ruled_out: dict[str, Text] | None = None


class RiskReader:
    def __init__(self, file: YamlFile, vocabulary: Vocabulary, parts: Collection[str]) -> None:
        self._file, self._vocabulary, self._parts = file, vocabulary, parts
        self.problems = Problems()

    def _problem(self, location: Location, message: str) -> None:
        self.problems.append(self._file.error(location, message))

    def plan(self, section: RiskSection, limits: Mapping[str, str | None]) -> RiskPlan:
        for key in (key for key in limits if key not in self._vocabulary.limits):
            self._problem(
                ("limits", key), f"{quoted(key)} is not a known key here. {nearest(key, self._vocabulary.limits)}"
            )
        changes = {name: self._change(name, change) for name, change in (section.changes or {}).items()}
        own: dict[str, StatedRisk] = {}
        for index, hazard in enumerate(section.own or ()):
            if (stated := self._own(hazard, ("risk", "own", index))).id in own:
                self._problem(("risk", "own", index, "id"), f"The id {quoted(hazard.id)} is in use. Choose another.")
            own[stated.id] = stated
        stated_limits = {key: text.strip() for key, text in limits.items() if text}
        return RiskPlan(changes, list(own.values()), self._ruled_out(section.ruled_out or {}), stated_limits)

    def _change(self, name: str, change: Change) -> StatedRisk:
        here = ("risk", "changes", name)
        if not change.reason and change.model_dump(exclude_none=True).keys() - _WORKFLOW:
            self._problem(here, "A change to a generated row needs a 'reason'. Add one.")
        return self._stated(name, "", change, here, {})

    def _own(self, hazard: OwnHazard, here: Location) -> StatedRisk:
        if hazard.part not in self._parts:
            hint = nearest(hazard.part, self._parts)
            self._problem((*here, "part"), f"{quoted(hazard.part)} is not an id under 'parts'. {hint}")
        group = self._group(hazard.group, (*here, "group"))
        names = [
            self._origin(group, name.strip(), (*here, "origin"), OTHER_ORIGIN) for name in hazard.origin.split(";")
        ]
        texts = {"group": group, "origin": "; ".join(names)}
        return self._stated(f"{hazard.part}/{hazard.id}", hazard.part, hazard, here, texts)

    def _stated(self, name: str, part: str, change: Change, here: Location, texts: dict[str, str]) -> StatedRisk:
        if change.status == "dismissed" and not change.reason:
            self._problem((*here, "status"), "A row is dismissed only with a 'reason'. Add one.")
        if change.status in ("accepted", "implemented") and not change.accepted_by:
            self._problem((*here, "status"), "Only a named person can accept a row. Add 'accepted_by'.")
        estimates: dict[str, Value] = {}
        factors: dict[str, dict[str, str]] = {}
        for key, written in change.model_dump(include=set(Change.model_fields), exclude_none=True).items():
            try:
                if key in STAGES:
                    factors[key] = {
                        factor: self._vocabulary.scales[key].read(factor, text) for factor, text in written.items()
                    }
                elif key in (*ESTIMATES, "phases", "exposed"):
                    fact = self._vocabulary.hazard_inputs[f"hazard.{key}"]
                    estimates[f"hazard.{key}"] = value = read_value(written, fact)
                    texts |= {key: fact.words(value)} if key not in ESTIMATES else {}
                else:
                    texts[key] = str(written)
            except BadValueError as error:
                self._problem((*here, key), str(error))
        return StatedRisk(name, part, texts, estimates, factors, self._file.place(here))

    def _group(self, text: str, here: Location) -> str:
        return self._known(text, list(self._vocabulary.origins), here, "a group of hazards")

    def _origin(self, group: str, text: str, here: Location, *more: str) -> str:
        known = self._vocabulary.origins.get(group)
        return self._known(text, [*known, *more], here, f"an origin in the group {group}") if known else text

    def _known(self, text: str, known: Sequence[str], here: Location, what: str) -> str:
        found = next((name for name in known if name_key(name) == name_key(text)), None)
        if found is None:
            self._problem(here, f"{quoted(text)} is not {what}. {nearest(text, known)}")
        return found or text

    def _ruled_out(self, written: Mapping[str, str]) -> dict[str, str]:
        """A group stands for all its origins, and a reason for one origin goes before it."""
        reasons: dict[str, str] = {}
        for key in sorted(written, key=lambda key: "/" in key):
            here = ("risk", "ruled_out", key)
            name, _, origin = key.partition("/")
            group = self._group(name, here)
            names = [self._origin(group, origin, here)] if origin else self._vocabulary.origins.get(group, ())
            reasons |= {f"{group}/{each}": written[key] for each in names}
        return reasons
