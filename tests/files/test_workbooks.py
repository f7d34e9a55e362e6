"""Which sheet of a workbook is read, and what its cells give."""

import io
from zipfile import ZipFile

import pytest
from openpyxl import Workbook

from causalorder import CausalOrderError
from causalorder.files.tables.workbook import read_workbook

MARKS = [["x", "y"], [1.5, 7], [2.5, 8]]
COVER = [["Our study"], ["May 1979"]]


def workbook(**sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        page = book.create_sheet(title)
        for row in rows:
            page.append(row)
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def edited(content, old, new):
    """The workbook with a piece of its XML replaced."""
    stream = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as before, ZipFile(stream, "w") as after:
        assert old in before.read("xl/worksheets/sheet1.xml")
        for name in before.namelist():
            after.writestr(name, before.read(name).replace(old, new))
    return stream.getvalue()


def test_a_formula_gives_the_value_that_was_saved_with_it():
    content = edited(workbook(Marks=MARKS), b"<v>7</v>", b"<f>3+4</f><v>7</v>")
    assert list(read_workbook(content)["y"]) == ["7", "8"]


def test_an_empty_cell_at_the_end_of_a_row_is_a_gap():
    content = workbook(Marks=[["x", "y", "z"], [1.5, 2], [3.5, 4, 5]])
    assert list(read_workbook(content)["z"]) == ["", "5"]


def test_an_empty_row_sets_a_title_apart_however_many_lines_its_cells_have():
    content = workbook(Marks=[["Our\nstudy", "May"], [], *MARKS])
    assert list(read_workbook(content).columns) == ["x", "y"]


def test_a_named_sheet_is_read():
    content = workbook(Marks=MARKS, Ages=[["age", "height"], [9, 1.3]])
    assert list(read_workbook(content, sheet="Ages").columns) == ["age", "height"]


def test_a_cover_sheet_is_passed_over():
    frame = read_workbook(workbook(Cover=COVER, Marks=MARKS))
    assert list(frame.columns) == ["x", "y"]
    assert frame.attrs["notes"] == []


@pytest.mark.parametrize(("sheet", "place"), [(None, "any sheet"), ("Ages", "a sheet named Ages")])
def test_where_no_table_is_found_the_sheets_are_listed(sheet, place):
    with pytest.raises(CausalOrderError) as refusal:
        read_workbook(workbook(Cover=COVER, Empty=[]), sheet=sheet)
    assert str(refusal.value) == f"Found no table in {place}. The sheets are Cover and Empty."
