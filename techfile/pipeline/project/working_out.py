"""Applies the rules to a project: its items and calculations, and then the law, papers and risks that follow."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from techfile.domain.facts.declaration import Value
from techfile.domain.frozen import frozen
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import IMPORTS
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import Risk
from techfile.inputs.flags import single_item
from techfile.pipeline.decisions.applying import Decider
from techfile.pipeline.decisions.shown_texts import shown_record
from techfile.pipeline.item_facts import MACHINERY
from techfile.pipeline.project.items_and_calcs import items_and_calcs
from techfile.pipeline.project.papers import Paperwork
from techfile.pipeline.project.reading import ReadProject
from techfile.pipeline.risks.likely_features import likely_of
from techfile.pipeline.risks.part_hazards import Hazards, find_hazards, law_inputs
from techfile.pipeline.risks.risk_register import make_register
from techfile.pipeline.risks.safety_functions import credited, rows_that_require, with_required_levels
from techfile.rules.results.item_findings import EvaluatedItems, evaluate_items


@frozen
class WorkedOut:
    items: Mapping[str, EvaluatedItems]  # by subject
    calcs: list[Calculation]
    law: EvaluatedItems  # the product under machinery law
    paperwork: Paperwork
    hazards: Hazards
    register: Register
    decider: Decider  # it has applied the decisions on the register, and has the others still to apply
    messages: Sequence[str]


def work_out(read: ReadProject) -> WorkedOut:
    """A calculation may wait for the PLr of a row. That is known once the register is made, so then all is redone."""
    first = _worked_out(read, {})
    requiring = rows_that_require(read.project, first.calcs, first.register)
    return _worked_out(read, requiring) if requiring else first


def _worked_out(read: ReadProject, requiring: Mapping[str, Risk]) -> WorkedOut:
    """`requiring` has the row that gives each such calculation its required PL."""
    project, rules, vessels = read.project, read.rules, read.vessels
    items, calcs = items_and_calcs(with_required_levels(project, requiring), rules, read.methods, vessels.calcs)
    calcs = [credited(calc, requiring) for calc in calcs]
    product = single_item("product", _set_by_items(items) | law_inputs(project, rules), rules.declared.facts)
    law = evaluate_items(product, rules, MACHINERY)
    evaluated = items | {MACHINERY: law}
    paperwork = Paperwork(project, rules, evaluated, shown_record(read.sources.early, read.texts), read.shown)

    likely = likely_of(project, rules, read.sources.answers())
    hazards = find_hazards(project, rules, evaluated, [*vessels.misfits, *calcs], likely)
    decider = Decider(read.sources, read.as_stated, read.shaped.file.data, rules.day.isoformat())
    planned = replace(project, calcs=[*vessels.requests, *project.calcs])
    checklists, edited = paperwork.checklists(calcs), _editing(read, decider)
    register, messages = make_register(planned, hazards.found, read.raters, checklists, edited, calcs)
    register = replace(register, questions=hazards.questions, machine_kind=likely.kind)
    return WorkedOut(items, calcs, law, paperwork, hazards, register, decider, messages)


def _editing(read: ReadProject, decider: Decider) -> Callable[[Register], tuple[Register, list[str]]]:
    """Adds the decisions to a register, and before them any imported rows."""
    record = read.sources.early
    if not record.entries(IMPORTS):
        return decider.edited
    from techfile.rules.register.imported.joining import edited_with_imports

    return partial(edited_with_imports, edited=decider.edited, record=record, folders=read.methods.folders)


def _set_by_items(items: Mapping[str, EvaluatedItems]) -> dict[str, Value]:
    """The product's yes/no inputs that are yes because all the items of a subject have some flag."""
    found: dict[str, Value] = {}
    for each in items.values():
        for name, flag in each.table.subject.sets_for_product.items():
            columns = each.evaluation.scope.columns
            if flag in columns and columns[flag].test(bool).true.all():
                found[name] = True
    return found
