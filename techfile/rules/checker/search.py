"""Search backwards from a table's columns to the inputs, for those that make something happen.

At first the columns are taken as independent, and every combination of their candidates is tried. What does not happen
then never can. Next, one derived fact after another gives way to the facts that it is derived from, and only the trials
that still make it happen are kept. So what is left at the end can really occur. Where the combinations grow too many,
the remaining inputs are drawn at random, and to find nothing is then no proof.
"""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.units.rounding import round_column
from techfile.rules.checker.candidates import Candidates, allowed
from techfile.rules.checker.questions import FAULTS, Goal, Question
from techfile.rules.checker.survey import TRIALS, drawn
from techfile.rules.checker.trials import Model, Trials, taken
from techfile.rules.engine.protocol import Numbers
from techfile.rules.forms.formula import Formula
from techfile.rules.forms.lookup import Catalogue

_MOST_TRIALS, _MOST_KEPT, _MOST_WITNESSES = 100_000, 5_000, 4
_SAMPLE, _NEAR = 20_000, 8
_NOT_AN_INPUT = 100  # how much worse it is for a witness to rest on a derived fact
Witness = dict[str, Column]


@dataclass
class Answers:
    witnesses: dict[Goal, list[Witness]] = field(default_factory=dict)  # the simplest first
    impossible: set[Goal] = field(default_factory=set)  # a goal that is in neither was not settled


def search(question: Question, goals: Collection[Goal], model: Model) -> Answers:
    return _Search(question, goals, model).run()


