"""Run an input that the search found through the real engine. Only what happens there is reported."""

from collections.abc import Sequence
from dataclasses import dataclass

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.scope import Scope
from techfile.rules.checker.questions import Goal, Question
from techfile.rules.checker.search import Witness
from techfile.rules.checker.trials import Model
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.engine.run import evaluate


@dataclass(frozen=True)
class Shown:
    given: dict[str, Value | None]
    words: str
    scope: Scope  # the facts that the rule tests
    fired: int  # the row that gave the values, if one did
    model: Model


def confirmed(question: Question, goal: Goal, witnesses: Sequence[Witness], model: Model) -> Shown | None:
    rules, rule = model.rules, question.rule
    # A fact that the search did not follow back is left to the engine, and is given only if that shows nothing.
    stated = rules.declared.inputs | model.absent
    bare = [{name: each[name] for name in each if name in stated} for each in witnesses if each.keys() - stated]
    for witness in (*bare, *witnesses):
        try:
            scope = evaluate(rules, witness, 1, question.reads).scope
        except TechfileError:
            continue  # a fault further up, which is reported there
        if not question.reached(scope, [goal])[goal][0]:
            continue
        fired, stopped, refused = NO_ROW, False, False
        try:
            evaluation = evaluate(rules, witness, 1, rule.writes)
            refused = any(each.rule is rule for each in evaluation.refused)
            fired = max(
                (r for name in rule.writes for by, r, _ in evaluation.decisions(name) if by is rule), default=NO_ROW
            )
        except TechfileError:
            stopped = True
        if {"gap": refused, "declared": refused, "overlap": stopped, "conflict": stopped}.get(goal.kind, True):
            given = _given(witness, model)
            return Shown(given, _words(question, given, scope, model), scope, fired, model)
    return None


def _given(witness: Witness, model: Model) -> dict[str, Value | None]:
    assumed = model.rules.declared.assumed
    values = {name: witness[name].value(0) for name in model.facts if name in witness and not witness[name].unknown[0]}
    return {name: value for name, value in values.items() if name not in assumed or assumed[name] != value}


def _words(question: Question, given: dict[str, Value | None], scope: Scope, model: Model) -> str:
    """'ps = 50 bar, volume = 4 L (so ped.ps_v = 200 bar·L)'."""

    def pair(name: str, value: Value | None) -> str:
        fact = model.facts[name]
        # In full, as a digit that is rounded away could put a value on the other side of a limit.
        if isinstance(value, float):
            return f"{name} = {value:.12g} {fact.unit}".strip()
        if isinstance(value, tuple):
            return f"{name} = [{', '.join(value)}]"
        return f"{name} = {value if isinstance(value, str) else fact.words(value)}"

    stated = ", ".join(pair(name, value) for name, value in given.items()) or "nothing given"
    following = [pair(n, scope[n].value(0)) for n in question.reads if n not in given and not scope[n].unknown[0]]
    return f"{stated} (so {', '.join(following)})" if following else stated
