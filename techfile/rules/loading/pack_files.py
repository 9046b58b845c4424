"""Finds the pack files: the shipped ones, and those in a user's folders.

Each folder under `packs/` that has a `subject.yaml` is a subject. Its `project/` folder is read only for a project,
and the packs in its `formulas/` folder are those that a method may name under `uses`.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

from techfile.domain.disk_cache import cached_by_language, cached_on_disk, kept_on_disk
from techfile.domain.errors import TechfileError
from techfile.domain.translation import ENGLISH, current_catalogue, tr
from techfile.domain.yaml_file import YamlFile, read_yaml
from techfile.rules.language import schema
from techfile.rules.language.pack_texts import own_meanings, prose_facts, translated, with_texts

PACKS = Path(__file__).parents[1] / "packs"
CALCS = Path(__file__).parents[2] / "calcs"
MACHINES = "machines"  # the folder and the topic of the packs that `rules/suggestions` reads
_STANDING_ALONE = (schema.CALC, schema.RATING)
_KEYS_OF_RULE_PACKS = (
    "subject",
    "inputs",
    "facts",
    "rules",
    "spellings",
    "tables",
    "pictures",
    "vocabulary",
    "wording",
)
_COMMON, _PROJECT_ONLY, _FORMULAS = "common", "project", "formulas"
_as_written = cache(read_yaml)


@cached_by_language
def shipped_file(path: Path) -> YamlFile:
    """A shipped pack, with its texts in the language in use."""
    file = _as_written(path)
    if current_catalogue() is ENGLISH:
        return file
    change = partial(translated, contexts=own_meanings(file.data))
    return replace(file, data=with_texts(file.data, change, shipped_prose_facts()))


def all_shipped_paths() -> list[Path]:
    return [*pack_files(CALCS), *pack_files(PACKS)]


@cache
def shipped_prose_facts() -> set[str]:
    """Kept on disk, so that a run which compiles one pack need not read them all."""
    found: set[str] = kept_on_disk(
        "prose_facts", "", lambda: prose_facts(_as_written(path).data for path in all_shipped_paths())
    )
    return found


def topic_of(file: YamlFile) -> object:
    return file.data.get("topic") if isinstance(file.data, dict) else None


def pack_files(folder: Path) -> list[Path]:
    """The packs in a folder and all below it, by name."""
    files = sorted(path for path in folder.rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
    if not files:
        raise TechfileError(tr("There are no rule packs (*.yaml) here. Give the folder that holds them."), str(folder))
    return files


def own_files(folders: Sequence[Path], topic: str) -> dict[str, YamlFile]:
    """A user's methods or rating methods, by their names."""
    found: dict[str, YamlFile] = {}
    for file in _own(folders):
        if topic_of(file) != topic:
            continue
        first = found.setdefault(Path(file.name).stem, file)
        if first is not file:
            raise file.error((), tr("Its name is its id, and {file} has the same. Rename one.", file=first.name))
    return found


def own_topic_files(folders: Sequence[Path]) -> list[YamlFile]:
    """A user's packs, other than methods, rating methods and what is known of machines in general."""
    return [file for file in _own(folders) if topic_of(file) not in _STANDING_ALONE and not _is_on_machines(file)]


def own_machine_files(folders: Sequence[Path]) -> list[YamlFile]:
    """A user's synonyms, companions and kinds of machine."""
    return list(filter(_is_on_machines, _own(folders)))


def _is_on_machines(file: YamlFile) -> bool:
    """A user's own subject may have had this topic first, and its packs are told by their keys."""
    return topic_of(file) == MACHINES and not any(key in file.data for key in _KEYS_OF_RULE_PACKS)


def _own(folders: Sequence[Path]) -> Iterator[YamlFile]:
    paths = {path.resolve(): path for folder in folders for path in pack_files(folder)}
    return map(read_yaml, paths.values())


@cached_on_disk
def subject_files() -> dict[str, YamlFile]:
    """The `subject.yaml` of each shipped subject, by the subject's id."""
    files = map(shipped_file, _in_order(PACKS, sorted(PACKS.glob("*/subject.yaml"))))
    return {str(topic_of(file)): file for file in files}


def shipped_files(subject: str) -> list[YamlFile]:
    """The packs that a subject needs when it is checked alone: the common ones and its own, without `project/`."""
    paths = _shipped_paths([PACKS / _COMMON, _folder_of(subject)])
    return [shipped_file(path) for path in paths if path.relative_to(PACKS).parts[1] != _PROJECT_ONLY]


def project_files(without: Collection[str] = ()) -> list[YamlFile]:
    """The packs that a project needs, which are all but those of the subjects named."""
    skipped = {*(PACKS / name for name in (*_STANDING_ALONE, MACHINES)), *map(_folder_of, without)}
    folders = [folder for folder in PACKS.iterdir() if folder.is_dir() and folder not in skipped]
    return [shipped_file(path) for path in _shipped_paths(folders)]


@cache
def usable_packs() -> dict[str, Path]:
    """Each name that a method's `uses` accepts, with its file: the shared look-ups, and the packs' formulas."""
    shared = (path for path in pack_files(CALCS) if CALCS / "methods" not in path.parents)
    found = {path.relative_to(CALCS).with_suffix("").as_posix(): path for path in shared}
    subjects = {_folder_of(subject): subject for subject in subject_files()}
    for path in sorted(PACKS.glob(f"*/{_FORMULAS}/*.yaml")):
        folder = path.parents[1]
        found[f"{subjects.get(folder, folder.name)}/{path.stem}"] = path
    return found


def _folder_of(subject: str) -> Path:
    return Path(subject_files()[subject].name).parent


def _shipped_paths(folders: Iterable[Path]) -> list[Path]:
    paths = []
    for folder in sorted(folders):
        paths += _in_order(folder, pack_files(folder))
    return _in_order(PACKS, paths)


def _in_order(folder: Path, paths: list[Path]) -> list[Path]:
    """Sorts packs by the first line of the folder's order.txt that names them, or a folder that they are in."""
    file = folder / "order.txt"
    lines = file.read_text(encoding="utf-8").splitlines() if file.exists() else []

    def position(path: Path) -> int:
        name = path.relative_to(folder).with_suffix("").as_posix()
        for index, line in enumerate(lines):
            if name == line or name.startswith(f"{line}/"):
                return index
        return len(lines)

    return sorted(paths, key=position)
