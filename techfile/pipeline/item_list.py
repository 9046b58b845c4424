"""Assesses a list of items or one calculation, and puts the Assessment together."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Source, Value
from techfile.domain.facts.tabular import Tabular
from techfile.domain.model.assessment import Assessment, RuleUsed
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.calculation_request import Request
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import ANSWERED
from techfile.domain.model.lists.profile_sheets import FLUIDS
from techfile.domain.reuse import file_key, reused
from techfile.domain.translation import tr
from techfile.inputs.fluids import OwnFluid, read_fluids
from techfile.pipeline.calculations import run_all
from techfile.pipeline.fingerprint import fingerprint
from techfile.pipeline.hooks import hook_of
from techfile.pipeline.item_facts import MACHINERY, Row, item_columns
from techfile.rules.engine.run import evaluate
from techfile.rules.forms.table import Collect
from techfile.rules.loading.methods import Methods
from techfile.rules.loading.overrides import overrides
from techfile.rules.results.applied_clauses import applied_clauses, idle_rules, sources_used
from techfile.rules.results.documents import document_rules, required_documents
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.ruleset import Evaluation, RuleSet


def assess_items(listing: Listing, rules: RuleSet, topic: str) -> Assessment:
    """Assesses the items of one subject, without a project."""
    evaluated = {topic: evaluate_subject(listing, rules, topic)}
    if not rules.declared.subject(topic).lists_documents:
        return assessment_of(rules, evaluated, [])
    listing_documents, ids = evaluate_papers(rules, evaluated, {}, document_rules(rules))
    documents = required_documents(listing_documents, ids, None)
    return replace(assessment_of(rules, evaluated, [listing_documents]), documents=documents)


def assess_calculation(request: Request, methods: Methods) -> Assessment:
    calcs = run_all([request], methods)
    digests = partial(fingerprint, _requested(request), methods.folders)
    return Assessment(methods.day, [], methods_used(calcs), digests, calcs=calcs, replaced=overrides(methods.folders))


def _requested(request: Request) -> list[Path | bytes | str]:
    """What a calculation's fingerprint is taken of: its request, and the cells of its tables from files."""
    tables = [value for value in request.inputs.values() if isinstance(value, Tabular) and value.file]
    columns = [cells for table in tables for cells in table.columns.values()]
    return [repr(request), *(cells.tobytes() if isinstance(cells, np.ndarray) else repr(cells) for cells in columns)]


def _as_read(evaluated: Mapping[str, EvaluatedItems]) -> Iterator[bytes | str]:
    """The items' inputs, which are the same however their list was spelt or saved."""
    for listing in (each.table.listing for each in evaluated.values()):
        yield repr(listing.ids)
        yield from (repr(used) for used in listing.answers.values() if used)
        yield from (finding.rows.tobytes() for finding in listing.findings if finding.status == "invalid")
        for name, column in sorted(listing.given.items()):
            if column.present.any():
                yield from (name, repr(column.labels), column.data.astype("<f8").tobytes())


def add_fluids(rules: RuleSet, path: str | os.PathLike[str] | None) -> RuleSet:
    """The rules with the fluids of a user's file, if there is one."""
    if path is None:
        return rules
    return reused(("fluids", rules, file_key(Path(path))), partial(_with_fluid_file, rules, Path(path)))


def _with_fluid_file(rules: RuleSet, path: Path) -> RuleSet:
    extended = with_fluids(rules, read_fluids(path, dict(rules.declared.facts)))
    extended.additions = [path]
    return extended


def with_fluids(rules: RuleSet, fluids: Sequence[OwnFluid]) -> RuleSet:
    for subject in rules.declared.subjects.values():
        rules = hook_of(subject).with_fluids(rules, fluids)
    return rules


def with_profile_fluids(rules: RuleSet, fluids: Sequence[OwnFluid]) -> RuleSet:
    if not fluids:
        return rules
    distinct = list({fluid.name: fluid for fluid in fluids}.values())
    extended = reused(("fluids", rules, repr(distinct)), partial(with_fluids, rules, distinct))
    extended.additions = list(rules.additions)
    return extended


