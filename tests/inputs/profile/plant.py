"""A made-up plant's line list, in the forms that real ones have, with the truth behind each of its cells.

`python -m tests.inputs.profile.plant` writes the example list and its answered profile again.
"""

import random
from pathlib import Path
from typing import NamedTuple

import openpyxl
import xlsxwriter


class Fluid(NamedTuple):
    name: str  # in the legend
    answer: dict[str, str]  # that the plant's engineer gives, by the profile's headings
    temperatures: tuple[int, ...]
    phase: str
    gas_above: float  # from handbooks, and not from techfile's table
    group_1_above: float


ALWAYS, NEVER, WATER_BOILS = -300, 1000, 111.6


def _water(name, temperatures=(50, 65, 80), listed="water"):
    return Fluid(name, {"Listed fluid": listed}, temperatures, "L", WATER_BOILS, NEVER)


def _gas(name, listed, group_1_above=NEVER, temperatures=(50, 65, 93)):
    return Fluid(name, {"Listed fluid": listed}, temperatures, "G", ALWAYS, group_1_above)


def _own(name, group, state, temperatures, phase):
    limits = (ALWAYS if state == "gas" else NEVER, ALWAYS if group == 1 else NEVER)
    return Fluid(name, {"Group": str(group), "State at TS": state}, temperatures, phase, *limits)


FLUIDS = {
    "HC": _own("Hydrocarbon", 1, "gas", (82, 120, 260), "L"),
    "NG": _gas("Nitrogen", "nitrogen"),
    "ST": _gas("Steam", "steam", temperatures=(200, 250, 325)),
    "SC": _water("Steam condensate", (100, 150, 200)),
    "GF": _gas("Fuel gas", "natural gas", ALWAYS),
    "AI": _gas("Instrument air", "air"),
    "WF": _water("Fire water"),
    "DO": _own("Open drain", 2, "liquid", (50, 65), "L"),
    "OF": Fluid("Diesel oil", {"Listed fluid": "diesel", "Flash point (°C)": "62"}, (50, 60, 70), "L", 170, 62),
    "CD": _own("Condensate", 1, "gas", (82, 120), "M"),
    "LS": _gas("Low pressure steam", "steam", temperatures=(175, 200)),
    "AP": _gas("Service air", "air"),
    "IG": _own("Inert gas", 2, "gas", (50, 80), "G"),
    "DW": _water("Demineralised water"),
    "WP": _water("Potable water"),
    "WFE": _water("Water feed", (105, 150)),
    "WCH": _water("Chilled water", (40, 50)),
    "FW": _water("Fresh water"),
    "WS": _own("Sea water", 2, "liquid", (50, 65), "L"),
    "WB": _own("Water ballast", 2, "liquid", (50,), "L"),
    "PW": _own("Process water", 1, "liquid", (65, 93), "L"),
    "BS": _own("Bilge", 2, "liquid", (50,), "L"),
    "DS": _water("Sanitary drain"),
    "DC": _own("Closed drain", 1, "gas", (82, 120), "M"),
    "VA": _own("Vent", 1, "gas", (65, 120), "G"),
    "OH": Fluid(
        "Hydraulic oil", {"Flash point (°C)": "190", "Group": "2", "State at TS": "liquid"}, (80,), "L", NEVER, 190
    ),
    "GLY": Fluid(
        "Glycol", {"Flash point (°C)": "111", "Gas above (°C)": "210", "H-codes": "H302"}, (80, 150), "L", 210, 111
    ),
    "CI": _own("Injected chemical", 1, "liquid", (50,), "L"),
    "ME": Fluid("Methanol", {"Listed fluid": "methanol"}, (50, 93), "L", 75, ALWAYS),
    "G": _gas("Gas sampling", "methane", ALWAYS),
}
SIZES = {"1/2": 15, "3/4": 20, 1: 25, "1 1/2": 40, 2: 50, 3: 80, 4: 100, 6: 150, 8: 200, 12: 300, 16: 400}
PRESSURES = (350, 700, 1000, 1400, 1900, 4650, 9300)  # kPa
# As written: what it means, and what the engineer answers. None where techfile should not have to ask.
ODD_SIZES = {"3\n2": (80, None), "2\n1/2": (50, None), "4, 6": (150, "6"), "6/8": (200, "8"), "11/2": (40, "1 1/2")}
ODD_PRESSURES = {
    "150\n1400": (14, None),
    "FV / 700": (7, None),
    "ATM": (0, None),
    "non-code": (0, "0"),
    "6 Bar kg/cm2": (6, "6 bar"),
    "HOLD": (None, None),
    "- kPa": (None, None),
}
ODD_TEMPERATURES = {"AMB": (45, "45"), "Metallic-50 / PE-40": (50, "50"), "(-)29/50": (50, None)}
ODD = ODD_SIZES | ODD_PRESSURES | ODD_TEMPERATURES
# Each is a group, a quantity, a division and a unit. No unit is given for the pressures, which are in kPa.
HEADINGS = (
    ("Rev", "", "", ""),
    ("Deleted", "", "", ""),
    ("Line", "Complete Line No", "", ""),
    ("Line", "Size", "", "inch"),
    ("Line", "Service", "", ""),
    ("Line", "Fluid", "", ""),
    ("Line", "Phase", "", ""),
    ("Routing", "From Line No", "", ""),
    ("Routing", "To Line No", "", ""),
    ("Process", "Density", "Gas", "kg/m3"),
    ("Process", "Density", "Liquid", "kg/m3"),
    ("Process", "Volume Flow", "", "m3/h"),
    ("Operating", "Press", "", ""),
    ("Operating", "Temp", "", "°C"),
    ("Design", "Press", "", ""),
    ("Design", "Temp", "", "°C"),
    ("Tracing", "Type", "", ""),
    ("Tracing", "Medium", "", ""),
    ("Remarks", "", "", ""),
)


