"""Sends a file for the browser to save."""

import io
from typing import Any
from urllib.parse import quote

from fastapi import Response

from techfile.domain.model.assessment import Assessment
from techfile.reports.workbook import write_workbook

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
# not translated: OpenAPI
WORKBOOK: dict[int | str, Any] = {200: {"description": "The workbook.", "content": {XLSX: {}}}}


def download(content: bytes | str, media_type: str, name: str) -> Response:
    # not translated: an HTTP header
    disposition = f'attachment; filename="{quote(name)}"'
    return Response(content, media_type=media_type, headers={"content-disposition": disposition})


def workbook_bytes(assessment: Assessment, whole: bool = True) -> bytes:
    stream = io.BytesIO()
    write_workbook(assessment, stream, whole=whole, in_memory=True)
    return stream.getvalue()


def workbook_download(assessment: Assessment) -> Response:
    return download(workbook_bytes(assessment), XLSX, "techfile.xlsx")
