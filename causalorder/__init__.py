"""Bouckaert's *Optimizing Causal Orderings for Generating DAGs from Data* (1992), to step through.

Each name is imported when first used, so that `import causalorder` stays quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .core.cliques import cliques, free_sets, restrictions
from .core.completion import reversible_arcs
from .core.dags import DagModel
from .core.errors import CausalOrderError
from .core.graphoids import StatementModel
from .core.models import Model, OracleModel
from .core.operators import arrangements, reunion, reversal, unclique
from .core.orderings import Ordering
from .core.search import optimize
from .core.start import good_start
from .core.statements import Statement
from .core.steps import Step, Trace
from .core.swaps import arc_reversal, is_legal, legal_swaps, shift, swap, unfold
from .learning import learn
