"""Every DAG model of a few variables, and where Algorithm 1 stops short on them."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from ..core.dags import DagModel, digraph
from ..core.errors import CausalOrderError
from ..core.notation import Arc
from ..core.orderings import Ordering
from ..core.search import optimize
from ..core.steps import Trace

LETTERS = "abcde"


def all_dags(size: int) -> Iterator[list[Arc]]:
    """Each DAG on the first letters, built by joining pairs in every way that closes no cycle."""

    def extend(pairs: list[Arc], arcs: list[Arc], leads: set[Arc]) -> Iterator[list[Arc]]:
        if not pairs:
            yield arcs
            return
        yield from extend(pairs[1:], arcs, leads)
        for u, v in (pairs[0], pairs[0][::-1]):
            if (v, u) not in leads:
                new = {(a, b) for a, x in leads if x == u for y, b in leads if y == v}
                yield from extend(pairs[1:], [*arcs, (u, v)], leads | new)

    names = LETTERS[:size]
    return extend(list(combinations(names, 2)), [], {(v, v) for v in names})


def all_classes(size: int) -> list[DagModel]:
    """One DAG per model. Two DAGs agree if their skeletons and head-to-head nodes do."""
    if size not in range(1, len(LETTERS) + 1):
        raise CausalOrderError(f"The census covers 1 to {len(LETTERS)} variables, not {size!r}.")
    classes: dict[object, list[Arc]] = {}
    for arcs in all_dags(size):
        skeleton = frozenset(map(frozenset, arcs))
        meeting = ((frozenset((a, b)), v) for (a, v), (b, w) in combinations(arcs, 2) if v == w)
        classes.setdefault((skeleton, frozenset(m for m in meeting if m[0] not in skeleton)), arcs)
    return [DagModel(digraph(LETTERS[:size], arcs)) for arcs in classes.values()]


@dataclass(frozen=True)
class Census:
    size: int
    method: str
    models: int
    failures: tuple[Trace, ...]  # the runs that ended above the perfect map's arc count

    def __repr__(self) -> str:
        search = "Algorithm 1" if self.method == "paper" else "The completed search"
        return (
            f"{search}, started from {LETTERS[: self.size]}, stops short of the perfect map on "
            f"{len(self.failures)} of the {self.models:,} DAG models with {self.size} variables."
        )


def stops_short(trace: Trace) -> bool:
    """On a DAG model, every ordering with more arcs than the perfect map is reducible."""
    assert isinstance(trace.start.model, DagModel)
    return trace.result.arc_count > len(trace.start.model.arcs)


def running_census(models: list[DagModel], method: str) -> Iterator[Census]:
    """The tally after each model. Renaming turns any other start into the alphabetical one."""
    failures: tuple[Trace, ...] = ()
    for done, model in enumerate(models, 1):
        if stops_short(trace := optimize(Ordering(model), method)):
            failures += (trace,)
        yield Census(len(model.variables), method, done, failures)


def census(size: int, method: str = "paper") -> Census:
    """Run a search on every DAG model with this many variables."""
    *_, last = running_census(all_classes(size), method)
    return last
