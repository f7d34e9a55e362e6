"""The five axioms of §2, and everything that follows from them.

An *elementary* statement has one variable on each side. These determine all the others, so the
closure stores only them. Two that share a variable x combine into I(x, Z, yw):

    I(x, Z, y)  and I(x, Zy, w)   by contraction
    I(x, Zw, y) and I(x, Zy, w)   by intersection

and that falls apart again by decomposition and weak union. Symmetry is built into the keys.
"""

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import product

from .separation import members

Triple = tuple[int, int, int]  # I(X, Z, Y), each set as bits
Reason = tuple[str, tuple[Triple, ...]]  # an axiom and its premises


def key(xs: int, given: int, ys: int) -> Triple:
    return (xs, given, ys) if xs < ys else (ys, given, xs)


def subsets(nodes: int) -> Iterator[int]:
    part = 0
    yield part
    while part := (part - nodes) & nodes:
        yield part


class Closure:
    """`reasons` holds each statement that follows, with the first reason found for it."""

    def __init__(self, size: int, assumed: Iterable[Triple]) -> None:
        self._everything = (1 << size) - 1
        self._queue: deque[Triple] = deque()
        self.reasons: dict[Triple, Reason] = {key(*s): ("assumed", ()) for s in assumed}
        for statement in list(self.reasons):
            if (statement[0] | statement[2]).bit_count() == 2:
                self._queue.append(statement)
            self._take_apart(statement)
        while self._queue:
            x, given, y = self._queue.popleft()
            self._combine(x, given, y)
            self._combine(y, given, x)

    def _take_apart(self, whole: Triple) -> None:
        xs, given, ys = whole
        for x, y in product(members(xs), members(ys)):
            rest = (xs | ys) ^ (1 << x | 1 << y)
            for moved in subsets(rest):
                if (part := key(1 << x, given | moved, 1 << y)) not in self.reasons:
                    used = ["weak union"] * (moved != 0) + ["decomposition"] * (moved != rest)
                    self.reasons[part] = (" and ".join(used), (whole,))
                    self._queue.append(part)

    def _combine(self, x: int, given: int, y: int) -> None:
        this = (x, given, y)
        for w in (1 << v for v in members(self._everything ^ x ^ y)):
            z = given & ~w
            if (whole := key(x, z, y | w)) in self.reasons:
                continue
            if key(*(other := (x, z | y, w))) in self.reasons:
                self.reasons[whole] = (
                    "intersection" if given & w else "contraction",
                    (this, other),
                )
            elif given & w and key(*(other := (x, z, w))) in self.reasons:
                self.reasons[whole] = ("contraction", (other, this))
            else:
                continue
            self._take_apart(whole)

    def proof(self, goal: Triple) -> dict[Triple, Reason]:
        """The statements that lead to a true one, premises first."""
        lines: dict[Triple, Reason] = {}

        def prove(statement: Triple) -> None:
            if key(*statement) not in lines:
                axiom, premises = self.reasons.get(key(*statement)) or self._halve(statement)
                for premise in premises:
                    prove(premise)
                lines[key(*statement)] = (axiom, premises)

        prove(goal)
        return lines

    @staticmethod
    def _halve(statement: Triple) -> Reason:
        xs, given, ys = statement if statement[2].bit_count() > 1 else statement[::-1]
        y = ys & -ys
        return "contraction", ((xs, given, y), (xs, given | y, ys ^ y))
