"""The page of a server that has a user's subject, and a language in which some messages stand in «guillemets»."""

from pathlib import Path

from playwright.sync_api import expect

SERVER_OPTIONS = ("--rules", Path(__file__).parents[2] / "examples/rules/atex")
SERVER_PROGRAM = (
    "-c",
    """
from techfile.domain.translation import Catalogue
from techfile.cli import program
from techfile.domain.translation import using_catalogue

class Marking(Catalogue):
    def gettext(self, message):
        if message == "Inputs":
            return "«Inputs»</script>"
        marked = ("Result", "fail", "Every step, with its clause", "The list is of", "{rows}, page {page} of {pages}")
        return f"«{message}»" if message in marked else message

    def ngettext(self, one, several, count):
        return f"«{one if count % 10 == 1 else several}»"

with using_catalogue(Marking()):
    raise SystemExit(program())
""",
)


def test_the_subject_has_a_form_whose_colour_and_folds_need_no_english(page):
    page.goto("/")
    page.click("nav a[href='#atex']")
    view = page.locator("[data-view=atex]")
    view.locator("[name=zone]").select_option("1")
    # Directive 1999/92/EC, Annex II B: zone 1 takes category 1 or 2, and zone 2 also category 3.
    expect(view.locator("dd").first).to_have_text("2")
    expect(view.locator("h2")).to_have_text(["«Inputs»</script>", "«Result»"])
    view.get_by_text("«Every step, with its clause»").click()
    view.locator("[name=zone]").select_option("2")
    expect(view.locator("dd").first).to_have_text("3")
    expect(view.locator("details[data-key=steps]")).to_have_attribute("open", "")
    view.locator("[name=zone]").select_option("0")
    view.locator("[name=marked_category]").select_option("3")
    expect(view.locator(".badge.bad")).to_contain_text("«fail»")


def test_its_list_is_counted_by_the_languages_own_plurals(page):
    page.goto("/#list")
    page.get_by_label("«The list is of»").select_option("atex")
    rows = "".join(f"F-{n},1\n" for n in range(1021))
    page.set_input_files(
        "[name=file]", {"name": "a.csv", "mimeType": "text/csv", "buffer": f"id,zone\n{rows}".encode()}
    )
    expect(page.locator(".actions [role=status]")).to_have_text("««1,021 row», page 1 of 41»")
