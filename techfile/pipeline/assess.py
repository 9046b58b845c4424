"""Offers techfile's functions to programs. Each reads inputs, applies the rules, and gives the result."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from techfile.domain.errors import TechfileError, nearest, quoted
from techfile.domain.facts.declaration import Fact, Value
from techfile.domain.language.languages import using_language
from techfile.domain.model.assessment import Assessment
from techfile.domain.model.calculation import Calculation
from techfile.domain.model.decisions.record import Record
from techfile.domain.model.subject import full_name
from techfile.domain.translation import tr
from techfile.inputs.calculations.request_reader import read_request
from techfile.inputs.flags import read_flags
from techfile.inputs.lists import ListOptions
from techfile.inputs.project.file import OpenedProject, check_shape, open_project
from techfile.inputs.project.language import using_project_language
from techfile.pipeline.item_list import add_fluids, assess_calculation, assess_items
from techfile.pipeline.packs import Day, PathLike, as_paths, load_methods, load_rules, project_rules, subjects
from techfile.pipeline.project import assess_project

if TYPE_CHECKING:
    import pandas as pd


def assess(
    path: PathLike,
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    rating: str | None = None,
    workbook: PathLike | None = None,
    language: str | None = None,
) -> Assessment:
    """Assess a project file: its items, calculations, documents and risks.

    What its file of decisions holds is applied. No file is written.

    Args:
        path: The project file. The files that it names are looked for beside it.
        date: The day whose rules apply, as a date or like '2026-12-21'. By default it is the project's
            `placed_on_market`, or else today.
        rules: Folders with your own packs.
        rating: A method of rating risks, or the .yaml file of one, in place of the project's.
        workbook: A risk register that techfile wrote. If the file exists, the edits in it are kept.
        language: 'en', 'de' or 'fi', for the sentences. By default it is the project's `language`, or else English.

    Raises:
        TechfileError: A file cannot be used. The message gives the place and the remedy.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     project = pathlib.Path(folder, "receiver.yaml")
    ...     _ = project.write_text(
    ...         "{format: 1, name: Air receiver, pressure_equipment: {items: "
    ...         "[{id: V-1, kind: vessel, fluid: air, ps: 11 bar, ts_max: 60 C, volume: 270 L}]}}"
    ...     )
    ...     assessment = assess(project)
    >>> assessment.items[0].facts["ped.category"]
    'III'
    """
    with using_project_language(Path(path), language):
        return assess_opened(open_project(Path(path)), date, rules, rating, Path(workbook) if workbook else None)


def assess_opened(
    opened: OpenedProject,
    date: Day,
    folders: Sequence[PathLike],
    rating: str | None = None,
    workbook: Path | None = None,
    record: Record | None = None,
) -> Assessment:
    """Like `assess`, for a file that is read already. `record` takes the place of its file of decisions."""
    shaped = check_shape(opened, subjects(folders))
    rules = project_rules(date or shaped.written.placed_on_market, folders, shaped.sections)
    assessment = assess_project(shaped, rules, as_paths(folders), rating, workbook, record)
    assessment.assessed_again = lambda: assess_opened(opened, rules.day, folders, rating, workbook, record)
    return assessment


def check(
    subject: str,
    frame: "pd.DataFrame",
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    fill: Mapping[str, object] | None = None,
    fluids: PathLike | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    profile: PathLike | None = None,
    language: str | None = None,
) -> "pd.DataFrame":
    """Check each row of a pandas DataFrame as an item of a subject.

    Args:
        subject: 'ped', 'lift', or a subject that a pack in `rules` declares.
        frame: One item a row. Columns are found by their headings. A number is in the unit that its heading or `units`
            gives, or else in the input's own unit, which `techfile check SUBJECT --help` shows. A text may have its
            own unit, as in '1.6 MPa'.
        date: The day whose rules apply, as a date or like '2026-12-21'. By default it is today.
        rules: Folders with your own packs.
        fill: Values for the empty cells, by the input's name, like {'kind': 'piping'}.
        fluids: A file of your own fluids, for pressure equipment.
        columns: The heading of an input's column, like {'ps': 'P design'}.
        units: The unit of an input's numbers, like {'ps': 'MPa'}.
        profile: A plant's profile, which is written or extended as with --profile.
        language: 'en', 'de' or 'fi', for the sentences and errors. By default it is English.

    Returns:
        A DataFrame with the same index, and each row's results and status. Numbers are in the facts' own units.

    Raises:
        TechfileError: The call cannot be used. A cell that cannot be read only makes its row invalid.

    >>> import pandas as pd
    >>> lines = pd.DataFrame({"fluid": ["methane"], "ps": [1.6], "ts_max": [20], "dn": [100]})
    >>> check("ped", lines, fill={"kind": "piping"}, units={"ps": "MPa"})["ped.category"].tolist()
    ['II']
    """
    from techfile.inputs.frames import frame_table, read_frame
    from techfile.reports.data.data_frame import result_frame

    with using_language(language):
        current = load_rules(date, rules, subject)
        declared = current.declared.subject(subject)
        if fluids is not None and not declared.takes_fluids:
            raise TechfileError(tr("The subject '{id}' has no fluids. Leave out 'fluids'.", id=subject))
        current = add_fluids(current, fluids)
        inputs = current.declared.inputs_of(subject)
        options = ListOptions(
            None, columns or {}, units or {}, _read_fill(fill or {}, inputs), id_headings=declared.id_headings
        )
        if profile is None:
            return result_frame(assess_items(read_frame(frame, inputs, options), current, subject), frame)
        from techfile.pipeline.plant_profile import profile_file

        profiled = profile_file(frame_table(frame), Path(profile), current, subject, options)
        result = result_frame(profiled.assess(current, subject), frame.iloc[profiled.kept])
        result.attrs["profile"] = profiled.closing()
        return result


def _read_fill(fill: Mapping[str, object], inputs: Mapping[str, Fact]) -> dict[str, Value]:
    fill = {full_name(name, inputs): value for name, value in fill.items()}
    for name in fill:
        if name not in inputs:
            hint = nearest(name, inputs)
            raise TechfileError(tr("{name} is not an input. {hint}", name=quoted(name), hint=hint), "fill")
    return read_flags({name: str(value) for name, value in fill.items() if value is not None}, inputs)


def classify_ped(
    frame: "pd.DataFrame",
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    fluids: PathLike | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    profile: PathLike | None = None,
    language: str | None = None,
) -> "pd.DataFrame":
    """Classify each row under the Pressure Equipment Directive. This is `check` for the subject 'ped'.

    Unless a unit is given, `ps` is in bar gauge, `ts_max` in °C and `volume` in litres.

    >>> import pandas as pd
    >>> vessels = pd.DataFrame({"kind": "vessel", "fluid": "air", "ps": "11 bar", "ts_max": 60, "volume": [4, 90]})
    >>> classify_ped(vessels)["ped.category"].tolist()
    ['SEP', 'II']
    """
    with using_language(language):
        return check("ped", frame, date=date, rules=rules, fluids=fluids, columns=columns, units=units, profile=profile)


def check_lifts(
    frame: "pd.DataFrame",
    *,
    date: Day = None,
    rules: Sequence[PathLike] = (),
    standard: str | Sequence[str] | None = None,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    profile: PathLike | None = None,
    language: str | None = None,
) -> "pd.DataFrame":
    """Check each row as a lift. This is `check` for the subject 'lift'.

    `standard` names the codes for the rows that name none: any of 'en81', 'asme' and 'ec1'. Unless a unit is given,
    masses are in kg and speeds in m/s. A car of 1.1 m by 2.1 m is too large for 630 kg:

    >>> import pandas as pd
    >>> car = {"type": "passenger", "rated_load": "630 kg", "car_width": "1100 mm", "car_depth": "2100 mm"}
    >>> check_lifts(pd.DataFrame([car]), standard="en81")["status"].tolist()
    ['fail']
    """
    fill = {} if standard is None else {"standard": standard if isinstance(standard, str) else ",".join(standard)}
    with using_language(language):
        return check("lift", frame, date=date, rules=rules, fill=fill, columns=columns, units=units, profile=profile)


def calculate(
    method: str,
    inputs: Mapping[str, object],
    *,
    claimed: Mapping[str, object] | None = None,
    sweep: Mapping[str, object] | None = None,
    tabulate: Sequence[str] = (),
    date: Day = None,
    rules: Sequence[PathLike] = (),
    language: str | None = None,
) -> Calculation:
    """Run one method of calculation.

    Args:
        method: Its id. `techfile calc` lists them, and `techfile calc METHOD` gives one's inputs with their units.
        inputs: By name: a number in the input's own unit, a text such as '40 bar', or for a table a list of rows.
        claimed: Results from elsewhere, by name, to hold against those that are worked out.
        sweep: Inputs, each with several values to try.
        tabulate: The results to show for each point of the sweep.
        date: The day whose rules apply, as a date or like '2026-12-21'. By default it is today.
        rules: Folders with your own packs and methods.
        language: 'en', 'de' or 'fi', for the sentences and errors. By default it is English.

    Returns:
        The calculation with its steps, checks and status. Its `facts` are the results, each in its own unit.

    Raises:
        TechfileError: The method or an input is unknown, or a value cannot be read.

    >>> lid = calculate("pressure-force", {"pressure": "40 bar", "diameter": "100 mm"})
    >>> round(lid.facts["force"])  # in N
    31416
    """
    with using_language(language):
        methods = load_methods(date, rules)
        written = {"inputs": inputs, "claimed": claimed, "sweep": sweep, "tabulate": tabulate}
        return assess_calculation(read_request(method, written, methods.described, Path), methods).calcs[0]
