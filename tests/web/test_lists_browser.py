"""A stock list in a real Chromium, with JavaScript off."""

import openpyxl
from playwright.sync_api import expect

CELLS = (
    "Item\tDescription\n"
    '007\t"Ball bearing,\nSKF 6205-2RSH"\n'
    "008\tCuscinetto SNFA EX 45 7CE1 DUL\n"
    "009\tFAG 6205-2RSR\n"
    f"010\t{'Schutzhandschuhe' * 6}\n"
)


def download(page, folder):
    with page.expect_download() as started:
        page.get_by_role("button", name="Download").click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path.name, list(openpyxl.load_workbook(path).active.iter_rows())


def paste(page):
    page.goto("/")
    page.get_by_label("Paste cells").focus()
    page.keyboard.insert_text(CELLS)
    page.get_by_role("button", name="Identify").click()


def test_paste_a_list_change_the_maker_and_download(page, tmp_path):
    paste(page)
    expect(page.locator(".duplicates tbody th")).to_have_text("6205-2RS 2 rows")
    expect(page.locator(".duplicates td:last-child")).to_have_text(["2", "4"])
    page.locator(".this-list").get_by_label("Replacements from").select_option("FAG")
    page.get_by_role("button", name="Update").click()
    expect(page.get_by_role("columnheader", name="From FAG")).to_be_visible()
    _, (headings, first, *_) = download(page, tmp_path)
    cells = {heading.value: cell.value for heading, cell in zip(headings, first, strict=True)}
    assert cells["Description"] == "Ball bearing,\nSKF 6205-2RSH"
    assert (cells["Item"], cells["replacement"]) == ("007", "6205-2RSR")


def test_upload_a_list_and_download_its_result(page, tmp_path):
    stock = tmp_path / "store room.csv"
    stock.write_text("Item;Text\n007;Cuscinetto SNFA EX 45 7CE1\n008;=1+1\n", encoding="cp1252")
    page.goto("/list")
    page.locator("input[type=file]").set_input_files(stock)
    page.get_by_role("button", name="Identify").click()
    expect(page.locator("pre")).to_contain_text("2 rows: 1 catalogued, 1 unrecognised")
    expect(page.get_by_role("link", name="7009 CD/P4A")).to_be_visible()
    name, (_, first, second) = download(page, tmp_path)
    assert name == "store_room-enriched.xlsx"
    assert [first[0].value, first[5].value] == ["007", "7009 CD/P4A"]
    assert (second[1].value, second[1].data_type) == ("=1+1", "s")


def test_a_result_fits_a_phone_and_prints_without_its_forms(page):
    page.set_viewport_size({"width": 360, "height": 700})
    paste(page)
    expect(page.locator(".listed")).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.emulate_media(media="print")
    expect(page.locator(".duplicates")).to_be_visible()
    expect(page.get_by_role("button")).to_have_count(0)
