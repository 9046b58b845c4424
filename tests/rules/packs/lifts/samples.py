"""The inputs of the two example lifts that make every check."""

from ruamel.yaml import YAML

from tests.conftest import EXAMPLES


def example(name):
    item = YAML(typ="safe").load(EXAMPLES / "more" / f"{name}.yaml")["lifts"]["items"][0]
    return {key: value for group in item.values() if isinstance(group, dict) for key, value in group.items()}


TRACTION, HYDRAULIC = example("passenger-lift"), example("hydraulic-goods-lift")
