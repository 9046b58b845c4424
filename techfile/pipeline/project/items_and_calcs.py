"""Works out a project's items and calculations, which may each take values from the other."""

from collections.abc import Sequence
from functools import partial

from techfile.domain.errors import TechfileError
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.project import Project
from techfile.domain.reuse import current_or_new
from techfile.domain.translation import tr
from techfile.pipeline.calculations import run_all
from techfile.pipeline.item_facts import item_value, stated_value
from techfile.pipeline.item_list import evaluate_subject
from techfile.pipeline.project.shared_inputs import Sharing, may_share, sharing
from techfile.rules.loading.methods import Methods
from techfile.rules.results.item_findings import EvaluatedItems
from techfile.rules.ruleset import RuleSet


def items_and_calcs(
    project: Project, rules: RuleSet, methods: Methods, of_vessels: Sequence[Calculation]
) -> tuple[dict[str, EvaluatedItems], list[Calculation]]:
    """Calculations read the items' facts, and may give an item inputs that it lacks. Then both are worked out again."""
    listings = {topic: listing for topic, listing in project.listings.items() if len(listing)}
    shared = Sharing([], [])
    earlier = current_or_new()
    if may_share(project, rules, methods):
        # A first guess from what the items state, which mostly spares their rules a second run. The loop checks it.
        guessed = run_all(project.calcs, methods, partial(stated_value, listings), earlier, of_vessels)
        shared = sharing(project, guessed, rules, methods)
    for _ in range(len(project.calcs) + 2):
        used = shared
        items = {
            topic: evaluate_subject(used.listing(each, topic, rules), rules, topic) for topic, each in listings.items()
        }
        calcs = run_all(project.calcs, methods, partial(item_value, items), earlier, of_vessels)
        shared = sharing(project, calcs, rules, methods)
        if shared.links == used.links:
            with_credits = {topic: shared.credited(each, listings[topic]) for topic, each in items.items()}
            return with_credits, [*of_vessels, *map(shared.remarked, calcs)]
    changing = [link for link in (*shared.links, *used.links) if link not in shared.links or link not in used.links]
    link = changing[0]
    item = listings[link.topic].ids[link.row]
    raise TechfileError(
        tr(
            "The calculation {calc} and the item {item} wait for each other. Break the cycle with a value.",
            calc=link.calc,
            item=item,
        )
    )
