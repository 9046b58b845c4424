"""Drives one ruleset of durable-rules, and works round its defects.

Its matching is done by an extension in C, which is called here without the `Host` around it. That host runs timer
threads, swallows an exception in an action, and takes an action with two parameters for asynchronous. Here the actions
that it schedules are fetched by name, and run by our own code.
"""

import json
import math
from collections.abc import Mapping
from decimal import Decimal
from itertools import count
from typing import Any

from durable.engine import durable_rules_engine as core

from techfile.domain.errors import TechfileError
from techfile.domain.translation import tr

MOST_PROPERTIES = 200  # of a fact. It fails at about 250.
MOST_JOINED = 12  # facts in one rule. It fails at 17.
_MOST_RULES = 48  # in one ruleset. It fails where one fact reaches more than 64.
_OPENING = "opening"  # a rule of every ruleset, and the one property of the fact that fires it
Pattern = Mapping[str, Any]
Message = Mapping[str, float]  # only numbers, since it takes "abc" > 50 for true
_UNMATCHED = 1  # for durable-rules an error, and for us an answer
_LARGEST = 1.7976931348623157e308
_ids = count(1)
_handles_by_rules: dict[str, list[int]] = {}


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
    return _number(value)


def _number(value: float) -> str:
    if isinstance(value, int):
        return f"{value:d}.0"
    digits = repr(math.copysign(_LARGEST, value) if math.isinf(value) else float(value))
    digits = f"{Decimal(digits):f}" if "e" in digits else digits
    return digits if "." in digits else f"{digits}.0"


class Network:
    """Each rule fires when it has a fact for each of its patterns."""

    def __init__(self, rules: Mapping[str, list[Pattern]]) -> None:
        # The same networks are asked for again and again. Each takes over 100 kB, and longer to make than to match.
        key = repr(rules)
        if key not in _handles_by_rules:
            _handles_by_rules[key] = self._made(rules)
        self._handles = _handles_by_rules[key]

    @staticmethod
    def _made(rules: Mapping[str, list[Pattern]]) -> list[int]:
        joins = [(name, {"all": [{f"m{i}": p} for i, p in enumerate(patterns)]}) for name, patterns in rules.items()]
        opening = {_OPENING: {"all": [{"m0": {_OPENING: 1}}]}}
        parts = (dict(joins[i : i + _MOST_RULES]) for i in range(0, len(joins), _MOST_RULES))
        return [_ruleset(_text(part | opening)) for part in parts]

    def matches(self, message: Message) -> list[str]:
        """The rules that one fact fires by itself."""
        fact, fired = _fact(message, 0), []
        for handle in self._handles:
            found = _assert(handle, fact)
            if found is not None:
                fired += found
                core.retract_fact(handle, fact)
        return fired

    def open(self, session: int) -> None:
        """Starts a session, in which facts stay and can be joined. Its number is above 0.

        One rule is fired in each ruleset, since deleting a state in which none has fired frees a stray pointer.
        """
        self.tell({_OPENING: 1}, session)

    def tell(self, message: Message, session: int) -> list[str]:
        """Adds a fact to an open session, and gives the rules that fire."""
        fact = _fact(message, session)
        return [name for handle in self._handles for name in _assert(handle, fact) or ()]

    def close(self, session: int) -> None:
        """Deletes a session's whole state. Retracting two facts of a join that has fired would overwrite memory."""
        for handle in self._handles:
            core.delete_state(handle, str(session))


def _fact(message: Message, session: int) -> str:
    # Without an id of its own a fact is known by a hash, and distinct ones can be refused as duplicates.
    properties = ",".join([f'"{key}":{_number(value)}' for key, value in message.items()])
    return f'{{"sid":"{session}","id":{next(_ids)},{properties}}}'


def _assert(handle: int, fact: str) -> list[str] | None:
    """Gives the rules that fire, or None if no pattern takes the fact, which is then not kept."""
    fired = []
    try:
        status, state = core.assert_fact(handle, fact)
        if status == _UNMATCHED:
            return None
        if status:
            raise engine_error(tr("it refused a fact with status {status}", status=status))
        action = core.start_action_for_state(handle, state)
        scheduled = action and action[1]
        while scheduled:
            fired.append(scheduled.split('"', 2)[1])
            scheduled = core.complete_and_start_action(handle, state)
    except core.error as error:
        raise engine_error(error) from None
    return fired


def _ruleset(definition: str) -> int:
    try:
        return int(core.create_ruleset(f"techfile{next(_ids)}", definition))
    except core.error as error:
        raise engine_error(error) from None
