"""A surface sends only what the browser lacks, and the browser can always rebuild the whole."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from operating import page

import causalorder as co
from causalorder.activities.strip import SwapAt
from causalorder.widgets.surfaces import Surface

ITEMS = [f"<li>the statement with number {k}</li>" for k in range(4)]
SCRAPS = st.sampled_from([*ITEMS, "<div >", "<g >", "</g>", "<link>", "<", "7", "🌧"])


def as_a_new_page_shows_it(surface):
    state = json.loads(json.dumps(surface.get_state()))
    texts = [
        state["stock"][piece] if isinstance(piece, int) else piece for piece in state["recipe"]
    ]
    return "<".join(texts)


@pytest.fixture
def sent(monkeypatch):
    """The states that surfaces send to the browser."""
    states = []
    monkeypatch.setattr(Surface, "_send", lambda _, message, **__: states.append(message["state"]))
    return states


@given(st.lists(st.lists(SCRAPS).map("".join), min_size=1, max_size=4))
def test_the_state_of_a_surface_always_gives_its_html(screens):
    surface = Surface(html=screens[0])
    for html in screens:
        surface.html = html
        assert as_a_new_page_shows_it(surface) == html
    surface.close()


def test_items_that_only_move_are_sent_as_numbers(sent):
    surface = Surface(html="".join(ITEMS))
    sent.clear()
    surface.html = ITEMS[3] + "<li>new</li>" + ITEMS[0]
    assert sent == [{"recipe": [0, 4, "li>new</li>", 1]}]


def test_a_wholly_new_screen_renews_the_stock_in_the_same_message(sent):
    surface = Surface(html="".join(ITEMS))
    sent.clear()
    surface.html = "<li>new</li>"
    assert sent == [{"stock": ["", "li>new</li>"], "recipe": [0, 1]}]


def test_a_swap_sends_the_new_arcs_but_not_the_picture_of_m(sent):
    model = co.DagModel("a->c, b->c, c->d, d->e, b->f, f->e")
    explorer = co.explore(co.Ordering(model, "abcdfe"), show="all model")
    arcs_of_m = "with 6 arcs: a → c"
    assert arcs_of_m in page(explorer).html
    sent.clear()
    explorer.do(SwapAt(2))
    assert "d → c" in str(sent)
    assert arcs_of_m in page(explorer).html
    assert arcs_of_m not in str(sent)
