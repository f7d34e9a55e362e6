"""A network that is refused: the message points at the line, and quotes what is wrong."""

import pytest

import causalorder as co

TWO_VARIABLES = """
variable a { type discrete [3] {low, mid, high}; }
variable b { type discrete [2] {yes, no}; }
probability (a) { table 0.2, 0.3, 0.5; }
"""


def complaint_about(text, form):
    with pytest.raises(co.CausalOrderError) as refusal:
        co.load(text.encode(), format=form)
    return str(refusal.value)


@pytest.mark.parametrize(
    ("form", "text", "start"),
    [
        ("dot", "\ndigraph {\na -> ;\n}", "Line 3: expected a name"),
        ("model-string", "\n[a]\n[a]", "Line 3: a is listed twice"),
        ("tetrad", "\nGraph Nodes:\na;b\nGraph Edges:\n1. a --> c", "Line 5: expected two"),
    ],
)
def test_a_blank_first_line_is_counted(form, text, start):
    assert complaint_about(text, form).startswith(start)


def test_a_file_of_only_comments_is_refused_at_its_first_line():
    complaint = complaint_about("\n// to do\n// later", "dot")
    assert complaint == "Line 1: expected a name but found the end."


def test_text_after_a_graph_is_reported_at_its_own_line():
    complaint = complaint_about("digraph { a }\n\nb", "dot")
    assert complaint == "Line 3: 'b' stands after the graph's closing brace."


def test_a_fault_in_a_block_is_not_blamed_on_the_next_block():
    twice = "variable a { type discrete [1] {x}; }\n" * 2 + "\nprobability (a) { table 1; }"
    assert complaint_about(twice, "bif") == "Line 2: the variable a is declared twice."


@pytest.mark.parametrize(("given", "lacking"), [("low", "mid"), ("mid", "low")])
def test_the_first_of_the_missing_rows_is_named(given, lacking):
    text = TWO_VARIABLES + f"probability (b | a) {{ ({given}) 0.5, 0.5; }}"
    assert f"the table of b lacks the row ({lacking})" in complaint_about(text, "bif")


def test_a_variable_with_one_state_needs_all_its_rows_too():
    constant = "variable c { type discrete [1] {always}; } probability (c | b) { (yes) 1; }"
    assert "the table of c lacks the row (no)" in complaint_about(TWO_VARIABLES + constant, "bif")


def test_a_table_for_two_variables_is_refused_though_a_parent_has_a_comma_in_its_name():
    text = TWO_VARIABLES + 'probability (a, b | "c, d") { }'
    assert "for several variables at once" in complaint_about(text, "bif")


@pytest.mark.parametrize(
    ("attributes", "place"), [('source="a"', "a"), ('target="b"', "b"), ("", "some node")]
)
def test_an_edge_that_lacks_an_end_is_named_by_its_other_end(attributes, place):
    text = f'<graphml><graph edgedefault="directed"><edge {attributes}/></graph></graphml>'
    assert f"the edge at {place} needs a source and a target" in complaint_about(text, "graphml")


def test_graphml_that_gives_no_direction_is_not_taken_as_directed():
    text = '<graphml><graph><edge source="a" target="b"/></graph></graphml>'
    assert "undirected" in complaint_about(text, "graphml")


def test_a_doctype_cannot_supply_an_attribute():
    doctype = '<!DOCTYPE graphml [<!ATTLIST node id CDATA "a">]>'
    text = doctype + "<graphml><graph><node/></graph></graphml>"
    assert "a node has no id" in complaint_about(text, "graphml")


def test_the_first_tag_inside_a_name_is_quoted():
    text = "<BIF><NETWORK><VARIABLE><NAME><b/><i/></NAME></VARIABLE></NETWORK></BIF>"
    assert "<name> should hold only text, but has <b> in it" in complaint_about(text, "xmlbif")


@pytest.mark.parametrize(
    ("statement", "quoted"),
    [
        ("a --> b --- c", "--- c"),
        ("--> b", "--> b"),
        ("a -->", "a -->"),  # nothing is left, so what came before is shown
    ],
)
def test_mermaid_is_quoted_from_where_it_cannot_be_read(statement, quoted):
    complaint = complaint_about(f"flowchart LR\n{statement}", "mermaid")
    assert complaint.startswith(f"Line 2: cannot read {quoted!r}.")


def test_a_long_mermaid_statement_is_quoted_from_the_faulty_link_on():
    statement = "a --- " + " --> ".join("bcdefghijklmnop")
    assert "cannot read '--- b --> c" in complaint_about(f"flowchart LR\n{statement}", "mermaid")


def test_each_mermaid_subgraph_is_closed_once():
    nested = "flowchart LR\nsubgraph outer\nsubgraph inner\na --> b\nend\nend"
    assert co.load(nested).arcs == (("a", "b"),)
    assert complaint_about(nested + "\nend", "mermaid") == "Line 7: end closes no subgraph."


def test_of_two_subgraphs_with_arrows_the_first_is_named():
    text = "flowchart LR\nsubgraph one\na\nend\nsubgraph two\nb\nend\none --> two"
    assert "An arrow ends at the subgraph one." in complaint_about(text, "mermaid")


def test_what_is_no_part_of_a_model_string_is_quoted():
    assert complaint_about("[a] and b", "model-string").startswith("Line 1: cannot read 'and b'.")


@pytest.mark.parametrize("line", ["a b {} c d {}", "a b {} c d }"])
def test_nothing_may_follow_the_data_of_an_edge(line):
    assert complaint_about(line, "edgelist").startswith("Line 1: expected two names")
