"""Runs an input that the search found through the real engine. Only what happens there is reported."""

from collections.abc import Sequence

from techfile.domain.errors import TechfileError
from techfile.domain.facts.declaration import Value
from techfile.domain.facts.scope import Scope
from techfile.domain.frozen import frozen
from techfile.domain.translation import tr
from techfile.rules.checker.goals import Goal, SearchProblem
from techfile.rules.checker.scenario import Scenario
from techfile.rules.checker.search import FoundInput
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.engine.run import evaluate


@frozen
class ConfirmedInput:
    """An input that really reaches a goal."""

    given: dict[str, Value | None]
    words: str
    scope: Scope  # the facts that the rule tests
    fired: int  # the row that gave the values, if one did
    scenario: Scenario


def confirm(
    problem: SearchProblem, goal: Goal, found_inputs: Sequence[FoundInput], scenario: Scenario
) -> ConfirmedInput | None:
    """Gives the first of the inputs that reaches the goal in a real run, if any does."""
    # A fact that the search did not follow back is left to the engine, and is given only if that shows nothing.
    stated = scenario.rules.declared.inputs | scenario.absent
    bare = [{name: each[name] for name in each if name in stated} for each in found_inputs if each.keys() - stated]
    for given in (*bare, *found_inputs):
        if confirmed := _try(problem, goal, given, scenario):
            return confirmed
    return None


def _try(problem: SearchProblem, goal: Goal, given: FoundInput, scenario: Scenario) -> ConfirmedInput | None:
    rules, rule = scenario.rules, problem.rule
    try:
        scope = evaluate(rules, given, 1, problem.reads).scope
    except TechfileError:
        return None  # a fault further up, which is reported there
    if not problem.reached(scope, [goal])[goal][0]:
        return None
    fired, stopped, refused = NO_ROW, False, False
    try:
        evaluation = evaluate(rules, given, 1, rule.writes)
        refused = any(each.rule is rule for each in evaluation.refused)
        rows = [row for name in rule.writes for writer, row, _ in evaluation.decisions(name) if writer is rule]
        fired = max(rows, default=NO_ROW)
    except TechfileError:
        stopped = True
    if goal.kind in ("gap", "declared") and not refused:
        return None
    if goal.kind in ("overlap", "conflict") and not stopped:
        return None
    values = _stated_values(given, scenario)
    return ConfirmedInput(values, _words(problem, values, scope, scenario), scope, fired, scenario)


def _stated_values(given: FoundInput, scenario: Scenario) -> dict[str, Value | None]:
    """What a user would have to give: neither unknown facts, nor those that have their assumed value."""
    assumed = scenario.rules.declared.assumed
    values = {name: given[name].value(0) for name in scenario.facts if name in given and not given[name].unknown[0]}
    return {name: value for name, value in values.items() if name not in assumed or assumed[name] != value}


def _words(problem: SearchProblem, given: dict[str, Value | None], scope: Scope, scenario: Scenario) -> str:
    """Words an input, with what follows from it: 'width = 2 m, height = 5 m (so area = 10 m²)'."""

    def pair(name: str, value: Value | None) -> str:
        fact = scenario.facts[name]
        # In full, as a digit that is rounded away could put a value on the other side of a limit.
        if isinstance(value, float):
            return f"{name} = {value:.12g} {fact.unit}".strip()
        if isinstance(value, tuple):
            return f"{name} = [{', '.join(value)}]"
        return f"{name} = {value if isinstance(value, str) else fact.words(value)}"

    stated = ", ".join(pair(name, value) for name, value in given.items()) or tr("nothing given")
    following = [pair(n, scope[n].value(0)) for n in problem.reads if n not in given and not scope[n].unknown[0]]
    return tr("{given} (so {derived})", given=stated, derived=", ".join(following)) if following else stated
