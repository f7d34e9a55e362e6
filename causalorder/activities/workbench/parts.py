"""What a workbench can show besides Do both, Undo, the graphs, the tables and the working."""

from collections.abc import Iterable

from ..part_names import names_in

EVERYTHING = frozenset(["arcs", "examples", "model", "routes", "row", "statements"])
WITH_A_SERIES = frozenset(["routes", "row"])


def parts_named(show: str | Iterable[str]) -> frozenset[str]:
    """The parts in a list of names, or in a text with spaces or commas between them."""
    names = names_in(show, ["all", *sorted(EVERYTHING)])
    return EVERYTHING if "all" in names else names
