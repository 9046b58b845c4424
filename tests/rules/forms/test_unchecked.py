import pytest

PACK = """
    format: 1
    topic: ped
    title: Site rules
    inputs:
      buried_on_site: {label: buried, type: flag, show: if_known}
    rules:
      - id: site.soil
        title: Soil loads
        source: {document: Site standard, clause: "1", checked: unverified}
        when: {buried_on_site: yes}
        unchecked: Soil loads are not checked.
        examples: [{given: {buried_on_site: yes}, expect: {verdict: unchecked}}]
"""
VESSEL = ("ped", "--kind=vessel", "--fluid=nitrogen", "--ps=10", "--volume=100", "--format=json")


@pytest.mark.parametrize(("flags", "listed"), [(["--buried-on-site=yes"], 1), ([], 1), (["--buried-on-site=no"], 0)])
def test_an_unchecked_subject_is_listed_wherever_it_may_apply_and_leaves_the_status(run, write, flags, listed):
    (item,) = run(*VESSEL, "--rules", write("site.yaml", PACK).parent, *flags).items
    found = [(f["verdict"], f["message"]) for f in item["findings"] if f["rule"] == "site.soil"]
    assert found == [("unknown", "Soil loads are not checked.")] * listed
    assert (item["status"], item["missing"]) == ("pass", [])
