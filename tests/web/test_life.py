"""A life on the page and over the JSON routes."""

import html
import re
from math import log10

import pytest
from playwright.sync_api import expect

from borecode.engineering import frequencies, life
from borecode.web.life_form import FIELDS


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", response.text)).split())


def read_off(page_text, axis, position):
    """The value at a position, as a reader takes it from the first and the last tick."""
    ticks = re.findall(rf'<text class="{axis}"[^>]* {axis}="([\d.]+)"[^>]*>([\d.,]+)<', page_text)
    (start, low), *_, (end, high) = ((float(at), float(n.replace(",", ""))) for at, n in ticks)
    return low * 10 ** ((float(position) - start) / (end - start) * log10(high / low))


def test_calculate_the_printed_example_of_22220_e_and_share_its_address(page, server):
    page.goto("/?code=22220 E")
    page.get_by_label("Radial load").fill("70")
    page.get_by_text("More options").click()
    page.get_by_label("Life factor").fill("0,45")
    page.keyboard.press("Enter")
    # SKF prints 184 million revolutions.
    expect(page.locator(".life-verdict")).to_contain_text("Modified life: 183.7 million")
    expect(page.get_by_role("row", name="passed static safety 7 1")).to_be_visible()
    expect(page.get_by_role("img", name="life against the load")).to_be_visible()
    expect(page).to_have_url(f"{server}/life?code=22220+E&radial_kn=70&life_factor=0%2C45")


@pytest.mark.parametrize("code", ["6205-2RS1", "EX 50 /S/NS 7CE3 TDTM"])
def test_a_life_fits_a_phone_and_prints_on_one_page(page, code):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"/life?code={code}&radial_kn=2&axial_kn=1&rpm=28000&reliability_percent=99")
    expect(page.locator(".life-verdict")).to_contain_text("Failed: speed")
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1
    page.get_by_text("More options:").click()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_plot_reads_as_the_life_formula(client):
    text = client.get("/life?code=6205&radial_kn=2&rpm=3.000").text
    marked = re.search(r'<circle cx="([\d.]+)" cy="([\d.]+)"', text).groups()
    assert read_off(text, "x", marked[0]) == pytest.approx(2, rel=0.01)
    loads_kn = {"holds": [], "fails": []}
    for kind, points in re.findall(r'<polyline class="(\w+)" points="([^"]+)"', text):
        for x, y in (marked, *(each.split(",") for each in points.split())):
            load_kn = read_off(text, "x", x)
            hours = (14.8 / load_kn) ** 3 * 1e6 / (60 * 3000)
            assert read_off(text, "y", y) == pytest.approx(hours, rel=0.02)
            loads_kn[kind].append(load_kn)
    # The formula ends at half the dynamic rating.
    assert 6 < max(loads_kn["holds"]) <= 7.4 < max(loads_kn["fails"])


@pytest.mark.parametrize(
    ("query", "shown", "absent"),
    [
        # C0 is 7.8 kN.
        ("6205&radial_kn=2&rpm=0", "static safety counts: 3.9", "your case"),
        ("6205&radial_kn=0.2&rpm=3000", "? open minimum radial load", "× shaft"),
        ("6205&radial_kn=2", "405.2 million revolutions", "L10, hours"),
        # 9 (1 - 7.94 / 38.5) / 2 times 50 Hz.
        ("6205&rpm=3000&ball_count=9&ball_diameter_mm=7,94", "outer raceway 178.6", "your case"),
        ("7014CV&radial_kn=1&rpm=6000", "shaft 100 1", "--"),
        ("7014 CD/P4ADBB&axial_kn=0.000001&rpm=8000", "your case", "--"),
        ("6205&radial_kn=1e9&rpm=1", "✗ failed static safety", "Every check"),
    ],
)
def test_each_case_shows_what_applies(client, query, shown, absent):
    answer = client.get(f"/life?code={query}")
    assert answer.status_code == 200
    assert shown in words(answer)
    assert absent not in words(answer)


@pytest.mark.parametrize(
    ("code", "name", "text", "reason"),
    [
        ("6205", "radial_kn", "0", "no load: give “Radial load” or “Axial load”"),
        ("6205", "radial_kn", "1,250", "“Radial load”: 1,250 may have a decimal or a thousands"),
        ("6205", "axial_kn", '"><b>', "is not a number"),
        ("6205", "rpm", "-5", "“Speed” must be above 0"),
        ("6205", "contamination", "3", "“Cleanliness ηc (0–1)” must be"),
        ("NU 311 ECP", "axial_kn", "1", "cannot take axial load: “Axial load” must be 0"),
    ],
)
def test_a_refusal_names_the_field_and_keeps_what_was_typed(client, code, name, text, reason):
    answer = client.get("/life", params={"code": code, "radial_kn": "1", name: text})
    assert answer.status_code == 422
    assert reason in words(answer)
    kept = re.search(rf'<input name="{name}" value="([^"]*)"[^>]* aria-invalid', answer.text)
    assert html.unescape(kept[1]) == text
    assert ("<details open>" in answer.text) == (name == "contamination")


