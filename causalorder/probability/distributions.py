"""Exact distributions: a joint table, and a DAG with one conditional table per variable."""

from collections.abc import Iterable, Mapping, Sequence
from math import prod
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.dags import DagModel, digraph
from ..core.errors import CausalOrderError
from ..core.models import Model
from ..core.notation import Name, Names, in_words
from ..core.separation import members
from ..core.swaps import arc_reversal
from .chances import show_row
from .table_reading import YES_NO, read_tables
from .tables import (
    MOST_REVERSED_CELLS,
    ROUNDING,
    Floats,
    States,
    Table,
    bayes_rule,
    checked_states,
    conditional,
)

if TYPE_CHECKING:
    import pandas as pd

__all__ = [
    "MOST_CELLS",
    "MOST_REVERSED_CELLS",
    "MOST_SAMPLED_CELLS",
    "ROUNDING",
    "BayesNet",
    "Distribution",
    "Floats",
    "States",
    "Table",
    "bayes_rule",
    "checked_states",
    "conditional",
]

MOST_CELLS = 2**20
MOST_SAMPLED_CELLS = 50_000_000


class Distribution(Model):
    """The complete model of a joint table, which has one axis for each key of `states`."""

    def __init__(self, states: States, probabilities: ArrayLike) -> None:
        self.states = checked_states(states)
        super().__init__(states)
        table = np.array(probabilities, dtype=float)
        shape = tuple(map(len, self.states.values()))
        if table.shape != shape:
            raise CausalOrderError(f"The states need a table of shape {shape}, not {table.shape}.")
        if not (table >= 0).all() or abs(table.sum() - 1) > 1e-6:
            raise CausalOrderError("Probabilities must not be negative, and must add up to 1.")
        self.probabilities: Floats = table
        self.obeys_axioms = bool((table > 0).all())  # intersection needs P > 0

    def marginal(self, names: Sequence[Name]) -> Floats:
        """The joint table of these variables alone, with an axis for each in turn."""
        self.select(list(names))  # refuses a name that the model does not have
        kept = [self.variables.index(v) for v in names]
        kept_first = np.moveaxis(self.probabilities, kept, range(len(kept)))
        other_axes = tuple(range(len(kept), kept_first.ndim))
        summed: Floats = kept_first.sum(axis=other_axes)
        return summed

    def table(self, variable: Name, parents: Sequence[Name] = ()) -> Table:
        """P(variable | parents), computed from the joint table."""
        return conditional(variable, parents, self.marginal([*parents, variable]))

    def network(self, dag: DagModel) -> "BayesNet":
        """This distribution's conditional tables on a DAG. Exact if the DAG is an I-map."""
        tables = []
        for v in self.variables:
            parents = [u for u in self.variables if u in dag.parents[v]]
            tables.append(self.table(v, parents))
        return BayesNet(self.states, tables)

    def sample(self, rows: int, seed: int = 0) -> "pd.DataFrame":
        """Draw independent rows. The same seed gives the same ones."""
        chain = [self.table(v, self.variables[:k]) for k, v in enumerate(self.variables)]
        return BayesNet(self.states, chain).sample(rows, seed)

    def boundary(self, u: Name, predecessors: Iterable[Name]) -> Names:
        """B_u, found by dropping predecessors one at a time.

        With zeros in the table, two copies of a variable would otherwise excuse each other.
        """
        needed = self._bits(list(predecessors))
        for v in reversed(list(members(needed))):
            others = needed & ~(1 << v)
            if self._holds(self._bit[u], 1 << v, others):
                needed = others
        return self._names(needed)

    def _holds(self, x: int, y: int, given: int) -> bool:
        """Is P(x, y, Z) P(Z) = P(x, Z) P(y, Z) everywhere?"""
        xyz = self.marginal(self._in_order(x, y, given))
        xz = xyz.sum(axis=1, keepdims=True)
        yz = xyz.sum(axis=0, keepdims=True)
        z = xz.sum(axis=0)
        return bool(np.allclose(xyz * z, xz * yz, rtol=1e-9, atol=0))


