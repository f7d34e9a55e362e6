"""The workbench on the screen: controls, the row θ, three graphs, a sentence, and the tabs."""

from dataclasses import replace

from ...core.notation import show_arcs
from ...probability.series import MODELS
from ..actions import ChooseExample, GoTo, Undo
from ..controls import Button, Entry, Menu, Slider, notation_toggle
from ..markup import NOTHING, classes, tag
from ..strip import order_example, strip
from ..views import Box, Part, Status, View, block, columns, row
from .actions import (
    Ask,
    ChooseArc,
    GoBackwards,
    MoreOrLess,
    StartAt,
    TakeGoodRoute,
    Towards,
    Turn,
    TurnBack,
    Vary,
)
from .graphs import Side, graph
from .parts import EVERYTHING, WITH_A_SERIES
from .state import Bench
from .tabs import tab_content, tab_row
from .verdicts import MODEL_NAMES, unseen_dag, verdict


def view(bench: Bench) -> View:
    now = bench.now
    theta = strip(now.series.now.by_swap, tells_legal=False, with_arcs=False)
    graphs = {side: graph(now, side, "arcs" in bench.parts) for side in Side}
    pictures = columns("co-even co-fixed co-graphs", *graphs.values())
    said = status(bench)

    parts = (
        row(start_controls(bench), turn_controls(bench), css="co-groups"),
        row(
            route_controls(bench),
            history_controls(bench),
            css="co-groups",
            shown=has_a_second_row(bench),
        ),
        theta if "row" in bench.parts else NOTHING,
        pictures,
        said,
        tab_row(bench),
        block(tab_content(bench), css="co-below"),
    )

    still: tuple[Part, ...] = (graphs[Side.START],)
    if now.series.cursor > 0:
        still = (graphs[Side.REVERSAL], graphs[Side.SWAP], said)
    is_broad = now.subject.layout.is_broad
    css = classes("co-comparison", co_large=bench.large, co_broad_graphs=is_broad)
    return View("Arc reversal against swap", parts, still, css, bench.notation)


def has_a_second_row(bench: Bench) -> bool:
    """Of controls. Without it, Undo stands in the first."""
    return bool(bench.parts & {*WITH_A_SERIES, "statements"})


def status(bench: Bench) -> Status:
    series = bench.series
    remarks = [unseen_dag(series), series.remark]
    if series.cursor == 0:  # later sentences are longer, and leave no room on a projector
        remarks.append(bench.captions.get(bench.now.subject.title, ""))
    aside = " ".join(filter(None, remarks))
    more = tag("span", " ", aside, css="co-soft") if aside else NOTHING
    return Status(verdict(series, bench.parts, bench.now.chosen_arc), more=more)


def start_controls(bench: Bench) -> Box:
    titles = list(bench.examples)
    example = titles.index(bench.now.subject.title)
    has_examples = "examples" in bench.parts
    has_models = "model" in bench.parts and bench.series.numbers is not None
    order = order_example(bench.series.theta)
    return row(
        Menu("Example", titles, example, ChooseExample, css="co-narrow", shown=has_examples),
        Entry("Set θ", StartAt, order, tip="A new start. Press Enter.", shown=has_examples),
        Menu(
            "M is",
            [MODEL_NAMES[model] for model in MODELS],
            MODELS.index(bench.series.model),
            lambda number: Ask(MODELS[number]),
            css="co-middling",
            shown=has_models,
        ),
        shown=has_examples or has_models,
    )


def turn_controls(bench: Bench) -> Box:
    arcs = bench.series.theta.arcs
    labels = [show_arcs([arc]) for arc in arcs] or ["none"]
    chosen = arcs.index(bench.now.chosen_arc) if bench.now.chosen_arc in arcs else 0
    has_turned_once = bench.series.cursor == 1
    has_arcs = "arcs" in bench.parts
    has_more = bench.wanted_parts != EVERYTHING
    return row(
        Menu("Arc", labels, chosen, ChooseArc, css="co-narrow", shown=has_arcs),
        Button(
            "Do both",
            Turn(),
            tip="Reverse the arc, and swap its ends",
            css="co-main",
            shown=has_arcs or not bench.parts & WITH_A_SERIES,  # a series chooses its own arcs
        ),
        Button(
            "Turn it back",
            TurnBack(),
            has_turned_once,
            tip="Apply both a second time",
            shown=has_arcs,
        ),
        Button("Undo", Undo(), bench.history.can_undo, shown=not has_a_second_row(bench)),
        Button(
            "Less" if bench.more else "More",
            MoreOrLess(),
            tip="The other controls",
            css="co-steady",
            shown=has_more,
        ),
    )


def route_controls(bench: Bench) -> Box:
    backwards = "Turn the starting ordering round, by a route that parts the two if one is found"
    has_target = bool(bench.series.target)
    return row(
        Button("Go backwards", GoBackwards(), tip=backwards),
        Button("Another route", Vary(), has_target, tip="To the same ordering"),
        Button("The good route", TakeGoodRoute(), has_target, tip="Line up, then carry back"),
        Entry(
            "Go to θ", Towards, order_example(bench.series.theta), tip="Type it, and press Enter"
        ),
        shown="routes" in bench.parts,
    )


def history_controls(bench: Bench) -> Box:
    step = bench.series.cursor
    last = len(bench.series.stages) - 1
    return row(
        Button("Undo", Undo(), bench.history.can_undo),
        Slider("Step", step, last, f"{step} of {last}", GoTo),
        replace(notation_toggle(bench.notation), shown="statements" in bench.parts),
        css="co-grow",
    )
