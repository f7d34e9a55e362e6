"""What `load` says to an option or an object that it cannot use."""

import pytest

import causalorder as co
from causalorder.files.loading import load_bytes


class ForeignGraph:
    """A graph of a library that is not read, such as rustworkx."""

    def add_node(self, name):
        pass


class ForeignFrame:
    """A frame of a library that is not read, such as Modin."""

    columns = ("x", "y")

    def to_dict(self):
        return {"x": [1], "y": [2]}


def test_a_misspelt_option_is_refused():
    with pytest.raises(co.CausalOrderError, match="load has no option heder"):
        co.load("a -> b", heder=True)


def test_an_option_for_tables_is_refused_on_a_network():
    with pytest.raises(co.CausalOrderError, match="the option alpha is for tables"):
        co.load("a -> b", alpha=0.05)


@pytest.mark.parametrize(
    ("name", "message"),
    [("marks.csv", "marks.csv: The file is empty."), ("", "The file is empty.")],
)
def test_an_error_begins_with_the_name_of_the_file_if_it_has_one(name, message):
    with pytest.raises(co.CausalOrderError) as refusal:
        load_bytes(b"", name)
    assert str(refusal.value) == message


@pytest.mark.parametrize(
    ("source", "advice"),
    [(ForeignGraph(), "a networkx.DiGraph"), (ForeignFrame(), "Give a pandas.DataFrame")],
)
def test_an_object_of_another_library_is_refused_with_advice(source, advice):
    with pytest.raises(co.CausalOrderError, match=advice):
        co.load(source)
