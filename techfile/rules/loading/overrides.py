"""Lists all that a user's packs take the place of, whether or not it has a part in a result."""

from collections.abc import Sequence
from pathlib import Path

from techfile.domain.yaml_file import YamlFile
from techfile.rules.language.schema import RATING
from techfile.rules.loading.loader import rules_with
from techfile.rules.loading.methods import own_methods, shipped_methods
from techfile.rules.loading.pack_files import PACKS, own_files, own_topic_files
from techfile.rules.loading.rating_methods import PLR, rating_names
from techfile.rules.loading.subjects import replaced_subjects
from techfile.rules.ruleset import RuleSet


def overrides(folders: Sequence[Path], rules: RuleSet | None = None) -> list[str]:
    """The ids of what is replaced. `rules` are those with these folders, if they are loaded already."""
    if not folders:
        return []
    files = own_topic_files(folders) if rules is None else _own_files_of(rules)
    if rules is None and files:
        rules = rules_with(folders)
    found = [rule.id for rule in rules.replaced] if rules else []
    found += [override_id("subject", name) for name in replaced_subjects(files)]
    found += [override_id("method", name) for name in own_methods(folders) if name in shipped_methods()]
    found += [rating_override_id(name) for name in own_files(folders, RATING) if name in (*rating_names(), PLR)]
    phrases = [key for file in files for key in file.data.get("wording") or ()]
    return [*found, *(override_id("phrase", key) for key in dict.fromkeys(phrases))]


def override_id(kind: str, name: str) -> str:
    return f"{kind} {name}"


def rating_override_id(name: str) -> str:
    return override_id("rating method", name)  # not translated: an id in the JSON


def _own_files_of(rules: RuleSet) -> list[YamlFile]:
    return [pack.file for pack in rules.declared.packs if PACKS not in Path(pack.file.name).parents]
