"""Writes the report as a PDF. The content goes to typst as data, never as markup, so users' text stays text."""

import json
import sys
from collections.abc import Mapping
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from techfile.domain.errors import TechfileError
from techfile.domain.model.assessment import Assessment
from techfile.domain.translation import tr

_TEMPLATE = Path(__file__).parent / "templates" / "report.typ"
_WORKER = Path(__file__).with_name("pdf_worker.py")
# not translated: what Python, Rust and the loader say where they get no memory, or none for a thread
_NO_MEMORY = (b"MemoryError", b"memory allocation", b"failed to map", b"Cannot allocate", b"ThreadPoolBuildError")
_KILLED = -9  # as the system does with a process that takes too much


def check_pdf_possible() -> None:
    if find_spec("typst") is None:
        raise TechfileError(
            tr(
                'A PDF needs the extra "pdf". In techfile\'s folder, run: pip install ".[pdf]". '
                "Or print the HTML report."
            )
        )


def pdf_bytes(assessment: Assessment) -> bytes:
    from techfile.reports.document import document

    return pdf_of(document(assessment))


def pdf_of(content: Mapping[str, Any]) -> bytes:
    """Typesets in another process (`pdf_worker.py`), so that a lack of memory cannot crash this one."""
    import subprocess

    from techfile.reports.document.pdf_worker import REFUSED

    check_pdf_possible()
    spec = find_spec("typst")
    assert spec and spec.origin
    command = [sys.executable, "-I", "-S", str(_WORKER), str(Path(spec.origin).parent.parent), str(_TEMPLATE)]
    done = subprocess.run(command, input=_as_json(content), capture_output=True, check=False)
    if done.returncode == 0:
        return done.stdout
    if done.returncode == _KILLED or any(sign in done.stderr for sign in _NO_MEMORY):
        raise TechfileError(
            tr("There is not enough memory to typeset the PDF. Print the HTML report instead, or allow more memory.")
        )
    said = done.stdout if done.returncode == REFUSED else done.stderr.strip().rpartition(b"\n")[2]
    reason = said.decode(errors="replace") or tr("exit status {status}", status=done.returncode)
    raise TechfileError(tr("The PDF could not be typeset ({reason}). Print the HTML report instead.", reason=reason))


def _as_json(content: Mapping[str, Any]) -> bytes:
    from techfile.reports.document.columns import printed_shares

    fitted = {
        part: [
            block | {"widths": printed_shares(block)} if block["kind"] == "table" else block for block in content[part]
        ]
        for part in ("first_page", "blocks")
    }
    return json.dumps({**content, **fitted}).encode()
