"""Keeps the earlier names for those who do not yet import `techfile.rules.ruleset`."""

from typing import Any

from techfile.rules.engine.declared import Declared
from techfile.rules.engine.graph import RuleGraph

__all__ = ["Declared", "RuleSet"]
RuleSet = RuleGraph[Any]
