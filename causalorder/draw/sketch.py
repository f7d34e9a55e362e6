"""A sheet to draw on, measured in points from its top left corner.

It is painted by one matplotlib Artist on a Figure with no Axes, which makes a redraw far
cheaper than a patch for each shape.
"""

import io
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.text import Text
from matplotlib.transforms import Affine2D

from .lettering import font, rendering, text_width, wrap

# On screen each colour is replaced by the CSS variable --co-<name>, so themes need no redraw.
COLOURS = {
    "ink": "#1f2933",
    "paper": "#fffffe",
    "soft": "#5f6b7a",
    "faint": "#c5ccd6",
    "node": "#eef3fa",
    "blue": "#0b62b8",
    "red": "#b93a0b",
    "green": "#11733f",
    "shade": "#fdeab0",
    "mint": "#d3f0df",
}
MOST_PIXELS = 3000  # along a side of a picture in a notebook
PIXELS_PER_POINT = 1.15  # in a notebook
WIDEST = 780  # in points; a notebook shrinks a wider picture
MIDDLE = 0.35  # of a line of text: so far above its baseline, as a share of its size
Align = Literal["left", "center", "right"]
SUBSCRIPTED = r"(?<=\b[DLM])_(θ[′\d]?)"


class Place(NamedTuple):
    """Where a sketch lies on a figure: its top left corner, in points from the bottom left."""

    left: float
    top: float
    scale: float

    def transform(self, figure: Figure) -> Affine2D:
        dots = figure.dpi / 72  # to a point
        scale = self.scale * dots
        return Affine2D.from_values(scale, 0, 0, -scale, self.left * dots, self.top * dots)


class Shape(NamedTuple):
    """Its path is kept as bytes, so that it equals another that would be painted the same."""

    vertices: bytes
    codes: bytes
    line: str | None
    fill: str | None
    width: float
    dashed: bool

    @property
    def path(self) -> Path:
        vertices = np.frombuffer(self.vertices).reshape(-1, 2)
        codes = np.frombuffer(self.codes, Path.code_type) if self.codes else None
        return Path(vertices, codes)

    def paint(self, renderer: RendererBase, figure: Figure, place: Place) -> None:
        scale = place.scale
        pen = renderer.new_gc()
        pen.set_foreground(COLOURS[self.line] if self.line else "none")
        pen.set_linewidth(self.width * scale if self.line or not self.fill else 0)
        pen.set_joinstyle("round")
        pen.set_capstyle("round")
        pen.set_snap(False)
        pen.set_dashes(0, [3 * scale, 4 * scale] if self.dashed else None)
        fill = to_rgba(COLOURS[self.fill]) if self.fill else None
        renderer.draw_path(pen, self.path, place.transform(figure), fill)
        pen.restore()


class Words(NamedTuple):
    x: float
    y: float
    text: str
    size: float
    colour: str
    align: Align
    bold: bool

    def paint(self, renderer: RendererBase, figure: Figure, place: Place) -> None:
        text = Text(
            self.x,
            self.y,
            self.text,
            color=COLOURS[self.colour],
            horizontalalignment=self.align,
            fontproperties=font(self.size * place.scale, self.bold),
            parse_math=False,
        )
        text.set_figure(figure)
        text.set_transform(place.transform(figure))
        text.draw(renderer)


class Sign(Words):
    """One character that turns up in ever new places, such as the + on an added arc."""


@dataclass(frozen=True)
class Click:
    """What makes a part of a picture into a button."""

    label: str
    action: str  # as a browser sends it


@dataclass(frozen=True)
class Control:
    """A part of the picture that the page can address by its `data`. With a label, a button."""

    label: str
    data: Mapping[str, object]


class EndOfControl:
    """Follows the last item that belongs to a control."""


Item = Shape | Words | Control | EndOfControl


@dataclass(frozen=True)
class Inset:
    sketch: "Sketch"
    x: float
    y: float
    scale: float


