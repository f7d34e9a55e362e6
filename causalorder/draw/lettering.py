"""The font, the width of a text in it, and the settings under which that width holds."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from threading import RLock
from typing import Any

import matplotlib
from matplotlib.font_manager import FontProperties
from matplotlib.textpath import text_to_path

SETTINGS: Any = {
    "svg.fonttype": "none",
    "svg.hashsalt": "causalorder",
    "pdf.fonttype": 42,
    "savefig.bbox": None,
    "text.hinting": "no_hinting",  # so that measured widths hold at every resolution
    "text.usetex": False,
}
SETTINGS_LOCK = RLock()  # rcParams are global, and JupyterLab can run a click beside a cell


@contextmanager
def rendering() -> Iterator[None]:
    with SETTINGS_LOCK, matplotlib.rc_context(SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # the browser has more fonts
        yield


@lru_cache(maxsize=256)
def font(size: float, bold: bool) -> FontProperties:
    return FontProperties(
        family=["DejaVu Sans", "sans-serif"], weight="bold" if bold else "normal", size=size
    )


@lru_cache(maxsize=4096)
def text_width(text: str, size: float, bold: bool = False) -> float:
    with rendering():
        return float(text_to_path.get_text_width_height_descent(text, font(size, bold), False)[0])


def wrap(text: str, size: float, width: float) -> list[str]:
    """Break at spaces, but not inside a short statement or set."""
    lines, space = [], 0.32 * size
    for paragraph in text.split("\n"):
        line, used = list[str](), 0.0
        for word in re.findall(r"(?:\([^()]{0,24}\)|\{[^{}]{0,24}\}| [→←⊥|] |\S){1,40}", paragraph):
            if line and used + text_width(word, size) > width:
                lines.append(" ".join(line))
                line, used = [], 0.0
            line.append(word)
            used += text_width(word, size) + space
        lines.append(" ".join(line))
    return lines
