"""Gives the result as a pandas DataFrame."""

import numpy as np
import pandas as pd

from techfile.domain.model.assessment import Assessment
from techfile.reports.data.csv_result import CHECK_COLUMNS, problems


def result_frame(assessment: Assessment, original: pd.DataFrame) -> pd.DataFrame:
    """The CSV result's columns, those of the original that it has no column for, and last the newer ones."""
    table = assessment.tables[0]
    columns: dict[str, object] = {"id": table.listing.ids, "status": table.statuses}
    for name, column in table.columns.items():
        if column.labels is None:
            columns[name] = np.where(np.isfinite(column.data), column.data, np.nan)
        else:
            cells = column.converted(lambda value: list(value) if isinstance(value, tuple) else value)
            columns[name] = pd.Series(cells, dtype=object)
    columns |= {"missing": pd.Series(map(list, table.missing_by_row()), dtype=object), "problems": problems(table)}
    if any(finding.optional for finding in table.findings):
        columns["not_assessed"] = pd.Series(map(list, table.not_assessed_by_row()), dtype=object)
    result = pd.DataFrame(columns)
    counts = pd.DataFrame([conclusion.checks for conclusion in table.conclusions], columns=CHECK_COLUMNS, dtype=int)
    taken = {*columns, *CHECK_COLUMNS}
    carried = original.loc[:, [name not in taken for name in original.columns]].reset_index(drop=True)
    if list(original.columns).count("id") == 1:
        result["id"] = original["id"].reset_index(drop=True)
    added = [name for name in table.columns if name in table.added]
    result = pd.concat([result.drop(columns=added), carried, result[added], counts], axis=1).set_axis(original.index)
    result.attrs["messages"] = [*assessment.messages, *assessment.coverage]
    return result
