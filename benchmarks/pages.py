"""Playable pages: their size, and their waits beside that of an empty page."""

import tempfile
from functools import partial
from itertools import combinations
from pathlib import Path
from statistics import median
from typing import Any

import causalorder as co
from causalorder.pages.exports import playable_page
from tools.browser import chromium

from .measuring import report, timed

FIRST_PICTURE = """async (picture) => {
    while (!document.querySelector(picture)) await new Promise(requestAnimationFrame);
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now();
}"""
MOVE = """async (panel, k) => {
    const swaps = panel.querySelectorAll(".co-swap"), start = performance.now();
    swaps[k % swaps.length].click();
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
}"""
BARE = "<!doctype html><div class='co-panel co-playable' data-live><svg></svg></div>"


def starts() -> dict[str, tuple[co.Ordering, float]]:
    """With the most megabytes that each may take."""
    dense = ", ".join(f"{u}->{v}" for u, v in combinations("abcde", 2) if (u, v) != ("a", "b"))
    return {
        "figure 6 (4 variables)": (co.examples.figure_6(), 1),
        "figure 10 (4)": (co.examples.figure_10(), 1),
        "the sprinkler (5)": (co.Ordering(co.examples.sprinkler()), 5),
        "nine arcs (5)": (co.Ordering(co.DagModel(dense)), 5),
    }


def median_move(panel: Any, moves: int) -> float:
    times = []
    for k in range(moves):
        panel.page.wait_for_timeout(400)
        times.append(panel.evaluate(MOVE, k * k + k // 2))
    return float(median(times or [0]))


def waits(browser: Any, path: Path, moves: int) -> tuple[float, float]:
    with browser.new_context(viewport={"width": 390, "height": 844}) as context:
        page = context.new_page()
        page.goto(path.as_uri(), wait_until="commit")
        first = page.evaluate(FIRST_PICTURE, ".co-playable[data-live] svg")
        return first, median_move(page.locator(".co-playable"), moves)


def run(_: Path) -> None:
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        path = Path(folder, "page.html")
        path.write_text(BARE, "utf-8")
        bare = median(waits(browser, path, 0)[0] for _ in range(3))
        for name, (start, most) in starts().items():
            seconds, html = timed(partial(playable_page, start))
            size = path.write_bytes(html.encode()) / 1e6
            first, move = map(
                median, zip(*(waits(browser, path, 5) for _ in range(3)), strict=True)
            )
            report(
                f"{name}: {size:.2f} MB, written in {seconds:.1f} s",
                f"first picture {first:.0f} ms, a move {move:.0f} ms",
                f"an empty page {bare:.0f} ms",
                f"{first / bare:.1f}",
                size < most and first < 1000 and move < 50,
            )
