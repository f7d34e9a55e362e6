"""Opens the workbench, on one of the lessons' examples or on any model."""

from collections.abc import Iterable
from dataclasses import replace

from ..activities.workbench.parts import parts_named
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
    show: str | Iterable[str] = "all",
) -> Workbench:
    """Arc reversal and swap side by side, on an ordering, a model or an example's name.

    `model` says what the swaps ask: the "dag" or the "numbers". By default it is the model given.
    `show` names what appears besides Do both; **More** opens the rest. The parts are arcs,
    examples, model, routes, row and statements.
    """
    title = named(source, COMPARISONS)
    if title:
        bench = Bench.of(COMPARISONS[title](), COMPARISONS, title, model)
    else:
        bench = Bench.of(as_walkthrough(source).orderings()[-1], COMPARISONS, model=model)
    bench = replace(bench, large=large, notation=Notation.named(notation), captions=CAPTIONS)
    return Workbench(replace(bench, wanted_parts=parts_named(show)))
