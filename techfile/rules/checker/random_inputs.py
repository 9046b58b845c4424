"""Draws random inputs. Most rows fire on some of them, and then need not be searched for."""

from collections.abc import Iterable, Sequence

import numpy as np

from techfile.rules.checker.candidates import Candidates
from techfile.rules.checker.goals import Goal, SearchProblem
from techfile.rules.checker.scenario import Scenario, Trials

RANDOM_TRIALS = 4_000


def random_trials(names: Iterable[str], scenario: Scenario, candidates: Candidates, size: int) -> Trials:
    """Draws each fact from its candidates, or leaves it out. The seed is fixed, so every check gives the same."""
    random = np.random.default_rng(0)
    # Some things happen only where little is given, and others only where all is.
    sparseness, trials = random.random(size) * (random.random(size) < 0.7), {}
    for name in sorted(names):
        unstated = scenario.value_if_not_given(name, candidates)
        stated = [x for x in scenario.values_to_try(name, candidates) if x != unstated] or [unstated]
        # What is not an input is best left to the rules.
        left_out = sparseness if name in scenario.rules.declared.inputs else 0.5
        trials[name] = np.where(random.random(size) < left_out, unstated, random.choice(stated, size))
    return trials


def rows_fired_at_random(problems: Sequence[SearchProblem], scenario: Scenario) -> Iterable[tuple[SearchProblem, Goal]]:
    """Finds the goals of the kind `fires` that some random input reaches."""
    needed = scenario.upstream(name for problem in problems for name in problem.reads)
    candidates = Candidates(scenario.facts)
    for rule in dict.fromkeys([*scenario.writers(needed), *(problem.rule for problem in problems)]):
        candidates.learn(rule)
    trials = random_trials(needed - scenario.derived.keys(), scenario, candidates, RANDOM_TRIALS)
    scope = scenario.derive(trials, RANDOM_TRIALS, needed, candidates)
    for problem in problems:
        reached = problem.reached(scope, [goal for goal in problem.goals if goal.kind == "fires"])
        yield from ((problem, goal) for goal, rows in reached.items() if rows.any())
