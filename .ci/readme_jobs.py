"""Runs the commands and Python examples of the README and two pages in a temporary folder, with this Python."""

import json
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import urllib.request
from pathlib import Path

ROOT = Path(__file__).parent.parent
PAGES = ("README.md", "docs/commands.md", "docs/profile.md")
TEXT = "".join((ROOT / page).read_text(encoding="utf-8") for page in PAGES)
TECHFILE = [sys.executable, "-m", "techfile"]
# What the docs tell of in words, and so what each library is there for.
FURTHER_COMMANDS = [
    "techfile assess examples/hot-tapping-drill.yaml -o out --pdf",  # which reads the workbook back
    "techfile --help",
    "techfile ped --help",
    "techfile new schema out",
]


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```$", TEXT, re.M | re.S)


def run(command, folder, statuses=(0, 1)):
    done = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8", errors="replace", check=False)
    # Status 1 is a failed check, which some examples show. It is also that of a crash.
    if done.returncode not in statuses or "Traceback" in done.stderr or re.search(r"\wWarning: ", done.stderr):
        raise SystemExit(f"{done.stdout}{done.stderr}\nFailed, with status {done.returncode}.")
    return done


def serve(arguments, folder):
    """Starts the page on a free port, and asks it for itself and for a result."""
    command = [*TECHFILE, *arguments, "--port=0", "--no-browser"]
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as server:
        try:
            said = ""
            while not (address := re.search(r"(http://127\.0\.0\.1:\d+)\S*", said)):
                line = server.stdout.readline()
                if not line:
                    raise SystemExit(f"{said}\nThe page did not start.")
                said += line
            ask = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
            assert b"<html" in ask.open(address[0], timeout=60).read()
            item = json.dumps({"inputs": {"kind": "vessel", "fluid": "air", "ps": "11 bar", "volume": "90 L"}}).encode()
            request = urllib.request.Request(f"{address[1]}/api/ped", item, {"Content-Type": "application/json"})
            assert json.load(ask.open(request, timeout=60))
        finally:
            server.terminate()


def main(folder):
    shutil.copytree(ROOT / "examples", folder / "examples")
    lines = [line for block in blocks("sh") for line in block.splitlines()]
    assert any(line.startswith("techfile ") for line in lines), "The pages have no commands."
    for line in [*lines, *FURTHER_COMMANDS]:
        if copy := re.match(r"#.* copy (\S+) to (\S+)$", line):
            shutil.copyfile(folder / copy[1], folder / copy[2])
        if not line.startswith("techfile "):
            continue
        print(line, flush=True)
        arguments = shlex.split(line, comments=True)[1:]
        if arguments[0] == "serve":
            serve(arguments, folder)
            continue
        # A list cannot be used until its questions are answered.
        done = run([*TECHFILE, *arguments], folder, (2,) if "writes its questions" in line else (0, 1))
        assert done.stdout or "Wrote" in done.stderr, done.stderr
    for code in blocks("python"):
        print("A Python example", flush=True)
        run([sys.executable, "-c", code], folder, (0,))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
