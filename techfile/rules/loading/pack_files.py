"""Where the packs are: those that are shipped, and those in a user's folders."""

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.yaml_file import YamlFile, read_yaml
from techfile.rules.language import schema

PACKS = Path(__file__).parents[1] / "packs"
CALCS = Path(__file__).parents[2] / "calcs"
_STANDING_ALONE = (schema.CALC, schema.RATING)
shipped_file = cache(read_yaml)


def shipped_topics() -> list[str]:
    return sorted(folder.name for folder in PACKS.iterdir() if folder.is_dir() and folder.name not in _STANDING_ALONE)


def topic_of(file: YamlFile) -> object:
    return file.data.get("topic") if isinstance(file.data, dict) else None


def own_files(folders: Sequence[Path], topic: str) -> dict[str, YamlFile]:
    """A user's packs of a topic whose packs stand alone, by their names."""
    found: dict[str, YamlFile] = {}
    for file in (file for file in _own(folders) if topic_of(file) == topic):
        if (other := found.setdefault(Path(file.name).stem, file)) is not file:
            raise file.error((), f"Its name is its id, and {other.name} has the same. Rename one.")
    return found


def own_topic_files(folders: Sequence[Path]) -> list[YamlFile]:
    return [file for file in _own(folders) if topic_of(file) not in _STANDING_ALONE]


def _own(folders: Sequence[Path]) -> Iterator[YamlFile]:
    paths = {path.resolve(): path for folder in folders for path in pack_files(folder)}
    return map(read_yaml, paths.values())


def pack_files(folder: Path) -> list[Path]:
    files = sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    if not files:
        raise TechfileError("There are no rule packs (*.yaml) here. Give the folder that holds them.", str(folder))
    return files


def shipped_files(topic: str) -> list[YamlFile]:
    return [shipped_file(path) for folder in (PACKS, CALCS) for path in sorted((folder / topic).glob("*.yaml"))]
