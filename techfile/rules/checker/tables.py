"""Gaps, overlaps and rows that never fire, and rules that give one fact to the same item."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from itertools import combinations

from techfile.domain.errors import TechfileError
from techfile.domain.phrases import listed
from techfile.rules.checker.example_cases import cases, given_columns
from techfile.rules.checker.faults import Fault, Kind
from techfile.rules.checker.questions import FAULTS, Goal, Question, of_rivals, of_table
from techfile.rules.checker.search import search
from techfile.rules.checker.survey import fired
from techfile.rules.checker.trials import Model
from techfile.rules.checker.witnesses import Shown, confirmed
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.engine.run import evaluate
from techfile.rules.forms.base import Rule
from techfile.rules.forms.table import Collect, RowRule
from techfile.rules.language.context import Context
from techfile.rules.library import RuleGroup
from techfile.rules.register.hazards import RISKS


@dataclass
class _Inquiry:
    """What is known of one question, over all the days on which the rules before it differ."""

    question: Question
    rival: Rule | None = None
    models: list[Model] = field(default_factory=list)
    happens: set[Goal] = field(default_factory=set)
    shown: dict[Goal, Shown] = field(default_factory=dict)
    unsettled: set[Goal] = field(default_factory=set)

    def ask(self, goals: Collection[Goal]) -> None:
        for model in self.models:
            if left := [goal for goal in goals if goal not in self.happens]:
                answers = search(self.question, left, model)
                for goal in left:
                    if shown := confirmed(self.question, goal, answers.witnesses.get(goal, ()), model):
                        self.happens.add(goal)
                        self.shown[goal] = shown
                    elif goal not in answers.impossible:
                        self.unsettled.add(goal)


class Tables:
    def __init__(self, shelf: RuleGroup, rules: Sequence[Rule], models: Sequence[Model]) -> None:
        self._shelf = shelf
        self._inquiries = [_Inquiry(of_table(rule)) for rule in rules if isinstance(rule, RowRule)]
        pairs = (pair for writers in shelf.rules.writers.values() for pair in combinations(writers, 2))
        own = set(rules)
        self._inquiries += [_Inquiry(of_rivals(b, a), a) for a, b in dict.fromkeys(pairs) if own & {a, b}]
        for inquiry in self._inquiries:
            inquiry.models = _differing(inquiry, models)
        self._inquiries = [inquiry for inquiry in self._inquiries if inquiry.models]
        for model in models:
            mine = {each.question: each for each in self._inquiries if each.models[0] is model and not each.rival}
            for question, goal in fired(list(mine), model):
                mine[question].happens.add(goal)
        for inquiry in self._inquiries:
            # Apart, so that the many inputs that fire a row do not crowd out the proof that there is no fault.
            inquiry.ask([goal for goal in inquiry.question.goals if goal.kind in FAULTS])
            inquiry.ask([goal for goal in inquiry.question.goals if goal.kind not in FAULTS])
            if any(goal.kind == "fires" for goal in inquiry.unsettled - inquiry.happens):
                inquiry.happens |= inquiry.unsettled.intersection(_fired_in_examples(inquiry))
            for goal in inquiry.question.goals:
                if goal in inquiry.unsettled and goal.kind != "gap":
                    inquiry.ask([goal])  # alone, it has all the random trials to itself

    def dead_rows(self) -> set[tuple[Rule, int]]:
        return {(each.question.rule, row) for each in self._inquiries for row in _dead(each)}

    def unproved(self) -> list[str]:
        doubted = (each for each in self._inquiries for goal in each.unsettled - each.happens if goal.kind in FAULTS)
        return list(dict.fromkeys(self._shelf.id_of(each.question.rule) for each in doubted))

    def faults(self) -> Iterator[Fault]:
        for inquiry in self._inquiries:
            rule = inquiry.question.rule
            if inquiry.rival and (shown := inquiry.shown.get(Goal("conflict"))):
                facts = listed(name for name in rule.writes if name in inquiry.rival.writes)
                text = f"It and '{inquiry.rival.id}' both give {facts}. Make their 'when' or dates exclude each other."
                yield self._fault("conflict", rule, rule.context, text, shown)
            elif isinstance(rule, RowRule):
                yield from self._of_values(inquiry, rule)
                yield from self._of_rows(inquiry, rule)

    def _of_values(self, inquiry: _Inquiry, rule: RowRule) -> Iterator[Fault]:
        for goal in inquiry.question.goals:
            shown = inquiry.shown.get(goal)
            if goal.kind == "gap" and shown:
                text = "No row covers this input. Add one, or if it is meant to be refused, say so under 'gaps'."
                yield self._fault("gap", rule, rule.context, text, shown)
            elif goal.kind == "overlap" and shown:
                first = next(i for i, row in enumerate(rule.rows, 1) if row.condition.test(shown.scope).true[0])
                text = f"Rows {first} and {goal.row + 1} both match this input. Narrow one, or use 'hit: first'."
                yield self._fault("overlap", rule, rule.context.at("rows", goal.row), text, shown)
            elif goal.kind == "declared" and not shown and goal not in inquiry.unsettled:
                text = "No input falls into this gap. Remove it, or correct its 'when'."
                yield self._fault("unused gap", rule, rule.context.at("gaps", goal.row), text)

    def _of_rows(self, inquiry: _Inquiry, rule: RowRule) -> Iterator[Fault]:
        dead = [row for row in _dead(inquiry) if not self._serves_a_twin(rule, row)]
        inquiry.ask([Goal("applies", row) for row in dead])
        inquiry.ask([Goal("met", row) for row in dead if Goal("applies", row) not in inquiry.happens])
        is_lost_hazard = isinstance(rule, Collect) and rule.into == RISKS and len(dead) == len(rule.rows)
        for row in dead[:1] if is_lost_hazard else dead:
            sure = inquiry.unsettled.isdisjoint(Goal("fires", each) for each in (dead if is_lost_hazard else [row]))
            if is_lost_hazard:
                kind: Kind = "hazard"
                text = "Nothing can raise this hazard." if sure else "Nothing was found that raises this hazard."
            else:
                kind = "dead row"
                text = f"Row {row + 1} can never fire." if sure else f"No input was found that fires row {row + 1}."
            remedy = "Correct it or remove it." if sure else "If there is one, add it as an example."
            why, shown = _why_dead(inquiry, rule, row)
            yield self._fault(
                kind, rule, rule.context.at("rows", row), " ".join(filter(None, [text, why, remedy])), shown
            )

    def _serves_a_twin(self, rule: RowRule, row: int) -> bool:
        """Editions of a rule may share their rows by an alias, and then each has some that are only for the other."""
        rows = rule.context.written.get("rows")
        return rows is not None and any(
            other.context.written.get("rows") is rows and (other, row) not in self.dead_rows()
            for other in self._shelf.rules.rules
            if other.valid_to < rule.valid_from or other.valid_from > rule.valid_to
        )

    def _fault(self, kind: Kind, rule: Rule, where: Context, text: str, shown: Shown | None = None) -> Fault:
        if shown is None:
            return Fault(kind, self._shelf.id_of(rule), where.place, text)
        day = None if shown.model.rules.day == date.today() else shown.model.rules.day
        return Fault(kind, self._shelf.id_of(rule), where.place, text, shown.given, shown.words, day)


def _differing(inquiry: _Inquiry, models: Sequence[Model]) -> list[Model]:
    """One model for each set of rules that leads to the question while its own are in force."""
    question = inquiry.question
    found: dict[object, Model] = {}
    for model in models:
        if all(rule.in_force(model.rules.day) for rule in filter(None, (question.rule, inquiry.rival))):
            if model.absent and (
                question.rule.topic not in model.absent_for or model.absent.isdisjoint(question.reads)
            ):
                continue
            names = model.upstream(question.reads)
            if all(name in model.rules.writers or name in model.rules.declared.inputs for name in names):
                writers = frozenset(rule for name in names for rule in model.derived.get(name, ()))
                found.setdefault((writers, model.absent), model)
    return list(found.values())


def _dead(inquiry: _Inquiry) -> list[int]:
    return [goal.row for goal in inquiry.question.goals if goal.kind == "fires" and goal not in inquiry.happens]


def _why_dead(inquiry: _Inquiry, rule: RowRule, row: int) -> tuple[str, Shown | None]:
    if shown := inquiry.shown.get(Goal("applies", row)):
        taker = "an earlier row" if shown.fired in (NO_ROW, row) else f"row {shown.fired + 1}"
        return f"This input meets its cells, but {taker} comes first.", shown
    if (shown := inquiry.shown.get(Goal("met", row))) and rule.rows[row].condition.cells:
        return "This input meets its cells, but not the rule's 'when'.", shown
    if shown:
        return "No input meets the rule's 'when'.", None
    return "" if Goal("met", row) in inquiry.unsettled else "No input meets all its cells.", None


def _fired_in_examples(inquiry: _Inquiry) -> Iterator[Goal]:
    question, goals = inquiry.question, [goal for goal in inquiry.question.goals if goal.kind == "fires"]
    try:
        for case in cases(question.rule):
            scope = evaluate(inquiry.models[0].rules, given_columns([case]), 1, question.reads).scope
            yield from (goal for goal, rows in question.reached(scope, goals).items() if rows[0])
    except TechfileError:
        return  # a faulty example is reported with the examples