def evaluate_subject(listing: Listing, rules: RuleSet, topic: str) -> EvaluatedItems:
    """Applies a subject's rules to its items, through its hook if it has one."""
    return hook_of(rules.declared.subject(topic)).evaluate(listing, rules, topic)


def assessment_of(
    rules: RuleSet,
    evaluated: Mapping[str, EvaluatedItems],
    further: Sequence[Evaluation],
    inputs: Sequence[Path | str] = (),
) -> Assessment:
    """`inputs` are what the result rests on besides the items."""
    idle = idle_rules(rules, evaluated.keys()) if further else set()
    return Assessment(
        fingerprint=lambda: fingerprint([*inputs, *rules.additions, *_as_read(evaluated)], rules.declared.folders),
        date=rules.day,
        replaced=overrides(rules.declared.folders, rules),
        tables=[each.table for each in evaluated.values()],
        rules=[
            *_rules_used([*(each.evaluation for each in evaluated.values()), *further], idle),
            *_answers_used(evaluated),
        ],
        messages=[*(message for each in evaluated.values() for message in _messages(each)), *rules.declared.notes],
        coverage=_coverage(evaluated),
    )


def _coverage(evaluated: Mapping[str, EvaluatedItems]) -> list[str]:
    """Which clauses were applied, for the subjects that say so."""
    listing = [each for each in evaluated.values() if each.table.subject.lists_clauses]
    sentences = [sentence for each in listing for sentence in applied_clauses(each.evaluation)]
    # Each subject ends with the same sentence, which is kept only in its last place.
    return list(dict.fromkeys(reversed(sentences)))[::-1]


def _messages(evaluated: EvaluatedItems) -> list[str]:
    """A list that has a profile is asked about its unknown fluids there."""
    listing = evaluated.table.listing
    if listing.answers and listing.original:
        return listing.messages
    return [*listing.messages, *evaluated.messages]


def _answers_used(evaluated: Mapping[str, EvaluatedItems]) -> list[RuleUsed]:
    """The sheets of profiles whose answers were used. Those on fluids are cited by the rule that looks them up."""
    found = []
    for each in evaluated.values():
        for profile, sheets in each.table.listing.answers.items():
            for sheet in sheets:
                if sheet != FLUIDS.name:
                    source = Source(document=profile, clause=sheet, checked="unverified", note=tr(ANSWERED))
                    found.append(RuleUsed("profile", tr("The plant's profile"), source, replaces_shipped=False))
    return found


def evaluate_papers(
    rules: RuleSet, evaluated: Mapping[str, EvaluatedItems], product: Mapping[str, Value], applied: Sequence[Collect]
) -> tuple[Evaluation, list[str]]:
    """Runs tables of documents and the like on each item, and last on the whole product. Also gives each row's id."""
    tables = {topic: each.table for topic, each in evaluated.items() if topic in rules.declared.subjects}
    rows: list[Row] = [
        (topic, item, row) for topic in tables for item, row in enumerate(evaluated[topic].rows.tolist())
    ]
    rows.append((MACHINERY, 0, 0) if MACHINERY in evaluated else None)
    ids = [*(name for table in tables.values() for name in table.listing.ids), ""]
    targets = [name for rule in applied for name in rule.writes]
    stated = {name: Column.constant(value, rules.declared.facts[name], len(rows)) for name, value in product.items()}
    evaluation = evaluate(rules, stated | item_columns(rules, evaluated, rows, targets), len(rows), targets)
    return evaluation, ids


def methods_used(calcs: Sequence[Calculation]) -> list[RuleUsed]:
    used = ((calc.method, source) for calc in calcs for source in calc.sources)
    return list(dict.fromkeys(RuleUsed(m.id, m.title, source, m.replaces_shipped) for m, source in used))


def _rules_used(evaluations: Iterable[Evaluation], idle: set[str]) -> list[RuleUsed]:
    found = {}
    for evaluation in evaluations:
        replaced = {rule.id for rule in evaluation.rules.replaced}
        for rule, source in sources_used(evaluation):
            if rule.id not in idle:
                found[rule.id, source] = RuleUsed(rule.id, rule.title, source, rule.id in replaced)
    return list(found.values())
