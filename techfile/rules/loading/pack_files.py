"""Where the packs are: those that are shipped, and those in a user's folders."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.yaml_file import YamlFile, read_yaml
from techfile.rules.language import schema

PACKS = Path(__file__).parents[1] / "packs"
CALCS = Path(__file__).parents[2] / "calcs"
_STANDING_ALONE = (schema.CALC, schema.RATING)
_COMMON, _PROJECT_ONLY, _FORMULAS = "common", "project", "formulas"
_FOLDERS = {"ped": "pressure", "lift": "lifts"}
shipped_file = cache(read_yaml)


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
    """The packs that a subject needs when it is checked alone: the common ones and its own, without `project/`."""
    paths = _shipped_paths([_COMMON, _FOLDERS[topic]])
    return [shipped_file(path) for path in paths if path.relative_to(PACKS).parts[1] != _PROJECT_ONLY]


def project_files(without: Collection[str] = ()) -> list[YamlFile]:
    """The packs that a project needs, which are all but those of the subjects named."""
    skipped = {*_STANDING_ALONE, *(_FOLDERS[topic] for topic in without)}
    folders = [folder.name for folder in PACKS.iterdir() if folder.is_dir() and folder.name not in skipped]
    return [shipped_file(path) for path in _shipped_paths(folders)]


@cache
def usable_packs() -> dict[str, Path]:
    """Each name that a method's `uses` accepts, with its file: the shared look-ups, and the subjects' formulas."""
    shared = (path for path in pack_files(CALCS) if CALCS / "methods" not in path.parents)
    found = {path.relative_to(CALCS).with_suffix("").as_posix(): path for path in shared}
    for topic, folder in _FOLDERS.items():
        found |= {f"{topic}/{path.stem}": path for path in sorted((PACKS / folder / _FORMULAS).glob("*.yaml"))}
    return found


def _shipped_paths(folders: Iterable[str]) -> list[Path]:
    paths = [
        path for name in sorted(folders) for path in _in_order(PACKS / name, sorted((PACKS / name).rglob("*.yaml")))
    ]
    return _in_order(PACKS, paths)


def _in_order(folder: Path, paths: list[Path]) -> list[Path]:
    """Sorts packs by the first line of the folder's order.txt that names them, or a folder that they are in."""
    file = folder / "order.txt"
    lines = file.read_text(encoding="utf-8").splitlines() if file.exists() else []

    def position(path: Path) -> int:
        name = path.relative_to(folder).with_suffix("").as_posix()
        return next((i for i, line in enumerate(lines) if f"{name}/".startswith(f"{line}/")), len(lines))

    return sorted(paths, key=position)