class BayesNet(DagModel):
    """A DAG with tables. As a model it is its DAG: the tables serve sampling and arc reversal."""

    def __init__(self, states: States, tables: Sequence[Table]) -> None:
        self.states = checked_states(states)
        self.tables = {table.variable: self._checked(table) for table in tables}
        if bare := [v for v in states if v not in self.tables]:
            raise CausalOrderError(f"There is no probability table for {in_words(bare)}.")
        arcs = []
        for table in tables:
            arcs += [(parent, table.variable) for parent in table.parents]
        super().__init__(digraph(states, arcs))

    @staticmethod
    def from_tables(tables: Mapping[str, object], states: States | None = None) -> "BayesNet":
        """A small network as one would write it: `{"rain": 0.2, "wet | rain": [0.9, 0.1]}`.

        A row is P(yes), or a probability for each of the variable's `states`. List the rows with
        the last parent changing fastest, or give them in a dict by the parents' states.
        """
        all_states, read = read_tables(tables, states)
        return BayesNet(all_states, read)

    @classmethod
    def random(cls, dag: DagModel, seed: int = 0) -> "BayesNet":
        """Binary variables with made-up tables in which every parent matters."""
        generator = np.random.default_rng(seed)
        tables = []
        for v in dag.variables:
            parents = tuple(u for u in dag.variables if u in dag.parents[v])
            tables.append(_made_up_table(v, parents, generator))
        return cls(dict.fromkeys(dag.variables, YES_NO), tables)

    def joint(self) -> Distribution:
        """The product of all the tables."""
        cells = prod(map(len, self.states.values()))
        if cells > MOST_CELLS:
            raise CausalOrderError(
                f"The joint table would have {cells:.1e} cells; the limit is {MOST_CELLS:,}. "
                "Use a smaller network."
            )
        table = np.ones([1] * len(self.variables))
        for factor in self.tables.values():
            table = table * np.nan_to_num(factor.over(self.variables))
        return Distribution(self.states, table)

    def reverse(self, i: Name, j: Name) -> "BayesNet":
        """Arc reversal of i → j by Bayes' rule. It reads and rewrites only these two tables."""
        arc_reversal(self, i, j)  # refuses an arc that is not there, or a cycle
        tables = dict(self.tables)
        _, tables[j], tables[i] = bayes_rule(tables[i], tables[j], self.variables)
        return BayesNet(self.states, list(tables.values()))

    def without(self, v: Name) -> "BayesNet":
        """Remove a *barren* node, one with no children. The rest keep their joint distribution."""
        self.select([v])
        if children := [u for u in self.variables if v in self.parents[u]]:
            raise CausalOrderError(
                f"{v} is not barren: it is a parent of {in_words(children)}. Reverse the arcs out "
                "of it first."
            )
        rest = {u: states for u, states in self.states.items() if u != v}
        return BayesNet(rest, [self.tables[u] for u in rest])

    def show_table(self, v: Name) -> str:
        """The table of v, with a line for each combination of its parents."""
        self.select([v])
        table = self.tables[v]
        lines = []
        for labels, chances in table.rows(self.states):
            known = [f"{u} = {label}" for u, label in zip(table.parents, labels, strict=True)]
            condition = f" | {', '.join(known)}" if known else ""
            if np.isnan(chances).any():
                lines.append(f"P({v}{condition}) is undefined: that condition cannot occur")
            else:
                row = zip(self.states[v], show_row(chances.tolist()), strict=True)
                lines.append("   ".join(f"P({v} = {state}{condition}) = {p}" for state, p in row))
        return "\n".join(lines)

    def sample(self, rows: int, seed: int = 0) -> "pd.DataFrame":
        """Draw rows, each variable after its parents."""
        import pandas as pd

        drawn = self.sampled_states(rows, seed)
        columns = {}
        for v in self.variables:
            columns[v] = pd.Categorical.from_codes(drawn[v], pd.Index(self.states[v]))
        return pd.DataFrame(columns)

    def sampled_states(self, rows: int, seed: int = 0) -> dict[Name, NDArray[np.intp]]:
        """The rows that `sample` draws: for each variable, the numbers of its states."""
        most = MOST_SAMPLED_CELLS // len(self.variables)
        if not isinstance(rows, int | np.integer) or not 0 < rows <= most:
            raise CausalOrderError(
                f"Ask for a whole number of rows from 1 to {most:,}, not {rows!r}."
            )
        if seed < 0:
            raise CausalOrderError(f"The seed must be 0 or more, not {seed}.")
        generator = np.random.default_rng(seed)
        drawn: dict[Name, NDArray[np.intp]] = {}
        for v in self.parents_first:
            table = self.tables[v]
            conditions = tuple(drawn[parent] for parent in table.parents)
            # Cut the line from 0 to 1 into a piece for each state, and see where a point falls.
            cuts = table.values.cumsum(axis=-1)[conditions][..., :-1]
            points = generator.random((rows, 1))
            drawn[v] = (points >= cuts).sum(axis=-1)
        return drawn

    def _checked(self, table: Table) -> Table:
        """A copy whose rows add up to exactly 1, if the table fits the states."""
        names = [*table.parents, table.variable]
        if unknown := [v for v in names if v not in self.states]:
            raise CausalOrderError(
                f"The table of {table.variable} uses the undeclared {in_words(unknown)}."
            )
        values = np.array(table.values, dtype=float)
        shape = tuple(len(self.states[v]) for v in names)
        if values.shape != shape:
            raise CausalOrderError(
                f"The table of {table.variable} needs shape {shape}, not {values.shape}."
            )
        totals = values.sum(axis=-1, keepdims=True)
        if (values < 0).any() or (abs(totals - 1) > ROUNDING).any():
            raise CausalOrderError(
                f"Each row in the table of {table.variable} must add up to 1, with no negative "
                "entry."
            )
        return Table(table.variable, tuple(table.parents), values / totals)


def _made_up_table(v: Name, parents: tuple[Name, ...], generator: np.random.Generator) -> Table:
    """A table for binary variables whose rows are spread out, so that every parent matters."""
    rows = 2 ** len(parents)
    if rows > MOST_CELLS:
        raise CausalOrderError(f"{v} has {len(parents)} parents: too many for a table.")
    spread = np.linspace(0.1, 0.9, rows) if parents else np.array([0.4])
    yes = generator.permutation(spread) + generator.uniform(-0.06, 0.06, rows)
    shape = [2] * (len(parents) + 1)
    return Table(v, parents, np.stack([yes, 1 - yes], axis=-1).reshape(shape))
