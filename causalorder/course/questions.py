"""Kinds of exercise. The core computes each answer, and the reason why another is wrong."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import pairwise, permutations
from typing import Any, Literal

from ..core.algorithm import outside_parents, rank
from ..core.cliques import cliques, free_sets, obstacles
from ..core.completion import reversible_arcs
from ..core.dags import DagModel
from ..core.errors import CausalOrderError
from ..core.graphoids import StatementModel
from ..core.notation import Name, counted, in_words, show_arcs, show_order, show_set
from ..core.operators import reversal
from ..core.orderings import Ordering
from ..core.search import optimize
from ..core.statements import Statement
from ..core.swaps import arc_reversal, is_legal, legality, swap_arc
from ..draw.graphs import Marks, dag_sketch
from ..draw.layout import Layout
from ..draw.rows import titled
from ..draw.sketch import Sketch
from ..widgets.quiz import Question

Facts = Mapping[str, tuple[bool, str]]  # for each option: is it right, and why


def pick(
    prompt: str,
    facts: Facts,
    hint: str,
    picture: Sketch | None = None,
    form: Literal["many", "one"] = "many",
) -> Question:
    right = {option for option, (true, _) in facts.items() if true}

    def judge(answer: Iterable[str] | str) -> str:
        chosen = {answer} if isinstance(answer, str) else set(answer)
        if unknown := sorted(chosen - facts.keys()):
            raise CausalOrderError(f"{unknown[0]} is not an option. They are: {'; '.join(facts)}.")
        wrong = [option for option in facts if option in chosen - right]
        missed = [option for option in facts if option in right - chosen]
        return (
            facts[wrong[0]][1]
            if wrong
            else f"You left one out. {facts[missed[0]][1]}"
            if missed
            else ""
        )

    worked = "\n".join(f"{'✓' if true else '✗'} {why}" for true, why in facts.values())
    return Question(prompt, form, judge, right, hint, worked, tuple(facts), picture)


def model_picture(dag: DagModel, title: str = "The perfect map of M") -> Sketch:
    return titled(title, dag_sketch(dag, Layout(dag)))


def ordering_picture(theta: Ordering, clique: Iterable[Name] = ()) -> Sketch:
    drawing = dag_sketch(
        theta.represented, Layout(theta.model, theta.represented), Marks(clique=list(clique))
    )
    return titled(f"D_θ for θ = {show_order(theta.order)}", drawing)


def separation_fact(dag: DagModel, s: Statement) -> tuple[bool, str]:
    if path := dag.open_path(set(s.xs), set(s.ys), set(s.given)):
        return (
            False,
            f"{s} fails: the path {dag.show_path(path)} is open given {show_set(s.given)}.",
        )
    return True, f"{s} holds: every path between {s.x} and {s.y} is blocked."


def separations(dag: DagModel, typed: Iterable[str]) -> Question:
    facts = {str(s): separation_fact(dag, s) for s in map(dag.parse, typed)}
    hint = (
        "A given node blocks a chain or a fork. A collider blocks unless it, or a descendant, is "
        "given."
    )
    return pick(
        "Which statements does this DAG represent?", facts, hint, dag_sketch(dag, Layout(dag))
    )


def consequences(model: StatementModel, typed: Iterable[str]) -> Question:
    facts = {}
    for s in map(model.parse, typed):
        if s in model:
            lines = (str(line).replace("  ", " ") for line in model.derivation(s) if line.premises)
            facts[str(s)] = True, f"{s} follows: {'; '.join(lines)}."
        else:
            dags = (Ordering(model, order).represented for order in permutations(model.variables))
            witness = next((d for d in dags if all(a in d for a in model.assumed)), None)
            why = (
                f"The {witness} represents what is assumed, yet {separation_fact(witness, s)[1]}"
                if witness
                else ""
            )
            facts[str(s)] = False, f"No chain of axioms leads to {s}. {why}".strip()
    hint = "Contraction joins I(x, Z, y) and I(x, Zy, w) into I(x, Z, yw). Then take that apart."
    return pick(f"Assume {in_words(model.assumed)}. What follows by the five axioms?", facts, hint)


def boundary(theta: Ordering, u: Name) -> Question:
    assert isinstance(theta.model, DagModel)
    before, facts = theta.order[: theta.position[u]], {}
    for v in before:
        holds, why = separation_fact(
            theta.model, theta.model.statement([u], [v], set(before) - {v})
        )
        facts[str(v)] = not holds, f"{v} is {'not ' * holds}in the boundary, as {why}"
    hint = (
        f"Take the predecessors one at a time. Condition on all the others: is a path to {u} "
        "still open?"
    )
    return pick(
        f"Let θ = {show_order(theta.order)}. Which variables form the boundary of {u}?",
        facts,
        hint,
        model_picture(theta.model),
    )


def legal_swaps(theta: Ordering) -> Question:
    facts = {}
    for i, j in pairwise(theta.order):
        lost = (
            theta.statement_lost_in(swap_arc(theta, i, j).after) if theta.adjacent(i, j) else None
        )
        facts[f"{i} ⇄ {j}"] = (
            is_legal(theta, i, j),
            legality(theta, i, j) + (f" It would lose {lost}." if lost else ""),
        )
    hint = "Legal means: no arc between the two, or the same parents apart from that arc."
    return pick(
        f"Which swaps of θ = {show_order(theta.order)} keep every statement?",
        facts,
        hint,
        ordering_picture(theta),
    )


def arcs_after_reversal(dag: DagModel, i: Name, j: Name) -> Question:
    after, facts = arc_reversal(dag, i, j), {}
    for v in (v for v in dag.variables if v not in (i, j)):
        for end, other in ((i, j), (j, i)):
            source = (
                "was a parent of it already"
                if v in dag.parents[end]
                else f"is inherited from {other}"
            )
            why = (
                f"{v} → {end} is there: {v} {source}."
                if v in after.parents[end]
                else f"There is no {v} → {end}: {v} was a parent of neither {i} nor {j}."
            )
            facts[f"{v} → {end}"] = v in after.parents[end], why
    hint = "Arc reversal never drops a parent. Each end gets the parents of both."
    return pick(
        f"Apply arc reversal to {i} → {j}. Which of these arcs does the result have?",
        facts,
        hint,
        dag_sketch(dag, Layout(dag)),
    )


def dropped_by_swap(theta: Ordering, i: Name, j: Name) -> Question:
    assert isinstance(theta.model, DagModel)
    by_reversal, facts = arc_reversal(theta, i, j), {}
    for v, end in ((v, end) for v, end in by_reversal.arcs if end in (i, j) and v != j):
        holds, why = separation_fact(
            theta.model, theta.model.statement([end], [v], set(by_reversal.parents[end]) - {v})
        )
        facts[f"{v} → {end}"] = holds, f"Swap {'drops' if holds else 'keeps'} {v} → {end}, as {why}"
    prompt = (
        f"For θ = {show_order(theta.order)}, D_θ is {show_arcs(theta.arcs)}. Arc reversal of {i} "
        f"→ {j} gives the arcs below. Which of them does the swap of {i} and {j} do without?"
    )
    return pick(
        prompt,
        facts,
        "For each arc, ask M: does the parent matter, given the node's other parents?",
        model_picture(theta.model),
    )


def reversible_by_operator(theta: Ordering) -> Question:
    facts = {}
    for clique in cliques(theta):
        try:
            reversal(theta, clique)
            facts[show_set(clique)] = (
                True,
                f"Reversal applies to {show_set(clique)}: neither its first node "
                f"{theta.sorted(clique)[0]} nor an ancestor of it is head-to-head.",
            )
        except CausalOrderError as refusal:
            facts[show_set(clique)] = False, str(refusal).removesuffix(" Go on with reunion.")
    hint = (
        "Find the clique's first node. Does it, or an ancestor, have two parents with no arc "
        "between them?"
    )
    return pick("To which cliques can reversal be applied?", facts, hint, ordering_picture(theta))


def turned_by_reversal(theta: Ordering, clique: Any) -> Question:
    step = reversal(theta, clique)
    c, front = theta.sorted(step.focus)[0], show_order(step.after.order)
    facts = {}
    for u, v in theta.arcs:
        turns = (v, u) in step.turned
        facts[f"{u} → {v}"] = (
            turns,
            f"{u} → {v} {'turns' if turns else 'stays'}: in the new ordering {front}, {u} comes "
            f"{'after' if turns else 'before'} {v}.",
        )
    hint = f"Only arcs among {c} and its ancestors can turn, and afterwards {c} has no parents."
    return pick(
        f"Apply reversal to the clique {show_set(step.focus)}. Which arcs turn?",
        facts,
        hint,
        ordering_picture(theta, step.focus),
    )


def free_set_pairs(theta: Ordering, clique: Any) -> Question:
    sigma, facts = [v for group in free_sets(theta, clique) for v in group], {}
    for a, b in pairwise(sigma):
        why = (
            f"{a} and {b} share a free set: {b} has every parent of {a}, and no further one that "
            "it cannot pass."
        )
        if blocking := theta.sorted(obstacles(theta, a, b)):
            x = blocking[0]
            cause = (
                f"of {a} but not of {b}"
                if x in theta.boundaries[a]
                else f"of {b} but not of {a}, and {x} → {b} is not covered"
            )
            why = f"{a} and {b} are in different free sets: {x} is a parent {cause}."
        facts[f"{a} with {b}"] = not blocking, why
    hint = "Write down both boundaries. Look for a parent that only one of the two has."
    return pick(
        f"Mark the free sets of the clique {show_set(sigma)}: which successive members share one?",
        facts,
        hint,
        ordering_picture(theta, sigma),
    )


def ranks(theta: Ordering) -> Question:
    waiting, facts = cliques(theta), {}
    for clique in waiting:
        parents = in_words(theta.sorted({parent for parent, _ in outside_parents(theta, clique)}))
        why = (
            f"is restricted through {parents}, which only some of its members have as a parent"
            if parents
            else "has no restriction"
        )
        facts[show_set(clique)] = (
            not parents,
            f"{show_set(clique)} {why}: rank {rank(theta, clique, waiting)}.",
        )
    hint = "Rank 1 means that all members have the same parents outside the clique."
    return pick(
        "Which cliques have rank 1, so that Algorithm 1 tries them before all others?",
        facts,
        hint,
        ordering_picture(theta),
    )


def orientable(dag: DagModel) -> Question:
    theta, facts = Ordering(dag, dag.parents_first), {}
    for u, v in theta.arcs:
        loose = (u, v) in reversible_arcs(theta)
        rival = next(
            (w for w in theta.sorted(dag.parents[v] - {u}) if not theta.adjacent(u, w)), None
        )
        why = (
            "any DAG that has it the other way has a cycle, or other head-to-head nodes"
            if rival is None
            else f"it is part of the head-to-head node {u} → {v} ← {rival}"
        )
        facts[f"{u} → {v}"] = (
            not loose,
            f"{u} → {v} "
            + (
                "cannot be oriented: an equivalent DAG has it the other way."
                if loose
                else f"can be oriented: {why}."
            ),
        )
    hint = (
        "Start with the head-to-head nodes. Then look for arcs that would make a new one if turned."
    )
    return pick(
        "Suppose unlimited data from this DAG. Which arcs could the data orient?",
        facts,
        hint,
        dag_sketch(dag, Layout(dag)),
    )


def find_ordering(model: DagModel, first: Name | None = None) -> Question:
    """Any ordering with the fewest arcs is right."""
    options = (
        Ordering(model, order)
        for order in permutations(model.variables)
        if first in (None, order[0])
    )
    best = min(options, key=lambda theta: theta.arc_count)

    def judge(typed: Any) -> str:
        theta = Ordering(model, typed)
        if first not in (None, theta.order[0]):
            return f"The ordering must start with {first}."
        if theta.arc_count == best.arc_count:
            return ""
        u, v = next(arc for arc in theta.arcs if frozenset(arc) not in map(frozenset, best.arcs))
        why = separation_fact(
            model, model.statement([v], [u], set(theta.order[: theta.position[v]]) - {u})
        )[1]
        return (
            f"That gives {counted(theta.arc_count, 'arc')}, and {best.arc_count} are enough. It "
            f"needs {u} → {v}, as {why}"
        )

    start = f" that starts with {first} and" if first is not None else " that"
    hint = (
        "An extra arc appears when a collider, or a descendant of one, comes before both its "
        "parents are placed."
    )
    return Question(
        f"Find an ordering{start} gives as few arcs as possible.",
        "text",
        judge,
        show_order(best.order),
        hint,
        f"One answer: {best}",
        picture=model_picture(model),
    )


def reducing_swaps(theta: Ordering) -> Question:
    """Name an ordering that keeps every statement and has fewer arcs."""
    best = optimize(theta, "complete").moves[0]

    def judge(typed: Any) -> str:
        other = theta.rearranged(typed)
        if lost := theta.statement_lost_in(other):
            return (
                f"In the new DAG, {separation_fact(other.represented, lost)[1]} So that statement "
                "is lost."
            )
        return (
            ""
            if other.arc_count < theta.arc_count
            else f"That keeps every statement, but still has {counted(other.arc_count, 'arc')}."
        )

    assert isinstance(theta.model, DagModel)
    prompt = (
        f"θ = {show_order(theta.order)} gives {show_arcs(theta.arcs)}. Find an ordering that "
        "keeps every statement and has fewer arcs."
    )
    return Question(
        prompt,
        "text",
        judge,
        show_order(best.after.order),
        "Try an ordering in which every arc of the perfect map points forwards.",
        str(best),
        picture=model_picture(theta.model),
    )


def write_function(
    prompt: str, cases: Sequence[tuple[tuple[Any, ...], Any, str]], solution: str, hint: str
) -> Question:
    """Each case is the arguments, the right result, and the reason for it."""

    def judge(function: Callable[..., Any]) -> str:
        for arguments, expected, why in cases:
            called = f"For {in_words(arguments)}, your function"
            try:
                got = function(*arguments)
            except Exception as error:
                return f"{called} raised {type(error).__name__}: {error}"
            if got is None or got is ...:
                raise CausalOrderError(
                    "Your function returns nothing yet. Replace the dots, and run the cell again."
                )
            if got != expected:
                return f"{called} gave {shown(got)}, but the answer is {shown(expected)}. {why}"
        return ""

    return Question(prompt, "code", judge, solution, hint, solution)


def shown(value: Any) -> str:
    return show_set(value) if isinstance(value, set | frozenset) else repr(value)
