"""From text to cells and names: quotation marks, comments, headers and ragged rows."""

import pytest

from causalorder import CausalOrderError
from causalorder.files.tables.delimited import find_delimiter, read_delimited, uncommented
from causalorder.files.tables.headings import is_first_arc
from causalorder.files.tables.rows import frame_from


def rows(*lines):
    return [(number, line.split(",")) for number, line in enumerate(lines, 1)]


def cells(frame):
    """The names, and then each row."""
    return [list(frame.columns), *frame.to_numpy().tolist()]


def test_a_quoted_cell_may_hold_a_line_break():
    frame = read_delimited('x;y\n"two\nlines";1\nplain;2')
    assert cells(frame) == [["x", "y"], ["two\nlines", "1"], ["plain", "2"]]
    assert list(frame.index) == [2, 4]


def test_a_cell_may_go_on_after_its_quotation_marks_close():
    frame = read_delimited('x,y\n"big" one,1\n"two\nlines",2')
    assert list(frame["x"]) == ["big one", "two\nlines"]


def test_a_quotation_mark_that_stays_open_is_refused_in_the_header_too():
    with pytest.raises(CausalOrderError, match="Line 1 opens a quotation mark"):
        read_delimited('x,"y\n1,2\n3,4')


def test_spaces_part_the_columns_only_if_they_do_so_better_than_commas():
    assert find_delimiter("Title\nSubtitle\nfirst name,age") == ","


def test_names_in_the_last_comment_are_freed_and_keep_their_line():
    assert uncommented("# by us\n# x,y\n1,NA\n", ",") == "\nx,y\n1,NA\n"


@pytest.mark.parametrize(
    "text",
    [
        pytest.param("# by us\n1,2\n", id="too few names"),
        pytest.param("# by us, in May\nx,y\n1,2\n", id="names follow"),
        pytest.param("#,x,y\n1,2,3\n", id="the sign heads a column"),
    ],
)
def test_any_other_comment_is_left_as_it_is(text):
    assert uncommented(text, ",") == text


def test_a_header_that_the_user_vouches_for_is_no_row():
    frame = read_delimited("1990,2000\n5,6", header=True)
    assert cells(frame) == [["1990", "2000"], ["5", "6"]]


@pytest.mark.parametrize("header", ["0,1,2", "1,2,3"])
def test_columns_may_be_numbered_from_zero_or_one(header):
    frame = read_delimited(f"{header}\n5.5,6.5,7.5")
    assert list(frame.columns) == header.split(",")


@pytest.mark.parametrize(
    "lines",
    [
        pytest.param(["2,3,4", "5.5,6.5,7.5"], id="numbered from two"),
        pytest.param(["1.5,2.5,high", "3.5,4.5,low", "5.5,6.5,low"], id="two numbers to one word"),
        pytest.param(["a,b", "c,d", "a,b,", *["c,d"] * 9], id="states that come once more"),
    ],
)
def test_a_first_line_that_looks_like_data_is_refused(lines):
    with pytest.raises(CausalOrderError, match="Line 1 looks like data"):
        read_delimited("\n".join(lines), form="table")


def test_one_name_is_no_arc():
    assert not is_first_arc(["a"], rows("a,b", "b,c"))


def test_a_first_line_is_no_arc_if_only_its_third_cell_names_a_node():
    assert not is_first_arc(["a", "b", "c"], rows("c,d,x", "d,e,x"))


def test_names_that_stand_again_are_skipped_with_a_note():
    frame = read_delimited("x,y\nx,y\n1.5,2\nx,y\n3.5,4")
    assert cells(frame) == [["x", "y"], ["1.5", "2"], ["3.5", "4"]]
    assert frame.attrs["notes"] == ["Skipped the names where they stand again: line 2 and 4."]


def test_a_title_does_not_count_as_names_that_stand_again():
    frame = read_delimited("Marks\nx,y,z\n1.5,2,3\n4.5,5,6")
    assert frame.attrs["notes"] == ["Skipped line 1, above the table: 'Marks'."]


def test_separators_may_trail_after_some_rows():
    frame = read_delimited("x,y\n1.5,2,,\n3.5,4")
    assert cells(frame) == [["x", "y"], ["1.5", "2"], ["3.5", "4"]]


def test_a_short_row_is_refused_unless_it_may_end_in_blanks():
    table = rows("x,y,z", "1.5,2", "3.5,4,5")
    assert cells(frame_from(table, None, padded=True))[1] == ["1.5", "2", ""]
    with pytest.raises(CausalOrderError, match="Line 2 has 2 cells"):
        frame_from(table, None)
