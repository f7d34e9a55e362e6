"""Opens the workbench, on one of the lessons' examples or on any model."""

from dataclasses import replace

from ..activities.workbench.state import Bench
from ..core.messages import Notation
from ..widgets.workbench import Workbench
from .walkthrough_sources import as_walkthrough, named
from .workbench_examples import CAPTIONS, COMPARISONS


def compare(
    source: object = "Figure 5",
    *,
    large: bool = False,
    model: str | None = None,
    notation: str = "paper",
) -> Workbench:
    """Arc reversal and swap side by side, on an ordering, a model or an example's name.

    `model` says what the swaps ask: the "dag" or the "numbers". By default it is the model given.
    """
    title = named(source, COMPARISONS)
    if title:
        bench = Bench.of(COMPARISONS[title](), COMPARISONS, title, model)
    else:
        bench = Bench.of(as_walkthrough(source).orderings()[-1], COMPARISONS, model=model)
    bench = replace(bench, large=large, notation=Notation.named(notation), captions=CAPTIONS)
    return Workbench(bench)
