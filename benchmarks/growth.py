"""Time and peak memory at the usual size, and at ten times that."""

import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import causalorder as co
from causalorder.core.dags import digraph

from .measuring import report, timed
from .tables import gaussian_case, ours

Work = Callable[[], object]


def clicks(count: int) -> Work:
    def work() -> None:
        explorer, random = co.explore("Figure 11"), Random(0)
        for _ in range(count):
            explorer.run(explorer.do_swap, str(random.randrange(5)))
        explorer.close()

    return work


def oracle(size: int) -> Work:
    random = Random(0)
    arcs = [
        (u, v)
        for v in range(2, size)
        for u in random.sample(range(max(0, v - 8), v), random.choice((1, 2)))
    ]
    model = co.DagModel(digraph(random.sample(range(size), size), arcs))
    return lambda: co.learn(co.OracleModel(model.variables, model.independent))


def measured(work: Work) -> tuple[float, float]:
    work()
    seconds = timed(work)[0]
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return seconds, peak / 1e6


def run(folder: Path) -> None:
    alarm = co.load(folder / "alarm.bif")
    with TemporaryDirectory() as scratch:

        def reading(rows: int) -> Work:
            alarm.sample(rows).to_csv(path := Path(scratch, f"{rows}.csv"), index=False)
            return partial(co.load, path)

        jobs: dict[str, tuple[int, Callable[[int], Work]]] = {
            "read a CSV of Alarm, rows": (5000, reading),
            "learn Alarm, rows": (5000, lambda rows: partial(ours, alarm.sample(rows))),
            "learn a Gaussian table, rows": (
                1000,
                lambda rows: partial(ours, gaussian_case(20, rows, 0)[0]),
            ),
            "learn a Gaussian table, variables": (
                20,
                lambda size: partial(ours, gaussian_case(size, 1000, 0)[0]),
            ),
            "learn from an oracle, variables": (30, oracle),
            "explorer history, steps": (100, clicks),
        }
        for job, (size, make) in jobs.items():
            (t, m), (t10, m10) = measured(make(size)), measured(make(10 * size))
            report(
                f"{job} {size:,} → {10 * size:,}",
                f"{t:.2f} → {t10:.2f} s",
                f"{m:.1f} → {m10:.1f} MB",
                f"time {t10 / t:.1f}×, memory {m10 / m:.1f}×",
            )
