"""Drives one ruleset of durable-rules, and works round its defects.

Its matching is done by an extension in C, which is called here without the `Host` around it. That host runs timer
threads, swallows an exception in an action, and takes an action with two parameters for asynchronous. Here the actions
that it schedules are fetched by name, and run by our own code.
"""

import json
import math
from collections.abc import Mapping
from decimal import Decimal
from functools import cache
from itertools import count
from typing import Any

from durable.engine import durable_rules_engine as core

from techfile.domain.errors import TechfileError
from techfile.domain.translation import tr

MOST_PROPERTIES = 200  # of a fact. It fails at about 250.
MOST_JOINED = 12  # facts in one rule. It fails at 17.
_MOST_RULES = 48  # in one ruleset. It fails where one fact reaches more than 64.
Asserted = list[tuple[int, str]]
Pattern = Mapping[str, Any]
Message = Mapping[str, float]  # only numbers, since it takes "abc" > 50 for true
_UNMATCHED = 1  # for durable-rules an error, and for us an answer
_LARGEST = 1.7976931348623157e308
_ids = count(1)


def engine_error(what: object) -> TechfileError:
    return TechfileError(
        tr("durable-rules failed: {reason}. Run without --engine rete and --cross-check.", reason=what)
    )


def _text(value: Any) -> str:
    """JSON with no exponents, since it cannot read 5e-05."""
    if isinstance(value, Mapping):
        return "{" + ",".join(f'"{key}":{_text(inner)}' for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return f"[{','.join(map(_text, value))}]"
    if isinstance(value, str):
        return json.dumps(value)
    digits = repr(math.copysign(_LARGEST, value) if math.isinf(value) else float(value))
    digits = f"{Decimal(digits):f}" if "e" in digits else digits
    return digits if "." in digits else f"{digits}.0"


class Network:
    """Each rule fires when it has a fact for each of its patterns."""

    def __init__(self, rules: Mapping[str, list[Pattern]]) -> None:
        joins = [(name, {"all": [{f"m{i}": p} for i, p in enumerate(patterns)]}) for name, patterns in rules.items()]
        self._handles = [_ruleset(_text(dict(joins[i : i + _MOST_RULES]))) for i in range(0, len(joins), _MOST_RULES)]

    def matches(self, message: Message) -> list[str]:
        """The rules that one fact fires by itself."""
        asserted: Asserted = []
        fired = self.tell(message, 0, asserted)
        retract(asserted)
        return fired

    def tell(self, message: Message, session: int, asserted: Asserted) -> list[str]:
        """The rules that fire. The fact stays, and is added to `asserted`."""
        # Without an id of its own a fact is known by a hash, and distinct ones can be refused as duplicates.
        fact, fired = f'{{"sid":"{session}","id":{next(_ids)},{_text(message)[1:]}', []
        try:
            for handle in self._handles:
                status, state = core.assert_fact(handle, fact)
                if status == _UNMATCHED:
                    continue
                if status:
                    raise engine_error(tr("it refused a fact with status {status}", status=status))
                asserted.append((handle, fact))
                action = core.start_action_for_state(handle, state)
                scheduled = action and action[1]
                while scheduled:
                    fired.append(scheduled.split('"', 2)[1])
                    scheduled = core.complete_and_start_action(handle, state)
        except core.error as error:
            raise engine_error(error) from None
        return fired


def retract(asserted: Asserted) -> None:
    while asserted:
        core.retract_fact(*asserted.pop())


@cache
def _ruleset(definition: str) -> int:
    """Equal rules share one, as each takes over 100 kB."""
    try:
        return int(core.create_ruleset(f"techfile{next(_ids)}", definition))
    except core.error as error:
        raise engine_error(error) from None
