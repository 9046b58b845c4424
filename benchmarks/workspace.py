"""A project on the page: how soon an edit has its result, and whether a long register or list makes anybody wait."""

import http.client
import json
import re
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from lists import write_ped_list
from register import write_register_project

TECHFILE = [sys.executable, "-m", "techfile"]
DRILL = Path(__file__).parent.parent / "examples/hot-tapping-drill.yaml"
NO_WAIT = 0.1  # seconds, within which an answer feels immediate
# From an action until the frame that shows it has been drawn.
_UNTIL_DRAWN = """async (action) => {
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const [search, main] = ["input[type=search]", "main"].map((selector) => document.querySelector(selector));
  const times = [];
  for (let turn = 0; turn < 20; turn++) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    const start = performance.now();
    if (action === "scroll") main.scrollTop += main.scrollHeight / 21;
    else {
      search.value = turn % 2 ? "" : `slide ${turn}`;
      search.dispatchEvent(new Event("input"));
    }
    await drawn();
    times.push((performance.now() - start) / 1000);
  }
  return times;
}"""


class Server:
    def __init__(self, printed: str) -> None:
        self.printed, self.token = printed, printed.partition("token=")[2]
        self.port = int(re.findall(r":(\d+)/", printed)[0])

    def ask(self, path: str, body: object = None) -> Any:
        connection = http.client.HTTPConnection("127.0.0.1", self.port)
        kind = "application/octet-stream" if isinstance(body, bytes) else "application/json"
        content = body if body is None or isinstance(body, bytes) else json.dumps(body)
        headers = {"content-type": kind, "authorization": f"Bearer {self.token}"}
        connection.request("POST" if content else "GET", path, content, headers)
        reply = connection.getresponse()
        answer = reply.read()
        connection.close()
        if reply.status != 200:
            raise SystemExit(f"The server refused {path}: {answer.decode()}")
        return json.loads(answer)


@contextmanager
def serving(folder: Path) -> Iterator[Server]:
    command = [*TECHFILE, "serve", str(folder), "--port=0", "--no-browser"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            said = process.stderr.readline()
            if not (printed := re.search(r"http://\S+", said)):
                raise SystemExit(f"The server did not start: {said}")
            yield Server(printed[0])
        finally:
            process.terminate()


def _seconds(work: Callable[..., object], *arguments: object) -> float:
    start = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - start


def _edits_against_assess(
    server: Server, project: Path, view: str, path: list[str | int], rounds: int
) -> tuple[float, float]:
    """Median seconds. They take turns, the first round only warms them, and no value is sent twice."""
    query = f"project={project.name}&{view}"
    state = server.ask(f"/api/workspace/state?{query}")

    def edit(value: float) -> None:
        body = {"version": state["version"], "edits": [{"path": path, "value": f"{value:g}"}]}
        state.update(server.ask(f"/api/workspace/edits?{query}", body))
        if state["drafts"] or not state["assessed"]:
            raise SystemExit(f"The edit was not taken: {state['drafts']} {state['faults']}")

    def assess() -> None:
        subprocess.run([*TECHFILE, "assess", project], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)

    times = [([_seconds(edit, 30 + n + tenth / 10) for tenth in range(3)], _seconds(assess)) for n in range(rounds + 1)]
    edits = [seconds for own, _ in times[1:] for seconds in own]
    return statistics.median(edits), statistics.median(seconds for _, seconds in times[1:])


def drill_edit(server: Server, folder: Path, rounds: int = 7) -> tuple[float, float]:
    """The body's design pressure, on which its category, its hazards and most of the calculations rest."""
    project = Path(shutil.copy(DRILL, folder))
    return _edits_against_assess(
        server, project, "view=items&about=ped", ["pressure_equipment", "items", 0, "ps"], rounds
    )


def view_beside_a_list(server: Server, folder: Path, rows: int = 20_000) -> tuple[float, float]:
    """The drill's register, asked for again and again while a list is classified, against that list's own time."""
    shutil.copy(DRILL, folder / "beside.yaml")
    write_ped_list(source := folder / "long.csv", rows, messy=False)
    view, times = "/api/workspace/state?project=beside.yaml&view=risks", []
    server.ask(view)
    with ThreadPoolExecutor(1) as pool:
        long = pool.submit(_seconds, server.ask, "/api/lists/ped", source.read_bytes())
        while not long.done():
            times.append(_seconds(server.ask, view))
            time.sleep(0.05)
    return statistics.median(times), long.result()


def view_of_a_project_with_a_list(server: Server, folder: Path, rows: int = 10_000) -> float:
    """The median time of the slowest step, in a project that includes a long list."""
    write_ped_list(folder / "included.csv", rows, messy=False)
    (folder / "plant.yaml").write_text("format: 1\nname: Plant\npressure_equipment: {lists: [{file: included.csv}]}\n")
    address = "/api/workspace/state?project=plant.yaml&view="
    if not server.ask(address)["assessed"]:
        raise SystemExit("The project with a list has no result.")
    views = ("product", "parts", "items&about=ped", "calcs", "checks", "risks", "requirements", "documents")
    return max(statistics.median(_seconds(server.ask, address + view) for _ in range(3)) for view in views)


def register_in_the_browser(server: Server, folder: Path, rows: int = 500) -> dict[str, float]:
    """Of twenty searches and twenty jumps down the list, the third slowest of each. Nothing without Chromium."""
    from playwright.sync_api import sync_playwright

    if not (program := shutil.which("chromium-headless-shell") or shutil.which("chromium")):
        print("A register in the browser: not measured, as Chromium is not installed.", flush=True)
        return {}
    write_register_project(folder / "register.yaml", rows)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=["--disable-background-networking"])
        page = browser.new_page(viewport={"width": 1366, "height": 768})
        page.goto(f"http://127.0.0.1:{server.port}/workspace?project=register.yaml&token={server.token}#risks")
        page.locator(".line").nth(rows - 1).wait_for(state="attached")
        return {action: sorted(page.evaluate(_UNTIL_DRAWN, action))[-3] for action in ("filter", "scroll")}
