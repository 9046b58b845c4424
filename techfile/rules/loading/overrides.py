"""All that a user's packs take the place of, whether or not it has a part in a result."""

from collections.abc import Sequence
from pathlib import Path

from techfile.rules.language.schema import RATING
from techfile.rules.loading.loader import rules_with
from techfile.rules.loading.methods import own_methods, shipped_methods
from techfile.rules.loading.pack_files import PACKS, own_files, own_topic_files
from techfile.rules.loading.rating_methods import PLR, rating_names
from techfile.rules.ruleset import RuleSet


def overrides(folders: Sequence[Path], rules: RuleSet | None = None) -> list[str]:
    """`rules` are those with these folders, if they are loaded already."""
    if not folders:
        return []
    if rules is None and own_topic_files(folders):
        rules = rules_with(folders)
    packs = [pack for pack in (rules.declared.packs if rules else ()) if PACKS not in Path(pack.file.name).parents]
    return [
        *(rule.id for rule in (rules.replaced if rules else ())),
        *(f"method {name}" for name in own_methods(folders) if name in shipped_methods()),
        *(f"rating method {name}" for name in own_files(folders, RATING) if name in (*rating_names(), PLR)),
        *dict.fromkeys(f"phrase {key}" for pack in packs for key in pack.pack.wording),
    ]