class _Search:
    def __init__(self, question: Question, goals: Collection[Goal], model: Model) -> None:
        self._question, self._goals, self._model = question, list(goals), model
        self._candidates, self._random = Candidates(model.facts), np.random.default_rng(0)
        self._trials: Trials = {}
        self._size = 1
        self._tried: dict[str, set[float]] = {}
        self._expanded: set[str] = set()
        self._solved: set[str] = set()  # numbers whose values were chosen to put another on a limit
        self._exhaustive = True
        self._answers = Answers()

    def run(self) -> Answers:
        model, reads = self._model, self._question.reads
        for condition in self._question.conditions:
            self._candidates.learn_tests(condition.cells, [condition.expression])
        numbers = [name for name in reads if name in model.derived and model.facts[name].type == "number"]
        self._candidates.look_closely(model.upstream(numbers))
        self._vary(reads)
        found = self._keep_useful()
        while self._goals and (waiting := [name for name in self._trials if name in model.derived]):
            name = min(waiting, key=self._promise)
            if self._exhaustive or self._is_near_number(name):
                self._expand(name)
            else:
                self._draw_the_rest(waiting)
            found = self._keep_useful()
        for goal, rows in found.items():
            simplest = (taken(self._trials, rows[[index]]) for index in range(min(len(rows), _MOST_WITNESSES)))
            self._answers.witnesses[goal] = [
                {name: self._candidates.column(name, held) for name, held in trial.items()} for trial in simplest
            ]
        return self._answers

    def _is_near_number(self, name: str) -> bool:
        return self._model.facts[name].type == "number" and len(self._model.upstream([name])) <= _NEAR

    def _promise(self, name: str) -> tuple[bool, bool, int]:
        """First the numbers that come straight from inputs, then the simplest fact that has lost some of its values."""
        is_free = len(np.unique(self._trials[name])) >= len(self._tried[name])
        return not self._is_near_number(name), is_free, len(self._model.upstream([name]))

    def _draw_the_rest(self, waiting: Sequence[str]) -> None:
        """Half of the trials keep the inputs that they have. The others draw some again, as they may be in the way."""
        model, ahead = self._model, self._model.upstream(waiting)
        for rule in model.writers(ahead - self._expanded):
            self._candidates.learn(rule)
        self._expanded |= ahead & model.derived.keys()
        old = taken(self._trials, self._random.integers(self._size, size=TRIALS))
        new = drawn(ahead - self._expanded, model, self._candidates, TRIALS)
        restless = self._random.random(TRIALS) < 0.5
        self._trials, self._size = new | {name: old[name] for name in old if name not in self._expanded}, TRIALS
        for name in sorted(new.keys() & old.keys()):
            self._trials[name] = np.where(restless & (self._random.random(TRIALS) < 0.5), new[name], old[name])

    def _expand(self, name: str) -> None:
        model, group = self._model, {name}
        behind = model.upstream(group)
        is_number = model.facts[name].type == "number"
        # A number that comes only from choices, as a score does, has few values. They are found from those at once.
        if is_score := is_number and all(model.facts[n].choices for n in behind - model.derived.keys()):
            group = set(behind & model.derived.keys()) - self._expanded
        writers = model.writers(group)
        for rule in writers:
            self._candidates.learn(rule)
        direct = dict.fromkeys(read for rule in writers for read in rule.reads if read not in group)
        # A number that was expanded before may now be tested more closely, and so may all that it comes from.
        again = model.upstream(n for n in self._expanded.intersection(direct) if model.facts[n].type == "number")
        reads = [read for read in direct if read not in self._expanded]
        self._exhaustive &= not again and self._solved.isdisjoint([name, *reads])
        # Users add to a catalogue, as with their own fluids, and a row may be there for those.
        self._exhaustive &= self._goals[0].kind in FAULTS or not any(isinstance(rule, Catalogue) for rule in writers)
        self._expanded |= group
        self._vary([*reads, *sorted(again.intersection(self._trials).difference(reads, group))], afresh=again)
        target = self._trials[name]
        self._trials = {key: held for key, held in self._trials.items() if key not in group}
        self._exhaustive &= not is_number or self._candidates.partners(name) == {name}
        if is_number and not is_score and np.isfinite(target).any():
            self._solve(name, target, [read for read in reads if self._model.facts[read].type == "number"])

    def _vary(self, names: Sequence[str], afresh: Collection[str] = ()) -> None:
        """Each trial with each combination of the values that these have not had yet. NaN keeps the one it has."""
        options: dict[str, Numbers] = {}
        partners = sorted(set().union(*map(self._candidates.partners, names)))
        for name in dict.fromkeys([*names, *partners]):
            if name in names or name in self._trials:
                tried = self._tried.setdefault(name, set())
                new = [x for x in self._model.options(name, self._candidates) if name in afresh or x not in tried]
                tried.update(new)
                options[name] = np.array([*[math.nan] * (name in self._trials), *dict.fromkeys(new)])
        shape = [self._size, *map(len, options.values())]
        if math.prod(shape) <= _MOST_TRIALS:
            rows, *picks = np.unravel_index(np.arange(math.prod(shape)), shape)
        else:
            self._exhaustive = False
            rows, *picks = (self._random.integers(count, size=_SAMPLE) for count in shape)
            for name, pick in zip(options, picks, strict=True):
                if name in self._trials:  # what it has was found to work
                    pick *= self._random.random(_SAMPLE) < 0.5
        self._trials, self._size = taken(self._trials, rows), len(rows)
        for (name, values), pick in zip(options.items(), picks, strict=True):
            self._trials[name] = np.where(np.isnan(values[pick]), self._trials.get(name, 0), values[pick])

    def _solve(self, name: str, target: Numbers, operands: Sequence[str]) -> None:
        """Add trials in which one operand is moved so that the number takes the value that was found to work."""
        rule, *others = self._model.derived[name]
        # Two limits meet at each corner of a region, and in a sum or product of two numbers all corners are found.
        simple = isinstance(rule, Formula) and not others and all(map(rule.formula.is_linear_in, operands))
        self._exhaustive &= simple and len(operands) <= 2
        self._solved.update(operands)
        parts = [self._trials, *(part for operand in operands for part in self._moved(name, target, operand))]
        if parts[1:]:
            self._trials = {key: np.concatenate([part[key] for part in parts]) for key in self._trials}
            self._size = len(self._trials[operands[0]])

    def _moved(self, name: str, target: Numbers, operand: str) -> Iterator[Trials]:
        model, needed = self._model, self._expanded & self._model.upstream([name])
        low = np.where(np.isfinite(start := self._trials[operand]) & (start != 0), start, 1.0)
        at_low, at_high = (
            model.worked_out(self._trials | {operand: x}, self._size, needed, self._candidates)[name].data
            for x in (low, 2 * low)
        )
        with np.errstate(all="ignore"):
            on_a_line = low + low * (target - at_low) / (at_high - at_low)
            on_a_power = low * (target / at_low) ** (1 / np.log2(at_high / at_low))
            for solution in (on_a_line, np.where(np.isclose(on_a_line, on_a_power), np.nan, on_a_power)):
                whole = model.facts[operand].whole
                for x in (np.floor(solution), np.ceil(solution)) if whole else (round_column(solution),):
                    usable = np.isfinite(x) if operand in model.derived else allowed(x, model.facts[operand])
                    yield taken(self._trials | {operand: x}, np.flatnonzero(usable))

    def _keep_useful(self) -> Mapping[Goal, np.ndarray]:
        """For each goal, the simplest trial of each kind that the steps to come can tell apart."""
        scope = self._model.worked_out(self._trials, self._size, self._expanded, self._candidates)
        ahead = self._model.upstream(name for name in self._trials if name in self._model.derived)
        live = ahead.union(*map(self._candidates.partners, ahead))
        reached, found = self._question.reached(scope, self._goals), {}
        useful = np.flatnonzero(np.any(list(reached.values()), axis=0))
        trials = taken(self._trials, useful)
        kinds = _kinds([held for name, held in trials.items() if name in live or not ahead], len(useful))
        inputs = self._model.rules.declared.inputs
        costs = (_cost(held) * (1 if name in inputs or ahead else _NOT_AN_INPUT) for name, held in trials.items())
        cost = sum(costs, np.zeros(len(useful)))
        if self._exhaustive and self._candidates.complete:
            self._answers.impossible.update(goal for goal in self._goals if not reached[goal].any())
        self._goals = [goal for goal in self._goals if reached[goal].any()]
        for goal in self._goals:
            rows = np.flatnonzero(reached[goal][useful])
            rows = rows[np.argsort(cost[rows], kind="stable")]
            rows = rows[np.sort(np.unique(kinds[rows], return_index=True)[1])]
            if len(rows) > (most := max(_MOST_KEPT // len(self._goals), 2 * _MOST_WITNESSES)):
                self._exhaustive = False
                rest = self._random.choice(rows[_MOST_WITNESSES:], most - _MOST_WITNESSES, replace=False)
                rows = np.concatenate([rows[:_MOST_WITNESSES], rest])
            found[goal] = rows
        kept = np.unique(np.concatenate([np.zeros(0, np.intp), *found.values()]))
        self._trials, self._size = taken(trials, kept), len(kept)
        return {goal: np.searchsorted(kept, rows) for goal, rows in found.items()}


def _kinds(columns: Sequence[Numbers], size: int) -> np.ndarray:
    """A number for each trial, which is the same where all these columns are."""
    table = np.stack([np.zeros(size), *columns], axis=1)
    return np.unique(table.view(f"V{table.shape[1] * 8}").ravel(), return_inverse=True)[1]


def _cost(held: Numbers) -> Numbers:
    """How much there is to read: nothing for an absent input, and more for each digit."""
    values, places = np.unique(held, return_inverse=True)
    return np.array([0.0 if math.isinf(x) else 5.0 + len(f"{x:.12g}") for x in values.tolist()])[places]
