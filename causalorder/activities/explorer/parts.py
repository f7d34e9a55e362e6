"""What an explorer can show besides the row, D_θ, M_θ, Undo and Reset, which it always has."""

from collections.abc import Iterable

from ...core.errors import CausalOrderError
from ...core.notation import in_words

EVERYTHING = frozenset(
    ["operators", "cliques", "search", "inputs", "history", "orderings", "ask", "files", "view"]
)
MODEL = "model"  # M beside D_θ. Its switch is part of "view", so "all" leaves it off.
PLAIN = "plain"  # words for a beginner: no lemmas, free sets or restrictions. More ends it.


def parts_named(show: str | Iterable[str]) -> frozenset[str]:
    """The parts in a list of names, or in a text with spaces or commas between them."""
    if not isinstance(show, Iterable):
        raise CausalOrderError(f'show takes names, as in show="operators search", not {show!r}.')
    names = show.replace(",", " ").split() if isinstance(show, str) else list(map(str, show))
    known = ["all", MODEL, PLAIN, *sorted(EVERYTHING)]
    for name in names:
        if name not in known:
            raise CausalOrderError(f"There is no part {name!r}. Use {in_words(known, 20)}.")
    if "all" in names:
        return EVERYTHING.union(names) - {"all"}
    return frozenset(names)
