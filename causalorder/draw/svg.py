"""A sketch as SVG that is fit to stand inside a web page.

From one step to the next most nodes and arcs are the same, so each shape is painted only once.
"""

import io
import re
from functools import cache, lru_cache

from markupsafe import Markup, escape
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure

from .lettering import rendering
from .sketch import COLOURS, Control, EndOfControl, Item, Place, Shape, Sign, Sketch, Words

VARIABLES = {colour: f"var(--co-{name})" for name, colour in COLOURS.items()}
TAG = re.compile(r"<[^>]*>")  # in a text, matplotlib has escaped every `<`
NEEDLESS = re.compile(
    r' id="[^"]*"'
    r"|(?<=\.\d\d)\d+"  # digits past the second decimal
    r'| transform="rotate\(-?0 [^"]*"'  # it turns nothing, but a browser gives it a layer
    r"|\n"
)
COLOUR = re.compile(r"#[0-9a-f]{6}")


def inline_svg(sketch: Sketch, smallest_scale: float = 0) -> Markup:
    """The sketch with themed colours, controls that take focus, and no ids or styles to clash."""
    items = list(sketch.placed_items(Place(0, sketch.height, 1)))
    with rendering():
        body = "".join(svg_of(item, place, sketch.width, sketch.height) for item, place in items)
    width = round(sketch.width)
    height = round(sketch.height)
    has_buttons = any(isinstance(item, Control) and item.label for item, _ in items)
    role = "group" if has_buttons else "img"
    floor = f"min-width:{width * smallest_scale:.0f}px;min-height:{height * smallest_scale:.0f}px"
    return Markup(
        f'<svg viewBox="0 0 {width} {height}" role="{role}" '
        f'aria-label="{escape(sketch.description)}" style="{floor};--co-width:{width}">{body}</svg>'
    )


def svg_of(item: Item, place: Place, width: float, height: float) -> str:
    match item:
        case Control():
            return opening_tag(item)
        case EndOfControl():
            return "</g>"
        case Sign():
            at_the_corner = painted(item._replace(x=0, y=0), place, width, height)
            shift = f"{item.x * place.scale:.2f} {item.y * place.scale:.2f}"
            return f'<g transform="translate({shift})">{at_the_corner}</g>'
        case _:
            return painted(item, place, width, height)


def opening_tag(control: Control) -> str:
    data = "".join(f' data-{key}="{escape(value)}"' for key, value in control.data.items())
    if not control.label:
        return f"<g{data}>"
    return f'<g role="button" tabindex="0"{data}><title>{escape(control.label)}</title>'


@cache
def blank_figure() -> Figure:
    return Figure(dpi=72, frameon=False)


@lru_cache(maxsize=8)  # a renderer remembers the sizes of the words that it has measured
def open_sheet(width: float, height: float) -> tuple[RendererSVG, io.StringIO]:
    """A renderer, and the stream that it writes to."""
    stream = io.StringIO()
    return RendererSVG(width, height, stream), stream  # type: ignore[no-untyped-call]


@lru_cache(maxsize=4000)
def painted(item: Shape | Words, place: Place, width: float, height: float) -> str:
    """What matplotlib writes for one item on a sheet of this size. Call it within `rendering`."""
    renderer, stream = open_sheet(width, height)
    stream.seek(0)
    stream.truncate()
    item.paint(renderer, blank_figure(), place)
    return TAG.sub(fitted, stream.getvalue().strip())


def fitted(tag: re.Match[str]) -> str:
    """One of matplotlib's tags, as the page needs it."""
    return COLOUR.sub(themed, NEEDLESS.sub("", tag[0]))


def themed(colour: re.Match[str]) -> str:
    return VARIABLES.get(colour[0], colour[0])
