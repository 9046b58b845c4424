"""Says what the values in the register's cells mean, as they are English in every language."""

from collections.abc import Iterable

from techfile.domain.language.choices import choice_label
from techfile.domain.model.register.register import Register
from techfile.domain.model.register.risks import STAGES, STATUSES

LEVEL_COLUMNS = ("initial", "residual", "level")


def choice_legends(register: Register) -> dict[str, list[str]]:
    """For each column that takes only the values of its drop-down, by its key."""
    statuses = _legend(register.words[f"status.{key}"] for key in STATUSES)
    factors = ((stage, name, key) for stage in STAGES for name, key in register.factor_keys(stage).items())
    return {key: register.scale_of(stage).legend(name) for stage, name, key in factors} | {"status": statuses}


def legends(register: Register) -> dict[str, list[str]]:
    """For each column with English values but the origin, whose many values are on the sheet of coverage."""
    others = {
        "group": _legend(cover.group for cover in register.coverage),
        "phases": _legend(phase for risk in register.rows for phase in risk.phases),
        "exposed": _legend(person for risk in register.rows for person in risk.exposed),
    }
    found = choice_legends(register) | dict.fromkeys(LEVEL_COLUMNS, register.scale.legend()) | others
    return {key: legend for key, legend in found.items() if any(" = " in entry for entry in legend)}


def _legend(values: Iterable[str]) -> list[str]:
    labels = {value: choice_label(value) for value in values}
    return [value if label == value.replace("_", " ") else f"{value} = {label}" for value, label in labels.items()]
