"""Applies a user's answers to a project, guesses the features that are still unknown, and words their questions."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import cast

from techfile.domain.errors import TechfileError, quoted
from techfile.domain.frozen import frozen
from techfile.domain.model.project import FEATURES, WHOLE, Part, Project
from techfile.domain.model.register.questions import NO, YES, KindOfMachine, Question, question_id
from techfile.domain.translation import tr
from techfile.pipeline.risks.machines import is_complete_machine, kind_of
from techfile.rules.register.hazards import RaisedHazard
from techfile.rules.register.unconfirmed import Unconfirmed
from techfile.rules.ruleset import RuleSet
from techfile.rules.suggestions.guesses import DescribedPart, Description, Guess, guess_features
from techfile.rules.suggestions.knowledge import Knowledge, load_knowledge

WITHOUT = "without"


@frozen
class Likely:
    """What is likely true of a project, beyond what it states."""

    guesses: Sequence[Guess]
    questions: Mapping[Guess, Question]
    answered: Sequence[Question]
    kind: KindOfMachine | None

    def asked(self, found: Sequence[Unconfirmed]) -> tuple[list[RaisedHazard], list[Question]]:
        """The rows with their reasons, and the questions. A guess that raises no row is not asked about."""
        hazards, rows = [], dict[Guess, list[str]]()
        for (risk, estimates), (guess, *_) in found:
            worded = replace(risk, because=guess.reason, question=self.questions[guess].text)
            hazards.append(RaisedHazard(worded, estimates))
            rows.setdefault(guess, []).append(risk.id)
        questions = [self.questions[guess]._replace(rows=rows[guess]) for guess in self.guesses if guess in rows]
        return hazards, [*questions, *self.answered]


def with_features(project: Project, added: Iterable[tuple[str, str]], key: str = FEATURES) -> Project:
    """The project with more words under `key`. `added` has each part's id with a word."""
    words: dict[str, list[str]] = {}
    for part, word in added:
        words.setdefault(part, []).append(word)

    def extended(part: Part) -> Part:
        joined = tuple(dict.fromkeys([*_words(part, key), *words[part.id]]))
        return replace(part, given=part.given | {key: joined})

    return replace(project, parts=[extended(part) if part.id in words else part for part in project.parts])


def highest_numbers(project: Project) -> dict[str, float]:
    """The highest value that any part states, for each number."""
    numbers = [(name, v) for part in project.parts for name, v in part.given.items() if isinstance(v, float)]
    return dict(sorted(numbers))


def with_answers(project: Project, rules: RuleSet, answers: Mapping[str, str]) -> tuple[Project, list[str]]:
    """The project as if it stated these answers, and a message on each that it contradicts. The project file wins."""
    without = rules.declared.shipped(WITHOUT)
    _refuse_contradictions(project, without)
    parts, known = {part.id: part for part in project.parts}, _meanings(rules)
    given: dict[str, list[tuple[str, str]]] = {YES: [], NO: []}
    messages = []
    for name, answer in answers.items():
        part, _, feature = name.rpartition("/")
        if part not in parts or feature not in known:
            continue
        denied = (*_words(parts[part], without), *_words(parts[WHOLE], without))
        if feature in (denied if answer == YES else _words(parts[part], FEATURES)):
            message = tr("The answer to {question} is not used, as the project file says the opposite.", question=name)
            messages.append(message)
        else:
            given[answer].append((part, feature))
    return with_features(with_features(project, given[YES]), given[NO], without), messages


def _refuse_contradictions(project: Project, without: str) -> None:
    for part in project.parts:
        owners = project.parts if part.id == WHOLE else [part]
        for feature in _words(part, without):
            if owner := next((each for each in owners if feature in _words(each, FEATURES)), None):
                message = tr(
                    "'{feature}' stands under '{key}', and among the features of {part} too. Take one of the two out.",
                    feature=feature,
                    key=without,
                    part=quoted(owner.name),
                )
                raise TechfileError(message, project.places.get(f"{part.id}/{without}", ""))


def likely_of(project: Project, rules: RuleSet, answers: Mapping[str, str]) -> Likely:
    """`project` has the `answers` in it already."""
    knowledge, recognised = load_knowledge(rules.declared.folders), kind_of(project, rules)
    without, names = rules.declared.shipped(WITHOUT), {part.id: part.name for part in project.parts}
    # The part that gathers a subject's loose items is ours, and its name tells nothing.
    gathering = {(subject.part, subject.title) for subject in rules.declared.subjects.values()}
    parts = [
        DescribedPart(part.id, part.name, _words(part, FEATURES), _words(part, without))
        for part in project.parts
        if (part.id, part.name) not in gathering
    ]
    described = Description(
        name=project.about.name,
        description=project.about.description or "",
        limits=project.risk.limits,
        parts=parts,
        kind=recognised.kind if recognised else None,
        is_machine=is_complete_machine(project),
        subjects=[topic for topic, listing in project.listings.items() if len(listing)],
        size_classes=knowledge.classes_of(highest_numbers(project)),
    )
    guesses = guess_features(described, knowledge, rules.declared.vocabulary)
    meanings = _meanings(rules)

    def question(part: str, feature: str, reason: str, answer: str = "") -> Question:
        text = _question_text(feature, knowledge, meanings)
        return Question(question_id(part, feature), part, names.get(part, part), feature, text, reason, (), answer)

    kind = None
    if recognised:
        found = recognised.kind
        kind = KindOfMachine(found.id, found.title, recognised.stated, found.standards, found.standard_note)
    return Likely(
        guesses=guesses,
        questions={guess: question(guess.part, guess.feature, guess.reason) for guess in guesses},
        answered=[question(*name.rpartition("/")[::2], "", answer) for name, answer in answers.items()],
        kind=kind,
    )


def _question_text(feature: str, knowledge: Knowledge, meanings: Mapping[str, str]) -> str:
    """A feature of a user's pack may have no question of its own, and one of a pack that is not loaded no meaning."""
    written = knowledge.hints(feature).question
    return written or tr("Is this true of it: it {meaning}?", meaning=meanings.get(feature, feature))


def _meanings(rules: RuleSet) -> dict[str, str]:
    return {word: meaning for group in rules.declared.vocabulary.values() for word, meaning in group.items()}


def _words(part: Part, key: str) -> tuple[str, ...]:
    return cast("tuple[str, ...]", part.given.get(key, ()))