def piping_category(is_gas, group, ps, dn):
    """Directive 2014/68/EU, Annex II, Tables 6 to 9, for PS up to 500 bar and TS up to 350 °C."""
    product = round(ps * dn, 6)
    if ps <= 0.5:
        return "outside"
    if is_gas and group == 1:
        if dn <= 25:
            return "SEP"
        return "I" if dn <= 100 and product <= 1000 else "II" if dn <= 100 or (dn <= 350 and product <= 3500) else "III"
    if is_gas:
        if dn <= 32 or product <= 1000:
            return "SEP"
        return "I" if dn <= 100 or product <= 3500 else "II" if dn <= 250 or product <= 5000 else "III"
    if group == 1:
        return "SEP" if dn <= 25 or product <= 2000 else "I" if ps <= 10 else "II"
    return "I" if ps > 10 and dn > 200 and product > 5000 else "SEP"


def write_list(path, rows, codes=30, seed=11, odd_share=0.04):
    """Gives the category of each line that exists, and None where the list does not tell."""
    chance, truth, lines = random.Random(seed), {}, []
    used = list(FLUIDS)[:codes]

    def cell(usual, odd):
        if chance.random() < odd_share:
            text = chance.choice(list(odd))
            return text, odd[text][0]
        return usual

    for number in range(1, rows + 1):
        code = used[number - 1] if number <= codes else chance.choices(used, [1 / n for n in range(2, codes + 2)])[0]
        fluid = FLUIDS[code]
        size, dn = cell(chance.choice(list(SIZES.items())), ODD_SIZES)
        pressure, ps = cell((kpa := chance.choice(PRESSURES), kpa / 100), ODD_PRESSURES)
        temperature, ts = cell((degrees := chance.choice(fluid.temperatures), degrees), ODD_TEMPERATURES)
        inches = next(str(inches) for inches, nominal in SIZES.items() if nominal == dn)
        name = f'10-{inches}"-{code}-A1-{number:04}'
        size = "1/2" if number % 61 == 0 and dn > 15 else size  # a slip, which the line number does not share
        fate = ("deleted", "struck", "reserved")[number // 17 % 3] if number % 17 == 0 else ""
        densities = ("", 990) if fluid.phase == "L" else (8.5, "")
        route = [f"10-{code}-{number + step:04}" for step in (-1, 1)]
        tracing = ("Tube", "Steam") if number % 9 == 0 else ("", "")
        line = ["B", "Y" * (fate == "deleted"), name, size, "P" if fluid.group_1_above < 0 else "U", code, fluid.phase]
        line += [*route, *densities, chance.randint(1, 90), kpa // 2, 25, pressure, temperature, *tracing, ""]
        lines.append((fate, ["B", "", name, *[""] * 15, "RESERVED"] if fate == "reserved" else line))
        if not fate:
            group = 1 if ts > fluid.group_1_above else 2
            truth[name] = None if ps is None else piping_category(ts > fluid.gas_above, group, ps, dn)
    _write(path, lines, used)
    return truth


def _write(path, lines, codes):
    with xlsxwriter.Workbook(path) as book:
        sheet, struck = book.add_worksheet("Line list"), book.add_format({"font_strikeout": True})
        wrapped = book.add_format({"text_wrap": True, "align": "center"})
        bold = book.add_format({"bold": True, "align": "center", "valign": "vcenter", "border": 1, "text_wrap": True})
        sheet.write(0, 0, "Line list of a made-up plant, unit 10", book.add_format({"bold": True, "font_size": 14}))
        sheet.set_column(2, 2, 24)
        sheet.set_column(7, 8, 14)
        done = set()
        for column, heading in enumerate(HEADINGS):
            for level, text in ((level, text) for level, text in enumerate(heading) if (level, column) not in done):
                same = [at for at, other in enumerate(HEADINGS) if other[: level + 1] == heading[: level + 1]]
                bottom = next((below - 1 for below in range(level + 1, 4) if heading[below] or below == 3), level)
                bottom = level if len(same) > 1 else bottom
                done |= {(row, at) for row in range(level, bottom + 1) for at in same}
                if len(same) > 1 or bottom > level:
                    sheet.merge_range(2 + level, column, 2 + bottom, same[-1], text, bold)
                else:
                    sheet.write(2 + level, column, text, bold)
        for row, (fate, line) in enumerate(lines, 6):
            for column, value in ((column, value) for column, value in enumerate(line) if value != ""):
                sheet.write(row, column, value, struck if fate == "struck" else wrapped if "\n" in str(value) else None)
        legend = book.add_worksheet("Legend")
        legend.set_column(0, 4, 20)
        legend.write_row(0, 0, ["Fluid codes", "", "", "Insulation", ""], bold)
        for row, code in enumerate(sorted(codes), 1):
            legend.write_row(row, 0, [code, FLUIDS[code].name])
        for row, pair in enumerate([("HC", "Heat conservation"), ("PP", "Personnel protection")], 1):
            legend.write_row(row, 3, pair)


def questions(book, sheet):
    """Each row of a profile's sheet, as its cells by their headings."""
    rows = list(book[sheet].iter_rows()) if sheet in book.sheetnames else []
    top = next((index for index, row in enumerate(rows) if "Your notes" in [cell.value for cell in row]), 0)
    return [{heading.value: cell for heading, cell in zip(rows[top], row, strict=True)} for row in rows[top + 1 :]]


def is_yellow(cell):
    return cell.fill.fgColor.rgb.endswith("FFE98A")


def answer(path):
    """As the plant's engineer would: only what is asked, and only the rows that have a yellow cell."""
    book = openpyxl.load_workbook(path)
    for row in questions(book, "Columns"):
        if is_yellow(row["Your column"]):
            row["Your column"].value = {"fluid": "Line Fluid"}[row["Key"].value]
        if is_yellow(row["Your unit"]):
            row["Your unit"].value = {"ps": "kPa(g)"}[row["Key"].value]
    for row in (row for row in questions(book, "Fluids") if is_yellow(row["Listed fluid"])):
        for heading, text in FLUIDS[row["Code"].value].answer.items():
            row[heading].value = text
    for row in questions(book, "Cells"):
        row["It means"].value = "the ID" if row["Column"].value == "ID" else ODD[row["Text"].value][1]
    for row in questions(book, "Rows"):
        row["These rows"].value = "leave out"
    book.save(path)


if __name__ == "__main__":
    from techfile.cli import main

    folder = Path(__file__).parents[3] / "examples" / "plant"
    folder.mkdir(exist_ok=True)
    lines, profile = folder / "lines.xlsx", folder / "answered-profile.xlsx"
    profile.unlink(missing_ok=True)
    write_list(lines, 60, codes=10, odd_share=0.08)
    main(["ped", str(lines), "--kind", "piping", "--profile", str(profile)])
    answer(profile)
