"""`learn`: a good start, and the best search for the kind of model."""

from collections.abc import Callable

from .core.errors import CausalOrderError
from .core.models import Model
from .core.search import optimize
from .core.start import good_start
from .core.steps import Trace


def learn(model: Model, seed: int = 0, progress: Callable[[int, int], None] | None = None) -> Trace:
    """Find a good ordering. `progress(done, total)` is called during a search on data."""
    if not isinstance(model, Model):
        raise CausalOrderError(
            f"learn needs a model, not a {type(model).__name__}. Use load(file) or DataModel(frame)."
        )
    return optimize(good_start(model, seed), method="complete")
