"""Holds the few steps of the pipeline that a subject may do in its own way, because no pack can say them.

A subject names its hook in its `subject.yaml`. Most subjects need none.
"""

from collections.abc import Callable, Mapping, Sequence

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.frozen import frozen
from techfile.domain.model.lists.listing import Listing
from techfile.domain.model.lists.profile import Profile
from techfile.domain.model.project import Project
from techfile.domain.model.subject import Subject
from techfile.inputs.fluids import OwnFluid
from techfile.pipeline.pressure import bought_in, classification, own_fluids, profile_fluids
from techfile.rules.engine.declared import Declared
from techfile.rules.results.item_findings import EvaluatedItems, evaluate_items
from techfile.rules.ruleset import RuleSet


@frozen
class Hook:
    """Each default is what happens for a subject that has no hook."""

    # Applies the rules of a topic to its items.
    evaluate: Callable[[Listing, RuleSet, str], EvaluatedItems] = evaluate_items
    # Works a user's own fluids into the rules.
    with_fluids: Callable[[RuleSet, Sequence[OwnFluid]], RuleSet] = lambda rules, _: rules
    # Reads a plant profile's answers on fluid codes, and asks about the other codes.
    fluid_codes: Callable[[Profile, RuleSet, str], profile_fluids.FluidCodes | None] = lambda *_: None
    # The inputs of an item that a part may state too.
    part_inputs: Callable[[Declared], Mapping[str, Fact]] = lambda _: {}
    # Hands what the parts state down to their items, and up to the product.
    parts_to_items: Callable[[Project, Declared, str], Project] = lambda project, *_: project
    parts_to_product: Callable[[Project, Declared], Mapping[str, Value]] = lambda *_: {}


_HOOKS = {
    "": Hook(),
    "pressure": Hook(
        evaluate=classification.classify,
        with_fluids=own_fluids.with_fluids,
        fluid_codes=profile_fluids.fluid_codes,
        part_inputs=bought_in.part_inputs,
        parts_to_items=bought_in.with_bought_in_items,
        parts_to_product=bought_in.bought_in_parts,
    ),
}


def hook_of(subject: Subject) -> Hook:
    return _HOOKS[subject.hook]
