"""Tables that hold a graph, as a list of arcs or as a matrix."""

import pandas as pd
import pytest

import causalorder as co
from causalorder.files.tables.frames import is_edge_list


def edges(*lines):
    return co.load("\n".join(["from,to", *lines]), format="edges")


def test_a_frame_may_call_its_columns_source_and_target():
    frame = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"]})
    assert co.load(frame).arcs == (("a", "b"), ("b", "c"))


@pytest.mark.parametrize("columns", [{"from": ["a", "b"]}, {"from": [], "to": []}])
def test_it_takes_two_columns_and_a_row_to_list_arcs(columns):
    assert not is_edge_list(pd.DataFrame(columns))


def test_two_columns_could_be_arcs_if_three_names_in_twenty_are_in_both():
    chains = [tuple(arc) for arc in ["ab", "bc", "de", "ef", "gh", "hi"]]  # b, e and h of nine
    star = [("hub", f"leaf{k}") for k in range(10)]  # none of eleven
    with pytest.raises(co.CausalOrderError, match="could be the arcs"):
        is_edge_list(pd.DataFrame([*chains, *star]))
    assert not is_edge_list(pd.DataFrame([*chains, *star, ("hub", "one more")]))


def test_an_arc_from_nothing_is_refused():
    with pytest.raises(co.CausalOrderError, match="Line 3 has an arc to c, from nothing"):
        edges("a,b", ",c", "b,d")


def test_a_total_under_the_arcs_is_left_out_with_a_note():
    model = edges("a,b", "Total,")
    assert model.variables == ("a", "b")
    assert model.notes == ("Left out the last row, Total.",)


@pytest.mark.parametrize(
    ("lines", "variables"),
    [
        (["a,b", "c,"], {"a", "b", "c"}),
        (["a,b", "total,c"], {"a", "b", "total", "c"}),
        (["a,total", "total,"], {"a", "total"}),
        (["total,"], {"total"}),
    ],
)
def test_any_other_last_row_names_variables(lines, variables):
    model = edges(*lines)
    assert set(model.variables) == variables
    assert model.notes == ()


def test_a_matrix_may_hold_true_and_false():
    model = co.load("a,b\nFALSE,TRUE\nFALSE,FALSE", format="matrix")
    assert model.arcs == (("a", "b"),)


def test_true_and_one_mirror_each_other_in_a_symmetric_matrix():
    with pytest.raises(co.CausalOrderError, match="This is a matrix"):
        co.load("a,b\n1,TRUE\n1,1")


def test_the_first_name_that_a_matrix_repeats_is_reported():
    with pytest.raises(co.CausalOrderError, match="Two columns are called a"):
        co.load("a,a,b,b\n" + "0,0,0,0\n" * 4, format="matrix")
