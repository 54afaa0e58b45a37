import io
import re
import zipfile

import openpyxl


def test_a_workbook_with_no_number_in_a_cell_comes_back_whole(client):
    book = openpyxl.Workbook()
    book.active.title = "Stores"
    book.active.append(["6205-2RSH", 777])
    book.create_sheet("Notes").append(["Counted in March"])
    book.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as old, zipfile.ZipFile(sent := io.BytesIO(), "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b"<v>777</v>", b"<v>NaN</v>"))
    answer = client.post("/list", files={"file": ("stock.xlsx", sent.getvalue())})
    assert "Not kept: formatting" in answer.text
    token = re.search(r'list/([^"]+)" download', answer.text)[1]
    result = openpyxl.load_workbook(io.BytesIO(client.get(f"/list/{token}").content))
    assert result.sheetnames == ["Stores", "Notes"]
    assert result["Stores"]["B2"].value == "#NUM!"
