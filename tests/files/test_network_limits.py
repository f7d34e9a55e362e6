"""A network in a file may reach each limit, and is refused one step past it.

Where a file of the real size would take long to read, the limit is lowered for the test.
"""

import pytest

import causalorder as co
from causalorder.files.limits import MOST
from causalorder.files.networks import bif, builder, hugin, mermaid


def refused(text, form, complaint):
    with pytest.raises(co.CausalOrderError, match=complaint):
        co.load(text.encode(), format=form)


def bif_roots(*sizes):
    """A BIF file of variables with no parents, and with so many states each."""
    blocks = []
    for k, size in enumerate(sizes):
        states = ", ".join(f"s{state}" for state in range(size))
        row = ", ".join([str(1 / size)] * size)
        blocks.append(f"variable v{k} {{ type discrete [{size}] {{ {states} }}; }}")
        blocks.append(f"probability (v{k}) {{ table {row}; }}")
    return "\n".join(blocks)


def nested_graphml(levels):
    """Groups inside groups, with a single variable in the innermost graph."""
    inner = '<graph><node id="a"/></graph>'
    for k in range(levels - 1):
        inner = f'<graph><node id="group{k}">{inner}</node></graph>'
    return f"<graphml>{inner}</graphml>"


def test_variables_with_tables_count_as_nodes(monkeypatch):
    monkeypatch.setitem(MOST, "nodes", 3)
    assert len(co.load(bif_roots(2, 2, 2)).variables) == 3
    refused(bif_roots(2, 2, 2, 2), "bif", "more than 3 nodes")


def test_the_probabilities_of_all_tables_are_counted_together(monkeypatch):
    monkeypatch.setitem(MOST, "probabilities", 6)
    assert len(co.load(bif_roots(4, 2)).variables) == 2
    refused(bif_roots(4, 3), "bif", "more than 6 probabilities")


def test_a_table_may_have_as_many_cells_as_a_joint_table():
    network = builder.NetworkBuilder()
    network.declare("parent", [str(k) for k in range(1024)])
    network.declare("fits", [str(k) for k in range(1024)])
    network.declare("larger", [str(k) for k in range(1025)])
    assert network.shape_of("fits", ["parent"]) == [1024, 1024]
    with pytest.raises(co.CausalOrderError, match="more than 1,048,576 cells"):
        network.shape_of("larger", ["parent"])


def test_the_commas_of_a_bif_list_do_not_count_as_items(monkeypatch):
    monkeypatch.setattr(bif, "MOST_CELLS", 4)
    declared = "variable v { type discrete [4] {a, b, c, d}; }"
    full = declared + "probability (v) { table 0.1, 0.2, 0.3, 0.4,; }"
    too_long = declared + "probability (v) { table 0.1, 0.2, 0.3, 0.2, 0.2; }"
    assert co.load(full).tables["v"].values == pytest.approx([0.1, 0.2, 0.3, 0.4])
    refused(too_long, "bif", "this list has more than 4 items")


def test_the_brackets_of_a_full_hugin_table_do_not_make_it_too_long(monkeypatch):
    monkeypatch.setattr(hugin, "MOST_CELLS", 4)
    text = """
        node a { states = ("x" "y"); }
        node b { states = ("x" "y"); }
        potential (a) { data = (0.5 0.5); }
        potential (b | a) { data = ((0.1 0.9) (0.2 0.8)); }
    """
    assert co.load(text, format="hugin").arcs == (("a", "b"),)


@pytest.mark.parametrize("piece", ["0.5 ", "("])
def test_a_hugin_list_that_runs_on_is_refused_before_its_end(monkeypatch, piece):
    monkeypatch.setattr(hugin, "MOST_CELLS", 4)
    refused("node a { states = " + piece * 10, "hugin", "this list has more than 4 items")


def test_graphml_may_have_a_hundred_levels_of_nesting():
    assert co.load(nested_graphml(100)).variables == ("a",)
    refused(nested_graphml(101), "graphml", "more than 100 levels of nesting")


def test_xml_attributes_count_as_well_as_tags(monkeypatch):
    monkeypatch.setitem(MOST, "tags and attributes", 6)
    five_tags = "<graphml><graph><node {}/></graph></graphml>"
    assert co.load(five_tags.format('id="a"')).variables == ("a",)
    refused(five_tags.format('id="a" x="1"'), "graphml", "more than 6 tags and attributes")


def test_mermaid_statements_count_whether_lines_or_semicolons_end_them(monkeypatch):
    monkeypatch.setitem(MOST, "tags and attributes", 3)
    assert co.load("flowchart LR\na; b; c").variables == ("a", "b", "c")
    refused("flowchart LR\na; b; c; d", "mermaid", "more than 3 tags and attributes")


def test_one_mermaid_statement_cannot_make_more_arcs_than_the_limit(monkeypatch):
    monkeypatch.setitem(MOST, "arcs", 4)
    assert len(mermaid.chain_of("a & b --> c & d", {}, line=1)) == 4
    with pytest.raises(co.CausalOrderError, match="more than 4 arcs"):
        mermaid.chain_of("a & b --> c & d & e", {}, line=1)


def test_printed_pairs_may_reach_the_limit_of_arcs(monkeypatch):
    monkeypatch.setitem(MOST, "arcs", 3)
    assert len(co.load("[('a', 'b'), ('b', 'c'), ('c', 'd')]").arcs) == 3


def test_too_many_printed_pairs_are_refused_before_python_parses_them(monkeypatch):
    monkeypatch.setitem(MOST, "arcs", 3)
    never_closed = "[('a', 'b'), ('b', 'c'), ('c', 'd'), ('d', 'e'), ("
    refused(never_closed, "pairs", "more than 3 arcs")


def test_a_list_of_statements_may_have_two_megabytes():
    refused("I(a, b, c)".ljust(2_000_001), "statements", "the limit is 2 MB")
    # A negated statement is the first thing to be refused in a list that is short enough.
    refused("a not _||_ c".ljust(2_000_000), "statements", "is negated")
