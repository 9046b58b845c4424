"""Inputs and a reader that the tests of conclusions and of open points share."""

from tests.workbooks import Sheets

# Three checks of one input each, so that the counts follow from the inputs alone.
PACK = """
    format: 1
    topic: ped
    title: Site rules
    source: {document: Site standard, clause: "1", checked: unverified}
    inputs:
      site_a: {label: a, unit: bar}
      site_b: {label: b, unit: bar}
      site_c: {label: c, unit: bar}
    rules:
      - {id: site.a, title: Check A, demand: site_a, limit: ps, unit: bar, optional: true, pass: A ok., fail: A bad.}
      - {id: site.b, title: Check B, demand: site_b, limit: ps, unit: bar, optional: true, pass: B ok., fail: B bad.}
      - {id: site.c, title: Check C, demand: site_c, limit: ps, unit: bar, optional: true, pass: C ok., fail: C bad.}
"""


def cells(path, sheet=None):
    book = Sheets(path)
    return [row for name in ([sheet] if sheet else book.sheetnames) for row in book[name].values]


def pins(count):
    """Each is 1 MN on 10 mm, and so far beyond any steel."""
    calc = "{id: pin%d, method: pin-shear, inputs: {force: %d kN, diameter: 10, shear_planes: 1, allowable_shear: 100}}"
    return "format: 1\nname: Pins\ncalcs:\n" + "".join(f"  - {calc % (n, 1000 + n)}\n" for n in range(count))
