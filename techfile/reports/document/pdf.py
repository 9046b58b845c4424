"""Writes the report as a PDF. The content goes to typst as data, never as markup, so users' text stays text."""

import json
from importlib.util import find_spec
from pathlib import Path

from techfile.domain.errors import TechfileError
from techfile.domain.model.assessment import Assessment
from techfile.domain.translation import tr

_TEMPLATE = Path(__file__).parent / "templates" / "report.typ"


def check_pdf_possible() -> None:
    if find_spec("typst") is None:
        raise TechfileError(
            tr(
                'A PDF needs the extra "pdf". In techfile\'s folder, run: pip install ".[pdf]". '
                "Or print the HTML report."
            )
        )


def pdf_bytes(assessment: Assessment) -> bytes:
    check_pdf_possible()
    import typst

    from techfile.reports.document import document

    try:
        return typst.compile(str(_TEMPLATE), sys_inputs={"report": json.dumps(document(assessment))})
    except RuntimeError as error:
        message = tr("The PDF could not be typeset ({reason}). Print the HTML report instead.", reason=error)
        raise TechfileError(message) from None
