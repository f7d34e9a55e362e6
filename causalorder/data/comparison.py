"""Arc reversal and swap, applied to the same arc, with the probability tables of each."""

from dataclasses import dataclass
from typing import Self

from ..core.dags import DagModel
from ..core.errors import CausalOrderError
from ..core.models import Model
from ..core.notation import Arc, Name
from ..core.orderings import Ordering
from ..core.search import optimize
from ..core.start import good_start
from ..core.swaps import arc_reversal, swap_arc
from .distributions import BayesNet, Distribution

MOST_VARIABLES = 12


def numbers_for(model: Model) -> tuple[Distribution | None, str]:
    """A distribution to go with the model, and a remark on where it comes from."""
    if len(model.variables) > MOST_VARIABLES:
        raise CausalOrderError(
            f"The comparison shows up to {MOST_VARIABLES} variables, and this model has "
            f"{len(model.variables)}."
        )
    if isinstance(model, Distribution):
        return model, ""
    if isinstance(model, BayesNet):
        return model.joint(), ""
    if model.obeys_axioms and not isinstance(model, DagModel):
        best = optimize(good_start(model), "complete").result
        model = best.represented if best.is_perfect() else model
    if isinstance(model, DagModel):
        return BayesNet.random(
            model
        ).joint(), "This model came without numbers, so the tables are made up to fit it."
    return None, "This model has no exact tables, so only the graphs and statements are compared."


@dataclass(frozen=True)
class Comparison:
    """Two descendants of one ordering: by arc reversals, and by swaps of the same arcs."""

    by_reversal: DagModel  # a BayesNet if there are numbers
    by_swap: Ordering
    joint: Distribution | None

    @classmethod
    def of(cls, theta: Ordering, joint: Distribution | None) -> Self:
        return cls(joint.network(theta.represented) if joint else theta.represented, theta, joint)

    def turn(self, i: Name, j: Name) -> Self:
        dag = self.by_reversal
        reversed_dag = dag.reverse(i, j) if isinstance(dag, BayesNet) else arc_reversal(dag, i, j)
        return type(self)(reversed_dag, swap_arc(self.by_swap, i, j).after, self.joint)

    @property
    def swapped(self) -> DagModel:
        dag = self.by_swap.represented
        return self.joint.network(dag) if self.joint else dag

    @property
    def needless(self) -> list[Arc]:
        """The arcs that reversal has and swap does without."""
        return [arc for arc in self.by_reversal.arcs if not self.by_swap.adjacent(*arc)]

    def drift(self, dag: BayesNet) -> float:
        """The largest gap between the product of these tables and the original joint."""
        assert self.joint is not None
        return float(abs(dag.joint().probabilities - self.joint.probabilities).max())
