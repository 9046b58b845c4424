"""Time techfile against baselines in the same run, and print the ratios. Arguments choose some of the groups."""

import compileall
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

from lists import write_history, write_lift_list, write_ped_list

ROOT = Path(__file__).parent.parent
TECHFILE = [sys.executable, "-m", "techfile"]
ITEM = ["ped", "--kind", "vessel", "--ps", "40", "--volume", "1.58", "--fluid", "water", "--ts-max", "200"]
Command = list[str | Path]
missed = []


def python(code: str) -> Command:
    return [sys.executable, "-c", code]


def once(command: Command) -> tuple[float, float]:
    """Seconds, and the peak memory in MB."""
    with tempfile.TemporaryFile() as messages:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=messages)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        messages.seek(0)
        said = messages.read().decode(errors="replace")
    # Status 1 is a failed check. It is also that of a crash, whose time would mean nothing.
    if os.waitstatus_to_exitcode(status) not in ((0, 1) if command[:3] == TECHFILE else (0,)) or "Traceback" in said:
        raise SystemExit(f"{said}\nThis failed: {' '.join(map(str, command))}")
    return seconds, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def show(name: str, ours: float, theirs: float, target: float, more: str = "", fits: bool = True) -> None:
    verdict = "" if ours / theirs <= target and fits else " MISSED"
    missed.extend([name] * bool(verdict))
    print(
        f"{name:42} {ours:7.3f} s against {theirs:6.2f} s: {ours / theirs:5.3g} (at most {target}){more}{verdict}",
        flush=True,
    )


def compare(
    name: str,
    command: Command,
    baseline: Command,
    target: float,
    rounds: int = 7,
    before=lambda: None,
    most_memory: int | None = None,
) -> None:
    """The two take turns, so that a busy machine slows both. With several rounds, a first one only warms the caches."""
    pairs = [(before(), once(command), once(baseline))[1:] for _ in range(rounds + (rounds > 1))][-rounds:]
    ours, theirs = (statistics.median(pair[side][0] for pair in pairs) for side in (0, 1))
    memory = max(pair[0][1] for pair in pairs)
    more = f", {memory:.0f} MB (at most {most_memory})" if most_memory else f", {memory:.0f} MB"
    show(name, ours, theirs, target, more, most_memory is None or memory <= most_memory)


def start_up(folder: Path) -> None:
    baseline = python("import pandas, pydantic")
    compare("One item from a cold start", [*TECHFILE, *ITEM], baseline, 2)
    for example in sorted((ROOT / "examples").glob("*.yaml")):
        afresh = partial((folder / f"{example.stem}.xlsx").unlink, missing_ok=True)
        compare(example.stem, [*TECHFILE, "assess", example, "-o", folder], baseline, 3, 5, afresh)
    _languages(folder)


def _languages(folder: Path) -> None:
    """Each language writes to a folder of its own, or a run would merge the workbook that the one before it wrote."""
    outputs = folder / "languages"
    afresh = partial(shutil.rmtree, outputs, ignore_errors=True)
    drill = ["assess", ROOT / "examples" / "hot-tapping-drill.yaml", "-o"]
    commands = {
        "One item": lambda language: [*TECHFILE, *ITEM, "--lang", language],
        "The drill": lambda language: [*TECHFILE, *drill, outputs / language, "--lang", language],
    }
    others = sorted(path.stem for path in (ROOT / "techfile" / "locale").glob("*.po"))
    for name, command in commands.items():
        for language in others:
            compare(f"{name} in {language} against English", command(language), command("en"), 1.1, 9, afresh)
    for name, command in commands.items():
        for language in ("en", *others):
            afresh()
            for kept in (ROOT / "techfile" / "__pycache__").glob("*.pack"):
                kept.unlink()
            seconds, _ = once(command(language))
            print(f"{f'{name} in {language}, first after an install':42} {seconds:7.3f} s (no target)", flush=True)


def dossier(folder: Path) -> None:
    drill, documents, reports = ROOT / "examples" / "hot-tapping-drill.yaml", folder / "file", folder / "reports"

    def afresh() -> None:
        for each in (documents, reports):
            shutil.rmtree(each, ignore_errors=True)

    commands = [*TECHFILE, "dossier", drill, "-o", documents], [*TECHFILE, "assess", drill, "-o", reports]
    compare("The drill's dossier against its assess", *commands, 3, 5, afresh)


