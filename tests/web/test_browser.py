"""The pages in a real Chromium, with JavaScript off."""

import re

import pytest
from playwright.sync_api import expect


def test_type_a_code_and_follow_an_equivalent_with_the_keyboard(page):
    page.goto("/")
    expect(page.get_by_label("Part number")).to_be_focused()
    page.keyboard.type("ex50 s/ns 7ce3 tdtm\n")
    expect(page.locator("h1")).to_have_text("EX 50 /S/NS 7CE3 TDTM")
    expect(page.locator(".order")).to_contain_text("S7010 ACD/HCP4AQBCC")
    expect(page.get_by_role("row", name="dynamic rating 28.1 74.2 kN")).to_be_visible()
    expect(page.locator("svg .contact")).to_have_count(8)
    expect(page.locator(".comparison mark", has_text="29.3")).to_have_count(1)
    page.get_by_role("link", name="MLECH7010HVQ21J94S", exact=True).press("Enter")
    expect(page.locator("h1")).to_have_text("MLECH7010HVQ21J94S")
    expect(page).to_have_url(re.compile(r"/\?code=MLECH7010HVQ21J94S$"))


def ask(page, text):
    page.goto("/")
    page.get_by_label("Part number").fill(text)
    page.keyboard.press("Enter")


def test_type_an_everyday_code(page):
    ask(page, "6205-2rs1/c3")
    expect(page.locator(".drawing .seal")).to_have_count(4)
    expect(page.get_by_role("row", name="radial, before mounting 13 to 28 µm")).to_be_visible()
    expect(page.locator(".comparison thead")).to_contain_text("6205DDUC3")
    expect(page.locator(".comparison mark", has_text="15.5 kN +5%")).to_have_count(1)


def test_a_former_name_is_compared_but_not_offered_for_order(page):
    ask(page, "7014 CD/P4ADBA")
    expect(page.locator(".comparison thead")).to_contain_text("SNFA")
    expect(page.locator(".offers")).not_to_contain_text("SNFA")


def test_type_a_size_and_follow_its_first_bearing(page):
    ask(page, "25 x 52 x 15,0")
    page.locator(".bearings").get_by_role("link").first.click()
    expect(page.locator("h1")).to_have_text("6205")
    ask(page, "25x52x16")
    expect(page.locator(".problem")).to_contain_text("These have other widths")
    expect(page.locator(".bearings a").first).to_have_text("30205")


def test_type_a_description(page):
    ask(page, "Cuscinetto SNFA EX 45 7CE1 DUL")
    expect(page.locator(".found")).to_contain_text("Found EX 45 7CE1 DUL in “Cuscinetto")
    expect(page.locator(".order")).to_contain_text("7009 CD")
    ask(page, "Подшипник 180205")
    page.locator(".found").get_by_role("link").click()
    expect(page.locator("h1")).to_have_text("6205-2RS")
    ask(page, "V-belt SPZ 1250")
    expect(page.locator("h1")).to_have_text("No bearing found in this text")


def test_a_failure_marks_the_place_and_links_to_real_codes(page):
    page.goto("/?code=EX 53 7CE1")
    expect(page.locator(".misread mark")).to_have_text("5")
    page.get_by_role("link", name="EX 55 7CE1").click()
    expect(page.locator("h1")).to_have_text("EX 55 7CE1")


def test_find_by_size(page):
    page.goto("/")
    page.get_by_role("link", name="Find by size").click()
    page.get_by_label("Bore d").fill("70")
    page.get_by_label("Width B").fill("20,0")
    page.get_by_label("Maker").select_option("SNR")
    page.get_by_role("button", name="Find").click()
    expect(page.locator("#results")).to_have_text("4 found")
    page.get_by_role("link", name="ML7014H").click()
    expect(page.get_by_role("row", name="d x D x B 70 x 110 x 20 mm").first).to_be_visible()


@pytest.mark.parametrize(
    "code",
    [
        "6205-2RS1/C3",
        "22220 EK",
        "7014 CD/P4ADBA",
        "Cuscinetto SNFA EX 45 7CE1 DUL",
        "25x52x15",
        "EX 50 /S/NS 7CE3 TDTM",
        "MLECH71910CVQ21J94S",
        "SN 32x5 R 330/445 G7 L - HA + K WPR",
    ],
)
def test_it_fits_a_phone_and_prints_on_one_page(page, code):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto(f"/?code={code}")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    for paper in ("A4", "Letter"):
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1
