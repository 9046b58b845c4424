"""Loads a pack that rates risks, tabulates its levels, and proposes its factors for a hazard."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from techfile.domain.disk_cache import cached_on_disk
from techfile.domain.errors import BadValueError, nearest, quoted
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.frozen import frozen
from techfile.domain.model.register.rating import Scale
from techfile.domain.translation import tr
from techfile.domain.yaml_file import YamlFile, read_yaml
from techfile.rules.engine.run import evaluate
from techfile.rules.language.schema import RATING
from techfile.rules.loading.loader import build_rules
from techfile.rules.loading.names.fixed_names import fixed_names
from techfile.rules.loading.pack_files import PACKS, own_files, shipped_file, topic_of
from techfile.rules.ruleset import RuleSet

DEFAULT, PLR = "matrix", "plr"
_ESTIMATES = PACKS / "hazards" / "register" / "estimates.yaml"
_LEVEL, _SCORE = "level", "score"
_AFTER = {"hazard.severity": "hazard.residual_severity", "hazard.probability": "hazard.residual_probability"}
_MOST_COMBINATIONS = 20_000
Estimates = Mapping[str, Value | None]


@frozen
class RatingMethod:
    scale: Scale
    rules: RuleSet

    def propose(self, hazards: Sequence[Estimates]) -> list[tuple[dict[str, str], dict[str, str]]]:
        """Each hazard's factors before and after its measures. One that the pack has no rule for is left out."""
        facts, size = self.rules.declared.inputs_of("risks"), len(hazards)
        given = {name: Column.given(name, fact, [h.get(name) for h in hazards]) for name, fact in facts.items()}
        before = evaluate(self.rules, given, size, [*self.scale.factors, *_AFTER.values()]).scope
        given |= {name: before[residual] for name, residual in _AFTER.items()}
        after = evaluate(self.rules, given, size, self.scale.factors).scope

        def factors(columns: Mapping[str, Column], row: int) -> dict[str, str]:
            values = ((name, fact, columns[name].value(row)) for name, fact in self.scale.factors.items())
            return {name: fact.english(value) for name, fact, value in values if value is not None}

        return [(factors(before.columns, row), factors(after.columns, row)) for row in range(size)]


def rating_names() -> list[str]:
    return [path.stem for path in sorted((PACKS / RATING).glob("*.yaml")) if path.stem != PLR]


def load_rating_method(name: str, folders: Sequence[Path], path: Path | None = None) -> RatingMethod:
    """A shipped method, one in a user's folders, or with `path` the one in that file."""
    own = own_files(folders, RATING)
    if path is not None:
        return _compile(path.stem, read_yaml(path))
    if name in own:
        return _compile(name, own[name])
    if name not in (*rating_names(), PLR):
        hint = nearest(name, [*rating_names(), *own])
        raise BadValueError(
            tr(
                "{name} is not a rating method. {hint} Your own is named by its .yaml file.",
                name=quoted(name),
                hint=hint,
            )
        )
    return _shipped(name)


@cached_on_disk
def _shipped(name: str) -> RatingMethod:
    return _compile(name, shipped_file(PACKS / RATING / f"{name}.yaml"))


def rating_rules(file: YamlFile) -> RuleSet:
    return build_rules([shipped_file(_ESTIMATES)], [file], fixed=fixed_names())


def _check_shape(file: YamlFile, factors: Mapping[str, Fact], facts: Mapping[str, Fact]) -> None:
    if topic_of(file) != RATING or not factors or _LEVEL not in facts or _LEVEL in factors:
        raise file.error((), tr("A rating method has 'topic: rating', its factors as 'inputs', and a fact 'level'."))
    for key in (*factors, _LEVEL):
        if facts[key].type != "choice" or len(facts[key].values) < 2:
            message = tr("'{key}' must be a choice. Give it 'values', from the lowest risk up.", key=key)
            raise file.error(("inputs", key), message)
    if math.prod(len(fact.values) for fact in factors.values()) > _MOST_COMBINATIONS:
        message = tr("The factors have more than {most:,} combinations. Use fewer.", most=_MOST_COMBINATIONS)
        raise file.error(("inputs",), message)


def _compile(name: str, file: YamlFile) -> RatingMethod:
    """Runs the pack once on every combination of its factors, so that a workbook can look the levels up."""
    rules = rating_rules(file)
    factors, facts, pack = rules.declared.inputs_of(RATING), rules.declared.of(RATING), rules.declared.packs[-1].pack
    _check_shape(file, factors, facts)
    shape = [len(fact.values) for fact in factors.values()]
    size = math.prod(shape)
    codes = np.indices(shape).reshape(len(shape), -1)
    given = {key: Column.known(own, fact.choices) for (key, fact), own in zip(factors.items(), codes, strict=True)}
    evaluation = evaluate(rules, given, size, facts.keys() & {_LEVEL, _SCORE})
    levels = evaluation.scope[_LEVEL]
    if not levels.present.all():
        row = int(levels.present.argmin())
        case = ", ".join(f"{key} {column.value(row)}" for key, column in given.items())
        raise file.error(("rules",), tr("No rule gives a level for {case}. Add one.", case=case))
    scored = _SCORE in facts and facts[_SCORE].type == "number"
    scores = evaluation.scope[_SCORE].converted(lambda value: value) if scored else [None] * size
    scale = Scale(
        id=name,
        title=pack.title,
        about=pack.about,
        sources=tuple(dict.fromkeys(rule.source for rule in rules.rules[::-1] if rule.topic == RATING)),
        factors=factors,
        levels=tuple(map(facts[_LEVEL].english, facts[_LEVEL].values)),
        score=facts[_SCORE].label if scored else "",
        outcomes=tuple(zip(levels.converted(facts[_LEVEL].english), scores, strict=True)),
    )
    return RatingMethod(scale, rules)
