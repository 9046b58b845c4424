"""The workspace in a browser: what only the page's scripts can get wrong."""

import pytest
from playwright.sync_api import expect

HOSTILE = "<img src=x onerror=alert(1)><script>alert(2)</script>"
PROJECT = f"""\
format: 1
name: "{HOSTILE}"
pressure_equipment:
  common: {{kind: vessel, fluid: air, ts_max: 60 C}}
  items:
    - {{id: V-1, ps: 11 bar, volume: 90 L, part: tank}}  # the receiver
parts:
  - {{id: tank, name: "{HOSTILE}"}}
calcs:
  - {{id: lid, title: "{HOSTILE}", method: pressure-force, inputs: {{diameter: 100 mm}}}}
"""
PS = "pressure_equipment/items/0/ps"
PASTE = """text => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""
UNLABELLED = (
    "[...document.querySelectorAll('input, select, textarea')].filter((e) => !e.labels.length && !e.ariaLabel).length"
)


def field(page, path):
    return page.locator(f'[data-path="{path}"] :is(input, select, textarea)').first


def saved(page, words="Saved"):
    expect(page.locator(".saving")).to_have_text(words)


@pytest.fixture
def file(page, server, served_folder, request):
    path = served_folder / f"{request.node.name}.yaml"
    path.write_text(PROJECT, "utf-8")
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(f"/workspace?project={path.name}&{server.printed.partition('?')[2]}#items.ped")
    assert "token" not in page.url
    return path


def test_typing_goes_on_while_results_arrive_and_a_slip_outlives_a_reload(page, file):
    held = []
    page.route("**/edits?*", lambda route: held.append(route), times=1)
    with page.expect_request("**/edits?*"):
        field(page, PS).fill("3")
    page.keyboard.type("0 b")
    with page.expect_request("**/edits?*"):
        held[0].continue_()
    page.keyboard.type("az")
    saved(page, "Saved, but for 1 value")
    expect(page.locator(":focus")).to_have_value("30 baz")
    assert file.read_text("utf-8") == PROJECT
    page.reload()
    page.get_by_role("button", name="Not in the project yet").press("Enter")
    expect(page.locator(":focus")).to_have_value("30 baz")
    page.locator(":focus").fill("30 bar")
    # Annex II, Table 2: II ends at 1000 bar·L.
    expect(page.locator(".effects")).to_contain_text("rose from II to III")
    page.keyboard.press("Control+z")
    expect(page.locator(":focus")).to_have_value("30 baz")


def test_a_paste_a_reference_and_a_feature_by_keyboard(page, file):
    field(page, PS).focus()
    page.evaluate(PASTE, "12\t100\r\n4\t5\r\n")
    expect(page.locator("td.verdict b")).to_have_text(["III", "SEP"])
    page.get_by_role("button", name="lid: incomplete").press("Enter")
    expect(page.locator(":focus")).to_have_attribute("name", "pressure")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    page.get_by_role("combobox", name="Search").press_sequentially("V-1 allowable\n")
    expect(page.get_by_text("That is 12 bar.")).to_be_visible()
    page.evaluate("location.hash = 'parts/0'")
    field(page, "parts/0/features").press_sequentially("pulleys\n")
    expect(page.locator(".effects")).to_contain_text("new hazard")
    text = file.read_text("utf-8")
    assert ("ps: 12, volume: 100, part: tank}  # the receiver" in text, "=V-1.ps" in text, "[belt_drive]" in text) == (
        True,
    ) * 3


def test_what_is_typed_while_the_server_is_away_is_saved_later_unless_it_would_overwrite(page, file):
    field(page, PS).wait_for()
    page.route("**/edits?*", lambda route: route.abort())
    field(page, PS).fill("12 bar")
    field(page, "pressure_equipment/items/0/volume").fill("95 L")
    file.write_text(PROJECT.replace("11 bar", "16 bar"), "utf-8")
    page.goto("/docs")
    page.unroute("**/edits?*")
    page.go_back()
    expect(page.get_by_text("You had typed: 12 bar")).to_be_visible()
    expect(field(page, PS)).to_have_value("16 bar")
    expect(page.get_by_role("button", name="Undo")).to_have_attribute("aria-disabled", "false")
    page.get_by_role("button", name="Save mine").click()
    saved(page)
    assert "ps: 12 bar, volume: 95 L" in file.read_text("utf-8")


def test_leaving_is_warned_of_while_a_change_waits_that_the_browser_does_not_keep(page, file):
    def is_warned():
        return page.evaluate("!dispatchEvent(new Event('beforeunload', { cancelable: true }))")

    field(page, PS).wait_for()
    page.route("**/api/workspace/**", lambda route: route.abort())
    field(page, PS).fill("12 bar")
    saved(page, "Not saved")
    assert not is_warned()
    page.get_by_role("button", name="Undo").click()
    assert is_warned()


def test_no_step_is_ticked_while_some_open_points_are_not_listed(page, file):
    def with_more_points(route):
        reply = route.fetch()
        route.fulfill(response=reply, json=reply.json() | {"point_count": 500} if reply.status == 200 else None)

    expect(page.locator(".state.done").first).to_be_visible()
    page.route("**/state?*", with_more_points)
    page.reload()
    expect(page.get_by_text("The report lists the rest.")).to_be_visible()
    expect(page.locator(".state.done")).to_have_count(0)
    page.unroute_all(behavior="ignoreErrors")


def test_every_step_fits_has_labels_and_keeps_text_as_text(page, file):
    saved(page)
    steps = page.locator("nav li a").evaluate_all("links => links.map((link) => link.hash)")
    tabs = [f"#risks/{tab}" for tab in ("questions", "origins", "maps", "import", "settings", "row:tank%2Fburst")]
    for step in (*steps, *tabs, "#items.ped/0", "#parts/0", "#parts/general", "#calcs/0"):
        with page.expect_response("**/state?*"):
            page.evaluate("hash => { location.hash = hash; }", step)
        page.evaluate("import('/static/workspace/store.js').then(({ store }) => store.settled())")
        assert page.evaluate(UNLABELLED) == 0, step
        assert page.evaluate(
            "[document.documentElement, document.querySelector('main')].every((e) => e.scrollWidth <= e.clientWidth)"
        )
        assert page.locator("body img, body script").count() == 0
    expect(page.locator("h1")).to_have_text(HOSTILE)


def test_a_list_is_walked_and_selected_by_keys_and_a_change_from_outside_is_not_accepted_unseen(page, file):
    page.get_by_role("button", name="Open rows").press("Enter")
    expect(page.locator(".line-title").first).to_be_focused()
    for key in ("ArrowDown", "Space", "Shift+ArrowDown", "Shift+ArrowDown"):
        page.keyboard.press(key)
    chosen = page.locator(".line:has(:checked)").evaluate_all("lines => lines.map((line) => line.dataset.key)")
    assert chosen == page.locator(".line").evaluate_all("lines => lines.slice(1, 4).map((line) => line.dataset.key)")
    page.get_by_role("button", name="Accept…").press("Enter")
    page.get_by_label("Your name").fill(HOSTILE)
    file.write_text(PROJECT.replace("11 bar", "12 bar"), "utf-8")
    expect(page.locator(".effects")).to_contain_text("changed outside")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("has changed since this was opened")
    assert "decisions" not in file.read_text("utf-8")
    page.keyboard.press("Enter")
    expect(page.locator(".line", has_text="to implement")).to_have_count(3)
    page.locator(".line-title").nth(1).press("Enter")
    expect(page.locator(".row-state")).to_contain_text(f"accepted, by {HOSTILE}")
