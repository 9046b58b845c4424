"""Describes a method of calculation for the JSON."""

from typing import Any

from techfile.domain.model.calculation import Method

_OF_A_METHOD = ("id", "title", "subject", "about", "assumptions", "validity", "checks")
_OF_A_FACT = {"label", "symbol", "help", "type", "unit", "values", "above", "at_least", "at_most", "whole"}


def method_entry(method: Method) -> dict[str, Any]:
    return {
        **{key: getattr(method, key) for key in _OF_A_METHOD},
        "inputs": [_fact_entry(method, name) for name in method.inputs],
        "results": [_fact_entry(method, name) for name in method.results],
        "sources": list(map(str, method.sources)),
    }


def _fact_entry(method: Method, name: str) -> dict[str, Any]:
    fact = method.facts[name]
    return {
        "name": name,
        **fact.model_dump(include=_OF_A_FACT),
        "default": method.defaults.get(name),
        "columns": [_fact_entry(method, column) for column in fact.columns],
    }
