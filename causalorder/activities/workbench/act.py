"""What each action does to the workbench."""

from dataclasses import replace

from ...core.errors import CausalOrderError
from ...core.messages import Notation
from ...core.notation import Arc, Name
from ...core.swaps import detour, moved_to
from ...probability.distributions import States, Table
from ...probability.entries import cell_named
from ...probability.series import Series
from ...probability.suggestions import parting_route
from ..actions import ChooseExample, GoTo, SetNotation, Undo, nth
from ..strip import Drag, SwapAt
from .actions import (
    Ask,
    BenchAction,
    ChooseArc,
    ClickResultArc,
    ClickStartArc,
    Edit,
    GoBackwards,
    MoreOrLess,
    OpenTab,
    ShowStage,
    SlideChance,
    StartAt,
    TakeGoodRoute,
    Then,
    Towards,
    Turn,
    TurnBack,
    TypeEntry,
    Vary,
)
from .state import Bench, Moment, Tab, WorkingStage

STOPS = 20  # of the chance slider, from 0 to 1


def act(bench: Bench, action: BenchAction) -> Bench:
    now = bench.now
    series = now.series
    variables = series.theta.model.variables
    match action:
        case Turn(None, _):
            return turned(bench, arc_to_turn(now))
        case Turn(i, j):
            return turned(bench, (i, j))
        case ClickStartArc(tail, head):
            return turned(bench, (nth(variables, tail), nth(variables, head)))
        case TurnBack():
            return with_series(bench, turned_back(series))
        case Then(i, j):
            return with_series(bench, series.then(i, j))
        case ClickResultArc(tail, head):
            return with_series(bench, series.then(nth(variables, tail), nth(variables, head)))
        case SwapAt():
            return with_series(bench, series.then(*action.pair_in(series.now.order)))
        case Drag():
            return dragged(bench, action)

        case Towards(order, seed):
            return with_route(bench, series.towards(order, seed))
        case GoBackwards():
            return gone_backwards(bench)
        case Vary():
            return varied(bench)
        case TakeGoodRoute():
            return with_route(bench, setting_out_again(series).by_the_good_route(series.target))

        case ChooseExample(number):
            title = nth(list(bench.examples), number)
            return with_moment(bench, Moment.opening(title, Series.of(bench.examples[title]())))
        case StartAt(order):
            restarted = Moment.opening(now.subject.title, series.starting_at(order), now.tab)
            return with_moment(bench, restarted)
        case ChooseArc(number):
            return with_arc(bench, nth(series.theta.arcs, number), series.afresh())
        case Ask(model):
            return with_series(bench, series.asking(model))
        case Edit():
            return with_series(bench, edited(series, action))
        case TypeEntry(variable, cell, typed):
            return with_series(bench, typed_over(series, nth(variables, variable), cell, typed))
        case SlideChance(stop):
            return slid(bench, stop / STOPS)

        case OpenTab(number):
            return amended(bench, replace(now, tab=nth(list(Tab), number)))
        case ShowStage(number):
            return amended(bench, replace(now, stage=nth(list(WorkingStage), number)))
        case GoTo(step):
            return amended(bench, replace(now, series=series.at(step), by_slider=False))
        case SetNotation(textbook):
            return replace(bench, notation=Notation.chosen(textbook))
        case MoreOrLess():
            return replace(bench, more=not bench.more)
        case Undo():
            return replace(bench, history=bench.history.undone())


def with_moment(bench: Bench, moment: Moment) -> Bench:
    """One moment further, which Undo takes back."""
    return replace(bench, history=bench.history.then(moment))


def amended(bench: Bench, moment: Moment) -> Bench:
    """With the present moment changed, which leaves nothing more to undo."""
    return replace(bench, history=bench.history.amended(moment))


def with_series(bench: Bench, series: Series) -> Bench:
    return with_moment(bench, replace(bench.now, series=series, by_slider=False))


def with_arc(bench: Bench, arc: Arc, series: Series) -> Bench:
    after = with_series(bench, series)
    return amended(after, replace(after.now, chosen_arc=arc))


def with_route(bench: Bench, series: Series) -> Bench:
    after = with_series(bench, series)
    return amended(after, replace(after.now, tab=Tab.SERIES))


def arc_to_turn(now: Moment) -> Arc:
    if now.chosen_arc is None:
        raise CausalOrderError("This DAG has no arc to turn. Choose another ordering or example.")
    return now.chosen_arc


def turned(bench: Bench, arc: Arc) -> Bench:
    start = bench.series.afresh()
    detour(start.now.graph, *arc)  # refuses an arc that is not there
    return with_arc(bench, arc, start.then(*arc))


def turned_back(series: Series) -> Series:
    last = series.now.last
    if series.cursor != 1 or last is None:
        raise CausalOrderError("Turn an arc once before you turn it back.")
    return series.then(*last.route[0])


def dragged(bench: Bench, drag: Drag) -> Bench:
    swap = drag.as_swap()
    if swap:
        return act(bench, swap)
    order = bench.series.now.order
    end = nth(range(len(order)), drag.end)
    return act(bench, Towards(moved_to(order, nth(order, drag.start), end)))


def gone_backwards(bench: Bench) -> Bench:
    route = parting_route(bench.series, bench.series.theta.order[::-1], bench.next_seed)
    after = with_route(bench, route.series)
    if route.seed is None:
        return after
    return replace(after, next_seed=route.seed + 1)


def setting_out_again(series: Series) -> Series:
    """Back where the route to its target left."""
    if not series.target:
        raise CausalOrderError("Go to an ordering first.")
    return series.at(series.setting_out)


def varied(bench: Bench) -> Bench:
    series = bench.series
    after = with_route(bench, setting_out_again(series).towards(series.target, bench.next_seed))
    return replace(after, next_seed=bench.next_seed + 1)


def starting_table(series: Series, v: Name) -> tuple[States, Table]:
    series.theta.model.select([v])  # refuses an unknown name
    tables = series.stages[0].tables
    if series.numbers is None or v not in tables:
        raise CausalOrderError(f"There is no table of {v} to change.")
    return series.numbers.states, tables[v]


def edited(series: Series, edit: Edit) -> Series:
    states, table = starting_table(series, edit.v)
    cell = cell_named(states, table, edit.state, edit.given or {})
    return series.with_entry(edit.v, cell, edit.probability)


def typed_over(series: Series, v: Name, cell: int, typed: str) -> Series:
    _, table = starting_table(series, v)
    return series.with_entry(v, nth(range(table.values.size), cell), typed)


def slid(bench: Bench, chance: float) -> Bench:
    """With another chance for the tail of the arc that is shown. One pull is one Undo."""
    now = bench.now
    tail, _ = now.shown_arc or arc_to_turn(now)
    moment = replace(now, series=edited(now.series, Edit(tail, chance)), by_slider=True)
    if now.by_slider and not bench.history.can_redo:
        return amended(bench, moment)
    return with_moment(bench, moment)
