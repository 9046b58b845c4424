"""Which clauses of each code a run applied, so that nobody takes its verdict for one on the whole code."""

from techfile.domain.phrases import natural_order
from techfile.rules.engine.evaluation import Evaluation

_OWN = "techfile"  # the source of rules that only keep the books


def applied_clauses(evaluation: Evaluation) -> list[str]:
    clauses: dict[str, set[str]] = {}
    for _, source in evaluation.sources(only_visible=True):
        if source.document != _OWN:
            clauses.setdefault(source.title, set()).add(source.clause)
    sentences = [
        f"Applied from {title}: {'; '.join(sorted(found, key=natural_order))}." for title, found in clauses.items()
    ]
    return [*sentences, "The rest of each code is not covered, and a pass says nothing about it."]
