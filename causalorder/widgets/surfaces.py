"""The three widgets of our own that a panel is made of, besides those of ipywidgets."""

from collections.abc import Callable
from itertools import count
from typing import Any

import anywidget
import traitlets

from ..activities.markup import progress_bar, tag
from ..core.errors import CausalOrderError
from ..files.disk import check_length
from ..pages.assets import script, style_sheet
from .differences import new_letters, pieces_of, recipe_for

Event = dict[str, Any]  # a message from the browser, as JSON gives it
PIECE = 4_000_000  # bytes
MOST_NEW = 0.6  # if more of its HTML is new, a surface renews its stock


class Surface(anywidget.AnyWidget):
    """Shows HTML, and passes on what is done to it.

    The browser keeps a stock of pieces, so most steps send only a recipe. That refers to the stock
    and not to the step before, so a page that is reloaded needs nothing else.
    """

    _esm = script("widgets/scripts/surface.js")
    html = traitlets.Unicode()
    stock: traitlets.List[str] = traitlets.List().tag(sync=True)
    recipe: traitlets.List[int | str] = traitlets.List().tag(sync=True)

    @traitlets.observe("html")
    def _send_what_changed(self, _: object) -> None:
        pieces = pieces_of(self.html)
        recipe = recipe_for(pieces, self.stock)
        with self.hold_sync():
            if new_letters(recipe) > MOST_NEW * len(self.html):
                self.stock = pieces
                recipe = recipe_for(pieces, self.stock)
            self.recipe = recipe


class Porter(anywidget.AnyWidget):
    """A panel's unseen part. It brings the styles, keeps time, and hands over downloads."""

    _esm = script("widgets/scripts/porter.js")
    _css = style_sheet()
    is_demo = traitlets.Bool().tag(sync=True)
    alarm = traitlets.Dict().tag(sync=True)

    def __init__(self, when_it_rings: Callable[[], None], **traits: object) -> None:
        super().__init__(**traits)
        self._when_it_rings = when_it_rings
        self._numbers = count()
        self._waiting: list[Callable[[], None]] = []
        self.on_msg(self._hear)

    def set_alarm(self, delay: int | None) -> None:
        """Ring after this many milliseconds, or never. An earlier alarm no longer counts."""
        self.alarm = {} if delay is None else {"number": next(self._numbers), "delay": delay}

    def download(self, name: str, content: str | bytes) -> None:
        self.send({"download": name}, [content.encode() if isinstance(content, str) else content])

    def after_last_key(self, then: Callable[[], None]) -> None:
        """Call this once all that has been typed has arrived.

        ipywidgets holds keys back while the kernel is busy, but sends Enter at once. What it held
        back is on its way by the time that the browser hears from us, so it beats our echo.
        """
        self._waiting.append(then)
        self.send({"echo": True})

    def _hear(self, _: object, event: Event, __: object) -> None:
        if event.get("echo") and self._waiting:
            self._waiting.pop(0)()
        elif self.alarm and event.get("rang") == self.alarm["number"]:
            self._when_it_rings()


class Uploader(anywidget.AnyWidget):
    """A button that fetches a file from the visitor's own computer.

    Jupyter drops the connection on a message over 10 MB, so the file comes piece by piece. One that
    is too large is refused on its stated size, before any of it leaves the browser.
    """

    _esm = script("widgets/scripts/upload.js")
    html = traitlets.Unicode().tag(sync=True)

    def __init__(self, **traits: object) -> None:
        super().__init__(**traits)
        self._offer: Event = {}  # the browser's first message about the file
        self._content = bytearray()

    def show(self, label: str) -> None:
        html = tag("button", label, css="co-button", type="button", data_upload="")
        if self._offer:
            html += progress_bar("Upload", len(self._content), self._offer["size"])
        self.html = str(html)

    def take(self, event: Event, pieces: list[bytes], most_bytes: int) -> tuple[bytes, str] | None:
        """Take in one message. After the last, return the file's content and its name."""
        if "size" in event:
            self._forget()
            check_length(event["name"] or "The text", event["size"], most_bytes)
            self._offer = event
        offer = self._offer
        if not offer or event["upload"] != offer["upload"]:
            return None
        self._content += b"".join(pieces)
        have = len(self._content)
        if have < offer["size"] and not event.get("unreadable"):
            self.send({"upload": offer["upload"], "from": have, "to": have + PIECE})
            return None
        content = bytes(self._content)
        self._forget()
        if have != offer["size"]:
            raise CausalOrderError(f"The browser could not read {offer['name']}. Choose it again.")
        return content, offer["name"]

    def _forget(self) -> None:
        self._offer = {}
        self._content = bytearray()
