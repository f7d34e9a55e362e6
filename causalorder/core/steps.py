"""What an operator returns: the ordering before, the ordering after, and why."""

from collections.abc import Iterator
from dataclasses import dataclass

from .notation import Arc, Names, counted, in_words, show_arcs, show_order
from .orderings import Ordering


@dataclass(frozen=True)
class Agenda:
    """Where Algorithm 1 stands after a step."""

    line: str  # a key of algorithm.LINES
    waiting: tuple[Names, ...]  # S
    parked: tuple[Names, ...]  # R


@dataclass(frozen=True, repr=False)
class Step:
    operator: str
    before: Ordering
    after: Ordering
    explanation: str
    focus: Names = frozenset()  # the clique or the variables worked on
    route: tuple[Arc, ...] = ()  # the swaps that make up the step; none if it is one jump
    agenda: Agenda | None = None

    @property
    def moved(self) -> bool:
        return self.before.order != self.after.order

    @property
    def keeps(self) -> bool:
        """Is every statement kept: M_θ ⊆ M_θ′?"""
        return not self.moved or self.before.within(self.after)

    @property
    def removed(self) -> tuple[Arc, ...]:
        return arcs_only_in(self.before, self.after)

    @property
    def added(self) -> tuple[Arc, ...]:
        return arcs_only_in(self.after, self.before)

    @property
    def turned(self) -> tuple[Arc, ...]:
        """The arcs that changed direction, as they point afterwards."""
        return tuple((u, v) for u, v in self.after.arcs if v in self.before.boundaries[u])

    def __repr__(self) -> str:
        orders = f"{show_order(self.before.order)} ⇒ {show_order(self.after.order)}"
        return f"{orders}. {self.explanation}"


@dataclass(frozen=True, repr=False)
class Trace:
    """The steps of a search. Those that only update S and R leave the ordering as it is."""

    start: Ordering
    steps: tuple[Step, ...]

    @property
    def result(self) -> Ordering:
        return self.steps[-1].after if self.steps else self.start

    @property
    def moves(self) -> tuple[Step, ...]:
        return tuple(step for step in self.steps if step.moved)

    def __iter__(self) -> Iterator[Step]:
        return iter(self.steps)

    def summary(self) -> str:
        arcs = f"from {counted(self.start.arc_count, 'arc')} to {self.result.arc_count}"
        return f"{counted(len(self.moves), 'move')}, {arcs}."

    def __repr__(self) -> str:
        return f"{self.summary()} {self.result}"


def arcs_only_in(one: Ordering, other: Ordering) -> tuple[Arc, ...]:
    """The arcs of one DAG whose ends the other does not join."""
    changed = (u for u in one.order if one.boundaries[u] != other.boundaries[u])
    return tuple(
        (v, u) for u in changed for v in one.sorted(one.boundaries[u]) if not other.adjacent(u, v)
    )


def outcome(before: Ordering, after: Ordering) -> str:
    """What a move did to the arcs and the statements. Computed, so it is true of samples too."""
    sentences = []
    for arcs, one, many in (
        (arcs_only_in(before, after), "goes", "go"),
        (arcs_only_in(after, before), "appears", "appear"),
    ):
        listed = in_words(show_arcs([arc]) for arc in arcs)
        if arcs:
            sentences.append(
                f"The arcs {listed} {many}." if arcs[1:] else f"The arc {listed} {one}."
            )
    if lost := before.statement_lost_in(after):
        path = after.represented.path_against(lost)
        sentences.append(f"{lost} is lost: the path {after.represented.show_path(path)} is open.")
    elif gained := after.statement_lost_in(before):
        sentences.append(f"No statement is lost, and {gained} is gained.")
    return " ".join(sentences) or "M_θ stays the same."
