"""Exact models: separation, learning from yes-or-no answers, and closure under the axioms."""

from functools import partial
from math import comb
from pathlib import Path
from random import Random
from statistics import mean
from typing import Any

import networkx as nx

import causalorder as co
from causalorder.data.orientation import differences

from .measuring import SEEDS, limited, report, shuffled, timed

PATIENCE = 30  # seconds


def separation(folder: Path, name: str, count: int) -> None:
    import pyagrum

    seconds = {"ours": 0.0, "networkx": 0.0, "pyAgrum": 0.0}
    for seed in SEEDS:
        model, random = shuffled(folder, name, seed), Random(seed)
        graph, number, agrum = (
            model.dag,
            {v: k for k, v in enumerate(model.variables)},
            pyagrum.DAG(),
        )
        agrum.addNodes(len(number))
        for u, v in model.arcs:
            agrum.addArc(number[u], number[v])
        drawn = (random.sample(model.variables, 2 + random.randrange(6)) for _ in range(count))
        questions = list(dict.fromkeys((x, y, frozenset(given)) for x, y, *given in drawn))
        numbered = [(number[x], number[y], {number[v] for v in given}) for x, y, given in questions]
        askers = {
            "ours": (model.independent, questions),
            "networkx": (
                partial(nx.is_d_separator, graph),
                [({x}, {y}, set(z)) for x, y, z in questions],
            ),
            "pyAgrum": (agrum.dSeparation, numbered),
        }
        answers = {}
        for who, (ask, asked) in askers.items():
            spent, answers[who] = timed(
                lambda ask=ask, asked=asked: [ask(*question) for question in asked]
            )
            seconds[who] += spent / len(asked) / len(SEEDS)
        assert answers["ours"] == answers["networkx"]
    for peer in ("networkx", "pyAgrum"):
        ratio = seconds[peer] / seconds["ours"]
        report(
            f"separation on {name}",
            f"{1 / seconds['ours']:,.0f}/s",
            f"{peer} {1 / seconds[peer]:,.0f}/s",
            f"{ratio:.1f}×",
            ratio >= 10 if peer == "networkx" else None,
        )


def pc_questions(model: co.DagModel) -> int:
    """Different questions that pgmpy's PC puts to the same oracle."""
    import pandas as pd
    from pgmpy.estimators import PC

    oracle = co.OracleModel(model.variables, model.independent)

    def test(X: str, Y: str, Z: Any, **_: Any) -> bool:
        return oracle.independent(X, Y, list(Z))

    frame = pd.DataFrame(0, range(2), list(model.variables))
    PC(frame).build_skeleton(
        variant="orig",
        ci_test=test,
        max_cond_vars=len(model.variables),
        n_jobs=1,
        show_progress=False,
    )
    return oracle.questions


def learning(folder: Path, name: str) -> None:
    runs = []
    for seed in range(5):
        model = shuffled(folder, name, seed)
        oracle = co.OracleModel(model.variables, model.independent)
        seconds, trace = timed(partial(co.learn, oracle, seed))
        runs.append(
            (
                oracle.questions,
                seconds,
                not differences(trace.result, co.Ordering(model, model.parents_first)),
            )
        )
    questions, seconds, exact = zip(*runs, strict=True)
    per_pair, peer = max(questions) / comb(len(model.variables), 2), "not run"
    if len(model.variables) < 40:
        counts = [
            limited(partial(pc_questions, shuffled(folder, name, seed)), 120) for seed in SEEDS
        ]
        peer = (
            f"pgmpy PC, at best {min(found[1] for found in counts if found):,}"
            if any(counts)
            else "pgmpy PC unfinished"
        )
    ours = (
        f"exact {sum(exact)} of {len(runs)}; {mean(questions):,.0f} questions; {max(seconds):.2f} s"
    )
    report(
        f"learn {name} from an oracle",
        ours,
        peer,
        f"{per_pair:.2f} a pair",
        all(exact) and per_pair <= 3 and max(seconds) < 60,
    )


def closure() -> None:
    from pgmpy.independencies import Independencies

    names = Random(0).sample("abcdefg", 7)
    chain = [(names[k], names[: k - 1], [names[k - 1]]) for k in range(2, 7)]
    typed = "; ".join(f"I({x}, {z[0]}, {''.join(ys)})" for x, ys, z in chain)
    ours = mean(
        timed(lambda: list(co.StatementModel(typed, sorted(names)).statements()))[0]
        for _ in range(5)
    )
    theirs = limited(lambda: len(Independencies(*chain).closure().get_assertions()), PATIENCE)
    ratio = (theirs[0] if theirs else PATIENCE) / ours
    peer = f"pgmpy {theirs[0]:.1f} s" if theirs else f"pgmpy unfinished at {PATIENCE} s"
    report(
        "close a 7-variable chain",
        f"{1000 * ours:.1f} ms",
        peer,
        f"{'' if theirs else 'over '}{ratio:,.0f}×",
        ratio >= 100,
    )


def run(folder: Path) -> None:
    separation(folder, "alarm", 6000)
    separation(folder, "andes", 2000)
    closure()
    for name in ("asia", "child", "insurance", "alarm", "hailfinder", "hepar2", "andes"):
        learning(folder, name)
