"""Reads the sections `risk` and `limits` of a project file."""

import datetime
from collections.abc import Collection, Mapping, Sequence
from typing import Literal

from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.declaration import Model, Text, Value
from techfile.domain.facts.parsing import name_key, read_value
from techfile.domain.model.project import WHOLE, RiskPlan, StatedRisk
from techfile.domain.model.register.risks import OTHER_ORIGIN, STAGES
from techfile.domain.translation import tr
from techfile.domain.yaml_file import Location, YamlFile
from techfile.inputs.project.entries import EntryReader, id_in_use
from techfile.inputs.project.part_section import not_a_part
from techfile.inputs.project.vocabulary import Vocabulary

ESTIMATES = ("severity", "probability", "exposure", "avoidance", "residual_severity", "residual_probability")
_WORKFLOW = {"status", "accepted_by", "owner", "due", "comment", "reason", "calculation"}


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
    calculation: str | None = None
    standards: str | None = None
    warning: str | None = None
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


class RiskReader(EntryReader):
    def __init__(self, file: YamlFile, vocabulary: Vocabulary, parts: Collection[str]) -> None:
        super().__init__(file)
        self._vocabulary, self._parts = vocabulary, parts

    def plan(self, section: RiskSection, limits: Mapping[str, str | None]) -> RiskPlan:
        for key in limits:
            self.check_key(("limits",), key, self._vocabulary.limits)
        changes = {name: self._change(name, change) for name, change in (section.changes or {}).items()}
        own: dict[str, StatedRisk] = {}
        for index, hazard in enumerate(section.own or ()):
            stated = self._own(hazard, ("risk", "own", index))
            if stated.id in own:
                self.problem(("risk", "own", index, "id"), id_in_use(hazard.id))
            own[stated.id] = stated
        stated_limits = {key: text.strip() for key, text in limits.items() if text}
        return RiskPlan(changes, list(own.values()), self._ruled_out(section.ruled_out or {}), stated_limits)

    def _change(self, name: str, change: Change) -> StatedRisk:
        here = ("risk", "changes", name)
        if not change.reason and change.model_dump(exclude_none=True).keys() - _WORKFLOW:
            self.problem(here, tr("A change to a generated row needs a 'reason'. Add one."))
        return self._stated(name, "", change, here, {})

    def _own(self, hazard: OwnHazard, here: Location) -> StatedRisk:
        if hazard.part not in self._parts:
            self.problem((*here, "part"), not_a_part(hazard.part, self._parts))
        group = self._group(hazard.group, (*here, "group"))
        names = [
            self._origin(group, name.strip(), (*here, "origin"), OTHER_ORIGIN) for name in hazard.origin.split(";")
        ]
        texts = {"group": group, "origin": "; ".join(names)}
        return self._stated(f"{hazard.part}/{hazard.id}", hazard.part, hazard, here, texts)

    def _stated(self, name: str, part: str, change: Change, here: Location, texts: dict[str, str]) -> StatedRisk:
        if change.status == "dismissed" and not change.reason:
            self.problem((*here, "status"), tr("A row is dismissed only with a 'reason'. Add one."))
        if change.status in ("accepted", "implemented") and not change.accepted_by:
            self.problem((*here, "status"), tr("Only a named person can accept a row. Add 'accepted_by'."))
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
                    if key not in ESTIMATES:
                        texts[key] = fact.english(value)
                else:
                    texts[key] = str(written)
            except BadValueError as error:
                self.problem((*here, key), str(error))
        return StatedRisk(name, part, texts, estimates, factors, self._file.place(here))

    def _group(self, text: str, here: Location) -> str:
        known = list(self._vocabulary.origins)
        found = _spelt_as_known(text, known)
        if found is None:
            self.problem(
                here, tr("{name} is not a group of hazards. {hint}", name=quoted(text), hint=nearest(text, known))
            )
        return found or text

    def _origin(self, group: str, text: str, here: Location, *more: str) -> str:
        if not self._vocabulary.origins.get(group):  # the group is wrong, which is already a problem
            return text
        known = [*self._vocabulary.origins[group], *more]
        found = _spelt_as_known(text, known)
        if found is None:
            hint = nearest(text, known)
            message = tr(
                "{name} is not an origin in the group {group}. {hint}", name=quoted(text), group=group, hint=hint
            )
            self.problem(here, message)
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


def _spelt_as_known(text: str, known: Sequence[str]) -> str | None:
    return {name_key(name): name for name in reversed(known)}.get(name_key(text))