@pytest.mark.parametrize(
    "query", ["PND 25x5", "EX 53 7CE1", "6205&duty=a.csv", "6205&spring_loaded=1&preload_n=9"]
)
def test_an_address_that_the_form_would_not_make_is_refused(client, query):
    assert client.get(f"/life?radial_kn=1&code={query}").status_code == 422


@pytest.mark.parametrize(
    ("code", "is_offered"),
    [("6205", True), ("7014CVDBJ74", True), ("PND 25x5", False), ("7014 CD/P4ATGA", False)],
)
def test_only_a_part_that_can_be_calculated_has_the_form(client, code, is_offered):
    assert ('action="life"' in client.get("/", params={"code": code}).text) == is_offered


def test_the_form_has_every_option_that_a_note_may_ask_for():
    assert set(FIELDS) == {*life.Options.model_fields, *frequencies.Options.model_fields} - {"duty"}


def test_addresses_are_relative_so_that_a_prefix_stays(client):
    moved = client.get("/life?code=6205&radial_kn=2&axial_kn=")
    assert moved.headers["location"] == "life?code=6205&radial_kn=2"
    links = re.findall(r'(?:href|action)="([^"]*)"', client.get(moved.headers["location"]).text)
    assert "life" in links
    assert not [link for link in links if link.startswith(("/", "http"))]


@pytest.mark.parametrize(
    ("name", "given"),
    [
        ("life", {"code": "6012", "radial_kn": 6, "axial_kn": 2, "rpm": 1700}),
        ("life", {"code": "EX 70 7CE1 DDM", "radial_kn": 2, "rpm": 900, "lubricant": "grease"}),
        ("frequencies", {"code": "7014CV", "rpm": 6000, "ball_count": 20}),
        (
            "frequencies",
            {"rpm": 60, "ball_count": 9, "ball_diameter_mm": 8}
            | {"pitch_diameter_mm": 39, "contact_angle_deg": 0},
        ),
    ],
)
def test_the_routes_give_the_commands_json(client, run, name, given):
    typed = [v if k == "code" else f"--{k.replace('_', '-')}={v}" for k, v in given.items()]
    answer = client.get(f"/api/calc/{name}", params=given)
    assert answer.status_code == 200
    assert answer.text == run("calc", name, *typed, "--format", "json").stdout


@pytest.mark.parametrize(
    ("query", "named"),
    [
        ("life?code=6205&duty=cycle.csv", "duty"),
        ("life?code=6205&radial_kn=1&sheet=1", "sheet"),
        ("life?code=6205&radial_kn=1&catalogue=x", "catalogue"),
        ("life?code=6205&radial_kn=-1", "radial_kn"),
        ("life?code=6205&radial_kn=1&temperature_c=inf", "temperature_c"),
        ("life?code=6205", "no load"),
        ("life?radial_kn=1", "code"),
        ("life?code=EX 53 7CE1&radial_kn=1", "unrecognised"),
        ("frequencies?code=7014CV", "rpm"),
        ("frequencies?code=6205&rpm=1", "ball count"),
    ],
)
def test_the_routes_name_what_is_wrong(client, query, named):
    answer = client.get(f"/api/calc/{query}")
    assert answer.status_code == 422
    assert named in answer.text


@pytest.mark.parametrize(
    ("query", "start", "style"),
    [
        ("6310-2RS1&radial_kn=4&rpm=1480", "Every check passed.", "passed"),
        ("UC205&radial_kn=1&rpm=30000", "Open: speed", "open"),
        ("7014 CD/P4ADBB&rpm=12000&lubricant=grease", "Failed: speed", "failed"),
        ("EX 50 7CE1 DDM&rpm=12000&lubricant=grease", "Failed: speed", "failed"),
        (
            "22220 E&radial_kn=40&rpm=20&contamination=0.5&viscosity_mm2_s=30",
            "Failed: oil film",
            "failed",
        ),
    ],
)
def test_the_page_leads_with_the_verdict_of_the_json(client, query, start, style):
    verdict = client.get(f"/api/calc/life?code={query}").json()["verdict"]
    text = client.get(f"/life?code={query}").text
    headline = re.search(rf'(?s)"life-verdict {style}">(.*?)</section>', text)[1]
    assert verdict.startswith(start)
    assert verdict in headline
    assert ("hours" in headline) == (style != "failed")
