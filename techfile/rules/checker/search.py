"""Searches backwards from the facts that a table tests, for inputs that reach a goal such as a gap (see `goals.py`).

A trial is one combination of values. All trials are the rows of one run.

1. Treat the tested facts as independent, and try every combination of their candidates (`candidates.py`). A goal that
   no trial reaches now is impossible. Keep the trials that reach one.
2. Expand one derived fact: put the facts that it is derived from in its place, and try their candidates. For a number,
   also solve its formula, so that it keeps the value that was found to work. Again keep the trials that reach a goal.
3. Repeat until only inputs are left. What remains can really occur. The simplest trials are returned, and
   `confirmation.py` runs them through the real engine.

For example, let `area = width * height`, and let a table have the rows `area: <= 10` and `area: > 12`. Step 1 tries
areas on, between and beyond the two limits, and keeps those that no row takes, such as 11. Step 2 puts width and height
in the place of the area, solves for a height that gives 11 with a width of 1, and so finds an input for the gap. If the
width and the height could each be 3 at most, no trial would be left after step 2, and the gap would be impossible.

Where the combinations grow too many, or a formula cannot be solved exactly, the search is no longer exhaustive. The
remaining inputs are then drawn at random, and to find nothing is no proof.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.units.rounding import round_column
from techfile.rules.checker.candidates import Candidates, allowed
from techfile.rules.checker.goals import FAULT_GOALS, Goal, SearchProblem
from techfile.rules.checker.random_inputs import RANDOM_TRIALS, random_trials
from techfile.rules.checker.scenario import Scenario, Trials, select_trials
from techfile.rules.engine.protocol import Numbers
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.lookup import Catalogue

_MOST_TRIALS = 100_000  # in one step. Beyond that, a sample is taken.
_SAMPLE = 20_000
_MOST_KEPT = 5_000  # from one step to the next
_MOST_RETURNED = 4  # inputs for one goal
_NEAR = 8  # a number that rests on no more facts than this is near the inputs, and always worth solving
_NOT_AN_INPUT = 100  # how much worse it is for a trial to rest on a derived fact
FoundInput = dict[str, Column]


@dataclass
class SearchResult:
    found_inputs: dict[Goal, list[FoundInput]] = field(default_factory=dict)  # the simplest first
    impossible: set[Goal] = field(default_factory=set)  # a goal that is in neither is undecided


def search(problem: SearchProblem, goals: Collection[Goal], scenario: Scenario) -> SearchResult:
    """Finds inputs that reach each of the goals, or proves that there are none, or leaves the goal undecided."""
    return _Search(problem, goals, scenario).run()


class _Search:
    def __init__(self, problem: SearchProblem, goals: Collection[Goal], scenario: Scenario) -> None:
        self._problem, self._goals, self._scenario = problem, list(goals), scenario
        self._candidates, self._random = Candidates(scenario.facts), np.random.default_rng(0)
        self._trials: Trials = {}
        self._size = 1
        self._tried: dict[str, set[float]] = {}
        self._expanded: set[str] = set()
        self._solved: set[str] = set()  # numbers whose values were chosen to put another on a limit
        self._exhaustive = True
        self._result = SearchResult()

    def run(self) -> SearchResult:
        scenario, reads = self._scenario, self._problem.reads
        for condition in self._problem.conditions:
            self._candidates.learn_tests(condition.cells, [condition.expression])
        numbers = [name for name in reads if name in scenario.derived and scenario.facts[name].type == "number"]
        self._candidates.look_closely(scenario.upstream(numbers))
        self._vary(reads)
        found = self._keep_useful()
        while self._goals and (waiting := [name for name in self._trials if name in scenario.derived]):
            name = min(waiting, key=self._expansion_order)
            if self._exhaustive or self._is_near_number(name):
                self._expand(name)
            else:
                self._draw_the_rest(waiting)
            found = self._keep_useful()
        for goal, rows in found.items():
            self._result.found_inputs[goal] = [self._input_of(row) for row in rows[:_MOST_RETURNED].tolist()]
        return self._result

    def _input_of(self, trial: int) -> FoundInput:
        return {name: self._candidates.column(name, encoded[[trial]]) for name, encoded in self._trials.items()}

    def _is_near_number(self, name: str) -> bool:
        return self._scenario.facts[name].type == "number" and len(self._scenario.upstream([name])) <= _NEAR

    def _expansion_order(self, name: str) -> tuple[bool, bool, int]:
        """First the numbers that come straight from inputs, then the simplest fact that has lost some of its values."""
        is_free = len(np.unique(self._trials[name])) >= len(self._tried[name])
        return not self._is_near_number(name), is_free, len(self._scenario.upstream([name]))

    def _draw_the_rest(self, waiting: Sequence[str]) -> None:
        """Expands all the waiting facts at once, with random inputs.

        Half of the trials keep the inputs that they have. The others draw some again, as they may be in the way.
        """
        scenario, ahead = self._scenario, self._scenario.upstream(waiting)
        for rule in scenario.writers(ahead - self._expanded):
            self._candidates.learn(rule)
        self._expanded |= ahead & scenario.derived.keys()
        old = select_trials(self._trials, self._random.integers(self._size, size=RANDOM_TRIALS))
        new = random_trials(ahead - self._expanded, scenario, self._candidates, RANDOM_TRIALS)
        restless = self._random.random(RANDOM_TRIALS) < 0.5
        self._trials, self._size = new | {name: old[name] for name in old if name not in self._expanded}, RANDOM_TRIALS
        for name in sorted(new.keys() & old.keys()):
            self._trials[name] = np.where(restless & (self._random.random(RANDOM_TRIALS) < 0.5), new[name], old[name])

    def _expand(self, name: str) -> None:
        """Puts the facts that `name` is derived from in its place."""
        scenario, group = self._scenario, {name}
        behind = scenario.upstream(group)
        is_number = scenario.facts[name].type == "number"
        # A number that comes only from choices, as a score does, has few values. They are found from those at once.
        is_score = is_number and all(scenario.facts[n].choices for n in behind - scenario.derived.keys())
        if is_score:
            group = set(behind & scenario.derived.keys()) - self._expanded
        writers = scenario.writers(group)
        for rule in writers:
            self._candidates.learn(rule)
        direct = dict.fromkeys(read for rule in writers for read in rule.reads if read not in group)
        # A number that was expanded before may now be tested more closely, and so may all that it comes from.
        expanded_numbers = [n for n in self._expanded.intersection(direct) if scenario.facts[n].type == "number"]
        revisited = scenario.upstream(expanded_numbers)
        reads = [read for read in direct if read not in self._expanded]
        if revisited or not self._solved.isdisjoint([name, *reads]):
            self._exhaustive = False
        # Users add to a catalogue, and a row may be there for their entries.
        if self._goals[0].kind not in FAULT_GOALS and any(isinstance(rule, Catalogue) for rule in writers):
            self._exhaustive = False
        self._expanded |= group
        self._vary([*reads, *sorted(revisited.intersection(self._trials).difference(reads, group))], afresh=revisited)
        target = self._trials[name]
        self._trials = {key: encoded for key, encoded in self._trials.items() if key not in group}
        if is_number and self._candidates.partners(name) != {name}:
            self._exhaustive = False
        if is_number and not is_score and np.isfinite(target).any():
            self._solve(name, target, [read for read in reads if self._scenario.facts[read].type == "number"])

    def _vary(self, names: Sequence[str], afresh: Collection[str] = ()) -> None:
        """Repeats each trial with each combination of the values that these facts have not had yet."""
        options: dict[str, Numbers] = {}
        partners = sorted(set().union(*map(self._candidates.partners, names)))
        for name in dict.fromkeys([*names, *partners]):
            if name in names or name in self._trials:
                tried = self._tried.setdefault(name, set())
                new = [
                    x for x in self._scenario.values_to_try(name, self._candidates) if name in afresh or x not in tried
                ]
                tried.update(new)
                keep = [math.nan] if name in self._trials else []  # stands for the value that a trial has
                options[name] = np.array([*keep, *dict.fromkeys(new)])
        shape = [self._size, *map(len, options.values())]
        if math.prod(shape) <= _MOST_TRIALS:
            rows, *picks = np.unravel_index(np.arange(math.prod(shape)), shape)
        else:
            self._exhaustive = False
            rows, *picks = (self._random.integers(count, size=_SAMPLE) for count in shape)
            for name, pick in zip(options, picks, strict=True):
                if name in self._trials:  # what it has was found to work
                    pick *= self._random.random(_SAMPLE) < 0.5
        self._trials, self._size = select_trials(self._trials, rows), len(rows)
        for (name, values), pick in zip(options.items(), picks, strict=True):
            self._trials[name] = np.where(np.isnan(values[pick]), self._trials.get(name, 0), values[pick])

    def _solve(self, name: str, target: Numbers, operands: Sequence[str]) -> None:
        """Adds trials in which one operand is moved so that the number takes the value that was found to work."""
        rule, *others = self._scenario.derived[name]
        # Two limits meet at each corner of a region, and in a sum or product of two numbers all corners are found.
        simple = isinstance(rule, Formula) and not others and all(map(rule.formula.is_linear_in, operands))
        self._exhaustive &= simple and len(operands) <= 2
        self._solved.update(operands)
        parts = [self._trials, *(part for operand in operands for part in self._moved(name, target, operand))]
        if parts[1:]:
            self._trials = {key: np.concatenate([part[key] for part in parts]) for key in self._trials}
            self._size = len(self._trials[operands[0]])

    def _moved(self, name: str, target: Numbers, operand: str) -> Iterator[Trials]:
        """Solves for the operand from two points, taking the formula first for a line and then for a power."""
        scenario, needed = self._scenario, self._expanded & self._scenario.upstream([name])
        low = np.where(np.isfinite(start := self._trials[operand]) & (start != 0), start, 1.0)
        at_low, at_high = (
            scenario.derive(self._trials | {operand: x}, self._size, needed, self._candidates)[name].data
            for x in (low, 2 * low)
        )
        with np.errstate(all="ignore"):
            on_a_line = low + low * (target - at_low) / (at_high - at_low)
            on_a_power = low * (target / at_low) ** (1 / np.log2(at_high / at_low))
            for solution in (on_a_line, np.where(np.isclose(on_a_line, on_a_power), np.nan, on_a_power)):
                whole = scenario.facts[operand].whole
                for x in (np.floor(solution), np.ceil(solution)) if whole else (round_column(solution),):
                    usable = np.isfinite(x) if operand in scenario.derived else allowed(x, scenario.facts[operand])
                    yield select_trials(self._trials | {operand: x}, np.flatnonzero(usable))

    def _keep_useful(self) -> Mapping[Goal, np.ndarray]:
        """Keeps the trials that reach a goal, and gives those of each goal, the simplest first.

        Of trials that the steps to come cannot tell apart, only the simplest is kept.
        """
        scope = self._scenario.derive(self._trials, self._size, self._expanded, self._candidates)
        ahead = self._scenario.upstream(name for name in self._trials if name in self._scenario.derived)
        live = ahead.union(*map(self._candidates.partners, ahead))
        reached, found = self._problem.reached(scope, self._goals), {}
        useful = np.flatnonzero(np.any(list(reached.values()), axis=0))
        trials = select_trials(self._trials, useful)
        kinds = _kinds([encoded for name, encoded in trials.items() if name in live or not ahead], len(useful))
        inputs = self._scenario.rules.declared.inputs
        costs = (_cost(encoded) * (1 if name in inputs or ahead else _NOT_AN_INPUT) for name, encoded in trials.items())
        cost = sum(costs, np.zeros(len(useful)))
        if self._exhaustive and self._candidates.complete:
            self._result.impossible.update(goal for goal in self._goals if not reached[goal].any())
        self._goals = [goal for goal in self._goals if reached[goal].any()]
        for goal in self._goals:
            rows = np.flatnonzero(reached[goal][useful])
            rows = rows[np.argsort(cost[rows], kind="stable")]
            rows = rows[np.sort(np.unique(kinds[rows], return_index=True)[1])]
            most = max(_MOST_KEPT // len(self._goals), 2 * _MOST_RETURNED)
            if len(rows) > most:
                self._exhaustive = False
                rest = self._random.choice(rows[_MOST_RETURNED:], most - _MOST_RETURNED, replace=False)
                rows = np.concatenate([rows[:_MOST_RETURNED], rest])
            found[goal] = rows
        kept = np.unique(np.concatenate([np.zeros(0, np.intp), *found.values()]))
        self._trials, self._size = select_trials(trials, kept), len(kept)
        return {goal: np.searchsorted(kept, rows) for goal, rows in found.items()}


def _kinds(columns: Sequence[Numbers], size: int) -> np.ndarray:
    """A number for each trial, which is the same where all these columns are."""
    table = np.stack([np.zeros(size), *columns], axis=1)
    return np.unique(table.view(f"V{table.shape[1] * 8}").ravel(), return_inverse=True)[1]


def _cost(encoded: Numbers) -> Numbers:
    """How much there is to read: nothing for an absent input, and more for each digit."""
    values, places = np.unique(encoded, return_inverse=True)
    return np.array([0.0 if math.isinf(x) else 5.0 + len(f"{x:.12g}") for x in values.tolist()])[places]
