"""Finds gaps, overlaps and rows that never fire, and rules that give one fact to the same item."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import combinations

from techfile.domain.errors import TechfileError
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr
from techfile.rules.checker.confirmation import ConfirmedInput, confirm
from techfile.rules.checker.example_cases import cases, given_columns
from techfile.rules.checker.faults import DEAD_ROW, UNUSED_GAP, Fault, Kind
from techfile.rules.checker.goals import FAULT_GOALS, Goal, SearchProblem, conflict_problem, table_problem
from techfile.rules.checker.random_inputs import rows_fired_at_random
from techfile.rules.checker.scenario import Scenario
from techfile.rules.checker.search import search
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.engine.run import evaluate
from techfile.rules.forms.base import Rule
from techfile.rules.forms.table import Collect, RowRule
from techfile.rules.language.context import Context
from techfile.rules.library import RuleGroup
from techfile.rules.register.hazards import RISKS


@dataclass
class _Progress:
    """What is known of one problem, over all the days on which the rules before it differ."""

    problem: SearchProblem
    rival: Rule | None = None
    scenarios: list[Scenario] = field(default_factory=list)
    happens: set[Goal] = field(default_factory=set)
    shown: dict[Goal, ConfirmedInput] = field(default_factory=dict)
    undecided: set[Goal] = field(default_factory=set)

    def ask(self, goals: Collection[Goal]) -> None:
        """Searches for those of the goals that are not yet known to happen."""
        for scenario in self.scenarios:
            if left := [goal for goal in goals if goal not in self.happens]:
                result = search(self.problem, left, scenario)
                for goal in left:
                    if shown := confirm(self.problem, goal, result.found_inputs.get(goal, ()), scenario):
                        self.happens.add(goal)
                        self.shown[goal] = shown
                    elif goal not in result.impossible:
                        self.undecided.add(goal)


class TableChecker:
    """Searches all the tables among `rules` when it is made. Its methods report what it found."""

    def __init__(self, group: RuleGroup, rules: Sequence[Rule], scenarios: Sequence[Scenario]) -> None:
        self._group = group
        self._searches = [_Progress(table_problem(rule)) for rule in rules if isinstance(rule, RowRule)]
        pairs = (pair for writers in group.rules.writers.values() for pair in combinations(writers, 2))
        own = set(rules)
        self._searches += [_Progress(conflict_problem(b, a), a) for a, b in dict.fromkeys(pairs) if own & {a, b}]
        for progress in self._searches:
            progress.scenarios = _differing(progress, scenarios)
        self._searches = [progress for progress in self._searches if progress.scenarios]
        for scenario in scenarios:
            mine = {each.problem: each for each in self._searches if each.scenarios[0] is scenario and not each.rival}
            for problem, goal in rows_fired_at_random(list(mine), scenario):
                mine[problem].happens.add(goal)
        for progress in self._searches:
            _search_all_goals(progress)

    def dead_rows(self) -> set[tuple[Rule, int]]:
        return {(each.problem.rule, row) for each in self._searches for row in _dead(each)}

    def unproved(self) -> list[str]:
        """The rules in which a fault was neither found nor proved impossible."""
        ids = [
            self._group.id_of(each.problem.rule)
            for each in self._searches
            if any(goal.kind in FAULT_GOALS for goal in each.undecided - each.happens)
        ]
        return list(dict.fromkeys(ids))

    def faults(self) -> Iterator[Fault]:
        for progress in self._searches:
            rule = progress.problem.rule
            if progress.rival and (shown := progress.shown.get(Goal("conflict"))):
                facts = listed(name for name in rule.writes if name in progress.rival.writes)
                text = tr(
                    "It and '{rule}' both give {facts}. Make their 'when' or dates exclude each other.",
                    rule=progress.rival.id,
                    facts=facts,
                )
                yield self._fault("conflict", rule, rule.context, text, shown)
            elif isinstance(rule, RowRule):
                yield from self._of_values(progress, rule)
                yield from self._of_rows(progress, rule)

    def _of_values(self, progress: _Progress, rule: RowRule) -> Iterator[Fault]:
        for goal in progress.problem.goals:
            shown = progress.shown.get(goal)
            if goal.kind == "gap" and shown:
                text = tr("No row covers this input. Add one, or if it is meant to be refused, say so under 'gaps'.")
                yield self._fault("gap", rule, rule.context, text, shown)
            elif goal.kind == "overlap" and shown:
                first = next(i for i, row in enumerate(rule.rows, 1) if row.condition.test(shown.scope).true[0])
                text = tr(
                    "Rows {first} and {second} both match this input. Narrow one, or use 'hit: first'.",
                    first=first,
                    second=goal.row + 1,
                )
                yield self._fault("overlap", rule, rule.context.at("rows", goal.row), text, shown)
            elif goal.kind == "declared" and not shown and goal not in progress.undecided:
                text = tr("No input falls into this gap. Remove it, or correct its 'when'.")
                yield self._fault(UNUSED_GAP, rule, rule.context.at("gaps", goal.row), text)

    def _of_rows(self, progress: _Progress, rule: RowRule) -> Iterator[Fault]:
        dead = [row for row in _dead(progress) if not self._fires_in_another_edition(rule, row)]
        progress.ask([Goal("applies", row) for row in dead])
        progress.ask([Goal("met", row) for row in dead if Goal("applies", row) not in progress.happens])
        is_lost_hazard = isinstance(rule, Collect) and rule.into == RISKS and len(dead) == len(rule.rows)
        for row in dead[:1] if is_lost_hazard else dead:
            sure = progress.undecided.isdisjoint(Goal("fires", each) for each in (dead if is_lost_hazard else [row]))
            if is_lost_hazard:
                kind: Kind = "hazard"
                text = (
                    tr("Nothing can raise this hazard.") if sure else tr("Nothing was found that raises this hazard.")
                )
            elif sure:
                kind, text = DEAD_ROW, tr("Row {row} can never fire.", row=row + 1)
            else:
                kind, text = DEAD_ROW, tr("No input was found that fires row {row}.", row=row + 1)
            remedy = tr("Correct it or remove it.") if sure else tr("If there is one, add it as an example.")
            why, shown = _why_dead(progress, rule, row)
            message = " ".join(filter(None, [text, why, remedy]))
            yield self._fault(kind, rule, rule.context.at("rows", row), message, shown)

    def _fires_in_another_edition(self, rule: RowRule, row: int) -> bool:
        """Editions of a rule may share their rows by an alias, and then each has some that are only for the other."""
        rows = rule.context.written.get("rows")
        return rows is not None and any(
            other.context.written.get("rows") is rows and (other, row) not in self.dead_rows()
            for other in self._group.rules.rules
            if other.valid_to < rule.valid_from or other.valid_from > rule.valid_to
        )

    def _fault(self, kind: Kind, rule: Rule, where: Context, text: str, shown: ConfirmedInput | None = None) -> Fault:
        if shown is None:
            return Fault(kind, self._group.id_of(rule), where.place, text)
        day = None if shown.scenario.rules.day == date.today() else shown.scenario.rules.day
        return Fault(kind, self._group.id_of(rule), where.place, text, shown.given, shown.words, day)


def _search_all_goals(progress: _Progress) -> None:
    goals = progress.problem.goals
    # Apart, so that the many inputs that fire a row do not crowd out the proof that there is no fault.
    progress.ask([goal for goal in goals if goal.kind in FAULT_GOALS])
    progress.ask([goal for goal in goals if goal.kind not in FAULT_GOALS])
    if any(goal.kind == "fires" for goal in progress.undecided - progress.happens):
        progress.happens |= progress.undecided.intersection(_fired_in_examples(progress))
    for goal in goals:
        if goal in progress.undecided and goal.kind != "gap":
            progress.ask([goal])  # alone, it has all the random trials to itself


def _differing(progress: _Progress, scenarios: Sequence[Scenario]) -> list[Scenario]:
    """One scenario for each set of rules that leads to the problem while its own are in force."""
    problem = progress.problem
    found: dict[object, Scenario] = {}
    for scenario in scenarios:
        if not all(rule.in_force(scenario.rules.day) for rule in (problem.rule, progress.rival) if rule):
            continue
        meets_absent_facts = problem.rule.topic in scenario.absent_for and not scenario.absent.isdisjoint(problem.reads)
        if scenario.absent and not meets_absent_facts:
            continue
        names = scenario.upstream(problem.reads)
        if all(name in scenario.rules.writers or name in scenario.rules.declared.inputs for name in names):
            writers = frozenset(rule for name in names for rule in scenario.derived.get(name, ()))
            found.setdefault((writers, scenario.absent), scenario)
    return list(found.values())


def _dead(progress: _Progress) -> list[int]:
    return [goal.row for goal in progress.problem.goals if goal.kind == "fires" and goal not in progress.happens]


def _why_dead(progress: _Progress, rule: RowRule, row: int) -> tuple[str, ConfirmedInput | None]:
    if shown := progress.shown.get(Goal("applies", row)):
        if shown.fired in (NO_ROW, row):
            return tr("This input meets its cells, but an earlier row comes first."), shown
        return tr("This input meets its cells, but row {row} comes first.", row=shown.fired + 1), shown
    shown = progress.shown.get(Goal("met", row))
    if shown and rule.rows[row].condition.cells:
        return tr("This input meets its cells, but not the rule's 'when'."), shown
    if shown:
        return tr("No input meets the rule's 'when'."), None
    if Goal("met", row) in progress.undecided:
        return "", None
    return tr("No input meets all its cells."), None


def _fired_in_examples(progress: _Progress) -> Iterator[Goal]:
    problem, goals = progress.problem, [goal for goal in progress.problem.goals if goal.kind == "fires"]
    try:
        for case in cases(problem.rule):
            scope = evaluate(progress.scenarios[0].rules, given_columns([case]), 1, problem.reads).scope
            yield from (goal for goal, rows in problem.reached(scope, goals).items() if rows[0])
    except TechfileError:
        return  # a faulty example is reported with the examples
