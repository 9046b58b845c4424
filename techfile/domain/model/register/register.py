"""Holds the risk register, and works out each row's level and what is still to be done for it."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from typing import Any

from techfile.domain.frozen import frozen
from techfile.domain.language.choices import choice_label
from techfile.domain.language.phrases import capitalised
from techfile.domain.model.decisions.placeholders import is_a_name, says_something
from techfile.domain.model.register.coverage import EssentialRequirement, OriginCoverage
from techfile.domain.model.register.edited_workbook import EditedWorkbook
from techfile.domain.model.register.imported import Imported
from techfile.domain.model.register.proofs import FAILED, UNSETTLED, CalculationResult, Proof, proof_of
from techfile.domain.model.register.questions import KindOfMachine, Question
from techfile.domain.model.register.rating import Scale, folded
from techfile.domain.model.register.risks import LATER_CELLS, LISTS, NO_VALUE, STAGES, STATUSES, TEXTS, Risk, Standing


@frozen
class Register:
    project: str
    scale: Scale
    plr: Scale
    words: Mapping[str, str]  # the packs' labels and sentences for the register, by key
    rows: Sequence[Risk] = ()
    retired: Sequence[Risk] = ()
    coverage: Sequence[OriginCoverage] = ()
    duties: Sequence[EssentialRequirement] = ()
    limits: Mapping[str, str] = field(default_factory=dict)  # an empty one is not stated
    questions: Sequence[Question] = ()  # those that rows rest on, and then those that were answered
    machine_kind: KindOfMachine | None = None
    saved: EditedWorkbook | None = None  # the workbook that it was merged with
    # From the record of decisions: the heading of each own column, and the reason for each origin that is ruled out.
    own_columns: Mapping[str, str] = field(default_factory=dict)
    reasons: Mapping[str, str] = field(default_factory=dict)
    calculations: Mapping[str, CalculationResult] = field(default_factory=dict)  # all of the project's, by their ids
    imported: Imported | None = None

    def scale_of(self, stage: str) -> Scale:
        return self.plr if stage == "plr" else self.scale

    def factor_keys(self, stage: str) -> dict[str, str]:
        """The key of each factor's cell. It names the method, so that one's rating is never read as another's."""
        return {name: f"{stage}.{self.scale_of(stage).id}.{name}" for name in self.scale_of(stage).factors}

    def heading(self, key: str) -> str:
        """That of a cell's column. It is empty for a factor of another method."""
        for stage in STAGES:
            for name, each in self.factor_keys(stage).items():
                if each == key:
                    label = self.scale_of(stage).factors[name].label
                    return capitalised(self.words[f"column.{stage}_factor"].format(factor=label))
        return self.words.get(f"column.{key}", "")

    def score_key(self, stage: str) -> str:
        return f"{stage}.{self.scale_of(stage).id}:score"

    def computed(self, risk: Risk) -> dict[str, str | float]:
        """What the workbook's formulas give."""
        values: dict[str, str | float] = {
            "standing": self.words[f"standing.{risk.standing}"],
            "level": self.level_words(risk.level),
            "achieved_pl": risk.achieved_pl or NO_VALUE,
            "proof": self.words[f"proof.{risk.proof}"] if risk.proof else NO_VALUE,
        }
        for stage in STAGES:
            rating = getattr(risk, stage)
            values[stage] = (rating.level or NO_VALUE) if stage == "plr" else self.level_words(rating.level)
            if self.scale_of(stage).score:
                values[self.score_key(stage)] = NO_VALUE if rating.score is None else rating.score
        return values

    def cells(self, risk: Risk) -> dict[str, str]:
        """The text of each cell that a user may edit, by its key."""
        cells = {key: getattr(risk, key) for key in TEXTS} | {key: ", ".join(getattr(risk, key)) for key in LISTS}
        for stage in STAGES:
            cells |= {key: getattr(risk, stage).factors.get(name, "") for name, key in self.factor_keys(stage).items()}
        later = {key: cells.pop(key) for key in LATER_CELLS}
        return cells | later

    def edited(self, risk: Risk, changes: Mapping[str, str]) -> Risk:
        """The row with these cells changed, and rated afresh."""
        cells = self.cells(risk) | dict(changes)
        values: dict[str, Any] = {key: cells[key] for key in TEXTS}
        values |= {key: tuple(filter(None, map(str.strip, cells[key].split(",")))) for key in LISTS}
        for stage in STAGES:
            values[stage] = self.scale_of(stage).rate({n: cells[key] for n, key in self.factor_keys(stage).items()})
        result = self.calculations.get(self.calculation_id(cells["calculation"]))
        proof = proof_of(cells["calculation"].strip(), result, values["plr"].level, self.plr.levels)
        risk = replace(risk, **values, achieved_pl=result.pl if result else "", proof=proof)
        # In a row under review, the measures may no longer be those that were put in place, or no longer enough.
        in_place = self.has_status(risk, "implemented") and is_a_name(risk.accepted_by) and not risk.review.strip()
        counts = in_place and proof not in (*FAILED, *UNSETTLED)
        return replace(risk, standing=self._standing(risk), level=(risk.residual if counts else risk.initial).level)

    def calculation_id(self, text: str) -> str:
        """That of the calculation which a cell names, in any letter case. It is empty if there is none."""
        if not text or text in self.calculations:
            return text
        return {folded(name): name for name in self.calculations}.get(folded(text), "")

    def status_label(self, risk: Risk) -> str:
        """A row's status in the reader's language."""
        return choice_label(risk.status) if self.has_status(risk, *STATUSES) else risk.status

    def has_status(self, risk: Risk, *statuses: str) -> bool:
        return folded(risk.status) in [folded(self.words[f"status.{status}"]) for status in statuses]

    def _standing(self, risk: Risk) -> Standing:
        """What the row needs next. The workbook has the same steps as a formula."""
        if risk.review.strip():
            return "review"
        if not self.has_status(risk, "dismissed"):
            if risk.proof in FAILED:
                return "fails"
            if risk.question.strip():
                return "confirm"
            if risk.old_rating.strip() and not risk.initial.level:
                return "rate"
        if not (is_a_name(risk.accepted_by) and self.has_status(risk, *STATUSES[1:])):
            return "proposal"
        if self.has_status(risk, "dismissed"):
            return "closed" if risk.has_reason else "reason"
        if risk.missing:
            return "confirm"
        if not (risk.initial.level and risk.residual.level):
            return "rate"
        if risk.proof in UNSETTLED:
            return "prove"
        return "closed" if self.has_status(risk, "implemented") else "implement"

    @property
    def live(self) -> list[Risk]:
        """The rows that are not dismissed."""
        return [risk for risk in self.rows if not self.has_status(risk, "dismissed")]

    @property
    def not_guessed(self) -> list[Risk]:
        """The live rows that rest on no guess. Only these bring in requirements and standards."""
        return [risk for risk in self.live if not risk.question.strip()]

    def with_proof(self, *proofs: Proof) -> list[Risk]:
        return [risk for risk in self.live if risk.proof in proofs]

    def on_proof(self, risk: Risk) -> str:
        """What its calculation shows of a row's safety function, as a sentence."""
        slots = {"calculation": risk.calculation.strip(), "pl": risk.achieved_pl, "plr": risk.plr.level}
        return self.words[f"proof_text.{risk.proof}"].format(**slots) if risk.proof else ""

    @property
    def actions(self) -> list[Risk]:
        """The rows that are not closed, the highest risk first, and those that rest on a guess last."""
        rows = (risk for risk in self.rows if risk.standing != "closed")
        return sorted(rows, key=lambda risk: (bool(risk.question.strip()), -self.scale.rank(risk.level)))

    @property
    def residual_risks(self) -> list[Risk]:
        """Those that the instructions must state: all that the measures do not make negligible."""
        found = [risk for risk in self.live if self.scale.tone(risk.residual.level) != "good"]
        return sorted(found, key=lambda risk: -self.scale.rank(risk.residual.level))

    def level_words(self, level: str) -> str:
        return level or self.words["level.unrated"]

    def level_label(self, level: str) -> str:
        """Like `level_words`, in the reader's language."""
        return self.scale.label(level) if level else self.level_words(level)

    def counted(self, confirmed: bool = True) -> list[Risk]:
        """The live rows whose hazard is known to be there, or else the others. The two are never counted together."""
        return [risk for risk in self.live if risk.unconfirmed != confirmed]

    @property
    def open_questions(self) -> list[Question]:
        """Those on which a live row still waits."""
        waiting = {risk.id for risk in self.live if risk.question.strip()}
        return [question for question in self.questions if not question.answer and waiting.intersection(question.rows)]

    @property
    def questions_to_show(self) -> list[Question]:
        """The open ones, and then those that were answered outside the project file."""
        return [*self.open_questions, *(question for question in self.questions if question.answer)]

    def tally(self, stage: str, confirmed: bool = True) -> dict[str, int]:
        """How many of the `counted` rows have each level at this stage, the highest first."""
        counts = Counter(getattr(risk, stage).level for risk in self.counted(confirmed))
        return {self.level_words(level): counts[level] for level in ("", *self.scale.levels[::-1]) if counts[level]}

    @property
    def open_origins(self) -> list[OriginCoverage]:
        return [cover for cover in self.coverage if cover.status == "open"]

    @property
    def open_limits(self) -> list[str]:
        return [key for key, text in self.limits.items() if not says_something(text)]

    @property
    def unanswered_duties(self) -> list[EssentialRequirement]:
        """The essential requirements that are open."""
        closed = {risk.id for risk in self.rows if risk.standing == "closed"}
        return [duty for duty in self.duties if not (closed.issuperset(duty.rows) and _is_answered(duty))]

    @property
    def open_points(self) -> dict[str, int]:
        counts = {
            "rows": len(self.actions),
            "origins": len(self.open_origins),
            "limits": len(self.open_limits),
        }
        return {kind: count for kind, count in counts.items() if count}

    @property
    def draft(self) -> bool:
        return bool(self.open_points)

    @property
    def state(self) -> str:
        """Whether the register is a draft or complete, in sentences."""
        points = [self.words[f"open.{kind}"].format(count=count) for kind, count in self.open_points.items()]
        if points:
            return f"{self.words['state.draft']} {' '.join(points)}"
        if unproved := self.with_proof("none"):
            return f"{self.words['state.complete']} {self.words['state.unproved'].format(count=len(unproved))}"
        return self.words["state.complete"]


def _is_answered(duty: EssentialRequirement) -> bool:
    """Once its rows are closed, they answer a requirement that surely applies. Otherwise a person must."""
    if duty.decision and (duty.decision.holds or duty.decision.status == "not_met"):
        return duty.decision.holds
    # The other laws ask for strength, materials and tests, which closed rows do not show.
    return duty.status == "applies" and bool(duty.rows) and not duty.law
