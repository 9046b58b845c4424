import gc
import json
import os
import shutil
import subprocess
import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import settings

from techfile.cli import main

settings.register_profile("seeded", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("seeded")

EXAMPLES = Path(__file__).parent.parent / "examples"
# A LibreOffice that takes itself for newly upgraded tests its graphics, at each start and for a second.
NOT_UPGRADED = """\
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Setup/Product"><prop oor:name="ooSetupLastVersion"><value>999.0</value></prop></item>
</oor:items>
"""


def pytest_collection_finish():
    """The packs and the tests live to the end, so the garbage collector need not walk them again and again."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(50_000, 20, 100)


class Result(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)

    @property
    def items(self):
        return self.json["items"]

    def facts(self, name):
        return [item["facts"].get(name) for item in self.items]


@pytest.fixture(scope="session")
def need():
    """Pass on a program that a test needs. Without it the test is skipped, or fails where no test may be skipped."""

    def call(found, name):
        if not found:
            stop = pytest.fail if os.environ.get("TECHFILE_NO_SKIPS") else pytest.skip
            stop(f"{name} is not installed.")
        return found

    return call


@pytest.fixture(scope="session")
def libreoffice(need, tmp_path_factory):
    """Open these workbooks and save them in their place. It is slow to start, so give it many at once."""
    program, profile = need(shutil.which("soffice"), "LibreOffice (soffice)"), tmp_path_factory.mktemp("profile")
    (profile / "user").mkdir()
    (profile / "user" / "registrymodifications.xcu").write_text(NOT_UPGRADED, encoding="utf-8")

    def call(*paths):
        folder = tmp_path_factory.mktemp("libreoffice")
        copies = [shutil.copy(path, folder / f"{index}.xlsx") for index, path in enumerate(paths)]
        options = [f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", "xlsx"]
        subprocess.run(
            [program, *options, "--outdir", folder / "out", *copies], check=True, capture_output=True, timeout=600
        )
        for copy, path in zip(copies, paths, strict=True):
            shutil.copy(folder / "out" / copy.name, path)

    return call


@pytest.fixture
def run(capsys):
    """The command line, as a user calls it."""

    def call(*arguments):
        status = main([str(argument) for argument in arguments])
        return Result(status, *capsys.readouterr())

    return call


@pytest.fixture
def ped(run):
    """One item by flags, as its entry in the JSON."""

    def call(**inputs):
        flags = [f"--{name.replace('_', '-')}={value}" for name, value in inputs.items()]
        result = run("ped", *flags, "--format", "json")
        assert result.status in (0, 1), result.err
        return result.items[0]

    return call


@pytest.fixture
def write(tmp_path):
    def call(name, text, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(textwrap.dedent(text).removeprefix("\n").encode(encoding))
        return path

    return call


@pytest.fixture
def drill(write):
    """The drill's project file, with some of its text replaced."""

    def call(*replacements):
        text = (EXAMPLES / "hot-tapping-drill.yaml").read_text(encoding="utf-8")
        for old, new in replacements:
            assert old in text
            text = text.replace(old, new)
        return write("drill.yaml", text)

    return call