def lists(folder: Path) -> None:
    source, result, copy = (folder / name for name in ("list.csv", "result.csv", "copy.csv"))
    pandas = python(f"import pandas; pandas.read_csv({str(result)!r}).to_csv({str(copy)!r}, index=False)")
    for name, command, write, target in [
        ("clean PED rows", "ped", partial(write_ped_list, messy=False), 1.5),
        ("messy PED rows", "ped", partial(write_ped_list, messy=True), 1.5),
        ("lifts", "lift", write_lift_list, 3),
    ]:
        write(source, 100_000)
        compare(f"100,000 {name}, CSV to CSV", [*TECHFILE, command, source, "-o", result], pandas, target, 3)


def million(folder: Path) -> None:
    commands = []
    for size in (1_000_000, 100_000):
        write_ped_list(source := folder / f"{size}.csv", size, messy=False)
        commands.append([*TECHFILE, "ped", source, "-o", folder / "result.csv"])
    compare("1,000,000 rows against 100,000", *commands, 12, 1, most_memory=1000)


def workbooks(folder: Path) -> None:
    """The baseline is handed techfile's result as a frame, so it only reads the list and writes that."""
    text, source, result, frame, copy = (str(folder / n) for n in ("l.csv", "l.xlsx", "r.xlsx", "r.pickle", "c.xlsx"))
    write_ped_list(Path(text), 100_000, messy=False)
    command = [*TECHFILE, "ped", source, "-o", result]
    once(python(f"import pandas; pandas.read_csv({text!r}).to_excel({source!r}, index=False, engine='xlsxwriter')"))
    once(command)
    once(
        python(
            f"import pandas; pandas.read_excel({result!r}, 'Classification', engine='calamine').to_pickle({frame!r})"
        )
    )
    writing = f"pandas.read_pickle({frame!r}).to_excel({copy!r}, index=False, engine='openpyxl')"
    baseline = python(f"import pandas; pandas.read_excel({source!r}, engine='openpyxl'); {writing}")
    compare("100,000 rows, xlsx to xlsx", command, baseline, 1, 1)


def history(folder: Path) -> None:
    write_history(path := folder / "history.txt", 1_000_000)
    command = [*TECHFILE, "calc", "fatigue-history", f"history={path}", "fat=225", "required_repeats=1"]
    baseline = python(f"import numpy, rainflow; rainflow.count_cycles(numpy.loadtxt({str(path)!r}).tolist())")
    compare("A history of 1,000,000 points", command, baseline, 2, 3)


def register(folder: Path) -> None:
    from register import register_commands

    compare("A register of 2,000 rows, merged", *register_commands(folder), 3, 3)


def calculations(folder: Path) -> None:
    from calculations import write_projects

    def afresh() -> None:
        for workbook in folder.glob("*.xlsx"):
            workbook.unlink()

    commands = ([*TECHFILE, "assess", project, "-o", folder] for project in write_projects(folder, 1000))
    compare("1,000 calculations against 1,000 items", *commands, 3, 3, afresh)


def server(folder: Path) -> None:
    from server import measure_server

    show("One classification on the warm server", *measure_server(), 0.1)


def workspace(folder: Path) -> None:
    import workspace as page

    with page.serving(folder) as served:
        show("An edit to the drill on the page", *page.drill_edit(served, folder), 0.15)
        for action, seconds in page.register_in_the_browser(served, folder).items():
            show(f"A register of 500 rows: {action}", seconds, page.NO_WAIT, 1)
        show("A step beside a list of 20,000 rows", *page.view_beside_a_list(served, folder), 0.1)
        show("A step with 10,000 listed items", page.view_of_a_project_with_a_list(served, folder), page.NO_WAIT, 1)


def charts(folder: Path) -> None:
    from engines import chart_seconds

    seconds = chart_seconds()
    ours, rivals = seconds.pop("techfile"), ", ".join(f"{name} {value:.1f} s" for name, value in seconds.items())
    show("The nine charts on 100,000 items", ours, min(seconds.values()), 0.01, f", {rivals}")


def main() -> int:
    # The charts come last: a child process would be counted with the memory that this one then holds.
    groups = {
        group.__name__: group
        for group in (
            start_up,
            dossier,
            lists,
            million,
            workbooks,
            history,
            register,
            calculations,
            server,
            workspace,
            charts,
        )
    }
    compileall.compile_dir(ROOT / "techfile", quiet=1)  # as pip does when it installs
    for name in sys.argv[1:] or groups:
        with tempfile.TemporaryDirectory() as folder:
            groups[name](Path(folder))
    return int(bool(missed))


if __name__ == "__main__":
    raise SystemExit(main())