class Sketch:
    def __init__(self, width: float, height: float, description: str = "") -> None:
        self.width = width
        self.height = height
        self.description = description
        self._items: list[Item] = []
        self._insets: list[Inset] = []

    def shape(
        self,
        path: Path,
        line: str | None = "ink",
        fill: str | None = None,
        width: float = 1.4,
        dashed: bool = False,
    ) -> None:
        vertices = np.asarray(path.vertices).tobytes()
        codes = b"" if path.codes is None else np.asarray(path.codes).tobytes()
        self._items.append(Shape(vertices, codes, line, fill, width, dashed))

    def line(
        self,
        points: Iterable[tuple[float, float]],
        colour: str = "ink",
        width: float = 1.2,
        dashed: bool = False,
    ) -> None:
        self.shape(Path(list(points)), colour, None, width, dashed)

    def text(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 12,
        colour: str = "ink",
        align: Align = "left",
        bold: bool = False,
    ) -> None:
        """One line, centred on y. Never mathtext, so a name like $x$ stays as it is."""
        self._items.append(Words(x, y + MIDDLE * size, text, size, colour, align, bold))

    def sign(self, x: float, y: float, character: str, size: float, colour: str) -> None:
        """A bold character, centred on the point."""
        self._items.append(Sign(x, y + MIDDLE * size, character, size, colour, "center", True))

    def label(
        self,
        x: float,
        y: float,
        text: str,
        size: float = 12,
        colour: str = "ink",
        align: Align = "left",
        bold: bool = False,
    ) -> None:
        """Like `text`, with the θ of D_θ, L_θ and M_θ set as a subscript."""
        pieces = re.split(SUBSCRIPTED, text)  # every second one is a subscript
        sizes = [0.72 * size if k % 2 else size for k in range(len(pieces))]
        widths = [
            spaced_width(piece, its_size, bold)
            for piece, its_size in zip(pieces, sizes, strict=True)
        ]
        x -= sum(widths) * {"left": 0, "center": 0.5, "right": 1}[align]
        for piece, its_size, width in zip(pieces, sizes, widths, strict=True):
            lowered = y + size - its_size
            self.text(x, lowered, piece.replace(" ", "\u00a0"), its_size, colour, bold=bold)
            x += width

    def paragraph(
        self, x: float, y: float, text: str, width: float, size: float = 11, colour: str = "ink"
    ) -> float:
        """Wrap the text to this width, and return the y of the line after it."""
        for line in wrap(text, size, width):
            self.label(x, y, line, size, colour)
            y += 1.45 * size
        return y

    @contextmanager
    def group(self, label: str = "", **data: object) -> Iterator[None]:
        """What is drawn within this becomes one element of the page, with these data."""
        self._items.append(Control(label, data))
        yield
        self._items.append(EndOfControl())

    def clickable(self, click: Click | None, **data: object) -> AbstractContextManager[None]:
        """A group that is also a button, if it has a click."""
        if click is None:
            return self.group("", **data)
        return self.group(click.label, **data, act=click.action)

    def place(self, inset: "Sketch", x: float, y: float, width: float, height: float) -> None:
        """Add another sketch, centred in a box, and shrunk if it does not fit."""
        scale = min(width / inset.width, height / inset.height, 1)
        left = x + (width - scale * inset.width) / 2
        top = y + (height - scale * inset.height) / 2
        self._insets.append(Inset(inset, left, top, scale))

    def placed_items(self, place: Place) -> Iterator[tuple[Item, Place]]:
        """All that is to be painted, from the bottom up, each with the place of its own sketch."""
        for item in self._items:
            yield item, place
        for inset in self._insets:
            left = place.left + place.scale * inset.x
            top = place.top - place.scale * inset.y
            yield from inset.sketch.placed_items(Place(left, top, place.scale * inset.scale))

    def to_figure(self) -> Figure:
        figure = Figure((self.width / 72, self.height / 72), facecolor="white")
        figure.add_artist(Painter(self, figure))
        return figure

    def to_bytes(self, form: str, dpi: int = 200) -> bytes:
        stream = io.BytesIO()
        undated = {"svg": {"Date": None}, "pdf": {"CreationDate": None}}.get(form)
        with rendering():
            self.to_figure().savefig(
                stream, format=form, dpi=dpi, metadata=undated, facecolor="white"
            )
        return stream.getvalue()

    def _repr_mimebundle_(self, **_: object) -> tuple[dict[str, object], dict[str, object]]:
        dpi = min(144, int(72 * MOST_PIXELS / max(self.width, self.height)))
        width = round(min(self.width, WIDEST) * PIXELS_PER_POINT)
        shown = {"width": width, "alt": self.description}
        data = {"image/png": self.to_bytes("png", dpi), "text/plain": self.description}
        return dict(data), {"image/png": shown}


class Painter(Artist):
    def __init__(self, sketch: Sketch, figure: Figure) -> None:
        super().__init__()
        self._sketch = sketch
        self._sheet = figure

    def draw(self, renderer: RendererBase) -> None:
        whole_sheet = Place(0, self._sketch.height, 1)
        for item, place in self._sketch.placed_items(whole_sheet):
            if isinstance(item, Shape | Words):
                item.paint(renderer, self._sheet, place)


def spaced_width(text: str, size: float, bold: bool) -> float:
    """The text's width, with any spaces at its ends."""
    return text_width(f"|{text}|", size, bold) - text_width("||", size, bold)


@lru_cache(maxsize=1000)
def pill(
    x: float, y: float, half_width: float, half_height: float, radius: float | None = None
) -> Path:
    """A box with round corners; by default as round as can be."""
    r = min(half_width, half_height) if radius is None else radius
    k = 0.5523 * r  # with its handles this long, a cubic curve is nearly a quarter circle
    points = []
    for across, down, turn in ((1, -1, 1), (1, 1, -1), (-1, 1, 1), (-1, -1, -1)):
        cx = x + across * (half_width - r)
        cy = y + down * (half_height - r)
        corner = [(0, r), (k, r), (r, k), (r, 0)][::turn]
        points += [(cx + across * dx, cy + down * dy) for dx, dy in corner]
    codes = [Path.LINETO, *[Path.CURVE4] * 3] * 4
    return Path([*points, points[0]], [Path.MOVETO, *codes[1:], Path.CLOSEPOLY])


def pdf_of(pages: Iterable[Sketch]) -> bytes:
    from matplotlib.backends.backend_pdf import PdfPages

    stream = io.BytesIO()
    with rendering(), PdfPages(stream, metadata={"CreationDate": None}) as document:
        for page in pages:
            document.savefig(page.to_figure())
    return stream.getvalue()
