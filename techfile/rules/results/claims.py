"""Somebody's own result, held against the computed one."""

from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.facts.parsing import name_key
from techfile.domain.model.calculation import Claim
from techfile.domain.model.calculation_request import Claimed
from techfile.domain.model.findings import CLAIM_RULE, Finding

TOLERANCE = 0.005
_MOST_ROUNDING = 0.05  # '2' is no way to write 2.4


def compare(name: str, fact: Fact, claimed: Claimed, computed: Value | None) -> Claim:
    value, unsafe = claimed.value, None
    if computed is None:
        agrees = None
    elif isinstance(value, float) and isinstance(computed, float):
        allowed = max(TOLERANCE * abs(computed), min(claimed.rounding, _MOST_ROUNDING * abs(computed)))
        agrees = abs(value - computed) <= allowed * (1 + 1e-9)
        higher = value > computed
    else:
        agrees = name_key(str(value)) == name_key(str(computed))
        higher = bool(fact.choices and fact.choices.index(value) > fact.choices.index(computed))
    if agrees is False and fact.unsafe in ("higher", "lower"):
        unsafe = higher == (fact.unsafe == "higher")
    return Claim(name, fact, value, computed, agrees, unsafe)


def finding(claim: Claim) -> Finding:
    """Never a failure: the design is judged by the computed values, whatever was claimed."""
    fact, title = claim.fact, f"Claimed {claim.fact.label}"
    stated = f"{title}: {fact.words(claim.claimed)}"
    if claim.agrees is None:
        return Finding(CLAIM_RULE, "unknown", f"{stated} cannot be compared, as nothing was computed.", title=title)
    computed = f"the computed {fact.words(claim.computed)}"
    if claim.agrees:
        return Finding(CLAIM_RULE, "pass", f"{stated} agrees with {computed}.", title=title)
    by = ""
    if isinstance(claim.claimed, float) and isinstance(claim.computed, float) and claim.computed:
        by = f" by {(claim.claimed - claim.computed) / abs(claim.computed) * 100:+.1f} %"
    side = {
        True: ", on the unsafe side",
        False: ", on the safe side",
        None: "; neither side is the safe one" if fact.unsafe else "",
    }
    return Finding(CLAIM_RULE, "note", f"{stated} differs from {computed}{by}{side[claim.unsafe]}.", title=title)
