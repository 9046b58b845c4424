"""Words the advice that a profile gives beside a fluid code, or beside a listed fluid."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from techfile.domain.errors import quoted
from techfile.domain.language.phrases import listed
from techfile.domain.translation import tr, translatable
from techfile.rules.engine.protocol import NO_ROW
from techfile.rules.forms.lookup import Catalogue

Temperatures = NDArray[np.float64]
# What a sentence calls each answer on a fluid.
ANSWER_NAMES = {
    "same_as": translatable("same as"),
    "group": translatable("group"),
    "state": translatable("state"),
    "flash_point": translatable("flash point"),
    "gas_above": translatable("gas limit"),
    "hazard_statements": translatable("hazard statements"),
    "unstable_gas": translatable("unstable gas"),
}
_NEEDED_BETWEEN = {
    "fluid.flash_point": translatable("Give its flash point too, for TS from {low:g} to {high:g} °C."),
    "fluid.gas_above": translatable("Give its state too, for TS from {low:g} to {high:g} °C."),
}


def advice_on_code(
    table: Catalogue, answered_as: str, names: Sequence[str], temperatures: Temperatures, lacking: Sequence[str]
) -> str:
    """`answered_as` is the code, if it has an answer for other temperatures. `names` are what the list calls it.

    Only a name that is exactly a listed one is suggested: oily water is not water.
    """
    if lacking:
        answers = listed(tr(ANSWER_NAMES[key]) for key in lacking)
        return tr("Products of this name differ. Give the {answers}.", answers=answers)
    if answered_as:
        return tr(
            "Your answer for {code} was given for other temperatures. Answer for these too.", code=quoted(answered_as)
        )
    entries = [table.find(name) for name in names]
    fluids = {table.names[entry][0] for entry in entries if entry != NO_ROW}
    if len(fluids) == 1 and NO_ROW not in entries:
        fluid = fluids.pop()
        perhaps = tr("Perhaps {fluid}.", fluid=fluid)
        return f"{perhaps} {still_to_give(table, fluid, temperatures)}".strip()
    if len(names) > 1:
        return tr("It has several names. If they are several fluids, answer for the worst.")
    return ""


def still_to_give(table: Catalogue, fluid: str, temperatures: Temperatures | None = None) -> str:
    """What the table leaves open about a fluid of varying make-up, at these temperatures or at any."""
    values = table.values[table.find(fluid)]
    sentences = []
    if values.get("fluid.family") in ("liquid", "aqueous") and values.get("fluid.gas_above") is None:
        sentences.append(tr("Give its state too."))
    for fact, sentence in _NEEDED_BETWEEN.items():
        low, high = values.get(fact), values.get(f"{fact}_max")
        if not (isinstance(low, float) and isinstance(high, float)):
            continue
        if temperatures is None or ((temperatures > low) & (temperatures <= high)).any():
            sentences.append(tr(sentence, low=low, high=high))
    return " ".join(sentences)
