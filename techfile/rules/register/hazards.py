"""Lists the hazards that the rules raise: one for each rule and part, however many items the part has."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from techfile.domain.errors import nearest, quoted
from techfile.domain.facts.declaration import Value
from techfile.domain.frozen import frozen
from techfile.domain.language.phrases import capitalised, listed, some_of
from techfile.domain.model.project import Part
from techfile.domain.model.register.risks import OTHER_ORIGIN, Risk
from techfile.domain.reuse import reused
from techfile.domain.translation import tr
from techfile.rules.forms.table import Collect
from techfile.rules.register.english import english_phrase, english_texts
from techfile.rules.register.sizes import SizeBands
from techfile.rules.results.records import Record, collectors, records
from techfile.rules.ruleset import Evaluation, RuleSet

RISKS, FAILURES, ORIGINS = "risks", "failures", "origins"
_NEEDED = ("group", "origin", "situation", "consequence", "severity", "probability")
_TEXTS = ("group", "origin", "situation", "consequence", "requirement", "design", "safeguard", "information")
_MOST_ITEMS_NAMED = 30


@frozen
class Place:
    """A part, and its rows in the evaluation: one for each of its items, or a single one if it has none."""

    part: Part
    rows: range
    item_ids: Sequence[str] = ()
    suffix: str = ""  # of the ID, where a part has several places


class RaisedHazard(NamedTuple):
    risk: Risk  # not yet rated
    estimates: Mapping[str, Value | None]


def hazard_rules(rules: RuleSet, failures: bool = False) -> list[Collect]:
    """Finds the hazard rules that are applied to parts, or with `failures` those for failed calculations."""
    found = collectors(rules, RISKS, [f"hazard.{field}" for field in _NEEDED])
    return [rule for rule in found if (rule.topic == FAILURES) == failures]


def short_id(rule: Collect) -> str:
    return rule.id.removeprefix("hazard.")


def origins(rules: RuleSet) -> dict[str, list[str]]:
    """Lists by group the origins of hazards that a register must have considered."""
    found: dict[str, list[str]] = {}
    for rule in collectors(rules, ORIGINS, ["hazard.group", "hazard.origin"]):
        for record in map(rule.record, range(len(rule.rows))):
            found.setdefault(str(record["hazard.group"]), []).extend(split_origins(str(record["hazard.origin"])))
    return found


def split_origins(text: str) -> list[str]:
    return [name.strip() for name in text.split(";") if name.strip()]


def wrong_origin(group: str, text: str, known: Mapping[str, Sequence[str]]) -> str:
    """Gives the message for an unknown origin in `text`, if any. It would leave the right one unconsidered."""
    allowed = [*known.get(group, ()), OTHER_ORIGIN]
    for name in split_origins(text):
        if name not in allowed:
            hint = nearest(name, allowed, otherwise=tr("Use one of: {origins}.", origins="; ".join(allowed)))
            return tr("{name} is not an origin in the group {group}. {hint}", name=quoted(name), group=group, hint=hint)
    return ""


def check_origins(rules: RuleSet) -> None:
    """Refuses a hazard rule that names an unknown origin."""
    known = origins(rules)
    for rule in (*hazard_rules(rules), *hazard_rules(rules, failures=True)):
        for index, record in enumerate(map(rule.record, range(len(rule.rows)))):
            if message := wrong_origin(str(record["hazard.group"]), str(record["hazard.origin"]), known):
                raise rule.context.at("rows", index).error(message)


def raised(evaluation: Evaluation, places: Sequence[Place], rules: list[Collect]) -> Iterator[RaisedHazard]:
    """Gives the hazards of each part in turn."""
    hazards = list(records(evaluation, rules))
    facts = evaluation.rules.declared.facts
    scales = {name: facts[name].values for name in ("hazard.severity", "hazard.probability")}
    weights = [[scale.index(hazard.text(name)) for name, scale in scales.items()] for hazard in hazards]
    bands = SizeBands(evaluation)
    for place in places:
        # A rule's rows rate the hazard for different cases. A part takes the worst that it surely has.
        worst: dict[str, tuple[tuple[int, ...], Record, list[int]]] = {}
        for hazard, (severity, probability) in zip(hazards, weights, strict=True):
            if rows := hazard.raised(place.rows):
                rank = (not hazard.missing(rows), severity + probability, severity)
                if hazard.rule.id not in worst or rank > worst[hazard.rule.id][0]:
                    worst[hazard.rule.id] = rank, hazard, rows
        for _, hazard, rows in worst.values():
            risk, sized = _reused_risk(hazard, place, rows, evaluation.rules), bands.applied(hazard, rows[0])
            because = ". ".join(filter(None, (risk.because, sized.reason)))
            source = "; ".join(filter(None, (risk.source, sized.source)))
            risk = _with_consequence(risk, sized.consequence, evaluation.rules.declared.wording)
            yield RaisedHazard(replace(risk, because=because, source=source), sized.estimates)


def _with_consequence(risk: Risk, phrase: str, wording: Mapping[str, str]) -> Risk:
    if not wording.get(phrase):
        return risk
    english = {**risk.english, "consequence": english_phrase(phrase, wording)}
    return replace(risk, consequence=wording[phrase], english=english)


def with_standards_of_kind(hazard: RaisedHazard, standards: Sequence[str], rules: RuleSet) -> RaisedHazard:
    """Puts the type C standards of the kind of machine first, where the hazard is one under machinery law."""
    risk = hazard.risk
    if rules.declared.wording["law.machinery"] not in risk.requirement:
        return hazard
    return hazard._replace(risk=replace(risk, standards=tuple(dict.fromkeys((*standards, *risk.standards)))))


def assumptions_by_part(evaluation: Evaluation, places: Sequence[Place]) -> dict[str, list[str]]:
    """Gives each assumption that was relied on, with the names of the parts that relied on it."""
    facts = evaluation.rules.declared.facts
    return {
        facts[name].assumption: [place.part.name for place in places if rows[place.rows].any()]
        for name, rows in evaluation.relied_on.items()
    }


def _reused_risk(hazard: Record, place: Place, rows: list[int], rules: RuleSet) -> Risk:
    where = (place.part.id, place.part.name, place.suffix, place.rows, tuple(place.item_ids))
    return reused((hazard.reuse_key("risk", rows), where, rules), lambda: _risk(hazard, place, rows, rules))


def _risk(hazard: Record, place: Place, rows: list[int], rules: RuleSet) -> Risk:
    standards, warning = (hazard.text(rules.declared.shipped(f"hazard.{key}")) for key in ("standards", "warning"))
    unsure = rules.declared.wording["because.unsure"].format(inputs=listed(hazard.missing(rows)))
    items = tuple(dict.fromkeys(place.item_ids[row - place.rows.start] for row in rows)) if place.item_ids else ()
    named = f" ({some_of(items, _MOST_ITEMS_NAMED)})" if items else ""
    because = capitalised(hazard.because(rows) or unsure)
    texts: dict[str, Any] = {key: hazard.text(f"hazard.{key}") for key in (*_TEXTS, "safety_function")}
    return Risk(
        id=f"{place.part.id}/{short_id(hazard.rule)}{place.suffix}",
        part=place.part.name,
        **texts,
        phases=tuple(phase.replace("_", " ") for phase in hazard.words("hazard.phases")),
        exposed=hazard.words("hazard.exposed"),
        triggered_by=hazard.triggers(rows),
        because=because.removesuffix(".") + named if named else because,
        items=items,
        missing=hazard.missing(rows),
        source=str(hazard.source),
        standards=tuple(filter(None, map(str.strip, standards.split(",")))),
        warning=warning,
        english=english_texts(hazard),
    )
