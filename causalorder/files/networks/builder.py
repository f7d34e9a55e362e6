"""A network put together from a file. Every format's tables pass the same checks here."""

import re
from collections.abc import Callable, Sequence
from math import prod
from typing import NoReturn

import numpy as np

from ...core.errors import CausalOrderError
from ...core.notation import Name, counted, in_words
from ...probability.distributions import MOST_CELLS, ROUNDING, BayesNet, Floats, Table
from ..limits import check_limit

NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
MOST_PARENTS = 30  # numpy allows only so many axes
NEGLIGIBLE = 2e-5  # a row that is off by less, such as 0.33333 three times, gets no note
FLOAT_ERROR = 1e-12  # in floats, 0.13 eight times is off by a little more than 0.04


def refuse(problem: str) -> NoReturn:
    raise CausalOrderError(f"This network cannot be read: {problem}.")


def rounding_allowance(values: Floats) -> Floats:
    """For each row, how far from 1 the rounding of its entries could have moved their sum."""
    allowance = np.full(values.shape[:-1], ROUNDING)
    rounded_entries = (values > 0).sum(-1)
    for places in (2, 3, 4):
        is_rounded = (abs(values.round(places) - values) < FLOAT_ERROR).all(-1)
        half_a_unit = 0.5 / 10**places
        by_rounding = np.where(is_rounded, rounded_entries * half_a_unit, 0)
        allowance = np.maximum(allowance, by_rounding)
    return allowance


class NetworkBuilder:
    """Collects variables and tables. `fail` raises, and may add the line to the problem."""

    def __init__(self, fail: Callable[[str], NoReturn] = refuse) -> None:
        self.states: dict[Name, list[str]] = {}
        self.tables: dict[Name, Table] = {}
        self.notes: list[str] = []
        self._fail = fail
        self._entries = 0
        self._odd_sums: dict[str, float] = {}

    def declare(self, name: str, states: list[str]) -> None:
        """Add a variable, with its states."""
        check_limit("nodes", len(self.states) + 1)
        if not name.strip():
            self._fail("a variable has no name")
        if name in self.states:
            self._fail(f"the variable {name} is declared twice")
        if not states:
            self._fail(f"the variable {name} has no list of states")
        if len(set(states)) < len(states):
            self._fail(f"the states of {name} should all differ, but are {states[:12]}")
        self.states[name] = states

    def shape_of(self, child: str, parents: Sequence[str]) -> list[int]:
        """The shape of a new table: an axis for each parent, and then one for the child."""
        family = [*parents, child]
        if len(parents) > MOST_PARENTS:
            self._fail(f"{child} has more than {MOST_PARENTS} parents")
        for name in family:
            if name not in self.states:
                self._fail(f"{name} must be declared as a variable before a table names it")
            if family.count(name) > 1:
                self._fail(f"the table of {child} names {name} twice")
        if child in self.tables:
            self._fail(f"{child} has a second table")
        shape = [len(self.states[name]) for name in family]
        if prod(shape) > MOST_CELLS:
            self._fail(f"the table of {child} has more than {MOST_CELLS:,} cells")
        check_limit("probabilities", self._entries + prod(shape))
        return shape

    def numbers(self, child: str, words: Sequence[str], count: int) -> Floats:
        """The words as exactly `count` numbers."""
        for word in words:
            if not NUMBER.fullmatch(word):
                advice = "; write a decimal point, and no commas" if "," in word else ""
                self._fail(
                    f"expected a probability but found {word[:40]!r} in the table of {child}"
                    + advice
                )
        if len(words) != count:
            self._fail(f"{child} has {counted(len(words), 'number')} where it needs {count:,}")
        return np.array(words, dtype=float)

    def summing_to_one(self, child: str, values: Floats) -> Floats:
        """The rows, scaled to add up to 1. One that is off by more than its rounding is refused."""
        wrong = f"the probabilities of {child} must add up to 1, and none may be negative"
        if values.min() < 0 or values.max() > 1 + ROUNDING:
            self._fail(wrong)
        sums = values.sum(-1)
        errors = abs(sums - 1)
        worst = float(sums.flat[errors.argmax()])
        if errors.max() > ROUNDING and (errors > rounding_allowance(values) + FLOAT_ERROR).any():
            self._fail(f"{wrong}, but a row adds up to {worst:g}")
        if errors.max() > NEGLIGIBLE:
            self._odd_sums.setdefault(child, worst)
        if errors.max() <= ROUNDING:
            return values  # BayesNet scales these
        scaled: Floats = values / values.sum(-1, keepdims=True)
        return scaled

    def add_table(self, child: str, parents: Sequence[str], values: Floats) -> None:
        self._entries += values.size
        self.tables[child] = Table(child, tuple(parents), values)

    def add_listed_table(self, child: str, parents: Sequence[str], words: Sequence[str]) -> None:
        """Add a table in which the first parent's state changes slowest, the child's fastest."""
        shape = self.shape_of(child, parents)
        values = self.numbers(child, words, prod(shape)).reshape(shape)
        self.add_table(child, parents, self.summing_to_one(child, values))

    def network(self) -> BayesNet:
        """The finished network, with its notes."""
        network = BayesNet(self.states, list(self.tables.values()))
        network.notes = tuple(self.notes)
        if self._odd_sums:
            sums = in_words(f"{total:g} for {child}" for child, total in self._odd_sums.items())
            network.notes += (
                f"Rows of probabilities were scaled to add up to 1. As rounded, they gave {sums}.",
            )
        return network
