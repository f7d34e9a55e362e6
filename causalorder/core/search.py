"""The searches by name."""

from collections.abc import Callable, Iterable, Iterator

from .algorithm import Algorithm1
from .completion import completed_search
from .errors import CausalOrderError, require
from .orderings import Ordering
from .steps import Step, Trace

METHODS: dict[str, Callable[[Ordering], Iterable[Step]]] = {
    "paper": Algorithm1,
    "complete": completed_search,
}


def search_steps(theta: Ordering, method: str = "paper") -> Iterator[Step]:
    """The steps of a search, each computed when it is asked for."""
    require(theta, Ordering, "A search starts from an ordering. For a model, use learn(model).")
    if method not in METHODS:
        raise CausalOrderError(f'There is no method {method!r}. Use "paper" or "complete".')
    return iter(METHODS[method](theta))


def optimize(theta: Ordering, method: str = "paper") -> Trace:
    """Run Algorithm 1 as the paper has it or, with method="complete", the completed search."""
    return Trace(theta, tuple(search_steps(theta, method)))
