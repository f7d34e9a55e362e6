"""The less common corners of each network format are read as its own programs read them."""

import pytest

import causalorder as co


def arcs_of(text, form):
    return {tail + head for tail, head in co.load(text, format=form).arcs}


def test_only_a_strict_graph_merges_an_edge_with_its_repeat():
    graph = "digraph { a -> b; a -> b [style=invis] }"
    assert arcs_of(graph, "dot") == {"ab"}
    assert arcs_of("strict " + graph, "dot") == set()


def test_the_label_of_an_edge_or_a_block_names_no_node():
    text = "digraph { 1 [label=a]; 2 [label=b]; 1 -> 2 [label=causes]; { 2 } [label=box] }"
    assert arcs_of(text, "dot") == {"ab"}


@pytest.mark.parametrize("opening", ["", "subgraph", "subgraph causes"])
def test_a_subgraph_needs_neither_its_keyword_nor_a_name(opening):
    assert arcs_of(f"digraph {{ {opening} {{ a b }} -> c }}", "dot") == {"ac", "bc"}


def test_a_setting_of_the_graph_ends_a_list_of_nodes():
    assert arcs_of("digraph { a, rankdir=LR, b -> c }", "dot") == {"bc"}


@pytest.mark.parametrize(
    ("text", "is_noted"),
    [
        ("dag { u [latent] u -> a }", True),
        ("dag { u [unobserved] u -> a }", True),
        ("dag { u [exposure] u -> a }", False),
        ("digraph { u [latent=true] u -> a }", False),  # to Graphviz, the word means nothing
    ],
)
def test_only_what_dagitty_marks_as_latent_is_noted(text, is_noted):
    note = "Marked as latent, but read like any other variable: u."
    assert (note in co.load(text, format="dot").notes) == is_noted


@pytest.mark.parametrize(
    ("comment", "is_noted"),
    [
        ("/* one /* two */", True),
        ("/*/* two */", True),
        ("/* one /**/", True),
        ("/* see data/*/", False),  # this star belongs to the end
    ],
)
def test_a_comment_is_noted_if_another_opens_inside_it(comment, is_noted):
    note = "The comment at line 1 runs on into another. Is a */ missing?"
    assert (note in co.load(f"digraph {{ {comment} a -> b }}").notes) == is_noted


@pytest.mark.parametrize(
    ("parent", "child"), [("heavy rain", "wet grass"), ("rain", '"wet, or damp"')]
)
def test_a_bif_name_may_have_spaces_or_a_quoted_comma(parent, child):
    text = f"""
        variable {parent} {{ type discrete [2] {{yes, no}}; }}
        variable {child} {{ type discrete [2] {{yes, no}}; }}
        probability ({parent}) {{ table 0.5, 0.5; }}
        probability ({child} | {parent}) {{ default 0.5, 0.5; }}
    """
    assert co.load(text, format="bif").arcs == ((parent, child.strip('"')),)


def test_the_first_of_several_gml_labels_on_screen_names_the_node():
    text = (
        'graph [ directed 1 node [ id 0 LabelGraphics [ text "a" ] LabelGraphics [ text "b" ] ] ]'
    )
    assert co.load(text).variables == ("a",)


def test_the_data_of_an_edge_may_hold_further_dicts():
    assert arcs_of("a b {'pos': {'x': 1}, 'size': {}}\nb c {}", "edgelist") == {"ab", "bc"}


def test_mermaid_needs_no_spaces_round_an_ampersand():
    assert arcs_of("flowchart LR\na&b-->c&d", "mermaid") == {"ac", "ad", "bc", "bd"}


def test_a_mermaid_style_is_noted_only_if_it_names_nothing_in_the_chart():
    chart = "flowchart LR\nsubgraph box\na --> b\nend\n"
    styles = "style a fill:red\nstyle box fill:red\nstyle c fill:red"
    assert co.load(chart + styles).notes == ("Left out what only a style line names: c.",)


@pytest.mark.parametrize(
    ("code", "character"),
    [
        ("#quot;", '"'),
        ("#CounterClockwiseContourIntegral;", "∳"),  # the longest name in HTML
        ("#35;", "#"),
        ("#1;", "\x01"),  # signs that HTML would drop or swap come back as they were exported
        ("#150;", "\x96"),
        ("#128512;", "\N{GRINNING FACE}"),
        ("#0;", "\N{REPLACEMENT CHARACTER}"),
        ("#55296;", "\N{REPLACEMENT CHARACTER}"),  # half of a surrogate pair
        ("#9999999;", "\N{REPLACEMENT CHARACTER}"),  # beyond Unicode
    ],
)
def test_a_code_in_a_mermaid_label_stands_for_a_character(code, character):
    assert co.load(f'flowchart LR\nn["a{code}b"]').variables == (f"a{character}b",)
