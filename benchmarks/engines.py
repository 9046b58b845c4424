"""The nine PED charts in techfile, durable-rules and ZEN. The other two get their tables from the same pack."""

import json
import time
from collections.abc import Callable, Iterator

import numpy as np

from techfile.domain.facts.columns import Column
from techfile.rules.engine.run import evaluate
from techfile.rules.loading.loader import shipped_rules

_CHARTS = ("ped.volume_chart", "ped.steam_chart", "ped.dn_chart")
_FIELDS = {"ps": "ps", "volume": "size", "dn": "size", "ped.ps_v": "product", "ped.ps_dn": "product"}
_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte"}
Items = list[dict[str, float]]


def _items(count: int) -> Items:
    """Each names its chart, and has its product worked out, so that all three engines only match."""
    chance = np.random.default_rng(1)
    ps, size = (np.round(10 ** chance.uniform(-0.2, 3.6, count), 1) for _ in range(2))
    columns = {"table": chance.integers(1, 10, count), "ps": ps, "size": size, "product": np.round(ps * size, 2)}
    return [dict(zip(columns, row, strict=True)) for row in zip(*(c.tolist() for c in columns.values()), strict=True)]


def _rows() -> Iterator[tuple[int, list[tuple[str, str, float]], str]]:
    """For each row of each chart: the chart, its tests and its category."""
    rules = {rule.id: rule for rule in shipped_rules("ped").rules}
    for table in range(1, 10):
        for row in rules[f"ped.table-{table}"].rows:
            tests = [(_FIELDS[cell.name], b.sign, b.value) for cell in row.condition.cells for b in cell.bounds]
            yield table, tests, next(iter(row.outputs.values()))


def _techfile(items: Items) -> Callable[[], Callable[[], list[str]]]:
    rules = shipped_rules("ped")
    table = np.array([item["table"] for item in items])
    given = {name: Column.known(np.array([item[field] for item in items])) for name, field in _FIELDS.items()}
    for name in ("ped.volume_table", "ped.dn_table"):
        choices = rules.declared.facts[name].choices
        codes = np.array([choices.index(number) if number in choices and number != 5 else -1 for number in range(10)])
        wanted = table <= 4 if "volume" in name else table >= 6
        given[name] = Column.known(np.where(wanted, codes[table], -1), choices)
    given["ped.raises_steam"] = Column.known((table == 5).astype(np.intp), (False, True))

    def run() -> Callable[[], list[str]]:
        found = evaluate(rules, given, len(items), _CHARTS)
        assert all(chart in found.traces for chart in _CHARTS)
        columns = [found.scope[chart] for chart in _CHARTS]
        return lambda: [next(filter(None, (column.value(row) for column in columns))) for row in range(len(items))]

    return run


def _durable(items: Items) -> Callable[[], Callable[[], list[str]]]:
    from durable.engine import Ruleset

    answers: list[str] = []

    def action(category: str) -> Callable[[object], None]:
        return lambda closure: answers.append(category)

    definition = {
        f"row{index}": {
            "all": [{"m": {"$and": [{"table": table}, *({_OPERATORS[s]: {name: value}} for name, s, value in tests)]}}],
            "run": action(category),
        }
        for index, (table, tests, category) in enumerate(_rows())
    }
    ruleset = Ruleset("charts", None, definition)

    def run() -> Callable[[], list[str]]:
        answers.clear()
        for item in items:
            ruleset.do_actions(ruleset.assert_event(item), lambda error, state: None)
        return lambda: answers

    return run


def _zen(items: Items) -> Callable[[], Callable[[], list[str]]]:
    import zen

    fields = ["table", "ps", "size", "product"]
    rules = [
        {"_id": str(index), "table": str(table), "category": json.dumps(category)}
        | {field: " and ".join(f"{s} {value}" for name, s, value in tests if name == field) for field in fields[1:]}
        for index, (table, tests, category) in enumerate(_rows())
    ]
    content = {"hitPolicy": "first", "rules": rules, "outputs": [{"id": "category", "name": "", "field": "category"}]}
    content["inputs"] = [{"id": field, "name": field, "field": field} for field in fields]
    nodes = [
        {"id": "in", "type": "inputNode", "name": "in"},
        {"id": "charts", "type": "decisionTableNode", "name": "charts", "content": content},
        {"id": "out", "type": "outputNode", "name": "out"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b, "type": "edge"} for a, b in (("in", "charts"), ("charts", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))

    def run() -> Callable[[], list[str]]:
        answers = [decision.evaluate(item)["result"]["category"] for item in items]
        return lambda: answers

    return run


def chart_seconds(count: int = 100_000) -> dict[str, float]:
    """The best of a few rounds for each engine. Building its rules and items is not timed."""
    items, seconds, answers = _items(count), {}, {}
    for name, prepare, rounds in (("techfile", _techfile, 7), ("durable-rules", _durable, 2), ("ZEN", _zen, 1)):
        run, times = prepare(items), []
        for _ in range(rounds):
            start = time.perf_counter()
            result = run()
            times.append(time.perf_counter() - start)
        seconds[name], answers[name] = min(times), result()
        if answers[name] != answers["techfile"]:
            raise SystemExit(f"{name} does not give techfile's answers.")
    return seconds
