"""An input that names other facts, such as `=body.ps` or `=0.65 * cooler.weight`."""

import re
from collections.abc import Callable

from techfile.domain.errors import BadValueError, quoted
from techfile.domain.expressions.dimensions import with_units
from techfile.domain.expressions.evaluation import evaluate
from techfile.domain.expressions.operations import conformed
from techfile.domain.expressions.syntax import parse_expression
from techfile.domain.facts.columns import Column
from techfile.domain.facts.declaration import Fact
from techfile.domain.facts.scope import Scope
from techfile.domain.model.calculation_request import Reference, Target

# An id that holds other signs than these stands in square brackets.
TARGET = re.compile(r"'[^']*'|(?:\[([^\]]+)\]|(\w[\w-]*(?:\.[0-9][\w-]*)*))\.([A-Za-z_]\w*(?:\.\w+)*)")
Finder = Callable[[str, str], Fact]  # from an id and a name; it raises BadValueError


def read_reference(text: str, gives: Fact, find: Finder, place: str) -> Reference:
    targets: dict[str, Target] = {}

    def stand_in(match: re.Match[str]) -> str:
        if not match[3]:
            return match[0]
        owner, name = match[1] or match[2], f"named{len(targets)}"
        targets[name] = Target(owner, match[3], find(owner, match[3]))
        return name

    try:
        expression = parse_expression(plain := TARGET.sub(stand_in, text.removeprefix("=")))
    except BadValueError as error:
        if "named" not in str(error):
            raise
        raise BadValueError(f"{quoted(text)} is not an expression. Check its brackets and operators.") from None
    for name in expression.names:
        if name not in targets:
            raise BadValueError(f"{quoted(name)} does not say whose fact it is. Write it like =id.{name}.")
    facts = {name: target.fact for name, target in targets.items()}
    if gives.type == "number":
        for target in targets.values():
            if target.fact.type not in ("number", "choice"):
                raise BadValueError(f"{target} is a {target.fact.type}, and a number is needed here.")
        expression = with_units(expression, facts, gives)
        conformed(evaluate(expression, Scope(1, {n: Column.missing(n, f, 1) for n, f in facts.items()})), gives)
    elif not ((fact := facts.get(plain.strip())) and _fits(fact, gives)):
        raise BadValueError(f"{quoted(text)} must name one fact of the same kind as {gives.label}, a {gives.type}.")
    return Reference(text, expression, targets, gives, place)


def _fits(fact: Fact, gives: Fact) -> bool:
    return (fact.type, fact.columns) == (gives.type, gives.columns)
